package io.keystead.signing.support;

import io.keystead.platform.internal.Scope;
import java.math.BigInteger;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** A user's wallet on one chain. */
public record TestWallet(User user, Chain chain, String id, String address) {
    public TestWallet funded(BigInteger wei) {
        chain.anvil().setBalance(address, wei);
        return this;
    }

    public TestWallet as(User other) {
        return new TestWallet(other, chain, id, address);
    }

    /** The wallet as an app sees it that may pay up to an ether to {@code payee}. */
    public TestWallet session(String credential, String payee) {
        return session(credential, payee, Chain.ETHER.toString());
    }

    public TestWallet session(String credential, String payee, String limitInWei) {
        Reply granted = call(
                "GrantSession",
                "credentialId",
                credential,
                "expiresAt",
                Instant.now().plusSeconds(600),
                "allowedMethods",
                List.of(Map.of("contract", payee, "selector", "0x")),
                "spendLimits",
                List.of(Map.of("token", "native", "amount", limitInWei)));
        UUID session = UUID.fromString(granted.ok().at("/session/id").asText());
        return as(user.scoped(new Scope(UUID.fromString(id), chain.id(), session)));
    }

    /** {@code fields} are names and values in turn, and win over this wallet's own. */
    public Reply call(String method, Object... fields) {
        Map<Object, Object> body = new HashMap<>(Map.of("network", chain.id(), "walletId", id));
        for (int i = 0; i < fields.length; i += 2) {
            body.put(fields[i], fields[i + 1]);
        }
        return user.call(method, body);
    }

    public Reply prepare(String mode, String to, Object wei, String data) {
        return call("PrepareEthereumTransaction", "mode", mode, "to", to, "value", wei.toString(), "data", data);
    }

    public Payment quote(String mode, String to, Object wei, String data) {
        return new Payment(user, prepare(mode, to, wei, data).ok());
    }

    public Payment quote(String mode, String to, Object wei) {
        return quote(mode, to, wei, "0x");
    }

    public Payment pay(String mode, String to, Object wei) {
        return quote(mode, to, wei).executed();
    }

    public Reply prepareCalls(String mode, List<Map<String, Object>> calls) {
        return call("PrepareEthereumCalls", "mode", mode, "calls", calls);
    }

    /** Executes the quote in a reply. */
    public Payment send(Reply prepared) {
        return new Payment(user, prepared.ok()).executed();
    }

    public BigInteger balance() {
        return chain.anvil().balance(address);
    }

    public long nonce() {
        return chain.anvil()
                .quantity("eth_getTransactionCount", address, "latest")
                .longValue();
    }
}
