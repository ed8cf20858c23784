package io.keystead.trustlist.filters;

import io.keystead.evm.Address;
import io.keystead.trustlist.calldata.MalformedCalldataException;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Allows what any one of its rules allows. {@code calls} is keyed by selector. */
record RuleFilter(
        Definition definition,
        String name,
        Map<Long, List<CallRule>> calls,
        List<DomainRule> domains,
        List<SaleRule> sales,
        List<SwapRule> swaps)
        implements Filter {

    @Override
    public Match test(Query query, Chain chain) {
        try {
            for (CallRule rule : calls.getOrDefault(query.data().selector(), List.of())) {
                if (rule.allows(query)) {
                    return new Match(Answer.YES, rule);
                }
            }
            return Match.NO;
        } catch (MalformedCalldataException e) {
            return Match.REVERT;
        }
    }

    @Override
    public boolean allows(DomainRule.Domain domain) {
        return domains.stream().anyMatch(rule -> rule.allows(domain));
    }

    @Override
    public boolean allows(SaleRule.Sale sale) {
        return sales.stream().anyMatch(rule -> rule.allows(sale));
    }

    @Override
    public boolean allowsSwap(Set<Address> tokens) {
        return swaps.stream().anyMatch(rule -> rule.allows(tokens));
    }
}
