package io.keystead.client.server;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.client.Network;
import io.keystead.client.errors.OmsResponseException;
import io.keystead.client.transactions.CallBatch;
import io.keystead.client.transactions.StarknetCall;
import io.keystead.client.transactions.Transaction;
import io.keystead.client.transactions.TransactionState;
import io.keystead.client.wallet.TypedData;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Signs with a server wallet, and sends calls of any kind. For a plain transfer, see {@link PaymentsClient}. */
public final class SigningClient {
    private final ServerApi api;

    SigningClient(ServerApi api) {
        this.api = api;
    }

    /**
     * A send that the server has accepted.
     *
     * @param hash empty while it is held or queued. {@link PaymentsClient#await} gives the hash that is mined
     */
    public record Sent(String transactionId, String hash, TransactionState state) {}

    /** An EIP-1559 transaction that the caller will broadcast. {@code to} is null for a deployment. */
    public record Unsigned(
            long chainId,
            long nonce,
            @Nullable String to,
            BigInteger value,
            @Nullable String data,
            BigInteger gasLimit,
            BigInteger maxFeePerGas,
            BigInteger maxPriorityFeePerGas) {}

    private record Request(
            String method,
            Map<String, ?> params,
            @Nullable String caip2,
            @Nullable Boolean sponsor) {}

    private record Reply(@JsonProperty(required = true) JsonNode data) {}

    private record SendReply(@JsonProperty(required = true) Sent data) {}

    private record Call(
            String to, BigInteger value, @Nullable String data) {}

    /** Signs text, even if it looks like hex. */
    public String signMessage(String walletId, String message) {
        return sign(walletId, "personal_sign", Map.of("message", message, "encoding", "utf-8"), null, "signature")
                .asText();
    }

    public String signBytes(String walletId, byte[] message) {
        var params = Map.of("message", "0x" + HexFormat.of().formatHex(message), "encoding", "hex");
        return sign(walletId, "personal_sign", params, null, "signature").asText();
    }

    public String signTypedData(String walletId, TypedData typedData) {
        return sign(walletId, "eth_signTypedData_v4", Map.of("typed_data", typedData), null, "signature")
                .asText();
    }

    /** Signs SNIP-12 typed data, and answers the signature's field elements. */
    public List<String> signStarknetTypedData(String walletId, Network network, JsonNode typedData) {
        var fields = new HashMap<String, JsonNode>();
        typedData.forEachEntry((name, value) -> fields.put(name.equals("primaryType") ? "primary_type" : name, value));
        return sign(walletId, "starknet_signTypedData", Map.of("typed_data", fields), Route.caip2(network), "signature")
                .valueStream()
                .map(JsonNode::asText)
                .toList();
    }

    /** Answers the signed transaction in hex. */
    public String signTransaction(String walletId, Unsigned transaction) {
        return sign(walletId, "eth_signTransaction", Map.of("transaction", transaction), null, "signed_transaction")
                .asText();
    }

    /** After any failure, send it again with the same key. That holds for each send here. */
    public Sent sendTransaction(String walletId, Transaction transaction, Gas gas, String idempotencyKey) {
        var params = Map.of("transaction", new Call(transaction.to(), transaction.value(), transaction.data()));
        return send(walletId, "eth_sendTransaction", params, transaction.network(), gas, idempotencyKey);
    }

    public Sent sendCalls(String walletId, CallBatch batch, Gas gas, String idempotencyKey) {
        return send(walletId, "wallet_sendCalls", Map.of("calls", batch.calls()), batch.network(), gas, idempotencyKey);
    }

    public Sent sendStarknetCalls(
            String walletId, Network network, List<StarknetCall> calls, Gas gas, String idempotencyKey) {
        return send(walletId, "starknet_sendCalls", Map.of("calls", calls), network, gas, idempotencyKey);
    }

    private JsonNode sign(String walletId, String method, Map<String, ?> params, @Nullable String caip2, String field) {
        JsonNode data = api.post(
                        Route.of("wallets", walletId, "rpc"), new Request(method, params, caip2, null), Reply.class)
                .data();
        if (!data.hasNonNull(field)) {
            throw new OmsResponseException(method + " answered with no " + field, null);
        }
        return data.get(field);
    }

    private Sent send(String walletId, String method, Map<String, ?> params, Network network, Gas gas, String key) {
        var request = new Request(method, params, Route.caip2(network), gas == Gas.SPONSORED);
        return api.post(Route.of("wallets", walletId, "rpc"), request, key, SendReply.class)
                .data();
    }
}
