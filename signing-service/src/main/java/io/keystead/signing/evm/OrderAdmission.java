package io.keystead.signing.evm;

import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.Call;
import io.keystead.evm.account.Order;
import io.keystead.evm.account.Relayed;
import io.keystead.evm.node.Block;
import io.keystead.evm.node.Log;
import io.keystead.evm.node.Quantity;
import io.keystead.evm.transactions.Authorization;
import io.keystead.evm.transactions.SignedAuthorization;
import io.keystead.platform.config.Network;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.json.Json;
import io.keystead.signing.gate.Signable;
import io.keystead.signing.keys.KeyIdentity;
import io.keystead.signing.queue.Slot;
import io.keystead.signing.sending.LaneWork;
import io.keystead.signing.transactions.Failure;
import io.keystead.signing.transactions.Progress;
import io.keystead.signing.transactions.Txn;
import io.smallrye.mutiny.Uni;
import java.math.BigInteger;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;

/** The wallet's side of a relayed transaction: signs the order once, and hands it to relayers until it has an end. */
record OrderAdmission(EvmDriver.Tools tools, LaneWork work, AccountState state) {
    /** A try that is mined costs the relayer gas even if the order does not run. */
    private static final int MAX_TRIES = 5;

    private static final int MAX_AT_RELAYER = 64;
    /** Room for the fee's transfer, which a quote's dry run leaves out. */
    private static final long FEE_PAYMENT_GAS = 100_000;

    /** An order this close to its deadline would probably be mined too late. */
    private static final long DEADLINE_MARGIN_SECONDS = 1;

    Uni<Boolean> admit(Txn txn) {
        Optional<SignedOrder> signed = SignedOrder.of(txn);
        if (signed.isPresent()) {
            return review(txn, signed.get());
        }
        return mustWait(txn) ? Uni.createFrom().item(false) : start(txn);
    }

    static Failure failure(boolean feePaid, Bytes revertData) {
        return feePaid
                ? DryRuns.reverted(revertData, Reason.TX_FAILED, "The transaction reverted")
                : DryRuns.reverted(revertData, Reason.INSUFFICIENT_BALANCE, "The wallet could not pay the fee");
    }

    /**
     * The wallet's own transactions go first, since a delegation would take their nonce. One order carries the
     * delegation. Orders that pay a fee go one at a time, so that each dry run sees the funds that the order will.
     */
    private boolean mustWait(Txn txn) {
        boolean alone = !state.isDelegatedOn(network()) || !txn.quote().sponsored();
        return !work.unmined().stream().allMatch(Slot::isStranded)
                || work.relayersAtWork().size() >= (alone ? 1 : MAX_AT_RELAYER);
    }

    private Uni<Boolean> start(Txn txn) {
        Call call = EvmDriver.callOf(txn);
        return chooseRelayer().chain(relayer -> {
            List<Call> fee = RelayFees.payment(txn.accepted().fee(), Address.parse(relayer.address()), network());
            return rehearse(txn, fee, call).chain(run -> {
                Failure failure = run.failure() != null
                        ? run.failure()
                        : txn.quote().outgrownBy(run.gas() - fee.size() * FEE_PAYMENT_GAS);
                if (failure == null) {
                    return sign(txn, call, fee, RelayFees.orderGas(run, call), relayer);
                }
                boolean settled = work.relayersAtWork().isEmpty();
                if (settled) {
                    work.update(txn.failed(failure));
                }
                return Uni.createFrom().item(settled);
            });
        });
    }

    private Uni<DryRuns.Result> rehearse(Txn txn, List<Call> fee, Call call) {
        List<Call> all = Stream.concat(fee.stream(), Stream.of(call)).toList();
        BigInteger value = all.stream().map(Call::value).reduce(BigInteger.ZERO, BigInteger::add);
        if (value.compareTo(state.balance()) > 0) {
            return Uni.createFrom().item(new DryRuns.Result(0, DryRuns.tooPoor(network(), state.balance(), value)));
        }
        Uni<Boolean> trusted =
                fee.isEmpty() ? Uni.createFrom().item(true) : tools.budgets().trustsToPay(txn.preparedBy());
        return trusted.chain(yes -> yes
                ? tools.dryRuns().ofOrder(network(), state.address(), all)
                : Uni.createFrom().item(new DryRuns.Result(0, RelayFees.DISTRUSTED)));
    }

