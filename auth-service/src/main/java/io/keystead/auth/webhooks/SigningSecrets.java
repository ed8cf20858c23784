package io.keystead.auth.webhooks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.nimbusds.jose.JOSEException;
import io.keystead.auth.secrets.AuthSecret;
import io.keystead.platform.config.Secret;
import jakarta.inject.Singleton;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.text.ParseException;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;

/** Makes, seals and rotates the secrets of webhooks, and signs with them as Standard Webhooks says. */
@Singleton
class SigningSecrets {
    static final int MAX_IN_USE = 5;

    private static final String PURPOSE = "webhook secret";
    private static final String PREFIX = "whsec_";
    private static final String HMAC = "HmacSHA256";
    private static final SecureRandom RANDOM = new SecureRandom();

    private final AuthSecret seal;

    /** One secret as it is stored. The newest has no expiry. */
    record Sealed(String jwe, @Nullable Instant expiresAt) {
        boolean isInUse() {
            return expiresAt == null || expiresAt.isAfter(Instant.now());
        }

        Sealed endingBy(Instant end) {
            return expiresAt != null && expiresAt.isBefore(end) ? this : new Sealed(jwe, end);
        }
    }

    SigningSecrets(AuthSecret seal) {
        this.seal = seal;
    }

    static Secret generate() {
        byte[] key = new byte[32];
        RANDOM.nextBytes(key);
        return new Secret(PREFIX + Base64.getEncoder().encodeToString(key));
    }

    /** The new secret, and then the earlier ones, none of which outlasts the overlap. */
    List<Sealed> add(UUID webhook, Secret secret, List<Sealed> earlier, Duration overlap) {
        Instant end = Instant.now().plus(overlap);
        return Stream.concat(
                        Stream.of(new Sealed(seal.seal(PURPOSE, webhook.toString(), secret.reveal()), null)),
                        earlier.stream()
                                .map(old -> old.endingBy(end))
                                .filter(old -> !overlap.isZero() && old.isInUse()))
                .toList();
    }

    /** The secrets in use. One that was sealed under an earlier {@code KEYSTEAD_AUTH_SECRET} is left out. */
    List<Secret> open(UUID webhook, List<Sealed> secrets) {
        return secrets.stream()
                .filter(Sealed::isInUse)
                .flatMap(secret -> open(webhook, secret).stream())
                .toList();
    }

    private Optional<Secret> open(UUID webhook, Sealed secret) {
        try {
            return Optional.of(new Secret(seal.open(PURPOSE, webhook.toString(), secret.jwe())));
        } catch (JOSEException | ParseException e) {
            return Optional.empty();
        }
    }

    /** The signature headers for a request that leaves now. Privy's and Svix's verifiers read the {@code svix-} ones. */
    static Map<String, String> headers(List<Secret> secrets, UUID id, byte[] body) {
        String timestamp = Long.toString(Instant.now().getEpochSecond());
        String signatures = secrets.stream()
                .map(secret -> "v1," + sign(secret, id + "." + timestamp + ".", body))
                .collect(Collectors.joining(" "));
        Map<String, String> headers = new HashMap<>();
        for (String prefix : List.of("webhook-", "svix-")) {
            headers.put(prefix + "id", id.toString());
            headers.put(prefix + "timestamp", timestamp);
            headers.put(prefix + "signature", signatures);
        }
        return headers;
    }

    private static String sign(Secret secret, String head, byte[] body) {
        try {
            Mac mac = Mac.getInstance(HMAC);
            mac.init(
                    new SecretKeySpec(Base64.getDecoder().decode(secret.reveal().substring(PREFIX.length())), HMAC));
            mac.update(head.getBytes(UTF_8));
            return Base64.getEncoder().encodeToString(mac.doFinal(body));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }
}
