package io.keystead.signing.chains.evm;

import static java.util.Objects.requireNonNull;

import io.keystead.evm.Address;
import io.keystead.evm.Call;
import io.keystead.evm.account.AccountVersion;
import io.keystead.evm.account.Order;
import io.keystead.evm.crypto.Signature;
import io.keystead.evm.node.Block;
import io.keystead.evm.node.Quantity;
import io.keystead.evm.transactions.Authorization;
import io.keystead.evm.transactions.SignedAuthorization;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.json.Json;
import io.keystead.signing.gate.EvmSignable;
import io.keystead.signing.gate.SigningGate;
import io.keystead.signing.limits.UnpaidFees;
import io.keystead.signing.model.Failure;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.model.Transaction;
import io.keystead.signing.sending.family.Orders;
import io.keystead.signing.sending.family.Simulation;
import io.micrometer.core.instrument.binder.http.Outcome;
import io.smallrye.mutiny.Uni;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** Orders for the account contract, which a wallet runs once it has delegated to that contract by EIP-7702. */
record EvmOrders(EvmAccount wallet, EvmPosition position, SigningGate gate, UnpaidFees unpaidFees) implements Orders {
    private static final int MAX_IN_FLIGHT = 256;

    /** If the first order's delegation is skipped, those behind it are mined with no effect and must be tried again. */
    private static final int MAX_WITH_DELEGATION = 8;

    /** An order this close to its deadline would probably be mined too late. */
    private static final long DEADLINE_MARGIN_SECONDS = 1;

    /** Those that pay a fee go alone, so that each simulation sees the true funds. So does a retry that must delegate. */
    @Override
    public int maxInFlight(Transaction txn) {
        if (!txn.quote().sponsored()) {
            return 1;
        }
        if (wallet.isDelegated()) {
            return MAX_IN_FLIGHT;
        }
        return txn.progress().order() == null ? MAX_WITH_DELEGATION : 1;
    }

    @Override
    public boolean needsPooledNonce() {
        return !wallet.isDelegated() && position.pooledNonce() > position.minedNonce();
    }

    @Override
    public Uni<Simulation<UnsignedOrder>> simulate(Transaction txn, KeyIdentity relayer) {
        List<Call> fee = RelayFees.payment(txn.accepted().fee(), Address.parse(relayer.address()), wallet.network());
        Uni<Boolean> trusted = fee.isEmpty() ? Uni.createFrom().item(true) : unpaidFees.areFew(txn.preparedBy());
        return trusted.chain(yes -> yes
                        ? wallet.rules().delegate().map(Delegate::orFailure)
                        : Uni.createFrom().item(Simulation.<AccountVersion>failed(UnpaidFees.TOO_MANY)))
                .chain(delegate -> SimulationFailures.then(
                        delegate,
                        version -> RelayTerms.read(wallet, version).chain(terms -> simulate(txn, fee, terms))));
    }

    @Override
    public Instant signedAt(Transaction txn) {
        return Instant.ofEpochSecond(SignedOrder.of(txn).deadline() - lifetimeSeconds());
    }

    /** Anyone who saw the order can submit it, so it fails only once a block past its deadline is confirmed. */
    @Override
    public Uni<Outcome> outcome(Transaction txn, boolean mayRetry) {
        SignedOrder order = SignedOrder.of(txn);
        var logs = new OrderLogs(wallet, SignedOrder.nonceOf(txn.id()));
        return logs.hasRunBy(position.head()).chain(hasRun -> {
            if (hasRun) {
                return logs.find(
                                Math.max(
                                        0,
                                        order.signedAtBlock() - wallet.network().confirmations()),
                                position.head())
                        .map(log -> log.filter(found -> found.blockNumber() <= position.confirmedBlock())
                                .<Outcome>map(found -> new Outcome.Ended(logs.ending(txn.progress(), found)))
                                .orElse(new Outcome.Pending()));
            }
            return mayRetry && position.chainTime() + DEADLINE_MARGIN_SECONDS <= order.deadline()
                    ? Uni.createFrom().<Outcome>item(new Outcome.Retry(() -> handover(txn, order, false)))
                    : lapse(txn, order);
        });
    }

    private Uni<Simulation<UnsignedOrder>> simulate(Transaction txn, List<Call> fee, RelayTerms terms) {
        EvmPayload payload = EvmPayload.of(txn);
        return new OrderSimulator(terms, txn.quote(), payload, fee)
                .gasForCalls()
                .chain(run -> run.chain(gas -> {
                    Order order =
                            terms.order(payload.calls(), fee, txn.id(), position.chainTime() + lifetimeSeconds(), gas);
                    return terms.cost(order)
                            .map(cost -> new UnsignedOrder(
                                    cost,
                                    behindAnother -> sign(txn, order, terms.gasLimit(order))
                                            .chain(signed -> handover(txn, signed, behindAnother))));
                }));
    }

    private Uni<SignedOrder> sign(Transaction txn, Order order, long gasLimit) {
        return gate.sign(
                        wallet.key(),
                        new EvmSignable.RelayOrder(txn.accepted().principal(), wallet.network(), txn.id(), order))
                .map(signature -> new SignedOrder(
                        order.relayData(Signature.parse(signature)),
                        gasLimit,
                        order.deadline(),
                        position.head(),
                        List.of()));
    }

    /** Adds a delegation, at the wallet's present nonce, if the wallet needs one. Pools hold only one for each wallet. */
    private Uni<Handover> handover(Transaction txn, SignedOrder order, boolean behindAnother) {
        if (wallet.isDelegated() || behindAnother) {
            return Uni.createFrom().item(new Handover(Json.text(order.carrying(List.of())), null));
        }
        var authorization = new Authorization(
                wallet.network().chainId(),
                requireNonNull(wallet.network().relayer()).delegate(),
                position.minedNonce());
        var signable = new EvmSignable.Delegation(
                txn.accepted().principal(),
                wallet.network(),
                txn.id(),
                authorization,
                EvmPayload.of(txn).read());
        return gate.sign(wallet.key(), signable)
                .map(signature -> List.of(new SignedAuthorization(authorization, Signature.parse(signature))))
                .map(delegation -> new Handover(Json.text(order.carrying(delegation)), authorization.nonce()));
    }

    private Uni<Outcome> lapse(Transaction txn, SignedOrder order) {
        if (position.headTime() <= order.deadline()) {
            return Uni.createFrom().item(new Outcome.Pending());
        }
        Failure lapsed = Failure.of(Reason.TX_FAILED, "No relayer got the transaction mined before its deadline.");
        return wallet.node()
                .rpc()
                .call("eth_getBlockByNumber", Quantity.hex(position.confirmedBlock()), false)
                .map(block -> Block.from(block).timestamp() > order.deadline()
                        ? new Outcome.Ended(txn.progress().failed(lapsed, null))
                        : new Outcome.Pending());
    }

    private long lifetimeSeconds() {
        return Optional.ofNullable(wallet.network().relayer())
                .map(relayer -> relayer.orderLifetime().toSeconds())
                .orElse(0L);
    }
}