    private Uni<Boolean> sign(Txn txn, Call call, List<Call> fee, long gas, KeyIdentity relayer) {
        var order = new Order(
                network().chainId(),
                state.address(),
                List.of(call),
                fee,
                SignedOrder.nonceOf(txn.id()),
                chainTime()
                        + Objects.requireNonNull(network().relayer())
                                .orderLifetime()
                                .toSeconds(),
                gas);
        return tools.gate()
                .sign(
                        txn.key(),
                        network(),
                        new Signable.RelayOrder(txn.accepted().caller(), txn.id(), order))
                .map(signature -> new SignedOrder(
                        order.relayData(signature),
                        order.gasLimit(1),
                        order.deadline(),
                        state.head().number(),
                        List.of()))
                .chain(signed -> handOver(txn, signed, relayer));
    }

    private Uni<Boolean> handOver(Txn txn, SignedOrder order, KeyIdentity relayer) {
        return delegation(txn)
                .invoke(needed -> work.handOver(txn, relayer, Json.text(order.carrying(needed))))
                .replaceWith(true);
    }

    private Uni<List<SignedAuthorization>> delegation(Txn txn) {
        if (state.isDelegatedOn(network())) {
            return Uni.createFrom().item(List.of());
        }
        var authorization = new Authorization(
                network().chainId(), Objects.requireNonNull(network().relayer()).delegate(), state.minedNonce());
        var signable = new Signable.Delegation(
                txn.accepted().caller(), txn.id(), authorization, List.of(EvmDriver.callOf(txn)));
        // After a reorg the chain shows this nonce as free again, though the delegation is about to take it back.
        return tools.gate()
                .sign(txn.key(), network(), signable)
                .invoke(() -> work.reserve(authorization.nonce()))
                .map(signature -> List.of(new SignedAuthorization(authorization, signature)));
    }

    /** An order came back. Anyone who saw it can submit it, so it fails only once its deadline is final. */
    private Uni<Boolean> review(Txn txn, SignedOrder order) {
        BigInteger nonce = SignedOrder.nonceOf(txn.id());
        return history().isSpent(state.address(), nonce, state.head().number()).chain(spent -> {
            if (spent) {
                long from = Math.max(0, order.signedAtBlock() - network().confirmations());
                return history()
                        .orderLog(state.address(), nonce, from, state.head().number())
                        .invoke(log -> log.filter(found -> found.blockNumber() <= finalBlock())
                                .ifPresent(found -> finish(txn, found)))
                        .replaceWith(true);
            }
            if (txn.progress().tries() >= MAX_TRIES || chainTime() + DEADLINE_MARGIN_SECONDS > order.deadline()) {
                return failIfLapsed(txn, order).replaceWith(true);
            }
            if (mustWait(txn)) {
                return Uni.createFrom().item(false);
            }
            return chooseRelayer()
                    .chain(relayer -> handOver(txn, order, relayer))
                    .onFailure(ApiException.class)
                    .recoverWithItem(true);
        });
    }

    private void finish(Txn txn, Log log) {
        Relayed ran = Relayed.find(List.of(log), state.address(), SignedOrder.nonceOf(txn.id()))
                .orElseThrow();
        var mined =
                new Progress.Mined(log.transactionHash().toString(), log.blockNumber(), ran.success(), !ran.feePaid());
        work.update(txn.with(
                ran.success()
                        ? txn.progress().executed(mined)
                        : txn.progress().failed(failure(ran.feePaid(), ran.revertData()), mined)));
    }

    private Uni<?> failIfLapsed(Txn txn, SignedOrder order) {
        if (state.head().timestamp() <= order.deadline()) {
            return Uni.createFrom().voidItem();
        }
        return tools.nodes()
                .require(network())
                .rpc()
                .call("eth_getBlockByNumber", Quantity.hex(finalBlock()), false)
                .map(Block::from)
                .invoke(block -> {
                    if (block.timestamp() > order.deadline()) {
                        work.update(txn.failed(Failure.of(
                                Reason.TX_FAILED, "No relayer got the transaction mined before its deadline.")));
                    }
                });
    }

    /** Orders stay with one relayer while any is on its way, so that they are mined in the order of Execute. */
    private Uni<KeyIdentity> chooseRelayer() {
        return tools.relayers()
                .funded(network())
                .map(funded -> funded.stream()
                        .filter(relayer -> work.relayersAtWork().contains(relayer.address()))
                        .findFirst()
                        .orElse(funded.get(ThreadLocalRandom.current().nextInt(funded.size()))));
    }

    private long chainTime() {
        return Math.max(Instant.now().getEpochSecond(), state.head().timestamp());
    }

    private long finalBlock() {
        return Math.max(0, state.head().number() - network().confirmations() + 1);
    }

    private History history() {
        return new History(tools.nodes().require(network()), network());
    }

    private Network network() {
        return (Network) work.lane().network();
    }
}
