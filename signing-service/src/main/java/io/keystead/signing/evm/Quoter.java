package io.keystead.signing.evm;

import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.Call;
import io.keystead.evm.account.Order;
import io.keystead.evm.crypto.Signature;
import io.keystead.platform.background.Sequence;
import io.keystead.platform.config.Network;
import io.keystead.platform.config.Project;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.internal.Caller;
import io.keystead.platform.nodes.EvmNodes;
import io.keystead.signing.relayers.RelayerPool;
import io.keystead.signing.sponsorship.Budgets;
import io.keystead.signing.transactions.Failure;
import io.keystead.signing.transactions.FeeOption;
import io.keystead.signing.transactions.Quote;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.math.BigInteger;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Simulates and prices a call. A quote signs nothing, and holds neither a nonce nor a budget. */
@Singleton
class Quoter {
    /** Leaves room in one transaction for the account contract's own work. */
    private static final long MAX_RELAYED_GAS = 10_000_000;

    private final EvmNodes nodes;
    private final Market market;
    private final DryRuns dryRuns;
    private final RelayerPool relayers;
    private final Budgets budgets;

    Quoter(EvmNodes nodes, Market market, DryRuns dryRuns, RelayerPool relayers, Budgets budgets) {
        this.nodes = nodes;
        this.market = market;
        this.dryRuns = dryRuns;
        this.relayers = relayers;
        this.budgets = budgets;
    }

    record Request(Caller caller, Project project, Network network, Address wallet, Call call) {}

    /** On a network without a relayer, the wallet pays whatever the mode. */
    Uni<Quote> quote(Request request, boolean relay) {
        Network network = request.network();
        return AccountState.read(nodes.require(network), request.wallet())
                .invoke(state -> requireFunds(request, state, request.call().value()))
                .chain(state -> market.prices(network)
                        .chain(prices -> relay && network.relayer() != null
                                ? relayed(request, state, prices)
                                : walletPaid(request, state, prices)));
    }

    private Uni<Quote> walletPaid(Request request, AccountState state, Market.Prices prices) {
        Call call = request.call();
        return dryRuns.ofOwnCall(request.network(), request.wallet(), call)
                .map(DryRuns.Result::orThrow)
                .chain(run -> market.l1Fee(request.network(), call).map(l1Fee -> {
                    BigInteger cost = new Draft(call, run.withMargin(call), l1Fee, List.of())
                            .costAt(prices.offer().max());
                    requireFunds(request, state, cost);
                    return new Quote(
                            false,
                            null,
                            List.of(FeeOption.inNative(request.network(), cost.subtract(call.value()))),
                            run.gas());
                }));
    }

    private Uni<Quote> relayed(Request request, AccountState state, Market.Prices prices) {
        Network network = request.network();
        Call call = request.call();
        return relayers.funded(network)
                .chain(() -> dryRuns.ofOrder(network, request.wallet(), List.of(call)))
                .map(DryRuns.Result::orThrow)
                .chain(run -> {
                    if (run.gas() > MAX_RELAYED_GAS) {
                        throw ApiException.invalid("mode", "must be native for more than " + MAX_RELAYED_GAS + " gas");
                    }
                    Order sample = sampleOrder(request, RelayFees.orderGas(run, call));
                    return market.l1Fee(network, envelopeOf(sample)).chain(l1Fee -> {
                        BigInteger most = prices.offer()
                                .max()
                                .multiply(BigInteger.valueOf(sample.gasLimit(1)))
                                .add(l1Fee);
                        BigInteger likely = prices.expected()
                                .multiply(RelayFees.likelyGas(run, state.isDelegatedOn(network)))
                                .add(l1Fee);
                        return budgets.covers(
                                        request.project(),
                                        network,
                                        request.caller().userId(),
                                        most)
                                .chain(covered -> covered
                                        ? Uni.createFrom().item(new Quote(true, most, List.of(), run.gas()))
                                        : withFeeOptions(request, state, likely, run.gas()));
                    });
                });
    }

    /** Clients take the first option by default, so those that the wallet can pay come first. */
    private Uni<Quote> withFeeOptions(Request request, AccountState state, BigInteger wei, long gas) {
        Network network = request.network();
        List<FeeOption> options = Stream.concat(
                        Stream.of(FeeOption.inNative(network, wei)),
                        network.tokens().stream()
                                .filter(token -> token.perNative() != null)
                                .map(token -> RelayFees.inToken(network, token, wei)))
                .toList();
        return budgets.trustsToPay(request.caller())
                .invoke(trusted -> {
                    if (!trusted) {
                        throw RelayFees.DISTRUSTED.toException();
                    }
                })
                .chain(() -> Sequence.map(options, option -> canPay(request, state, option)))
                .map(payable -> {
                    if (!payable.contains(true)) {
                        throw cannotPay(request, options);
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

    private Uni<Boolean> canPay(Request request, AccountState state, FeeOption option) {
        if (option.token().contractAddress() == null) {
            return Uni.createFrom()
                    .item(request.call()
                                    .value()
                                    .add(new BigInteger(option.value()))
                                    .compareTo(state.balance())
                            <= 0);
        }
        List<Call> calls = new ArrayList<>(RelayFees.payment(option, request.wallet(), request.network()));
        calls.add(request.call());
        return dryRuns.ofOrder(request.network(), request.wallet(), calls).map(run -> run.failure() == null);
    }

    private static ApiException cannotPay(Request request, List<FeeOption> options) {
        String fee = options.stream()
                .map(option -> option.displayValue() + " " + option.token().symbol())
                .collect(Collectors.joining(" or "));
        return request.project().sponsorshipOn(request.network()).isPresent()
                ? Budgets.refusal(
                        "Today's sponsor budget does not cover this, and the wallet cannot pay the fee of " + fee + ".")
                : Failure.of(Reason.INSUFFICIENT_BALANCE, "The wallet cannot pay the fee of " + fee + ".")
                        .toException();
    }

    private static Order sampleOrder(Request request, long gas) {
        return new Order(
                request.network().chainId(),
                request.wallet(),
                List.of(request.call()),
                List.of(),
                SignedOrder.nonceOf(UUID.randomUUID()),
                Instant.now().getEpochSecond(),
                gas);
    }

    /** L1 data is priced compressed, so the sample's signature must be as random as a real one. */
    private static Call envelopeOf(Order sample) {
        BigInteger noise = Bytes.of(sample.digest()).toUnsigned().shiftRight(2).max(BigInteger.TWO);
        return new Call(
                sample.wallet(), BigInteger.ZERO, sample.relayData(new Signature(noise, noise.shiftRight(1), 0)));
    }

    private static void requireFunds(Request request, AccountState state, BigInteger needed) {
        if (needed.compareTo(state.balance()) > 0) {
            throw DryRuns.tooPoor(request.network(), state.balance(), needed).toException();
        }
    }
}
