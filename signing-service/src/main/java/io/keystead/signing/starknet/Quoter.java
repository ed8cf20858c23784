package io.keystead.signing.starknet;

import io.keystead.platform.config.Project;
import io.keystead.platform.config.StarknetNetwork;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.internal.Caller;
import io.keystead.platform.internal.InternalAuth;
import io.keystead.platform.nodes.StarknetNodes;
import io.keystead.signing.keys.KeyIdentity;
import io.keystead.signing.relayers.RelayerPool;
import io.keystead.signing.sponsorship.Budgets;
import io.keystead.signing.transactions.Failure;
import io.keystead.signing.transactions.FeeOption;
import io.keystead.signing.transactions.Quote;
import io.keystead.starknet.StarknetCall;
import io.keystead.starknet.transactions.Resources;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.math.BigInteger;
import java.util.List;

/** Simulates and prices calls. A quote signs nothing, and holds neither a nonce nor a budget. */
@Singleton
class Quoter {
    /** What relaying adds: the relayer's own account, the check of the order, and the storing of its nonce. */
    private static final Resources RELAYING = Resources.of(0, 4_000_000, 256);

    /** A relayer's queue is shared, so it takes nothing near what a block can hold. */
    private static final long MAX_RELAYED_WEIGHT = 200_000_000;

    private final StarknetNodes nodes;
    private final InternalAuth projects;
    private final DryRuns dryRuns;
    private final RelayerPool relayers;
    private final Budgets budgets;

    Quoter(StarknetNodes nodes, InternalAuth projects, DryRuns dryRuns, RelayerPool relayers, Budgets budgets) {
        this.nodes = nodes;
        this.projects = projects;
        this.dryRuns = dryRuns;
        this.relayers = relayers;
        this.budgets = budgets;
    }

    /** Only what a project sponsors is relayed. Otherwise the wallet pays, whatever the mode. */
    Uni<Quote> quote(
            Caller caller, KeyIdentity wallet, StarknetNetwork network, List<StarknetCall> calls, boolean relay) {
        Project project = projects.project(caller.projectId());
        boolean sponsors = relay
                && network.relayer() != null
                && project.sponsorshipOn(network).isPresent();
        return AccountState.read(nodes.require(network), network, wallet)
                .chain(state -> dryRuns.run(network, state, calls).chain(run -> {
                    var market = new Market(network, state.head().prices());
                    Resources own = run.orThrow().total();
                    Resources relayed = own.plus(RELAYING);
                    Failure tooDear = market.tooDear(sponsors ? relayed : own);
                    if (tooDear != null) {
                        throw tooDear.toException();
                    }
                    if (sponsors && DryRuns.weight(relayed) > MAX_RELAYED_WEIGHT) {
                        throw ApiException.invalid(
                                "mode", "must be native for more than " + MAX_RELAYED_WEIGHT + " gas");
                    }
                    BigInteger most = market.cost(relayed, market.offer());
                    Uni<Boolean> covered = sponsors
                            ? budgets.covers(project, network, caller.userId(), most)
                            : Uni.createFrom().item(false);
                    return covered.chain(yes -> yes
                            ? relayers.funded(network)
                                    .replaceWith(new Quote(true, most, List.of(), DryRuns.weight(relayed)))
                            : Uni.createFrom().item(walletPaid(market, state, new Draft(calls, own), sponsors)));
                }));
    }

    private static Quote walletPaid(Market market, AccountState state, Draft draft, boolean overBudget) {
        StarknetNetwork network = market.network();
        BigInteger fee = market.cost(draft.amounts(), market.offer());
        BigInteger needed = fee.add(draft.sent(network));
        if (needed.compareTo(state.balance()) > 0) {
            Failure tooPoor = market.tooPoor(state.balance(), needed);
            throw overBudget
                    ? Budgets.refusal("Today's sponsor budget does not cover this. " + tooPoor.message())
                    : tooPoor.toException();
        }
        return new Quote(false, null, List.of(FeeOption.inNative(network, fee)), DryRuns.weight(draft.amounts()));
    }
}
