package io.keystead.client.wallet;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.keystead.client.errors.OmsValidationException;
import io.keystead.client.internal.WalletRpc;
import io.keystead.client.transactions.CallBatch;
import io.keystead.client.transactions.ContractCall;
import io.keystead.client.transactions.Deployment;
import io.keystead.client.transactions.PreparedTransaction;
import io.keystead.client.transactions.SendOptions;
import io.keystead.client.transactions.Sendable;
import io.keystead.client.transactions.Transaction;
import io.keystead.client.transactions.TransactionMode;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Asks for a quote by the Prepare method that suits what is sent. */
final class Quotes {
    private record Prepare(
            String network,
            String walletId,
            @JsonUnwrapped Record content,
            TransactionMode mode,
            @Nullable String gasLimit,
            @Nullable String idempotencyKey) {}

    private record Transfer(
            @Nullable String to, BigInteger value, @Nullable String data) {}

    private record Call(String contract, String method, List<ContractCall.Argument> args) {}

    private record Calls(List<CallBatch.Call> calls) {}

    private final WalletRpc rpc;

    Quotes(WalletRpc rpc) {
        this.rpc = rpc;
    }

    PreparedTransaction prepare(Wallet from, Sendable what, SendOptions options) {
        String method = "PrepareEthereumTransaction";
        Record content;
        if (what instanceof ContractCall call) {
            method = "PrepareEthereumContractCall";
            content = new Call(call.contractAddress(), call.method(), call.args());
        } else if (what instanceof CallBatch batch) {
            method = "PrepareEthereumCalls";
            content = new Calls(batch.calls());
        } else if (what instanceof Deployment deployment) {
            content = new Transfer(null, deployment.value(), deployment.initCode());
        } else {
            content = transfer((Transaction) what);
        }
        Long gasLimit = options.gasLimit();
        var request = new Prepare(
                what.network().wireName(),
                from.id(),
                content,
                options.mode(),
                gasLimit == null ? null : gasLimit.toString(),
                options.idempotencyKey());
        return rpc.signed(method, request, PreparedTransaction.class);
    }

    /** The server takes a request without a recipient for a deployment. */
    private static Transfer transfer(Transaction transaction) {
        if (transaction.to() == null) {
            throw new OmsValidationException(
                    "A Transaction needs a recipient. To create a contract, send a Deployment");
        }
        return new Transfer(transaction.to(), transaction.value(), transaction.data());
    }
}
