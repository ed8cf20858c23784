package io.keystead.trustlist.filters;

import io.keystead.evm.Address;
import java.math.BigInteger;
import java.util.Map;

/** A floor price for each item of an NFT collection. The zero address as currency is the native token. */
public record SaleRule(Address collection, Address currency, BigInteger atLeast) {
    /** The most items that an order gives up, and the least that reaches the wallet in each currency. */
    public record Sale(Address collection, BigInteger items, Map<Address, BigInteger> proceeds) {}

    boolean allows(Sale sale) {
        BigInteger proceeds = sale.proceeds().getOrDefault(currency, BigInteger.ZERO);
        return collection.equals(sale.collection()) && proceeds.compareTo(atLeast.multiply(sale.items())) >= 0;
    }
}
