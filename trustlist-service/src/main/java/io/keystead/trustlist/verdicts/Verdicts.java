package io.keystead.trustlist.verdicts;

import io.keystead.evm.AccountAddress;
import io.keystead.evm.Address;
import io.keystead.platform.background.Contexts;
import io.keystead.platform.config.StarknetNetwork;
import io.keystead.platform.nodes.EvmNodes;
import io.keystead.trustlist.filters.Query;
import io.keystead.trustlist.registry.Registries;
import io.keystead.trustlist.registry.Registry;
import io.keystead.trustlist.registry.RegistryScope;
import io.keystead.trustlist.registry.Time;
import io.keystead.trustlist.wallets.WalletRulesStore;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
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

    /** The verdict that a signature depends on. It sees every change that was committed before it began. */
    Uni<Verdict> forSigning(RegistryScope scope, List<AccountAddress> alsoTrusted, SigningRequest signingRequest) {
        Uni<Verdict> judged = signingRequest instanceof SigningRequest.Evm evm
                ? tokenNames.withNames(
                        scope.evmNetwork(),
                        wording -> onEvm(scope, registries.latest(scope), alsoTrusted, evm, wording))
                : onStarknet(scope, registries.latest(scope), alsoTrusted, (SigningRequest.Starknet) signingRequest);
        return judged.invoke(
                verdict -> (verdict.authorised() ? authorised : verdict.forbidden() ? forbidden : refused).increment());
    }

    /** A preview for apps. It uses a cache that is under a second old, and names only configured tokens. */
    Uni<Verdict> preview(RegistryScope scope, SigningRequest signingRequest) {
        return signingRequest instanceof SigningRequest.Evm evm
                ? onEvm(
                        scope,
                        registries.recent(scope),
                        List.of(),
                        evm,
                        new Wording(scope.evmNetwork(), token -> Optional.empty()))
                : onStarknet(scope, registries.recent(scope), List.of(), (SigningRequest.Starknet) signingRequest);
    }

    Uni<Decision> byLists(RegistryScope scope, Query query) {
        return run(scope, registries.recent(scope), List.of(), query.wallet(), true, trust -> trust.byLists(query));
    }

    private Uni<Verdict> onEvm(
            RegistryScope scope,
            Uni<Registry> source,
            List<AccountAddress> alsoTrusted,
            SigningRequest.Evm signingRequest,
            Wording wording) {
        return run(
                scope,
                source,
                alsoTrusted,
                signingRequest.wallet(),
                signingRequest.isLarge(),
                trust -> signingRequest.judge().apply(trust, wording));
    }

    private Uni<Verdict> onStarknet(
            RegistryScope scope,
            Uni<Registry> source,
            List<AccountAddress> alsoTrusted,
            SigningRequest.Starknet signingRequest) {
        return source.chain(registry -> wallets.get(scope, signingRequest.wallet())
                .map(rules -> new StarknetJudge(
                        (StarknetNetwork) scope.network(),
                        signingRequest.wallet(),
                        new ListSearch(rules.alsoTrusting(alsoTrusted), registry, time.now())))
                .chain(judge -> Contexts.offload(() -> signingRequest.judge().apply(judge))));
    }

    private <T> Uni<T> run(
            RegistryScope scope,
            Uni<Registry> source,
            List<AccountAddress> alsoTrusted,
            Address wallet,
            boolean large,
            Function<Trust, T> work) {
        return source.chain(registry -> wallets.get(scope, wallet)
                .chain(rules -> ChainReads.settle(nodes.find(scope.evmNetwork()), chain -> {
                    Trust trust = new Trust(wallet, rules.alsoTrusting(alsoTrusted), registry, time.now(), chain);
                    return large
                            ? Contexts.offload(() -> work.apply(trust))
                            : Uni.createFrom().item(work.apply(trust));
                })));
    }
}
