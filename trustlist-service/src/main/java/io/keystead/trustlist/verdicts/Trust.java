package io.keystead.trustlist.verdicts;

import io.keystead.evm.Address;
import io.keystead.trustlist.filters.Chain;
import io.keystead.trustlist.filters.ContractKind;
import io.keystead.trustlist.filters.Filter;
import io.keystead.trustlist.filters.Match;
import io.keystead.trustlist.filters.Query;
import io.keystead.trustlist.registry.Registry;
import io.keystead.trustlist.registry.Trustlist;
import io.keystead.trustlist.wallets.WalletRules;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Whom one wallet trusts at one moment: its contacts, then the lists that it follows. */
public record Trust(Address wallet, WalletRules rules, Registry registry, long now, Chain chain) {

    /** The lists alone, as a DappRegistry's {@code isAuthorised} answers. */
    public Decision byLists(Query query) {
        return search(query.spender(), filter -> filter.test(query, chain), query);
    }

    Decision forCall(Query query) {
        return isContact(query.spender()) ? Decision.of(Rule.CONTACT, query.spender()) : byLists(query);
    }

    /**
     * An entry with no filter trusts a contract, but not the strangers who can sweep it or act through it.
     *
     * @param transfers whether the contract would hold the funds, and not only an allowance for them
     */
    Decision unlessOpenToAnyone(Decision decision, boolean transfers) {
        if (decision.rule() != Rule.ENTRY) {
            return decision;
        }
        ContractKind kind = chain.kindOf((Address) decision.spender());
        return kind == ContractKind.PUBLIC_FORWARDER || (transfers && kind == ContractKind.SWEEPABLE)
                ? new Decision(Rule.LEFT_IN_CONTRACT, decision.spender(), decision.list(), decision.entry(), null)
                : decision;
    }

    /** A listed contract such as WETH credits ether to whoever sends it, which may be a router and not the wallet. */
    boolean mayCreditPayer(Address recipient) {
        return !recipient.equals(wallet)
                && !isContact(recipient)
                && chain.kindOf(recipient) != ContractKind.NOT_A_CONTRACT;
    }

    /** Searches the entries alone, for rules that a deployed registry does not have, such as those for signatures. */
    Decision byEntry(Address spender, Predicate<Filter> allows) {
        return search(spender, filter -> allows.test(filter) ? Match.YES : Match.NO, null);
    }

    boolean isContact(Address address) {
        return rules.trusts(address);
    }

    private Decision search(Address spender, Function<Filter, Match> test, @Nullable Query forContracts) {
        return new ListSearch(rules, registry, now)
                .search(spender, test, list -> forContracts == null ? Rule.UNLISTED : byContract(list, forContracts));
    }

    private Rule byContract(Trustlist list, Query query) {
        Trustlist.Deployed contract = list.contract();
        if (contract == null || now < contract.validAfter()) {
            return Rule.UNLISTED;
        }
        return switch (chain.ask(contract.address(), Chain.IS_AUTHORISED, query)) {
            case YES -> Rule.DEPLOYED_REGISTRY;
            case NO -> Rule.UNLISTED;
            case REVERT -> Rule.FILTER_REVERTED;
        };
    }
}
