package io.keystead.signing.chains.evm;

import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.Call;
import io.keystead.evm.Words;
import io.keystead.evm.abi.TokenCall;
import io.keystead.evm.account.Batch;
import io.keystead.evm.account.Order;
import io.keystead.evm.node.CallRequest;
import io.keystead.evm.node.EvmNode;
import io.keystead.evm.node.Log;
import io.keystead.evm.node.Quantity;
import io.keystead.evm.node.Receipt;
import io.keystead.evm.node.RpcRequest;
import io.keystead.platform.errors.Reason;
import io.keystead.signing.model.Failure;
import io.keystead.signing.sending.blocks.HeadWatcher;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds the failures that a successful receipt hides. The wallet is the account that made the calls. */
record CallEffects(EvmNode node, Address wallet) {
    /** Stands where revert data would, which is always hex. */
    private static final String NOT_DELEGATED = "not-delegated";

    private static final Pattern UNKNOWN_BLOCK = Pattern.compile("(?i)(header|block) not found|unknown block");

    /** Empty if the wallet's own call or batch had its effect. Otherwise a detail for {@link #explain}. */
    Uni<Optional<String>> ofOwn(UnpricedTransaction sent, Receipt receipt) {
        if (sent.batch() != null) {
            boolean skipped =
                    Batch.read(sent.call().data()).orElseThrow().logsItself() && !Batch.ran(receipt.logs(), wallet);
            return Uni.createFrom().item(skipped ? Optional.of(NOT_DELEGATED) : Optional.empty());
        }
        return of(List.of(sent.call()), receipt);
    }

    /** The same for an order that logged its success. The first version of the account does not check tokens. */
    Uni<Optional<String>> ofOrder(UnpricedTransaction relay, Receipt receipt) {
        return of(Order.callsIn(relay.call().data()), receipt);
    }

    /** Empty if the detail is revert data. */
    static Optional<Failure> explain(String detail) {
        return detail.equals(NOT_DELEGATED)
                ? Optional.of(Failure.of(
                        Reason.TX_FAILED,
                        "The wallet was no longer delegated when the batch was mined, so none of its calls ran."))
                : Optional.empty();
    }

    /** Only a lone call without value is judged, since a transaction that failed must have moved nothing. */
    private Uni<Optional<String>> of(List<Call> calls, Receipt receipt) {
        Optional<TokenCall> unlogged = calls.size() == 1
                ? TokenCall.of(wallet, calls.get(0))
                        .filter(token -> token.call().value().signum() == 0
                                && receipt.logs().stream().noneMatch(log -> isEventOf(token, log)))
                : Optional.empty();
        return unlogged.map(token -> wasRefused(token, receipt.blockNumber())
                        .map(refused -> refused ? Optional.of(token.refusal().toString()) : Optional.<String>empty()))
                .orElse(Uni.createFrom().item(Optional.empty()));
    }

    /**
     * A caller who is told of a failure pays again, and some tokens log nothing when they do pay. So a missing log is not
     * enough: the token must also return false after the block, and the block must have left its number unchanged.
     */
    private Uni<Boolean> wasRefused(TokenCall token, long block) {
        return node.rpc()
                .batch(List.of(at(block, token.call()), at(block - 1, token.reading()), at(block, token.reading())))
                .invoke(results -> {
                    if (results.stream()
                            .flatMap(result -> result.error().stream())
                            .anyMatch(error -> !error.isContractsFault()
                                    && UNKNOWN_BLOCK.matcher(error.getMessage()).find())) {
                        throw HeadWatcher.lagging(block);
                    }
                })
                .map(results -> results.stream()
                                .allMatch(result -> result.error().isEmpty())
                        && TokenCall.isRefusal(Quantity.bytes(results.get(0).value()))
                        && results.get(1).value().equals(results.get(2).value()));
    }

    /** An order's fee may be in the same token, so only a log that names the call's own party counts. */
    private static boolean isEventOf(TokenCall token, Log log) {
        Bytes query = token.reading().data();
        Bytes party = query.slice(query.length() - Words.LENGTH, query.length());
        return log.address().equals(token.call().to()) && log.topics().contains(party);
    }

    private RpcRequest at(long block, Call call) {
        Object request = CallRequest.of(wallet, call).toRpc("eth_call").params().get(0);
        return RpcRequest.of("eth_call", request, Quantity.hex(block));
    }
}
