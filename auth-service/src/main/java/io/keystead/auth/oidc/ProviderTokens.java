package io.keystead.auth.oidc;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.source.ImmutableJWKSet;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jose.proc.JWSVerificationKeySelector;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.nimbusds.jwt.proc.DefaultJWTClaimsVerifier;
import com.nimbusds.jwt.proc.DefaultJWTProcessor;
import io.keystead.auth.users.Identity;
import io.keystead.auth.users.Profile;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.mail.EmailAddress;
import java.time.Instant;
import java.util.Set;
import java.util.regex.Pattern;

/** Checks a provider's ID token, by OpenID Connect Core section 3.1.3.7. */
final class ProviderTokens {
    private static final int CLOCK_SKEW_SECONDS = 60;
    private static final Pattern SUBJECT = Pattern.compile("[^\\p{Cc}\\p{Cs}]{1,255}");

    /** Public-key algorithms only: under HS256, whoever knows the client secret could write tokens. */
    private static final Set<JWSAlgorithm> ALGORITHMS = Set.of(
            JWSAlgorithm.RS256,
            JWSAlgorithm.RS384,
            JWSAlgorithm.RS512,
            JWSAlgorithm.PS256,
            JWSAlgorithm.PS384,
            JWSAlgorithm.PS512,
            JWSAlgorithm.ES256,
            JWSAlgorithm.ES384,
            JWSAlgorithm.ES512);

    private ProviderTokens() {}

    /** False may mean that the provider has rotated its keys, with or without new key ids. */
    static boolean isSignedBy(SignedJWT token, JWKSet keys) {
        DefaultJWTProcessor<SecurityContext> processor = processor(keys);
        processor.setJWTClaimsSetVerifier(null);
        try {
            processor.process(token, null);
            return true;
        } catch (BadJOSEException | JOSEException e) {
            return false;
        }
    }

    static Profile verify(SignedJWT token, JWKSet keys, Provider provider, String declaredIssuer, OidcNonce nonce) {
        JWTClaimsSet claims = claims(token, keys, provider.clientId());
        String issuer =
                provider.issuerOf(claims, declaredIssuer).orElseThrow(() -> refused("its issuer is not this provider"));
        Object party = claims.getClaim("azp");
        if (party == null ? claims.getAudience().size() > 1 : !party.equals(provider.clientId())) {
            throw refused("it was issued to another client");
        }
        if (claims.getIssueTime() == null || claims.getExpirationTime() == null) {
            throw refused("it has no time of issue or expiry");
        }
        if (claims.getIssueTime().toInstant().isAfter(Instant.now().plusSeconds(CLOCK_SKEW_SECONDS))) {
            throw refused("it was issued in the future");
        }
        nonce.check(claims.getClaim("nonce"), provider.requiresNonce());
        String subject = claims.getSubject();
        if (subject == null || subject.isBlank() || !SUBJECT.matcher(subject).matches()) {
            throw refused("its subject is not 1 to 255 printable characters");
        }
        String email = claims.getClaim("email") instanceof String written
                ? EmailAddress.parse(written).map(EmailAddress::text).orElse(null)
                : null;
        return new Profile(
                new Identity(OidcSignIn.IDENTITY_TYPE, issuer, subject),
                email,
                email != null && provider.vouchesForEmail(claims));
    }

    static ApiException refused(String problem) {
        return new ApiException(
                ErrorCode.PROOF_VERIFICATION_FAILED,
                Reason.AUTH_FAILED,
                "The identity provider's ID token was refused: " + problem);
    }

    private static JWTClaimsSet claims(SignedJWT token, JWKSet keys, String clientId) {
        var verifier =
                new DefaultJWTClaimsVerifier<SecurityContext>(clientId, null, Set.of("iss", "sub", "iat", "exp"));
        verifier.setMaxClockSkew(CLOCK_SKEW_SECONDS);
        DefaultJWTProcessor<SecurityContext> processor = processor(keys);
        processor.setJWTClaimsSetVerifier(verifier);
        try {
            return processor.process(token, null);
        } catch (BadJOSEException | JOSEException e) {
            throw refused(String.valueOf(e.getMessage()));
        }
    }

    private static DefaultJWTProcessor<SecurityContext> processor(JWKSet keys) {
        var processor = new DefaultJWTProcessor<SecurityContext>();
        processor.setJWSKeySelector(new JWSVerificationKeySelector<>(ALGORITHMS, new ImmutableJWKSet<>(keys)));
        return processor;
    }
}
