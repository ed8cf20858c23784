package io.keystead.evm.node;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.Call;
import io.keystead.evm.transactions.SignedAuthorization;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A call to simulate on the latest block, with {@code codeOverrides} standing in for those accounts' code. */
public record CallRequest(
        @Nullable Address from,
        Call call,
        List<SignedAuthorization> authorizations,
        Map<Address, Bytes> codeOverrides) {
    public CallRequest {
        authorizations = List.copyOf(authorizations);
        codeOverrides = Map.copyOf(codeOverrides);
    }

    public static CallRequest of(@Nullable Address from, Call call) {
        return new CallRequest(from, call, List.of(), Map.of());
    }

    /** This call as a request for eth_call or eth_estimateGas, to be sent in a batch. */
    public RpcRequest toRpc(String method) {
        ObjectNode transaction = JsonNodeFactory.instance
                .objectNode()
                .put("to", call.to().lowerHex())
                .put("value", Quantity.hex(call.value()))
                .put("data", call.data().toString());
        if (from != null) {
            transaction.put("from", from.lowerHex());
        }
        authorizations.forEach(signed -> transaction
                .withArrayProperty("authorizationList")
                .addObject()
                .put("chainId", Quantity.hex(signed.authorization().chainId()))
                .put("address", signed.authorization().delegate().lowerHex())
                .put("nonce", Quantity.hex(signed.authorization().nonce()))
                .put("yParity", Quantity.hex(signed.signature().yParity()))
                .put("r", Quantity.hex(signed.signature().r()))
                .put("s", Quantity.hex(signed.signature().s())));
        if (codeOverrides.isEmpty()) {
            return RpcRequest.of(method, transaction, "latest");
        }
        ObjectNode overrides = JsonNodeFactory.instance.objectNode();
        codeOverrides.forEach(
                (account, code) -> overrides.putObject(account.lowerHex()).put("code", code.toString()));
        return RpcRequest.of(method, transaction, "latest", overrides);
    }
}
