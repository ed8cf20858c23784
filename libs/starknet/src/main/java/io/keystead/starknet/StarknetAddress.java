package io.keystead.starknet;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import io.keystead.evm.AccountAddress;

/** A contract's address, written with all 64 digits. */
public record StarknetAddress(Felt felt) implements AccountAddress {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static StarknetAddress parse(String hex) {
        return new StarknetAddress(Felt.address(hex));
    }

    @Override
    public String lowerHex() {
        return felt.padded();
    }

    @JsonValue
    @Override
    public String toString() {
        return lowerHex();
    }
}
