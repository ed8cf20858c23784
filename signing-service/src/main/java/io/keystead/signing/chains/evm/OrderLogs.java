package io.keystead.signing.chains.evm;

import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.Call;
import io.keystead.evm.Words;
import io.keystead.evm.account.KeysteadAccount;
import io.keystead.evm.account.Relayed;
import io.keystead.evm.node.CallRequest;
import io.keystead.evm.node.Log;
import io.keystead.evm.node.NodeException;
import io.keystead.evm.node.Quantity;
import io.keystead.platform.errors.Reason;
import io.keystead.signing.model.Failure;
import io.keystead.signing.model.Progress;
import io.keystead.signing.sending.Bisection;
import io.smallrye.mutiny.Uni;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds out from a wallet's own state and logs whether an order has run, whoever submitted it. */
record OrderLogs(EvmAccount wallet, BigInteger nonce) {
    private record LogFilter(Address address, List<Bytes> topics, String fromBlock, String toBlock) {}

    static Failure failure(boolean feePaid, Bytes revertData) {
        return feePaid
                ? SimulationFailures.reverted(revertData, Reason.TX_FAILED, "The transaction reverted")
                : SimulationFailures.reverted(
                        revertData, Reason.INSUFFICIENT_BALANCE, "The wallet could not pay the fee");
    }

    /** The account contract's code stands in for the wallet's, so the answer holds even if the wallet has delegated elsewhere. */
    Uni<Boolean> hasRunBy(long block) {
        var call = new Call(wallet.address(), BigInteger.ZERO, KeysteadAccount.isSpentData(nonce));
        List<Object> params = new ArrayList<>(
                new CallRequest(null, call, List.of(), Map.of(wallet.address(), KeysteadAccount.runtimeCode()))
                        .toRpc("eth_call")
                        .params());
        params.set(1, Quantity.hex(block));
        return wallet.node().rpc().call("eth_call", params.toArray()).map(result -> {
            Bytes word = Quantity.bytes(result);
            if (word.length() != Words.LENGTH) {
                throw new NodeException(NodeException.Kind.REFUSED, "The node ignores state overrides");
            }
            return word.toUnsigned().signum() != 0;
        });
    }

    /** If the node refuses so wide a range, the one block is found by bisection. */
    Uni<Optional<Log>> find(long from, long to) {
        return logs(from, to)
                .onFailure(NodeException::isRefusal)
                .recoverWithUni(() -> Bisection.firstBlockWhere(this::hasRunBy, from, to)
                        .chain(block -> logs(block.orElse(to), block.orElse(to))));
    }

    Progress ending(Progress before, Log log) {
        Relayed ran = Relayed.find(List.of(log), wallet.address(), nonce).orElseThrow();
        var mined =
                new Progress.Mined(log.transactionHash().toString(), log.blockNumber(), ran.success(), !ran.feePaid());
        return ran.success() ? before.executed(mined) : before.failed(failure(ran.feePaid(), ran.revertData()), mined);
    }

    private Uni<Optional<Log>> logs(long from, long to) {
        List<Bytes> topics = List.of(KeysteadAccount.RELAYED_TOPIC, Bytes.of(Words.of(nonce)));
        return wallet.node()
                .rpc()
                .call("eth_getLogs", new LogFilter(wallet.address(), topics, Quantity.hex(from), Quantity.hex(to)))
                .map(logs -> logs.valueStream().map(Log::from).findFirst());
    }
}
