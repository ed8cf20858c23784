package io.keystead.devstack.imports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.testbed.Jazzer;
import java.io.IOException;
import java.util.HexFormat;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

public class KeystoreFuzz {
    private static final long MOST_WORK = 8192;

    @Test
    void aKeystoreIsRefusedOrOpensToItsOwnKey() throws IOException {
        Jazzer.fuzz(getClass(), Stream.of(KeystoreTest.FROM_ETHERS, KeystoreTest.FROM_ETH_KEYFILE));
    }

    public static void fuzzerTestOneInput(byte[] input) {
        String text = new String(input, UTF_8);
        byte[] key;
        JsonNode crypto;
        try {
            var keystore = new Keystore(text);
            JsonNode file = JsonRows.object("keystore", text);
            crypto = file.has("Crypto") ? file.path("Crypto") : file.path("crypto");
            JsonNode cost = crypto.path("kdfparams");
            boolean isScrypt = crypto.path("kdf").asText().equals("scrypt");
            long work = isScrypt
                    ? cost.path("n").asLong()
                            * cost.path("r").asLong()
                            * cost.path("p").asLong()
                    : cost.path("c").asLong();
            assertThat(work).isBetween(1L, 2L * 262_144 * 8);
            if (work > MOST_WORK) {
                return;
            }
            key = keystore.open(isScrypt ? "päss word" : "secret");
        } catch (BadRowException refusal) {
            assertThat(refusal.getMessage()).doesNotContainPattern("\\p{XDigit}{16}");
            return;
        }
        // The format's MAC leaves out the IV, which is why a row compares the key with its address.
        String own =
                crypto.path("kdf").asText().equals("scrypt") ? KeystoreTest.FROM_ETHERS : KeystoreTest.FROM_ETH_KEYFILE;
        String iv = crypto.at("/cipherparams/iv").asText().toLowerCase(Locale.ROOT);
        assertThat(HexFormat.of().formatHex(key).equals(RowsTest.KEY))
                .isEqualTo(own.contains("\"iv\":\"" + iv.replaceFirst("^0x", "")));
    }
}
