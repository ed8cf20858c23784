package io.keystead.auth.requests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.auth.support.Key;
import io.keystead.evm.Bytes;
import io.keystead.platform.json.Json;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The requests that the OMS SDK was recorded sending, against both P-256 implementations. */
class RequestVerifierTest {
    private static final BigInteger ORDER =
            new BigInteger("ffffffff00000000ffffffffffffffffbce6faada7179e84f3b9cac2fc632551", 16);

    record Recorded(String header, String path, String body) {}

    static Stream<P256> implementations() {
        return Stream.of(P256.fastest(), new PortableP256());
    }

    @Test
    @EnabledOnOs(
            value = OS.LINUX,
            architectures = "amd64",
            disabledReason = "Corretto is bundled for Linux x86-64 only")
    void theNativeLibraryLoads() {
        assertThat(P256.fastest()).isInstanceOf(CorrettoP256.class);
    }

    @ParameterizedTest
    @MethodSource("implementations")
    void everyRecordedRequestVerifiesAndFailsWithAByteChanged(P256 p256) throws IOException {
        var verifier = new RequestVerifier(p256);
        var random = new Random(1);
        List<Recorded> requests = recorded();
        assertThat(requests).hasSize(38);
        for (Recorded request : requests) {
            SignatureHeader header = SignatureHeader.parse(request.header());
            byte[] body = request.body().getBytes(UTF_8);
            assertThat(verifier.verifies(header, request.path(), body))
                    .as(request.toString())
                    .isTrue();
            for (int at : new int[] {0, random.nextInt(body.length), body.length - 1}) {
                byte[] changed = body.clone();
                changed[at] ^= 1;
                assertThat(verifier.verifies(header, request.path(), changed))
                        .as("byte %d of %s", at, request)
                        .isFalse();
            }
            assertThat(verifier.verifies(header, request.path().replace("Wallet/", "wallet/"), body))
                    .isFalse();
            for (String start : List.of("scope=\"de", "nonce=17", "cred=\"0x04", "cred=\"0x", "sig=\"0x")) {
                int at = request.header().indexOf(start);
                if (at >= 0) {
                    String changed = withCharacterChanged(
                            request.header(), at + start.length() + (start.endsWith("0x") ? 5 : 0));
                    assertThat(verifier.verifies(SignatureHeader.parse(changed), request.path(), body))
                            .as(changed)
                            .isFalse();
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("implementations")
    void bothFormsOfSVerifyButNoValueOutOfRange(P256 p256) {
        Key key = Key.p256();
        byte[] message = "text".getBytes(UTF_8);
        byte[] signature = key.signer().apply(message);
        var r = new BigInteger(1, signature, 0, 32);
        var s = new BigInteger(1, signature, 32, 32);
        P256.Verifier verifier = p256.key(Bytes.parse(key.id()).toArray()).orElseThrow();

        assertThat(verifier.verifies(message, signature(r, s))).isTrue();
        assertThat(verifier.verifies(message, signature(r, ORDER.subtract(s)))).isTrue();
        for (BigInteger bad :
                List.of(BigInteger.ZERO, ORDER, BigInteger.ONE.shiftLeft(256).subtract(BigInteger.ONE))) {
            assertThat(verifier.verifies(message, signature(bad, s))).isFalse();
            assertThat(verifier.verifies(message, signature(r, bad))).isFalse();
            assertThat(verifier.verifies(message, signature(bad, bad))).isFalse();
        }
    }

    @ParameterizedTest
    @MethodSource("implementations")
    void aPointOffTheCurveIsNoKey(P256 p256) {
        for (String filler : List.of("00", "01", "ff")) {
            assertThat(p256.key(Bytes.parse("0x04" + filler.repeat(64)).toArray()))
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"00", "1b", "ff"})
    void aMeaninglessSecp256k1SignatureIsFalse(String filler) {
        String header = Key.secp256k1().header("/p", "dev", 1, "").replaceFirst("sig=.*", "sig=0x" + filler.repeat(65));

        assertThat(new RequestVerifier(new PortableP256()).verifies(SignatureHeader.parse(header), "/p", new byte[0]))
                .isFalse();
    }

    private static byte[] signature(BigInteger r, BigInteger s) {
        return HexFormat.of().parseHex("%064x%064x".formatted(r, s));
    }

    private static String withCharacterChanged(String text, int at) {
        return text.substring(0, at) + (text.charAt(at) == '1' ? '2' : '1') + text.substring(at + 1);
    }

    private static List<Recorded> recorded() throws IOException {
        var signed = new ArrayList<Recorded>();
        for (JsonNode requests : Json.MAPPER
                .readTree(Path.of("src/test/resources/vectors/requests.json").toFile())
                .get("requests")) {
            for (JsonNode request : requests) {
                if (request.get("path").asText().startsWith("/rpc/Wallet/")) {
                    signed.add(new Recorded(
                            request.at("/headers/oms-wallet-signature").asText(),
                            request.get("path").asText(),
                            request.get("body").asText()));
                }
            }
        }
        return signed;
    }
}
