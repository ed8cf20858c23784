package io.keystead.trustlist.verdicts;

import io.keystead.evm.AccountAddress;
import io.keystead.trustlist.filters.Filter;
import io.keystead.trustlist.filters.Match;
import io.keystead.trustlist.registry.Entry;
import io.keystead.trustlist.registry.Registry;
import io.keystead.trustlist.registry.Trustlist;
import io.keystead.trustlist.wallets.WalletRules;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** Searches the lists that one wallet follows, on a chain of either family. */
record ListSearch(WalletRules rules, Registry registry, long now) {
    /**
     * The first list that allows the call decides, and a revert ends the search. If none allows it, the first entry
     * for the spender gives the reason.
     *
     * @param byContract asks a followed list's deployed registry
     */
    Decision search(AccountAddress spender, Function<Filter, Match> test, Function<Trustlist, Rule> byContract) {
        Decision firstRefusal = null;
        for (Trustlist list : registry.lists()) {
            Entry entry = list.entries().get(spender);
            boolean followed = rules.lists().contains(list.id());
            if (entry != null) {
                Decision decision =
                        followed ? byEntry(list, entry, test) : new Decision(Rule.LIST_OFF, spender, list, entry, null);
                if (isFinal(decision.rule())) {
                    return decision;
                }
                firstRefusal = firstRefusal == null ? decision : firstRefusal;
            }
            Rule deployed = followed ? byContract.apply(list) : Rule.UNLISTED;
            if (isFinal(deployed)) {
                return new Decision(deployed, spender, list, null, null);
            }
        }
        return firstRefusal == null ? Decision.of(Rule.UNLISTED, spender) : firstRefusal;
    }

    /** For typed data that names no contract, which must therefore be tried on every active entry. */
    Optional<Decision> anyEntry(Predicate<Filter> allows) {
        return registry.lists().stream()
                .filter(list -> rules.lists().contains(list.id()))
                .flatMap(list -> list.entries().values().stream()
                        .filter(entry -> entry.isActive(now) && allows.test(entry.filter()))
                        .map(entry -> new Decision(Rule.FILTER, entry.dapp(), list, entry, null)))
                .findFirst();
    }

    private Decision byEntry(Trustlist list, Entry entry, Function<Filter, Match> test) {
        if (!entry.isActive(now)) {
            return new Decision(Rule.PENDING_ENTRY, entry.dapp(), list, entry, null);
        }
        Match match = test.apply(entry.filter());
        Rule rule = switch (match.answer()) {
            case YES -> entry.filter() instanceof Filter.None ? Rule.ENTRY : Rule.FILTER;
            case NO -> Rule.FILTER_REFUSED;
            case REVERT -> Rule.FILTER_REVERTED;
        };
        return new Decision(rule, entry.dapp(), list, entry, match.rule());
    }

    private static boolean isFinal(Rule rule) {
        return rule.authorises() || rule == Rule.FILTER_REVERTED;
    }
}
