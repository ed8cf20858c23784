package io.keystead.signing.chains.evm;

import io.keystead.evm.Address;
import io.keystead.evm.Call;
import io.keystead.platform.errors.ApiException;
import io.keystead.signing.keys.NeverDelegatedWallets;
import io.keystead.signing.limits.SponsorBudgets;
import io.keystead.signing.limits.UnpaidFees;
import io.keystead.signing.model.Failure;
import io.keystead.signing.model.FeeOption;
import io.keystead.signing.model.Principal;
import io.keystead.signing.model.Quote;
import io.keystead.signing.sending.UnminedTransactions;
import io.keystead.signing.sending.family.ChainFamily.QuoteRequest;
import io.keystead.signing.sending.family.Simulation;
import io.keystead.signing.sending.relayers.RelayerPool;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.math.BigInteger;
import java.util.List;

/** Chooses how a wallet's transaction is sent, and simulates and prices it. */
@Singleton
class EvmQuoter {
    private final RelayerPool relayers;
    private final SponsorBudgets budgets;
    private final UnpaidFees unpaidFees;
    private final NeverDelegatedWallets neverDelegated;
    private final UnminedTransactions unmined;

    EvmQuoter(
            RelayerPool relayers,
            SponsorBudgets budgets,
            UnpaidFees unpaidFees,
            NeverDelegatedWallets neverDelegated,
            UnminedTransactions unmined) {
        this.relayers = relayers;
        this.budgets = budgets;
        this.unpaidFees = unpaidFees;
        this.neverDelegated = neverDelegated;
        this.unmined = unmined;
    }

    /** @param wallet reads the wallet's account each time that it is subscribed to */
    Uni<Quote> quote(Uni<EvmAccount> wallet, QuoteRequest request) {
        return unmined.quoteBehind(request.wallet(), request.network(), earlier -> {
            List<List<Call>> calls =
                    earlier.stream().map(txn -> EvmPayload.of(txn).calls()).toList();
            return wallet.chain(account -> quote(new EvmSimulator(account, calls), request));
        });
    }

    /** Whatever the mode, the wallet pays for a deployment, and wherever it cannot be delegated. */
    private Uni<Quote> quote(EvmSimulator simulator, QuoteRequest request) {
        EvmPayload payload = EvmPayload.of(request.calls());
        Failure tooPoor = simulator.account().lacks(payload.value());
        if (tooPoor != null && !payload.batched() && simulator.earlier().isEmpty()) {
            throw tooPoor.toException();
        }
        if (payload.deployment() != null || !(request.relay() || payload.batched())) {
            return walletPaid(simulator, payload);
        }
        return delegateOf(simulator.account()).chain(delegate -> {
            if (payload.batched() && delegate.fault() != null) {
                throw ApiException.invalid(
                        "calls",
                        "holds more than one call, which only a delegated wallet can send. " + delegate.fault());
            }
            return request.relay() && !delegate.rulesOutRelaying()
                    ? relayed(simulator, payload, delegate, request.principal())
                    : walletPaid(simulator, payload);
        });
    }

    private Uni<Delegate> delegateOf(EvmAccount wallet) {
        return neverDelegated
                .contains(wallet.key())
                .chain(never -> never
                        ? Uni.createFrom().item(Delegate.FORBIDDEN)
                        : wallet.rules().delegate());
    }

    private static Uni<Quote> walletPaid(EvmSimulator simulator, EvmPayload payload) {
        EvmAccount wallet = simulator.account();
        return new OwnTransactions(simulator)
                .plan(payload)
                .map(Simulation::orThrow)
                .chain(plan -> {
                    BigInteger fee =
                            plan.transaction().feeAt(wallet.prices().offer().max());
                    return simulator.affords(fee, payload).map(affords -> {
                        if (!affords) {
                            throw Failure.tooPoor(wallet.network(), wallet.balance(), fee.add(payload.value()))
                                    .toException();
                        }
                        return new Quote(false, null, List.of(FeeOption.inNative(wallet.network(), fee)), plan.gas());
                    });
                });
    }

    private Uni<Quote> relayed(EvmSimulator simulator, EvmPayload payload, Delegate delegate, Principal principal) {
        EvmAccount wallet = simulator.account();
        return relayers.funded(wallet.network())
                .map(funded -> Address.parse(funded.get(0).address()))
                .chain(relayer -> RelayTerms.read(wallet, delegate.orFailure().orThrow())
                        .chain(terms -> new RelayQuoter(
                                        simulator, terms, principal, payload, relayer, budgets, unpaidFees)
                                .quote()));
    }
}
