package io.keystead.signing.support;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.testbed.StarknetRpc;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;

public record StarknetWallet(User user, String id, String address) {
    public static StarknetWallet of(String project) {
        User user = User.of(project);
        JsonNode wallet =
                user.call("CreateWallet", Map.of("type", " Starknet ")).ok().get("wallet");
        return new StarknetWallet(
                user, wallet.get("id").asText(), wallet.get("address").asText());
    }

    public static Map<String, Object> transfer(String to, BigInteger fri) {
        return Map.of(
                "contractAddress",
                StarknetRpc.STRK,
                "entrypoint",
                "transfer",
                "calldata",
                List.of(to, fri.toString(), "0"));
    }

    public Reply prepare(String mode, Object... calls) {
        return user.call(
                "PrepareStarknetTransaction",
                Map.of("network", "devnet", "walletId", id, "mode", mode, "calls", calls));
    }

    public Payment quote(String mode, String to, BigInteger fri) {
        return new Payment(user, prepare(mode, transfer(to, fri)).ok());
    }

    public Payment pay(String mode, String to, BigInteger fri) {
        return quote(mode, to, fri).executed();
    }

    public Reply sign(String network, JsonNode typedData) {
        return user.call("SignTypedData", Map.of("network", network, "walletId", id, "typedData", typedData));
    }
}
