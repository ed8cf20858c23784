package io.keystead.evm.account;

import io.keystead.evm.Bytes;
import io.keystead.evm.CompiledContract;
import java.util.Optional;
import java.util.stream.Stream;

/** The versions of the account contract. Each runs the orders that were signed for an earlier one. */
public enum AccountVersion {
    V1("KeysteadAccount"),
    /** Adds a gas limit for an order's fee, a check of what tokens answer, and a batch that leaves a log. */
    V2("KeysteadAccountV2");

    @SuppressWarnings("ImmutableEnumChecker") // Bytes is immutable, but does not carry the annotation.
    private final Bytes runtimeCode;

    AccountVersion(String contract) {
        this.runtimeCode = CompiledContract.load(contract).runtimeCode();
    }

    /** Empty unless the code is exactly that of a version. */
    public static Optional<AccountVersion> of(Bytes code) {
        return Stream.of(values()).filter(each -> each.runtimeCode.equals(code)).findFirst();
    }

    public Bytes runtimeCode() {
        return runtimeCode;
    }
}
