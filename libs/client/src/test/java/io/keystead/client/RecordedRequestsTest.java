package io.keystead.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.client.ScriptedServer.Request;
import io.keystead.client.credentials.CredentialSigner;
import io.keystead.client.credentials.EthereumPrivateKeyCredentialSigner;
import io.keystead.client.credentials.P256CredentialSigner;
import io.keystead.client.credentials.RequestSignature;
import io.keystead.client.indexer.BalanceQuery;
import io.keystead.client.internal.Json;
import io.keystead.client.transactions.ContractCall;
import io.keystead.client.transactions.SendOptions;
import io.keystead.client.transactions.Transaction;
import io.keystead.client.transactions.TransactionMode;
import io.keystead.client.wallet.OidcProvider;
import io.keystead.client.wallet.OidcRedirect;
import io.keystead.client.wallet.SignatureCheck;
import io.keystead.client.wallet.TypedData;
import io.keystead.client.wallet.WalletClient;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.security.AlgorithmParameters;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.Signature;
import java.security.spec.ECGenParameterSpec;
import java.security.spec.ECParameterSpec;
import java.security.spec.ECPoint;
import java.security.spec.ECPublicKeySpec;
import java.time.Duration;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** Holds the client to requests that were recorded from the OMS SDK. */
class RecordedRequestsTest {
    private static final String P256 = "ecdsa-p256-sha256";
    private static final String SECP256K1 = "ecdsa-p256k-eip191";
    private static final Network SEPOLIA = Network.findByName("Sepolia").orElseThrow();
    private static final Pattern HEADER =
            Pattern.compile("alg=\"(.+)\", scope=\"dev\", cred=\"(.+)\", nonce=(\\d+), sig=\"0x(.+)\"");

    @AutoClose
    final ScriptedServer server = new ScriptedServer();

    @Test
    void everyMethodSendsWhatTheSdkSends() throws IOException {
        KeysteadClient client = server.client().build();
        callEveryMethod(client);

        List<Request> recorded = recorded(P256);
        assertThat(server.requests()).hasSize(23).hasSameSizeAs(recorded);
        for (int i = 0; i < recorded.size(); i++) {
            Request ours = server.requests().get(i);
            assertThat(ours.path()).isEqualTo(recorded.get(i).path());
            assertThat(ours.accessKey()).isEqualTo(recorded.get(i).accessKey());
            assertThat(ours.signature() == null)
                    .as("%s is unsigned", ours.path())
                    .isEqualTo(recorded.get(i).signature() == null);
            assertThat(Json.MAPPER.readTree(ours.body()))
                    .isEqualTo(Json.MAPPER.readTree(recorded.get(i).body()));
        }
    }

    @Test
    void theJdkVerifiesOurP256SignaturesJustAsItDoesTheSdks() throws Exception {
        callEveryMethod(server.client().build());

        List<Request> signed = Stream.concat(server.requests().stream(), recorded(P256).stream())
                .filter(request -> request.signature() != null)
                .toList();
        assertThat(signed).hasSize(38);
        for (Request request : signed) {
            assertThat(verifies(request, request.body())).as(request.path()).isTrue();
            assertThat(verifies(request, request.body() + " ")).isFalse();
        }
    }

    @Test
    void aSecp256k1KeyGivesTheSdksHeadersByteForByte() throws IOException {
        byte[] recordedKey = new byte[32];
        Arrays.fill(recordedKey, (byte) 7);
        var signer = new EthereumPrivateKeyCredentialSigner(recordedKey);

        List<Request> signed = recorded(SECP256K1).stream()
                .filter(request -> request.signature() != null)
                .toList();
        assertThat(signed).hasSize(19);
        for (Request request : signed) {
            var atRecordedNonce =
                    new FixedNonce(signer, Long.parseLong(parts(request).group(3)));
            assertThat(RequestSignature.of(
                            atRecordedNonce,
                            "dev",
                            request.path(),
                            request.body().getBytes(UTF_8)))
                    .isEqualTo(request.signature());
        }
    }

    @Test
    void parallelCallsNeverShareANonce() {
        var signer = new P256CredentialSigner();
        assertThat(LongStream.range(0, 10_000)
                        .parallel()
                        .map(i -> signer.nextNonce())
                        .distinct()
                        .count())
                .isEqualTo(10_000);
    }

