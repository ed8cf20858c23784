package io.keystead.auth.oidc;

import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import io.keystead.auth.requests.Signer;
import io.keystead.auth.signin.CommitVerifier;
import io.keystead.auth.signin.Commitment;
import io.keystead.auth.signin.Commitments;
import io.keystead.auth.signin.SignInMethod;
import io.keystead.auth.users.Identity;
import io.keystead.auth.users.Profile;
import io.keystead.platform.config.JwtSettings;
import io.keystead.platform.config.Project;
import io.keystead.platform.config.Secret;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.UUID;

/** Sign-in by a token of the app's own login. The token says who the user is, and nothing about who guards their wallets. */
@Singleton
class JwtSignIn implements SignInMethod {
    /** The last two are those of an access token, by RFC 9068. */
    private static final Set<JOSEObjectType> TYPES =
            Set.of(JOSEObjectType.JWT, new JOSEObjectType("at+jwt"), new JOSEObjectType("application/at+jwt"));

    private final Commitments commitments;
    private final AppKeys keys;
    private final SpentTokens spent;

    JwtSignIn(Commitments commitments, AppKeys keys, SpentTokens spent) {
        this.commitments = commitments;
        this.keys = keys;
        this.spent = spent;
    }

    record Details(String challenge) {}

    @Override
    public String identityType() {
        return Identity.JWT;
    }

    @Override
    public String authMode() {
        return "token";
    }

    @Override
    public Uni<CommitVerifier.Response> begin(Signer signer, CommitVerifier.Request request) {
        settings(signer.project());
        UUID id = UUID.randomUUID();
        String challenge = UUID.randomUUID().toString();
        return commitments
                .open(id, signer, this, new Details(challenge))
                .replaceWith(new CommitVerifier.Response(
                        id, challenge, null, OidcNonce.of(challenge).value()));
    }

    @Override
    public Uni<Profile> prove(Signer signer, Commitment commitment, Secret answer) {
        JwtSettings settings = settings(signer.project());
        OidcNonce nonce = OidcNonce.of(commitment.details(Details.class).challenge());
        SignedJWT token = ProviderTokens.parse(answer.reveal().replaceFirst("(?i)^Bearer +", ""));
        return keys.toVerify(token, settings)
                .map(known -> ProviderTokens.claims(token, known, settings.audience(), TYPES))
                .chain(claims -> {
                    Profile profile = profile(claims, settings, nonce);
                    return spent.spend(signer.project(), token, commitment.id(), lastUse(claims))
                            .replaceWith(profile);
                });
    }

    private static Profile profile(JWTClaimsSet claims, JwtSettings settings, OidcNonce nonce) {
        if (!settings.issuer().equals(claims.getIssuer())) {
            throw ProviderTokens.refused("its issuer is not the project's jwt.issuer");
        }
        Instant oldest = Instant.now().minus(settings.maxAge()).minusSeconds(ProviderTokens.CLOCK_SKEW_SECONDS);
        if (claims.getIssueTime().toInstant().isBefore(oldest)) {
            throw ProviderTokens.refused("it was issued longer ago than the project's jwt.maxAge");
        }
        nonce.check(claims.getClaim("nonce"), settings.requireNonce());
        // Many apps number their users.
        Object id = claims.getClaim(settings.subjectClaim());
        String subject = ProviderTokens.subject(id instanceof String || id instanceof Long ? id.toString() : null);
        boolean vouches = Boolean.TRUE.equals(claims.getClaim("email_verified"));
        return new Profile(Identity.ofAppUser(subject), null, false, vouches ? ProviderTokens.email(claims) : null);
    }

    /** It does not depend on {@code maxAge}, or raising that would bring used tokens back. */
    private static Instant lastUse(JWTClaimsSet claims) {
        return Collections.min(List.of(
                claims.getExpirationTime().toInstant(),
                claims.getIssueTime().toInstant().plus(JwtSettings.LONGEST_AGE)));
    }

    private static JwtSettings settings(Project project) {
        JwtSettings settings = project.jwt();
        if (settings == null) {
            throw new ApiException(
                            ErrorCode.AUTH_METHOD_UNAVAILABLE,
                            Reason.INVALID_REQUEST,
                            "identityType is jwt, and the project's settings have no jwt")
                    .with("field", "identityType");
        }
        return settings;
    }
}
