package io.keystead.signing.chains.evm;

import io.keystead.evm.Call;
import io.keystead.platform.background.Sequence;
import io.keystead.platform.config.Network;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.Reason;
import io.keystead.signing.limits.SponsorBudgets;
import io.keystead.signing.limits.UnpaidFees;
import io.keystead.signing.model.Failure;
import io.keystead.signing.model.FeeOption;
import io.keystead.signing.model.Principal;
import io.keystead.signing.model.Quote;
import io.keystead.signing.sending.family.Simulation;
import io.keystead.signing.sending.relayers.RelayerPool;
import io.smallrye.mutiny.Uni;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Simulates and prices one call of a wallet. */
record EvmQuoter(
        EvmAccount wallet,
        Principal principal,
        Call call,
        RelayerPool relayers,
        SponsorBudgets budgets,
        UnpaidFees unpaidFees) {
    /** Leaves room in one transaction for the account contract's own work. */
    private static final long MAX_RELAYED_GAS = 10_000_000;

    /** On a network without a relayer, the wallet pays whatever the mode. */
    Uni<Quote> quote(boolean relay) {
        requireFunds(call.value());
        return relay && wallet.network().relayer() != null ? relayed() : walletPaid();
    }

    private Uni<Quote> walletPaid() {
        return new EvmSimulator(wallet)
                .ofOwnCall(call)
                .map(Simulation::orThrow)
                .chain(gas -> wallet.l1Fee(call).map(l1Fee -> {
                    BigInteger fee = new UnpricedTransaction(call, EvmSimulator.withMargin(gas, call), l1Fee, List.of())
                            .feeAt(wallet.prices().offer().max());
                    requireFunds(fee.add(call.value()));
                    return new Quote(false, null, List.of(FeeOption.inNative(wallet.network(), fee)), gas);
                }));
    }

    private Uni<Quote> relayed() {
        return relayers.funded(wallet.network())
                .chain(() -> new EvmSimulator(wallet).ofOrder(List.of(call)))
                .map(Simulation::orThrow)
                .chain(gas -> {
                    if (gas > MAX_RELAYED_GAS) {
                        throw ApiException.invalid("mode", "must be native for more than " + MAX_RELAYED_GAS + " gas");
                    }
                    return RelayFees.cost(wallet, call, gas)
                            .chain(cost -> budgets.covers(principal, wallet.network(), cost.most())
                                    .chain(covered -> covered
                                            ? Uni.createFrom().item(new Quote(true, cost.most(), List.of(), gas))
                                            : withFeeOptions(cost.likely(), gas)));
                });
    }

    /** Clients take the first option by default, so those that the wallet can pay come first. */
    private Uni<Quote> withFeeOptions(BigInteger wei, long gas) {
        Network network = wallet.network();
        List<FeeOption> options = Stream.concat(
                        Stream.of(FeeOption.inNative(network, wei)),
                        network.tokens().stream()
                                .filter(token -> token.perNative() != null)
                                .map(token -> RelayFees.inToken(network, token, wei)))
                .toList();
        return unpaidFees
                .areFew(principal)
                .invoke(few -> {
                    if (!few) {
                        throw UnpaidFees.TOO_MANY.toException();
                    }
                })
                .chain(() -> Sequence.map(options, this::canPay))
                .map(payable -> {
                    if (!payable.contains(true)) {
                        throw cannotPay(options);
                    }
                    return new Quote(
                            true,
                            null,
                            options.stream()
                                    .sorted(Comparator.comparing(option -> !payable.get(options.indexOf(option))))
                                    .toList(),
                            gas);
                });
    }

    private Uni<Boolean> canPay(FeeOption option) {
        if (option.token().contractAddress() == null) {
            return Uni.createFrom().item(wallet.lacks(call.value().add(new BigInteger(option.value()))) == null);
        }
        List<Call> calls = new ArrayList<>(RelayFees.payment(option, wallet.address(), wallet.network()));
        calls.add(call);
        return new EvmSimulator(wallet).ofOrder(calls).map(Simulation::hasPassed);
    }

    private ApiException cannotPay(List<FeeOption> options) {
        String fee = options.stream()
                .map(option -> option.displayValue() + " " + option.token().symbol())
                .collect(Collectors.joining(" or "));
        return budgets.sponsors(principal, wallet.network())
                ? SponsorBudgets.refusal(
                        "Today's sponsor budget does not cover this, and the wallet cannot pay the fee of " + fee + ".")
                : Failure.of(Reason.INSUFFICIENT_BALANCE, "The wallet cannot pay the fee of " + fee + ".")
                        .toException();
    }

    private void requireFunds(BigInteger needed) {
        Failure tooPoor = wallet.lacks(needed);
        if (tooPoor != null) {
            throw tooPoor.toException();
        }
    }
}
