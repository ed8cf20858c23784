package io.keystead.signing.chains.evm;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.keystead.evm.Bytes;
import io.keystead.platform.config.Family;
import io.keystead.platform.config.Network;
import io.keystead.platform.config.Settings;
import io.keystead.platform.errors.ApiException;
import io.keystead.signing.gate.EvmSignable;
import io.keystead.signing.gate.SigningGate;
import io.keystead.signing.server.Networks;
import io.keystead.signing.server.wallets.FieldNames;
import io.keystead.signing.server.wallets.WalletCall;
import io.keystead.signing.server.wallets.WalletMethods;
import io.keystead.signing.server.wallets.WalletSends;
import io.keystead.signing.signatures.EvmTransactionFields;
import io.keystead.signing.signatures.EvmTransactions;
import io.keystead.signing.signatures.Messages;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What a server key can do with an Ethereum wallet. */
@Singleton
class EvmWalletMethods implements WalletMethods {
    private static final String TRANSACTION = "params.transaction";
    private static final List<String> CHOSEN_BY_THE_QUEUE =
            List.of("nonce", "gas_price", "max_fee_per_gas", "max_priority_fee_per_gas", "access_list");
    private static final int EIP_1559 = 2;

    private final Settings settings;
    private final Networks networks;
    private final SigningGate gate;
    private final EvmSignatures signatures;
    private final EvmTransactions transactions;
    private final WalletSends sends;

    EvmWalletMethods(
            Settings settings,
            Networks networks,
            SigningGate gate,
            EvmSignatures signatures,
            EvmTransactions transactions,
            WalletSends sends) {
        this.settings = settings;
        this.networks = networks;
        this.gate = gate;
        this.signatures = signatures;
        this.transactions = transactions;
        this.sends = sends;
    }

    public record MessageParams(String message, @Nullable String encoding) {}

    public record TransactionParams(JsonNode transaction) {}

    public record CallsParams(List<PrepareEthereumResource.CallInput> calls) {}

    public record Signature(String signature, String encoding) {}

    public record Signed(@JsonProperty("signed_transaction") String signedTransaction, String encoding) {}

    @Override
    public Family family() {
        return Family.ETHEREUM;
    }

    @Override
    public Map<String, Function<WalletCall, Uni<?>>> byName() {
        return Map.of(
                "personal_sign", this::signMessage,
                "eth_signTypedData_v4", this::signTypedData,
                "eth_signTransaction", this::signTransaction,
                "eth_sendTransaction", this::sendTransaction,
                "wallet_sendCalls", this::sendCalls);
    }

    private Uni<?> signMessage(WalletCall call) {
        call.refuseSponsor();
        MessageParams params = call.params(MessageParams.class);
        Bytes message = FieldNames.inParams(() -> Messages.read(params.message(), params.encoding()));
        Network network = named(call).orElseGet(this::defaultNetwork);
        return gate.sign(
                        call.acting().wallet(),
                        new EvmSignable.Message(call.acting().principal(), network, message))
                .map(signature -> new Signature(signature.toString(), "hex"));
    }

    private Uni<?> signTypedData(WalletCall call) {
        call.refuseSponsor();
        JsonNode document = call.typedData();
        Network network = named(call)
                .or(() -> at(call, "params.typed_data.domain.chainId", document.at("/domain/chainId")))
                .orElseGet(this::defaultNetwork);
        return signatures
                .sign(
                        call.acting().principal(),
                        call.walletId(),
                        network,
                        document,
                        call.body().length())
                .map(signature -> new Signature(signature.toString(), "hex"));
    }

    /**
     * An absent nonce is zero, which is how Privy's viem account writes zero. Taking the wallet's next nonce instead
     * would also turn a repeat of the request into a second payment.
     */
    private Uni<?> signTransaction(WalletCall call) {
        call.refuseSponsor();
        JsonNode written = call.params(TransactionParams.class).transaction();
        if (written instanceof ObjectNode fields && !fields.hasNonNull("nonce")) {
            fields.put("nonce", 0);
        }
        EvmTransactionFields fields = read(written);
        Network network = named(call)
                .or(() -> at(call, TRANSACTION + ".chain_id", written.path("chain_id")))
                .orElseThrow(() -> ApiException.invalid(TRANSACTION + ".chain_id", "is required"));
        return transactions
                .sign(call.acting().principal(), call.acting().wallet(), network, fields)
                .map(signed -> new Signed(signed.raw().toString(), "rlp"));
    }

    private Uni<?> sendTransaction(WalletCall call) {
        JsonNode written = call.params(TransactionParams.class).transaction();
        for (String field : CHOSEN_BY_THE_QUEUE) {
            if (written.hasNonNull(field)) {
                throw notChoosable(field);
            }
        }
        EvmTransactionFields fields = read(written);
        if (fields.type() != null && fields.type() != EIP_1559) {
            throw notChoosable("type");
        }
        return sends.send(
                call,
                transactions.calls(call.acting().wallet(), (Network) call.requireNetwork(), fields),
                fields.gas());
    }

    private Uni<?> sendCalls(WalletCall call) {
        CallsParams params = call.params(CallsParams.class);
        EvmPayload payload = FieldNames.inParams(() -> PayloadInputs.calls(params.calls()));
        PayloadInputs.requireSize("params.calls", payload, (Network) call.requireNetwork());
        return sends.send(call, payload.read(), null);
    }

    private static ApiException notChoosable(String field) {
        return ApiException.invalid(
                TRANSACTION + "." + field,
                "is not supported here, since Keystead chooses the nonce, type and fees of what it sends."
                        + " Leave it out, or use eth_signTransaction and broadcast the result yourself.");
    }

    private static EvmTransactionFields read(JsonNode transaction) {
        return EvmTransactionFields.read(transaction, TRANSACTION, EvmTransactionFields.Style.SNAKE_CASE);
    }

    private static Optional<Network> named(WalletCall call) {
        return call.network().map(Network.class::cast);
    }

    private Optional<Network> at(WalletCall call, String field, JsonNode chainId) {
        return chainId.isMissingNode() || chainId.isNull()
                ? Optional.empty()
                : Optional.of((Network)
                        networks.parse(field, chainId.asText(), call.acting().wallet()));
    }

    /** A signature that names no chain is the same on all. It is judged and audited on the first that has a node. */
    private Network defaultNetwork() {
        return settings.allNetworks().stream()
                .filter(Network.class::isInstance)
                .map(Network.class::cast)
                .min(Comparator.comparing(network -> !network.hasNode()))
                .orElseThrow(() -> ApiException.invalid("caip2", "is required"));
    }
}
