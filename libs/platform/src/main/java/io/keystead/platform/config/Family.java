package io.keystead.platform.config;

import io.keystead.evm.AccountAddress;
import io.keystead.evm.Address;
import io.keystead.platform.json.Inputs;
import io.keystead.platform.json.StoredAddresses;
import io.keystead.starknet.StarknetAddress;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** A kind of chain, and of the wallets that live on it. */
public enum Family {
    ETHEREUM,
    STARKNET;

    /** A wallet's {@code type}. */
    public String wireName() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static Optional<Family> named(String type) {
        return Stream.of(values())
                .filter(family -> family.wireName().equals(Inputs.keyword(type)))
                .findFirst();
    }

    /** Reads an address as a person may have typed it. */
    public AccountAddress address(String text) {
        return this == ETHEREUM ? Address.parse(text) : StarknetAddress.parse(text);
    }

    /** A stored address has all its digits, so its length tells its family. */
    public static Family ofStored(String address) {
        return StoredAddresses.isStarknet(address) ? STARKNET : ETHEREUM;
    }

    public static AccountAddress storedAddress(String text) {
        return ofStored(text).address(text);
    }
}