    private static void callEveryMethod(KeysteadClient client) {
        String other = ScriptedServer.ADDRESS;
        var note = new TypedData(
                Map.of("name", "Demo", "chainId", SEPOLIA.id()),
                Map.of("Note", List.of(new TypedData.Field("amount", "uint256"))),
                "Note",
                Map.of("amount", BigInteger.TEN.pow(30)));
        WalletClient wallet = client.wallet();
        wallet.startEmailAuth("user@example.com");
        wallet.completeEmailAuth(" 042 917\n");
        wallet.signMessage(SEPOLIA, "héllo 世界 🙂\nline 2");
        wallet.signTypedData(SEPOLIA, note);
        wallet.listWallets();
        wallet.useWallet("w1");
        wallet.getIdToken(Duration.ofMinutes(1), Map.of("role", "player"));
        wallet.sendTransaction(Transaction.payment(SEPOLIA, other, BigInteger.valueOf(5)));
        wallet.callContract(
                ContractCall.tokenTransfer(SEPOLIA, other, other, BigInteger.valueOf(1000)),
                SendOptions.DEFAULT.withMode(TransactionMode.NATIVE));
        assertThat(wallet.listAccessPages(25)).hasSize(1);
        wallet.revokeAccess("0x04ab");
        assertThat(wallet.isValidMessageSignature(SignatureCheck.activeWallet(), "m", "0x00"))
                .isTrue();
        assertThat(wallet.isValidTypedDataSignature(
                        SignatureCheck.address(other).on(SEPOLIA), note, "0x00"))
                .isFalse();
        client.indexer().getTokenBalances(SEPOLIA, BalanceQuery.of(other).withMetadata());
        client.indexer().getNativeTokenBalance(SEPOLIA, other);
        var provider = new OidcProvider("https://idp.example.com", "client-1", "https://idp.example.com/authorize");
        OidcRedirect redirect = wallet.startOidcRedirectAuth(provider, "https://app.example.com/callback");
        wallet.completeOidcRedirectAuth("https://app.example.com/callback?code=auth-code-1&state=" + redirect.state());
    }

    private static boolean verifies(Request request, String body) throws GeneralSecurityException {
        Matcher header = parts(request);
        String point = header.group(2).substring("0x04".length());
        var curve = AlgorithmParameters.getInstance("EC");
        curve.init(new ECGenParameterSpec("secp256r1"));
        var key = new ECPublicKeySpec(
                new ECPoint(new BigInteger(point.substring(0, 64), 16), new BigInteger(point.substring(64), 16)),
                curve.getParameterSpec(ECParameterSpec.class));
        var verifier = Signature.getInstance("SHA256withECDSAinP1363Format");
        verifier.initVerify(KeyFactory.getInstance("EC").generatePublic(key));
        verifier.update("POST %s\nnonce: %s\nscope: dev\n\n%s"
                .formatted(request.path(), header.group(3), body)
                .getBytes(UTF_8));
        return header.group(1).equals(P256) && verifier.verify(HexFormat.of().parseHex(header.group(4)));
    }

    private static Matcher parts(Request request) {
        Matcher header = HEADER.matcher(request.signature());
        assertThat(header.matches()).as(request.signature()).isTrue();
        return header;
    }

    private static List<Request> recorded(String algorithm) throws IOException {
        try (InputStream in = RecordedRequestsTest.class.getResourceAsStream("/oms-sdk-requests.json")) {
            return Json.MAPPER
                    .readTree(in)
                    .get("requests")
                    .get(algorithm)
                    .valueStream()
                    .map(request -> new Request(
                            request.get("path").asText(),
                            request.at("/headers/x-access-key").asText(),
                            request.at("/headers/oms-wallet-signature").textValue(),
                            request.get("body").asText()))
                    .toList();
        }
    }

    private record FixedNonce(CredentialSigner key, long nextNonce) implements CredentialSigner {
        @Override
        public String signingAlgorithm() {
            return key.signingAlgorithm();
        }

        @Override
        public String credentialId() {
            return key.credentialId();
        }

        @Override
        public String sign(byte[] preimage) {
            return key.sign(preimage);
        }
    }
}
