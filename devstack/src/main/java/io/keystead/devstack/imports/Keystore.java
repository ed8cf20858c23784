package io.keystead.devstack.imports;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.Bytes;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javax.crypto.Cipher;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.bouncycastle.crypto.digests.SHA256Digest;
import org.bouncycastle.crypto.generators.PKCS5S2ParametersGenerator;
import org.bouncycastle.crypto.generators.SCrypt;
import org.bouncycastle.crypto.params.KeyParameter;

/** A key in the Web3 Secret Storage format, version 3. Its cost is checked when it is read, before any of it is paid. */
final class Keystore {

    /** The most is geth's standard cost: 256 MiB. Time may be twice that cost's. */
    private static final long MAX_SCRYPT_BLOCKS = 262_144 * 8;

    private static final int MAX_PBKDF2_ROUNDS = 2_000_000;
    private static final long HEAP_FOR_THE_REST = 64L << 20;
    private static final int KEY_BYTES = 32;
    private static final int HALF = 16;

    private final Optional<String> address;
    private final UnaryOperator<byte[]> kdf;
    private final byte[] iv;
    private final byte[] ciphertext;
    private final byte[] mac;

    Keystore(String text) {
        JsonNode file = JsonRows.object("keystore", text);
        JsonNode crypto = file.has("Crypto") ? file.path("Crypto") : file.path("crypto");
        if (file.path("version").asInt() != 3 || !crypto.path("cipher").asText().equalsIgnoreCase("aes-128-ctr")) {
            throw Column.KEYSTORE.refusal("is not of version 3 with the cipher aes-128-ctr");
        }
        address = Optional.ofNullable(file.path("address").textValue());
        iv = hex(crypto.path("cipherparams"), "iv", HALF, HALF);
        // Early versions of geth left out a key's leading zeros.
        ciphertext = hex(crypto, "ciphertext", KEY_BYTES - 2, KEY_BYTES);
        mac = hex(crypto, "mac", KEY_BYTES, KEY_BYTES);
        kdf = switch (crypto.path("kdf").asText()) {
            case "scrypt" -> scrypt(crypto.path("kdfparams"));
            case "pbkdf2" -> pbkdf2(crypto.path("kdfparams"));
            default -> throw Column.KEYSTORE.refusal("has a kdf that is neither scrypt nor pbkdf2");
        };
    }

    /** As the file states it. Nothing protects it, so it must be compared with the key's. */
    Optional<String> address() {
        return address;
    }

    /** ethers normalises a password, and geth does not. The caller wipes the result. */
    byte[] open(String password) {
        String normalised = Normalizer.normalize(password, Normalizer.Form.NFKC);
        return openWith(password)
                .or(() -> normalised.equals(password) ? Optional.empty() : openWith(normalised))
                .orElseThrow(() -> Column.PASSWORD.refusal("does not open the keystore"));
    }

    private Optional<byte[]> openWith(String password) {
        byte[] derived = kdf.apply(password.getBytes(UTF_8));
        try {
            Bytes expected = Bytes.concat(Arrays.copyOfRange(derived, HALF, KEY_BYTES), ciphertext);
            if (!MessageDigest.isEqual(expected.keccak().toArray(), mac)) {
                return Optional.empty();
            }
            Cipher cipher = Cipher.getInstance("AES/CTR/NoPadding");
            cipher.init(Cipher.DECRYPT_MODE, new SecretKeySpec(derived, 0, HALF, "AES"), new IvParameterSpec(iv));
            byte[] key = new byte[KEY_BYTES];
            cipher.doFinal(ciphertext, 0, ciphertext.length, key, KEY_BYTES - ciphertext.length);
            return Optional.of(key);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("AES-CTR is not available", e);
        } finally {
            Arrays.fill(derived, (byte) 0);
        }
    }

    private static UnaryOperator<byte[]> scrypt(JsonNode parameters) {
        byte[] salt = hex(parameters, "salt", 1, 256);
        int n = number(parameters, "n", 1 << 20);
        int r = number(parameters, "r", 32);
        int p = number(parameters, "p", 16);
        long blocks = (long) n * r;
        if (blocks > MAX_SCRYPT_BLOCKS || blocks * p > 2 * MAX_SCRYPT_BLOCKS) {
            throw Column.KEYSTORE.refusal(
                    "costs too much to open: n × r may be at most " + MAX_SCRYPT_BLOCKS + ", and n × r × p twice that");
        }
        if (n < 2 || Integer.bitCount(n) != 1 || (r == 1 && n >= 1 << 16)) {
            throw Column.KEYSTORE.refusal("has an n that RFC 7914 does not allow with its r");
        }
        if (128 * blocks + HEAP_FOR_THE_REST > Runtime.getRuntime().maxMemory()) {
            throw Column.KEYSTORE.refusal("needs " + (blocks >> 13) + " MiB to open, which Java's heap cannot spare");
        }
        return password -> SCrypt.generate(password, salt, n, r, p, KEY_BYTES);
    }

    private static UnaryOperator<byte[]> pbkdf2(JsonNode parameters) {
        byte[] salt = hex(parameters, "salt", 1, 256);
        int rounds = number(parameters, "c", MAX_PBKDF2_ROUNDS);
        if (!parameters.path("prf").asText().equals("hmac-sha256")) {
            throw Column.KEYSTORE.refusal("has a prf that is not hmac-sha256");
        }
        return password -> {
            var generator = new PKCS5S2ParametersGenerator(new SHA256Digest());
            generator.init(password, salt, rounds);
            return ((KeyParameter) generator.generateDerivedParameters(8 * KEY_BYTES)).getKey();
        };
    }

    private static int number(JsonNode parent, String name, int most) {
        JsonNode value = parent.path(name);
        if (!value.isInt() || value.asInt() < 1 || value.asInt() > most) {
            throw Column.KEYSTORE.refusal("must have a kdfparams." + name + " from 1 to " + most);
        }
        return value.asInt();
    }

    private static byte[] hex(JsonNode parent, String name, int leastBytes, int mostBytes) {
        String digits = parent.path(name).asText().replaceFirst("^0[xX]", "");
        if (!digits.matches("(\\p{XDigit}{2}){" + leastBytes + "," + mostBytes + "}")) {
            throw Column.KEYSTORE.refusal("has no " + name + " in hex of the right length");
        }
        return HexFormat.of().parseHex(digits);
    }
}
