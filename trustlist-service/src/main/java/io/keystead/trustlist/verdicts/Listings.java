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

/** What a registry's lists say to one wallet at one moment, on a chain of either family. */
record Listings(WalletRules rules, Registry registry, long now) {
    /**
     * The first list that says yes wins, and a revert ends the search. Otherwise the first near miss explains.
     *
     * @param byContract asks a followed list's deployed registry
     */
    Ruling search(AccountAddress spender, Function<Filter, Match> test, Function<Trustlist, Rule> byContract) {
        Ruling nearMiss = null;
        for (Trustlist list : registry.lists()) {
            Entry entry = list.entries().get(spender);
            boolean followed = rules.lists().contains(list.id());
            if (entry != null) {
                Ruling ruling =
                        followed ? byEntry(list, entry, test) : new Ruling(Rule.LIST_OFF, spender, list, entry, null);
                if (isFinal(ruling.rule())) {
                    return ruling;
                }
                nearMiss = nearMiss == null ? ruling : nearMiss;
            }
            Rule deployed = followed ? byContract.apply(list) : Rule.UNLISTED;
            if (isFinal(deployed)) {
                return new Ruling(deployed, spender, list, null, null);
            }
        }
        return nearMiss == null ? Ruling.of(Rule.UNLISTED, spender) : nearMiss;
    }

    /** For what names no address, and so must be tried on every entry that counts. */
    Optional<Ruling> anyEntry(Predicate<Filter> allows) {
        return registry.lists().stream()
                .filter(list -> rules.lists().contains(list.id()))
                .flatMap(list -> list.entries().values().stream()
                        .filter(entry -> entry.isActive(now) && allows.test(entry.filter()))
                        .map(entry -> new Ruling(Rule.FILTER, entry.dapp(), list, entry, null)))
                .findFirst();
    }

    private Ruling byEntry(Trustlist list, Entry entry, Function<Filter, Match> test) {
        if (!entry.isActive(now)) {
            return new Ruling(Rule.PENDING_ENTRY, entry.dapp(), list, entry, null);
        }
        Match match = test.apply(entry.filter());
        Rule rule = switch (match.answer()) {
            case YES -> entry.filter() instanceof Filter.None ? Rule.ENTRY : Rule.FILTER;
            case NO -> Rule.FILTER_REFUSED;
            case REVERT -> Rule.FILTER_REVERTED;
        };
        return new Ruling(rule, entry.dapp(), list, entry, match.rule());
    }

    private static boolean isFinal(Rule rule) {
        return rule.authorises() || rule == Rule.FILTER_REVERTED;
    }
}
