package io.keystead.signing.server.rpc;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.JsonValues;
import io.keystead.evm.node.PendingTransactions;
import io.keystead.platform.json.Inputs;
import io.keystead.signing.gate.EvmSignable;
import io.keystead.signing.gate.SigningGate;
import io.keystead.signing.reads.RpcCall;
import io.keystead.signing.signatures.EvmTransactionFields;
import io.keystead.signing.signatures.EvmTransactions;
import io.keystead.signing.signatures.Messages;
import io.keystead.signing.signatures.TypedDataSchemes;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

/** The methods that answer a signature, and send nothing. */
@Singleton
class SigningMethods {
    private final Accounts accounts;
    private final SigningGate gate;
    private final TypedDataSchemes schemes;
    private final EvmTransactions transactions;
    private final Reverts reverts;

    SigningMethods(
            Accounts accounts,
            SigningGate gate,
            TypedDataSchemes schemes,
            EvmTransactions transactions,
            Reverts reverts) {
        this.reverts = reverts;
        this.accounts = accounts;
        this.gate = gate;
        this.schemes = schemes;
        this.transactions = transactions;
    }

    /** As geth answers {@code eth_signTransaction}. */
    record RawAndFields(Bytes raw, JsonNode tx) {}

    /** Always with the prefix of EIP-191. What does not start with 0x is text, as it is for browser wallets. */
    Uni<Bytes> message(Exchange exchange, RpcCall call, int addressAt, int messageAt) {
        Address address = call.param(addressAt, JsonValues::address);
        String written = call.param(messageAt, JsonValues::string);
        Bytes message = Messages.read(written, written.regionMatches(true, 0, "0x", 0, 2) ? "hex" : "utf-8");
        return accounts.act(exchange, address)
                .chain(acting -> gate.sign(
                        acting.wallet(), new EvmSignable.Message(acting.principal(), exchange.network(), message)));
    }

    Uni<Object> typedData(Exchange exchange, RpcCall call) {
        Address address = call.param(0, JsonValues::address);
        JsonNode document = Inputs.document("params[1]", call.param(1, value -> value));
        return accounts.act(exchange, address)
                .chain(acting -> schemes.of(exchange.network())
                        .sign(
                                acting.principal(),
                                acting.wallet().id().toString(),
                                exchange.network(),
                                document,
                                exchange.context().body().length()));
    }

    Uni<Object> transaction(Exchange exchange, RpcCall call) {
        EvmTransactionFields fields = fieldsOf(call);
        return accounts.act(exchange, fields)
                .chain(acting -> transactions
                        .sign(acting.principal(), acting.wallet(), exchange.network(), fields)
                        .plug(signed -> reverts.explain(signed, exchange, fields, acting.wallet()))
                        .map(signed -> exchange.signedAsObject()
                                ? new RawAndFields(
                                        signed.raw(),
                                        PendingTransactions.toRpc(
                                                signed,
                                                Address.parse(acting.wallet().address())))
                                : signed.raw()));
    }

    static EvmTransactionFields fieldsOf(RpcCall call) {
        return EvmTransactionFields.read(
                call.param(0, JsonValues::object), "params[0]", EvmTransactionFields.Style.JSON_RPC);
    }
}
