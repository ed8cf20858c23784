package io.keystead.acceptance.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.client.KeysteadClient;
import io.keystead.client.Network;
import io.keystead.client.indexer.BalanceQuery;
import io.keystead.client.indexer.TokenBalance;
import io.keystead.client.wallet.WalletClient;
import io.keystead.evm.crypto.PersonalMessage;
import java.math.BigInteger;
import java.util.Map;
import java.util.UUID;

/** A person who is signed in on one device. */
public record User(String email, KeysteadClient client, Device device) {
    public WalletClient wallet() {
        return client.wallet();
    }

    public String address() {
        return wallet().walletAddress();
    }

    public String walletId() {
        return wallet().session().orElseThrow().wallet().id();
    }

    public String credentialId() {
        return wallet().session().orElseThrow().credential().credentialId();
    }

    /** Has a new message signed, and checks here that the signature is the wallet's. */
    public void assertSigns() {
        String message = "Grüße " + UUID.randomUUID();
        assertThat(Chain.signer(PersonalMessage.digest(message), wallet().signMessage(Network.LOCAL, message)))
                .isEqualTo(address());
    }

    /** A signed request for a message's signature, which has not been sent. */
    public Request signingRequest() {
        return device.request("SignMessage", Map.of("network", "31337", "walletId", walletId(), "message", "hello"));
    }

    /** Waits until the indexer shows this balance of the token, and returns its row. */
    public TokenBalance awaitTokens(String token, BigInteger amount) {
        BalanceQuery query = BalanceQuery.of(address()).contract(token).withMetadata();
        return Eventually.get(
                        () -> client.indexer()
                                .getTokenBalances(Network.LOCAL, query)
                                .balances(),
                        rows -> assertThat(rows)
                                .extracting(TokenBalance::balance)
                                .containsExactly(amount))
                .get(0);
    }

    public void awaitEther(BigInteger wei) {
        Eventually.get(
                () -> client.indexer()
                        .getNativeTokenBalance(Network.LOCAL, address())
                        .balance(),
                balance -> assertThat(balance).isEqualTo(wei));
    }
}
