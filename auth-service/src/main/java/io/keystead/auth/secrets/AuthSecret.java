package io.keystead.auth.secrets;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.nimbusds.jose.EncryptionMethod;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWEAlgorithm;
import com.nimbusds.jose.JWEHeader;
import com.nimbusds.jose.JWEObject;
import com.nimbusds.jose.Payload;
import com.nimbusds.jose.crypto.DirectDecrypter;
import com.nimbusds.jose.crypto.DirectEncrypter;
import io.keystead.platform.config.Environment;
import io.keystead.platform.config.Secret;
import io.keystead.platform.json.Inputs;
import io.quarkus.runtime.Startup;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.security.GeneralSecurityException;
import java.text.ParseException;
import java.util.Base64;
import java.util.Optional;
import java.util.UUID;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** {@code KEYSTEAD_AUTH_SECRET}, which makes a copy of this service's tables useless for signing in. */
@Singleton
@Startup
public class AuthSecret {
    private static final String HMAC = "HmacSHA256";

    private final SecretKeySpec key;

    @Inject
    AuthSecret() {
        this(Environment.secret("keystead.auth.secret"));
    }

    public AuthSecret(Secret secret) {
        key = new SecretKeySpec(secret.reveal().getBytes(UTF_8), HMAC);
    }

    /** 32 bytes that nobody can work out without the secret, and that say nothing of those for another purpose. */
    public byte[] derive(String purpose, String input) {
        try {
            Mac mac = Mac.getInstance(HMAC);
            mac.init(key);
            return mac.doFinal((purpose + "\n" + input).getBytes(UTF_8));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The same bytes as 43 characters of base64url. */
    public String deriveText(String purpose, String input) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(derive(purpose, input));
    }

    /** The id and a MAC of it, for a link in a mail. It is derived, so no table or event need hold it. */
    public String signId(String purpose, UUID id) {
        return id + "." + deriveText(purpose, id.toString());
    }

    /** The id in what {@link #signId} gave for this purpose. Empty for any other text. */
    public Optional<UUID> signedId(String purpose, String token) {
        String[] parts = token.strip().split("\\.", 2);
        return Inputs.id(parts[0])
                .filter(id -> parts.length == 2 && new Secret(deriveText(purpose, id.toString())).matches(parts[1]));
    }

    /** Seals a text as a JWE (AES-256-GCM), which opens only with this secret, purpose and id. */
    public String seal(String purpose, String id, String text) {
        var sealed = new JWEObject(new JWEHeader(JWEAlgorithm.DIR, EncryptionMethod.A256GCM), new Payload(text));
        try {
            sealed.encrypt(new DirectEncrypter(derive(purpose, id)));
        } catch (JOSEException e) {
            throw new IllegalStateException(e);
        }
        return sealed.serialize();
    }

    /** Opens what {@link #seal} gave. It fails if that is damaged, or was sealed under another secret, purpose or id. */
    public String open(String purpose, String id, String sealedText) throws JOSEException, ParseException {
        JWEObject sealed = JWEObject.parse(sealedText);
        sealed.decrypt(new DirectDecrypter(derive(purpose, id)));
        return sealed.getPayload().toString();
    }
}
