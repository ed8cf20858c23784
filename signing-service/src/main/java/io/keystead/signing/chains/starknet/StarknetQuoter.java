package io.keystead.signing.chains.starknet;

import io.keystead.platform.config.StarknetNetwork;
import io.keystead.platform.errors.ApiException;
import io.keystead.signing.limits.SponsorBudgets;
import io.keystead.signing.model.Failure;
import io.keystead.signing.model.FeeOption;
import io.keystead.signing.model.Principal;
import io.keystead.signing.model.Quote;
import io.keystead.signing.model.Transaction;
import io.keystead.signing.sending.relayers.RelayerPool;
import io.keystead.starknet.StarknetCall;
import io.keystead.starknet.transactions.Resources;
import io.smallrye.mutiny.Uni;
import java.math.BigInteger;
import java.util.List;

/** Simulates and prices a wallet's calls. */
record StarknetQuoter(StarknetAccountState wallet, Principal principal, RelayerPool relayers, SponsorBudgets budgets) {
    /** What relaying adds: the relayer's own account, the check of the order, and the storing of its nonce. */
    private static final Resources RELAYING = Resources.of(0, 4_000_000, 256);

    /** A relayer's queue is shared, so it takes nothing near what a block can hold. */
    private static final long MAX_RELAYED_WEIGHT = 200_000_000;

    /** Only what a project sponsors is relayed. Otherwise the wallet pays, whatever the mode. */
    Uni<Quote> quote(List<Transaction> earlier, List<StarknetCall> calls, boolean relay) {
        StarknetNetwork network = wallet.network();
        ResourcePrices prices = wallet.prices();
        boolean sponsors = relay && network.relayer() != null && budgets.sponsors(principal, network);
        return new StarknetSimulator(wallet)
                .runAfter(earlier.stream().map(StarknetCallFormat::callsOf).toList(), calls)
                .map(run -> run.map(StarknetSimulator.Needs::total)
                        .unless(own -> prices.aboveCap(sponsors ? own.plus(RELAYING) : own))
                        .orThrow())
                .chain(own -> {
                    Resources relayed = own.plus(RELAYING);
                    if (sponsors && StarknetSimulator.weight(relayed) > MAX_RELAYED_WEIGHT) {
                        throw ApiException.invalid(
                                "mode", "must be native for more than " + MAX_RELAYED_WEIGHT + " gas");
                    }
                    BigInteger most = prices.cost(relayed, prices.offer());
                    Uni<Boolean> covered = sponsors
                            ? budgets.covers(principal, network, most)
                            : Uni.createFrom().item(false);
                    return covered.chain(yes -> yes
                            ? relayers.funded(network)
                                    .replaceWith(new Quote(true, most, List.of(), StarknetSimulator.weight(relayed)))
                            : Uni.createFrom().item(walletPaid(new UnpricedInvoke(calls, own), sponsors)));
                });
    }

    private Quote walletPaid(UnpricedInvoke invoke, boolean overBudget) {
        StarknetNetwork network = wallet.network();
        BigInteger fee = wallet.prices().cost(invoke.amounts(), wallet.prices().offer());
        BigInteger needed = fee.add(invoke.sent(network));
        if (needed.compareTo(wallet.balance()) > 0) {
            Failure tooPoor = Failure.tooPoor(network, wallet.balance(), needed);
            throw overBudget
                    ? SponsorBudgets.refusal("Today's sponsor budget does not cover this. " + tooPoor.message())
                    : tooPoor.toException();
        }
        return new Quote(
                false, null, List.of(FeeOption.inNative(network, fee)), StarknetSimulator.weight(invoke.amounts()));
    }
}
