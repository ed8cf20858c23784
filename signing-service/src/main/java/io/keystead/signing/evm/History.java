package io.keystead.signing.evm;

import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.Call;
import io.keystead.evm.Words;
import io.keystead.evm.account.KeysteadAccount;
import io.keystead.evm.node.CallRequest;
import io.keystead.evm.node.EvmNode;
import io.keystead.evm.node.Log;
import io.keystead.evm.node.NodeException;
import io.keystead.evm.node.Quantity;
import io.keystead.platform.config.Network;
import io.keystead.signing.queue.Attempt;
import io.keystead.signing.queue.Slot;
import io.keystead.signing.sending.ChainDriver;
import io.smallrye.mutiny.Uni;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Questions about past blocks, asked only when something went off the usual path. */
record History(EvmNode node, Network network) {

    /** Finds the block in which the nonce was used, and looks for the slot's attempts among its transactions. */
    Uni<ChainDriver.Taker> whoTook(Address sender, Slot slot) {
        long before = Math.max(0, slot.attempts().get(0).signedAtBlock() - network.confirmations());
        long after = Objects.requireNonNull(slot.taken()).block();
        Function<Long, Uni<Boolean>> isUsedAt = block -> node.rpc()
                .call("eth_getTransactionCount", sender, Quantity.hex(block))
                .map(count -> Quantity.parseLong(count) > slot.nonce());
        return node.latestBlock()
                .chain(head -> firstBlockWhere(isUsedAt, before, Math.max(after, head.number())))
                .chain(block ->
                        block.isEmpty() ? Uni.createFrom().item(ChainDriver.Taker.UNKNOWN) : takerIn(block.get(), slot))
                .onFailure(History::isRefusal)
                .recoverWithItem(ChainDriver.Taker.UNKNOWN);
    }

    /** The account's code stands in for the wallet's, so the answer holds even if the wallet has delegated elsewhere. */
    Uni<Boolean> isSpent(Address wallet, BigInteger nonce, long block) {
        var call = new Call(wallet, BigInteger.ZERO, KeysteadAccount.isSpentData(nonce));
        List<Object> params =
                new ArrayList<>(new CallRequest(null, call, List.of(), Map.of(wallet, KeysteadAccount.runtimeCode()))
                        .toRpc("eth_call")
                        .params());
        params.set(1, Quantity.hex(block));
        return node.rpc().call("eth_call", params.toArray()).map(result -> {
            Bytes word = Quantity.bytes(result);
            if (word.length() != Words.LENGTH) {
                throw new NodeException(NodeException.Kind.REFUSED, "The node ignores state overrides");
            }
            return word.toUnsigned().signum() != 0;
        });
    }

    /** The log of an order that has run, whoever submitted it. */
    Uni<Optional<Log>> orderLog(Address wallet, BigInteger nonce, long from, long to) {
        return logs(wallet, nonce, from, to)
                .onFailure(History::isRefusal)
                .recoverWithUni(() -> firstBlockWhere(block -> isSpent(wallet, nonce, block), from, to)
                        .chain(block -> logs(wallet, nonce, block.orElse(to), block.orElse(to))));
    }

    /** A receipt holds no reason, so the call is run again on the state that its block left. */
    Uni<Optional<Bytes>> revertData(Address sender, Call call, long block) {
        Object transaction =
                CallRequest.of(sender, call).toRpc("eth_call").params().get(0);
        return node.rpc()
                .call("eth_call", transaction, Quantity.hex(block))
                .map(output -> Optional.<Bytes>empty())
                .onFailure(History::isRefusal)
                .recoverWithItem(refusal -> ((NodeException) refusal).revertData());
    }

    private record LogFilter(Address address, List<Bytes> topics, String fromBlock, String toBlock) {}

    private Uni<Optional<Log>> logs(Address wallet, BigInteger nonce, long from, long to) {
        List<Bytes> topics = List.of(KeysteadAccount.RELAYED_TOPIC, Bytes.of(Words.of(nonce)));
        return node.rpc()
                .call("eth_getLogs", new LogFilter(wallet, topics, Quantity.hex(from), Quantity.hex(to)))
                .map(logs -> logs.valueStream().map(Log::from).findFirst());
    }

    private Uni<ChainDriver.Taker> takerIn(long number, Slot slot) {
        Set<String> ours = slot.attempts().stream().map(Attempt::hash).collect(Collectors.toSet());
        return node.rpc()
                .call("eth_getBlockByNumber", Quantity.hex(number), false)
                .map(block -> {
                    if (!block.path("transactions").isArray()) {
                        return ChainDriver.Taker.UNKNOWN;
                    }
                    boolean found = block.path("transactions")
                            .valueStream()
                            .anyMatch(hash -> ours.contains(Quantity.bytes(hash).toString()));
                    return found ? ChainDriver.Taker.OURS : ChainDriver.Taker.ANOTHER;
                });
    }

    /** Bisects. Empty if the test does not hold even at {@code high}. */
    private static Uni<Optional<Long>> firstBlockWhere(Function<Long, Uni<Boolean>> test, long low, long high) {
        if (low >= high) {
            return test.apply(high).map(holds -> holds ? Optional.of(high) : Optional.empty());
        }
        long middle = (low + high) >>> 1;
        return test.apply(middle)
                .chain(holds -> holds ? firstBlockWhere(test, low, middle) : firstBlockWhere(test, middle + 1, high));
    }

    private static boolean isRefusal(Throwable failure) {
        return failure instanceof NodeException node && node.kind() == NodeException.Kind.REFUSED;
    }
}
