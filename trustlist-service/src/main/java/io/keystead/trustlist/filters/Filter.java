package io.keystead.trustlist.filters;

import io.keystead.evm.Address;
import java.util.Set;

/** Limits what a listed address may be asked to do. */
public sealed interface Filter permits Filter.None, Filter.OnChain, RuleFilter, StarknetFilter {
    Definition definition();

    String name();

    Match test(Query query, Chain chain);

    default Match test(StarknetFilter.Question question) {
        return this instanceof None ? Match.YES : Match.NO;
    }

    /** Typed data and sales pass only by a rule that names them, so not even {@link None} allows them. */
    default boolean allows(DomainRule.Domain domain) {
        return false;
    }

    default boolean allows(SaleRule.Sale sale) {
        return false;
    }

    /** Whether a {@code swap} rule allows a swap that touches these tokens. */
    default boolean allowsSwap(Set<Address> tokens) {
        return false;
    }

    record None(Definition definition) implements Filter {
        static final String NAME = "none";

        @Override
        public String name() {
            return NAME;
        }

        @Override
        public Match test(Query query, Chain chain) {
            return Match.YES;
        }
    }

    /** A deployed {@code IFilter}. */
    record OnChain(Definition definition, Address contract) implements Filter {
        @Override
        public String name() {
            return contract.toString();
        }

        @Override
        public Match test(Query query, Chain chain) {
            return new Match(chain.ask(contract, Chain.IS_VALID, query), null);
        }
    }
}
