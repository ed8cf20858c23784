package io.keystead.platform.config;

import static io.keystead.platform.config.InvalidConfigException.require;

import java.net.URI;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PublicKey;
import java.security.interfaces.ECPublicKey;
import java.security.interfaces.RSAPublicKey;
import java.security.spec.X509EncodedKeySpec;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The tokens of an app's own login, with which its users sign in.
 *
 * @param publicKeys in PEM, in place of {@code jwksUrl}
 * @param maxAge how long after its {@code iat} a token is accepted, however late it expires
 * @param requireNonce refuses a token that was not made for the very sign-in that offers it
 */
public record JwtSettings(
        String issuer,
        String audience,
        @Nullable URI jwksUrl,
        @Default("[]") List<String> publicKeys,
        @Default("sub") String subjectClaim,
        @Default("1h") Duration maxAge,
        @Default("false") boolean requireNonce) {
    public static final Duration LONGEST_AGE = Duration.ofDays(1);
    public static final int MIN_RSA_BITS = 2048;

    private static final int MAX_KEYS = 10;
    private static final Set<Integer> CURVE_BITS = Set.of(256, 384, 521);
    private static final Pattern LOOPBACK = Pattern.compile("localhost|127(\\.\\d{1,3}){3}|\\[::1]");

    public JwtSettings {
        require(
                Stream.of(issuer, audience, subjectClaim).noneMatch(String::isBlank),
                "issuer, audience and subjectClaim must not be empty");
        require((jwksUrl == null) != publicKeys.isEmpty(), "jwt needs either jwksUrl or publicKeys");
        require(jwksUrl == null || isProtected(jwksUrl), "jwksUrl must be https, or http on a loopback address");
        require(publicKeys.size() <= MAX_KEYS, "publicKeys lists more than " + MAX_KEYS);
        require(
                publicKeys.stream().allMatch(pem -> parse(pem).isPresent()),
                "publicKeys takes keys that begin with BEGIN PUBLIC KEY: RSA of at least " + MIN_RSA_BITS
                        + " bits, P-256, P-384 or P-521");
        require(maxAge.toSeconds() >= 1 && maxAge.compareTo(LONGEST_AGE) <= 0, "maxAge must be from 1s to 1d");
    }

    public List<PublicKey> parsedKeys() {
        return publicKeys.stream().flatMap(pem -> parse(pem).stream()).toList();
    }

    private static boolean isProtected(URI url) {
        return url.getHost() != null
                && url.getUserInfo() == null
                && ("https".equals(url.getScheme())
                        || ("http".equals(url.getScheme())
                                && LOOPBACK.matcher(url.getHost()).matches()));
    }

    /** A key from an environment variable often has a backslash and an n for each line break. */
    private static Optional<PublicKey> parse(String pem) {
        String base64 = pem.replaceAll("-----(BEGIN|END) PUBLIC KEY-----|\\\\n|\\s", "");
        return Stream.of("RSA", "EC")
                .flatMap(algorithm -> decode(algorithm, base64).stream())
                .filter(JwtSettings::isStrong)
                .findFirst();
    }

    private static Optional<PublicKey> decode(String algorithm, String base64) {
        try {
            return Optional.of(KeyFactory.getInstance(algorithm)
                    .generatePublic(new X509EncodedKeySpec(Base64.getDecoder().decode(base64))));
        } catch (GeneralSecurityException | IllegalArgumentException notSuchAKey) {
            return Optional.empty();
        }
    }

    private static boolean isStrong(PublicKey key) {
        if (key instanceof RSAPublicKey rsa) {
            return rsa.getModulus().bitLength() >= MIN_RSA_BITS;
        }
        // The NIST curves have a = -3, which tells P-256 from secp256k1.
        return key instanceof ECPublicKey point
                && point.getParams().getCurve().getA().signum() != 0
                && CURVE_BITS.contains(point.getParams().getOrder().bitLength());
    }
}
