package io.keystead.trustlist.verdicts;

import io.keystead.evm.Address;
import io.keystead.platform.background.Contexts;
import io.keystead.platform.config.StarknetNetwork;
import io.keystead.platform.nodes.EvmNodes;
import io.keystead.trustlist.filters.Query;
import io.keystead.trustlist.registry.Realm;
import io.keystead.trustlist.registry.Registries;
import io.keystead.trustlist.registry.Registry;
import io.keystead.trustlist.registry.Time;
import io.keystead.trustlist.wallets.WalletRulesStore;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.function.Function;

/** Gathers what a verdict rests on: the registry, the wallet's rules and the chain. If one is missing, it fails. */
@Singleton
class Verdicts {
    private final Registries registries;
    private final WalletRulesStore wallets;
    private final EvmNodes nodes;
    private final TokenNames tokenNames;
    private final Time time;
    private final Counter authorised;
    private final Counter refused;
    private final Counter forbidden;

    Verdicts(
            Registries registries,
            WalletRulesStore wallets,
            EvmNodes nodes,
            TokenNames tokenNames,
            Time time,
            MeterRegistry metrics) {
        this.registries = registries;
        this.wallets = wallets;
        this.nodes = nodes;
        this.tokenNames = tokenNames;
        this.time = time;
        this.authorised = metrics.counter("keystead.verdicts", "outcome", "authorised");
        this.refused = metrics.counter("keystead.verdicts", "outcome", "refused");
        this.forbidden = metrics.counter("keystead.verdicts", "outcome", "forbidden");
    }

    /** For a signature: it sees every change that was committed before it began. */
    Uni<Verdict> binding(Realm realm, Proposal proposal) {
        Uni<Verdict> judged = proposal instanceof Proposal.Evm evm
                ? tokenNames.withNames(
                        realm.evmNetwork(), wording -> onEvm(realm, registries.latest(realm), evm, wording))
                : onStarknet(realm, registries.latest(realm), (Proposal.Starknet) proposal);
        return judged.invoke(
                verdict -> (verdict.authorised() ? authorised : verdict.forbidden() ? forbidden : refused).increment());
    }

    /** For anyone who asks: from memory that is less than a second old, and with only configured tokens named. */
    Uni<Verdict> advisory(Realm realm, Proposal proposal) {
        return proposal instanceof Proposal.Evm evm
                ? onEvm(
                        realm,
                        registries.recent(realm),
                        evm,
                        new Wording(realm.evmNetwork(), token -> Optional.empty()))
                : onStarknet(realm, registries.recent(realm), (Proposal.Starknet) proposal);
    }

    Uni<Ruling> byLists(Realm realm, Query query) {
        return run(realm, registries.recent(realm), query.wallet(), true, trust -> trust.byLists(query));
    }

    private Uni<Verdict> onEvm(Realm realm, Uni<Registry> source, Proposal.Evm proposal, Wording wording) {
        return run(
                realm,
                source,
                proposal.wallet(),
                proposal.isLarge(),
                trust -> proposal.judge().apply(trust, wording));
    }

    private Uni<Verdict> onStarknet(Realm realm, Uni<Registry> source, Proposal.Starknet proposal) {
        return source.chain(registry -> wallets.get(realm, proposal.wallet())
                .map(rules -> new StarknetJudge(
                        (StarknetNetwork) realm.network(),
                        proposal.wallet(),
                        new Listings(rules, registry, time.now())))
                .chain(judge -> Contexts.offload(() -> proposal.judge().apply(judge))));
    }

    private <T> Uni<T> run(Realm realm, Uni<Registry> source, Address wallet, boolean large, Function<Trust, T> work) {
        return source.chain(registry -> wallets.get(realm, wallet)
                .chain(rules -> ChainAnswers.settle(nodes.find(realm.evmNetwork()), chain -> {
                    Trust trust = new Trust(wallet, rules, registry, time.now(), chain);
                    return large
                            ? Contexts.offload(() -> work.apply(trust))
                            : Uni.createFrom().item(work.apply(trust));
                })));
    }
}
