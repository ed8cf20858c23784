package io.keystead.trustlist.filters;

import io.keystead.evm.Address;
import java.util.Set;

/** Allows a router's swaps that touch no other tokens than these and the native one. */
record SwapRule(Set<Address> tokens) {
    boolean allows(Set<Address> swapped) {
        return tokens.containsAll(swapped);
    }
}
