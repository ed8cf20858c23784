package io.keystead.acceptance.secrets;

import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.Words;
import io.keystead.evm.crypto.Secp256k1;
import io.keystead.starknet.Felt;
import io.keystead.starknet.crypto.StarkKeys;
import java.io.ByteArrayOutputStream;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds secrets in text. A wallet's key is never shown to anyone, so it is recognised by what it does: any 32 bytes
 * that the text spells are tried as a private key, and compared by address or public key.
 */
final class Finder {
    private static final int KEY_BYTES = 32;
    private static final Pattern HEX = Pattern.compile("[0-9a-fA-F]{12,}");
    private static final Pattern BASE64 = Pattern.compile("[A-Za-z0-9+/_-]{43,}");
    private static final Pattern DECIMAL = Pattern.compile("(?<!\\w)\\d{70,78}(?!\\w)");
    private static final Pattern BYTE_LIST = Pattern.compile("(?:-?\\d{1,3}, ?){31}-?\\d{1,3}");

    /** Six digits that are not part of a word, a hash or a fraction of a second. */
    private static final Pattern CODE = Pattern.compile("(?<![0-9A-Za-z])(?<!\\d\\.)\\d{6}(?![0-9A-Za-z])");

    private final Map<Address, String> keys = new HashMap<>();
    private final Map<Felt, String> starkKeys = new HashMap<>();
    private final Map<Bytes, String> values = new HashMap<>();
    private final Map<String, String> codes = new HashMap<>();
    private final Map<String, String> texts = new HashMap<>();
    private final Map<Bytes, Optional<String>> tried = new ConcurrentHashMap<>();

    void privateKey(String name, String address) {
        keys.put(Address.parse(address), name);
    }

    void starkKey(String name, String publicKey) {
        starkKeys.put(Felt.parse(publicKey), name);
    }

    void value(String name, byte[] secret) {
        assertThat(secret).as(name).hasSize(KEY_BYTES);
        values.put(Bytes.of(secret), name);
    }

    void code(String name, String code) {
        codes.put(code, name);
    }

    void text(String name, String secret) {
        texts.put(secret, name);
    }

    /** The names of the secrets that the text holds, as they are or in hex, base64, decimal or a list of bytes. */
    Set<String> findIn(String text) {
        var found = new ConcurrentSkipListSet<String>();
        findWritten(text, found);
        decodings(text).toList().parallelStream().forEach(bytes -> {
            findWritten(new String(bytes, StandardCharsets.ISO_8859_1), found);
            for (int start = 0; start + KEY_BYTES <= bytes.length; start++) {
                tried.computeIfAbsent(Bytes.of(Arrays.copyOfRange(bytes, start, start + KEY_BYTES)), this::recognise)
                        .ifPresent(found::add);
            }
        });
        return found;
    }

    /** Whatever in the text could be taken for a code. */
    static Stream<String> sixDigitNumbers(String text) {
        return matches(CODE, text);
    }

    private void findWritten(String text, Set<String> found) {
        sixDigitNumbers(text).filter(codes::containsKey).map(codes::get).forEach(found::add);
        texts.keySet().stream().filter(text::contains).map(texts::get).forEach(found::add);
    }

    private Optional<String> recognise(Bytes candidate) {
        if (values.containsKey(candidate)) {
            return Optional.of(values.get(candidate));
        }
        byte[] bytes = candidate.toArray();
        // Padded words are most of the candidates. A random key all but never has so few distinct bytes.
        boolean random =
                IntStream.range(0, KEY_BYTES).map(i -> bytes[i]).distinct().count() >= 18;
        if (!random) {
            return Optional.empty();
        }
        boolean fitsStarkCurve = (bytes[0] & 0xf8) == 0;
        return Optional.ofNullable(keys.get(Secp256k1.address(bytes)))
                .or(() -> Optional.ofNullable(fitsStarkCurve ? starkKeys.get(StarkKeys.publicKey(bytes)) : null));
    }

    private static Stream<byte[]> decodings(String text) {
        Stream<byte[]> hex = matches(HEX, text)
                .flatMap(run ->
                        Stream.of(run, run.substring(1), "0".repeat(Math.max(0, 2 * KEY_BYTES - run.length())) + run))
                .map(run -> HexFormat.of().parseHex(run, 0, run.length() / 2 * 2));
        Stream<byte[]> base64 = matches(BASE64, text)
                .filter(run -> !run.matches("0?x?[0-9a-fA-F]+"))
                .map(run -> run.replace('-', '+').replace('_', '/'))
                .flatMap(run -> IntStream.range(0, 4).mapToObj(run::substring))
                .map(run -> Base64.getDecoder().decode(run.length() % 4 == 1 ? run + "A" : run));
        Stream<byte[]> decimal = matches(DECIMAL, text)
                .map(BigInteger::new)
                .filter(number -> number.bitLength() <= 256)
                .map(Words::of);
        Stream<byte[]> lists = matches(BYTE_LIST, text).map(Finder::bytesOf);
        return Stream.of(hex, base64, decimal, lists).flatMap(Function.identity());
    }

    private static byte[] bytesOf(String list) {
        var bytes = new ByteArrayOutputStream();
        Stream.of(list.split(", ?", -1)).map(Integer::parseInt).forEach(bytes::write);
        return bytes.toByteArray();
    }

    private static Stream<String> matches(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(MatchResult::group);
    }
}
