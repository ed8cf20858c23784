package io.keystead.starknet.typeddata;

import io.keystead.starknet.Felt;
import io.keystead.starknet.crypto.Pedersen;
import io.keystead.starknet.crypto.Poseidon;
import java.util.List;
import java.util.Set;

/** What differs between the two revisions of SNIP-12. */
enum Revision {
    LEGACY("StarkNetDomain"),
    ACTIVE("StarknetDomain");

    private static final Set<String> COMMON_TYPES = Set.of("felt", "bool", "string", "selector", "merkletree");
    private static final Set<String> ADDED_TYPES =
            Set.of("shortstring", "u128", "i128", "timestamp", "ContractAddress", "ClassHash", "enum");

    final String domainType;

    Revision(String domainType) {
        this.domainType = domainType;
    }

    boolean isBasic(String type) {
        return COMMON_TYPES.contains(type) || (this == ACTIVE && ADDED_TYPES.contains(type));
    }

    Felt hash(List<Felt> items) {
        return this == ACTIVE ? Poseidon.hashAll(items) : Pedersen.hashAll(items);
    }

    Felt hashPair(Felt first, Felt second) {
        return this == ACTIVE ? Poseidon.hash(first, second) : Pedersen.hash(first, second);
    }

    String quote(String name) {
        return this == ACTIVE ? '"' + name + '"' : name;
    }
}
