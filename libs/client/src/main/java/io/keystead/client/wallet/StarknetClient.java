package io.keystead.client.wallet;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.client.Network;
import io.keystead.client.errors.OmsValidationException;
import io.keystead.client.internal.Json;
import io.keystead.client.internal.WalletRpc;
import io.keystead.client.transactions.PreparedTransaction;
import io.keystead.client.transactions.SendOptions;
import io.keystead.client.transactions.StarknetCall;
import io.keystead.client.transactions.TransactionMode;
import io.keystead.client.transactions.TransactionResult;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Signs and sends with the active wallet, which must be of the type {@link Wallet#STARKNET}. */
public final class StarknetClient {
    private record Prepare(
            String network,
            String walletId,
            List<StarknetCall> calls,
            TransactionMode mode,
            @Nullable String idempotencyKey) {}

    private record Sign(String network, String walletId, JsonNode typedData) {}

    private record Signed(@JsonProperty(required = true) List<String> signature) {}

    private record Check(String network, String walletAddress, JsonNode typedData, List<String> signature) {}

    private record Checked(
            @JsonProperty(value = "isValid", required = true)
            boolean isValid) {}

    private final WalletRpc rpc;
    private final SessionState state;
    private final Transactions transactions;

    StarknetClient(WalletRpc rpc, SessionState state, Transactions transactions) {
        this.rpc = rpc;
        this.state = state;
        this.transactions = transactions;
    }

    /** Signs a SNIP-12 document, given as JSON. */
    public List<String> signTypedData(Network network, String typedData) {
        return rpc.signed(
                        "SignTypedData",
                        new Sign(network.name(), state.activeWallet().id(), parse(typedData)),
                        Signed.class)
                .signature();
    }

    /** For any account. It needs no sign-in. */
    public boolean isValidTypedDataSignature(
            Network network, String address, String typedData, List<String> signature) {
        return rpc.unsigned(
                        "IsValidTypedDataSignature",
                        new Check(network.name(), address, parse(typedData), signature),
                        Checked.class)
                .isValid();
    }

    /** Simulates and quotes. Nothing is sent before {@link WalletClient#execute}. */
    public PreparedTransaction prepareTransaction(Network network, List<StarknetCall> calls, TransactionMode mode) {
        return prepare(network, calls, SendOptions.DEFAULT.withMode(mode));
    }

    /** The same, with the options' idempotency key. */
    public PreparedTransaction prepare(Network network, List<StarknetCall> calls, SendOptions options) {
        return prepare(state.activeWallet(), network, calls, options);
    }

    /** Prepares, executes and waits. The calls all run, or none does. */
    public TransactionResult sendTransaction(Network network, List<StarknetCall> calls, SendOptions options) {
        Wallet from = state.activeWallet();
        return transactions
                .send(from, network, prepare(from, network, calls, options), options)
                .result();
    }

    private PreparedTransaction prepare(Wallet from, Network network, List<StarknetCall> calls, SendOptions options) {
        if (options.gasLimit() != null) {
            throw new OmsValidationException("gasLimit cannot be set on Starknet");
        }
        return rpc.signed(
                "PrepareStarknetTransaction",
                new Prepare(network.name(), from.id(), calls, options.mode(), options.idempotencyKey()),
                PreparedTransaction.class);
    }

    private static JsonNode parse(String typedData) {
        try {
            return Json.MAPPER.readTree(typedData);
        } catch (JsonProcessingException e) {
            throw new OmsValidationException("typedData cannot be read: " + e.getOriginalMessage());
        }
    }
}
