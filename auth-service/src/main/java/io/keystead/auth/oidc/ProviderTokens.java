package io.keystead.auth.oidc;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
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
import java.text.ParseException;
import java.time.Instant;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks a provider's ID token, by OpenID Connect Core section 3.1.3.7. An app's own JWT gets the same basic checks. */
final class ProviderTokens {
    static final int CLOCK_SKEW_SECONDS = 60;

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
        JWTClaimsSet claims = claims(token, keys, provider.clientId(), Set.of(JOSEObjectType.JWT));
        String issuer =
                provider.issuerOf(claims, declaredIssuer).orElseThrow(() -> refused("its issuer is not this provider"));
        Object party = claims.getClaim("azp");
        if (party == null ? claims.getAudience().size() > 1 : !party.equals(provider.clientId())) {
            throw refused("it was issued to another client");
        }
        nonce.check(claims.getClaim("nonce"), provider.requiresNonce());
        String subject = subject(claims.getSubject());
        String email = email(claims);
        return new Profile(
                new Identity(OidcSignIn.IDENTITY_TYPE, issuer, subject),
                email,
                email != null && provider.vouchesForEmail(claims));
    }

    static ApiException refused(String problem) {
        return new ApiException(
                ErrorCode.PROOF_VERIFICATION_FAILED,
                Reason.AUTH_FAILED,
                "The identity provider's token was refused: " + problem);
    }

    static String subject(@Nullable String claim) {
        if (claim == null || !Identity.isSubject(claim)) {
            throw refused("its subject is not 1 to 255 printable characters");
        }
        return claim;
    }

    static @Nullable String email(JWTClaimsSet claims) {
        return claims.getClaim("email") instanceof String written
                ? EmailAddress.parse(written).map(EmailAddress::text).orElse(null)
                : null;
    }

    /** The claims of a token whose signature, audience and times are right. Its issuer is left to the caller. */
    static JWTClaimsSet claims(SignedJWT token, JWKSet keys, String audience, Set<JOSEObjectType> types) {
        var verifier = new DefaultJWTClaimsVerifier<SecurityContext>(audience, null, Set.of("iss", "iat", "exp"));
        verifier.setMaxClockSkew(CLOCK_SKEW_SECONDS);
        DefaultJWTProcessor<SecurityContext> processor = processor(keys);
        processor.setJWTClaimsSetVerifier(verifier);
        JOSEObjectType type = token.getHeader().getType();
        if (type != null && !types.contains(type)) {
            throw refused("its typ is that of another kind of token");
        }
        JWTClaimsSet claims;
        try {
            claims = processor.process(token, null);
        } catch (BadJOSEException | JOSEException e) {
            throw refused(String.valueOf(e.getMessage()));
        }
        if (claims.getIssueTime() == null || claims.getExpirationTime() == null) {
            throw refused("it has no time of issue or expiry");
        }
        if (claims.getIssueTime().toInstant().isAfter(Instant.now().plusSeconds(CLOCK_SKEW_SECONDS))) {
            throw refused("it was issued in the future");
        }
        return claims;
    }

    static SignedJWT parse(String token) {
        try {
            return SignedJWT.parse(token);
        } catch (ParseException e) {
            throw refused("it is not a signed JWT");
        }
    }

    static JWKSet parseKeys(String url, String body) {
        try {
            return JWKSet.parse(body);
        } catch (ParseException e) {
            throw ProviderHttp.faulty(url, "sent an unreadable key set");
        }
    }

    private static DefaultJWTProcessor<SecurityContext> processor(JWKSet keys) {
        var processor = new DefaultJWTProcessor<SecurityContext>();
        processor.setJWSKeySelector(new JWSVerificationKeySelector<>(ALGORITHMS, new ImmutableJWKSet<>(keys)));
        processor.setJWSTypeVerifier((type, context) -> {});
        return processor;
    }
}
