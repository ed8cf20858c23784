package io.keystead.evm;

/**
 * An address of any chain family. {@code toString} gives the form that is shown to people. Addresses of different
 * families are never equal.
 */
public interface AccountAddress {
    /** {@code 0x} and all of its digits in lower case: the form that is stored. */
    String lowerHex();
}
