package io.keystead.bench.load;

import static io.keystead.bench.sending.Payer.persist;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.bench.measure.Calls;
import io.keystead.bench.measure.Work;
import io.keystead.client.Network;
import io.keystead.client.credentials.P256CredentialSigner;
import io.keystead.client.errors.OmsSdkException;
import io.keystead.client.internal.Transport;
import io.keystead.client.internal.WalletRpc;
import io.keystead.client.transactions.PreparedTransaction;
import io.keystead.client.wallet.SessionTerms;
import java.math.BigInteger;
import java.net.http.HttpClient;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;

/** An app that pays tokens with a session's key, which is granted once, before the load begins. */
final class SessionPayments implements Activity {
    private static final long LIMIT = 1_000_000;
    private static final String TRANSFER = "transfer(address,uint256)";

    private final Chain chain;
    private final User owner;
    private final WalletRpc session;
    private final List<Payment> payments = new CopyOnWriteArrayList<>();

    SessionPayments(String url, Users users, Chain chain) {
        this.chain = chain;
        owner = users.signUp();
        chain.giveTokens(owner.address(), 2 * LIMIT);
        var key = new P256CredentialSigner();
        owner.wallet()
                .grantSession(
                        key.credentialId(),
                        new SessionTerms(
                                Network.LOCAL,
                                Instant.now().plus(Duration.ofDays(1)),
                                List.of(new SessionTerms.Method(chain.token(), TRANSFER)),
                                List.of(new SessionTerms.Limit(chain.token(), BigInteger.valueOf(LIMIT)))));
        HttpClient http =
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
        session = new WalletRpc(new Transport(http, url, "dev-access-key", Duration.ofMinutes(1)), key, "dev");
    }

    @Override
    public List<Runnable> steps() {
        return List.of(() -> {
            String payee = chain.newPayee();
            payments.add(new Payment(owner, payee, pay(payee, 1)));
            Work.pause(1000);
        });
    }

    @Override
    public int progress() {
        return payments.size();
    }

    @Override
    public List<Check> settle() {
        return List.of(
                Payment.executed("payments of the session", payments),
                Check.of(
                        "sessions can spend the rest of their limit, and no more",
                        List.of(LIMIT - payments.size()),
                        rest -> !canPay(rest + 1) && canPay(rest)));
    }

    @Override
    public List<Check> reconcile(Events events) {
        return Payment.paidOnce("payments of the session", payments, chain::tokensOf, events);
    }

    private boolean canPay(long units) {
        try {
            pay(chain.newPayee(), units);
            return true;
        } catch (OmsSdkException refused) {
            return false;
        }
    }

    private String pay(String payee, long units) {
        Map<String, String> call = Map.of(
                "network",
                "local",
                "walletId",
                owner.walletId(),
                "to",
                chain.token(),
                "value",
                "0",
                "data",
                Calls.data(TRANSFER, payee, units),
                "mode",
                "relayer");
        String txnId = persist(() -> session.signed("PrepareEthereumTransaction", call, PreparedTransaction.class))
                .txnId();
        persist(() -> session.signed("Execute", Map.of("txnId", txnId), JsonNode.class));
        return txnId;
    }
}
