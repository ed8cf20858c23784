package io.keystead.evm.transactions;

import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.Words;
import java.util.List;

/** An account, and those of its storage slots that a transaction declares it will use (EIP-2930). */
public record AccessListEntry(Address address, List<Bytes> storageKeys) {
    public AccessListEntry {
        storageKeys = List.copyOf(storageKeys);
        if (storageKeys.stream().anyMatch(key -> key.length() != Words.LENGTH)) {
            throw new IllegalArgumentException("A storage key has 32 bytes");
        }
    }

    List<Object> fields() {
        return List.of(
                address.toArray(), storageKeys.stream().map(Bytes::toArray).toList());
    }
}
