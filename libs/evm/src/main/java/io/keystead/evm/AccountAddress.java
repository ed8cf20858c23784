package io.keystead.evm;

/** An address of any chain family. Its {@code toString} is how people see it, and addresses of two families never match. */
public interface AccountAddress {
    /** {@code 0x} and all of its digits in lower case: the form that is stored. */
    String lowerHex();
}
