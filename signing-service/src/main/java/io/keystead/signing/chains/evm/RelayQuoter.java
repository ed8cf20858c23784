package io.keystead.signing.chains.evm;

import io.keystead.evm.Address;
import io.keystead.evm.Call;
import io.keystead.evm.abi.Erc20;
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
import io.keystead.signing.sending.family.Orders;
import io.keystead.signing.sending.family.Simulation;
import io.smallrye.mutiny.Uni;
import java.math.BigInteger;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Prices a relayed transaction, for the project's budget or else for the wallet.
 *
 * @param relayer any funded relayer, which stands for the one that will be paid
 */
record RelayQuoter(
        EvmSimulator simulator,
        RelayTerms terms,
        Principal principal,
        EvmPayload payload,
        Address relayer,
        SponsorBudgets budgets,
        UnpaidFees unpaidFees) {

    /** Leaves room in one transaction for the account contract's own work. */
    private static final long MAX_RELAYED_GAS = 10_000_000;

    /** A way to pay the fee, and why the wallet cannot use it, if it cannot. */
    private record Offer(FeeOption option, @Nullable Failure obstacle) {}

    Uni<Quote> quote() {
        return simulator.ofCalls(payload.calls()).map(Simulation::orThrow).chain(gas -> {
            long quotedGas = Math.max(gas, payload.gasLimit());
            if (quotedGas > MAX_RELAYED_GAS) {
                throw ApiException.invalid("mode", "must be native for more than " + MAX_RELAYED_GAS + " gas");
            }
            return GasLimits.of(payload, gas, wallet().rules())
                    .chain(limit -> cost(List.of(), limit)
                            .chain(cost -> budgets.covers(principal, wallet().network(), cost.most())
                                    .chain(covered -> covered
                                            ? Uni.createFrom().item(new Quote(true, cost.most(), List.of(), quotedGas))
                                            : feeOptions(gas, limit)
                                                    .map(options ->
                                                            new Quote(true, null, options, quotedGas, limit)))));
        });
    }

    /** Clients take the first option by default, so those that the wallet can pay come first. */
    private Uni<List<FeeOption>> feeOptions(long gas, long limit) {
        List<Call> sampleFee = List.of(new Call(relayer, BigInteger.ZERO, Erc20.transfer(relayer, BigInteger.ONE)));
        return unpaidFees
                .areFew(principal)
                .invoke(few -> {
                    if (!few) {
                        throw UnpaidFees.TOO_MANY.toException();
                    }
                })
                .chain(() -> cost(sampleFee, limit))
                .chain(cost -> offers(cost.likely(), gas))
                .map(offers -> {
                    if (offers.stream().allMatch(offer -> offer.obstacle() != null)) {
                        throw cannotPay(offers);
                    }
                    return offers.stream()
                            .sorted(Comparator.comparing(offer -> offer.obstacle() != null))
                            .map(Offer::option)
                            .toList();
                });
    }

    private Uni<List<Offer>> offers(BigInteger wei, long gas) {
        Network network = wallet().network();
        List<Network.Token> tokens = network.tokens().stream()
                .filter(token -> token.perNative() != null)
                .toList();
        Failure tooPoor = Failure.tooPoor(network, wallet().balance(), wei.add(payload.value()));
        return simulator
                .affords(wei, payload)
                .map(affords -> new Offer(FeeOption.inNative(network, wei), affords ? null : tooPoor))
                .chain(inEther -> Sequence.map(tokens, token -> inToken(token, wei, gas))
                        .map(others -> Stream.concat(Stream.of(inEther), others.stream())
                                .toList()));
    }

    /** A token whose transfer turns out dearer than the usual one is priced by what it used. */
    private Uni<Offer> inToken(Network.Token token, BigInteger wei, long gas) {
        Network network = wallet().network();
        LongFunction<FeeOption> priced = feeGas -> RelayFees.inToken(network, token, wei.add(terms.priceOf(feeGas)));
        FeeOption usual = priced.apply(terms.tokenFeeGas());
        return simulator
                .ofCalls(RelayFees.payment(usual, relayer, network), terms.feeGasLimit(), payload.calls())
                .map(run -> run.either(
                        total -> new Offer(priced.apply(Math.max(terms.tokenFeeGas(), total - gas)), null),
                        failure -> new Offer(usual, failure)));
    }

    private Uni<Orders.Cost> cost(List<Call> fee, long limit) {
        return terms.cost(terms.order(
                payload.calls(), fee, UUID.randomUUID(), Instant.now().getEpochSecond(), limit));
    }

    private ApiException cannotPay(List<Offer> offers) {
        if (offers.stream().anyMatch(offer -> SimulationFailures.FEE_NEEDS_MORE_GAS.equals(offer.obstacle()))) {
            return SimulationFailures.FEE_NEEDS_MORE_GAS.toException();
        }
        String fee = offers.stream()
                .map(Offer::option)
                .map(option -> option.displayValue() + " " + option.token().symbol())
                .collect(Collectors.joining(" or "));
        return budgets.sponsors(principal, wallet().network())
                ? SponsorBudgets.refusal(
                        "Today's sponsor budget does not cover this, and the wallet cannot pay the fee of " + fee + ".")
                : Failure.of(Reason.INSUFFICIENT_BALANCE, "The wallet cannot pay the fee of " + fee + ".")
                        .toException();
    }

    private EvmAccount wallet() {
        return simulator.account();
    }
}
