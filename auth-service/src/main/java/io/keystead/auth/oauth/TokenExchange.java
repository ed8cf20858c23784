package io.keystead.auth.oauth;

import static io.keystead.auth.oauth.OAuthException.invalidGrant;

import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import io.keystead.auth.agents.Agent;
import io.keystead.auth.agents.AgentTokens;
import io.keystead.auth.agents.ProtectedResource;
import io.keystead.auth.secrets.AuthSecret;
import io.keystead.platform.config.Project;
import io.keystead.platform.config.Secret;
import io.keystead.platform.crypto.Sha256;
import io.keystead.platform.limits.RequestLimits;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Gives tokens for codes and refresh tokens, and revokes them. A secret that is used twice has leaked, and ends its agent. */
@Singleton
class TokenExchange {
    private static final Duration ACCESS_LIFETIME = Duration.ofMinutes(15);

    /** For so long, the refresh token that was spent last gives the same successor: its reply may be lost, or be racing. */
    private static final Duration RETRY_WINDOW = Duration.ofMinutes(1);

    private final OAuthGrants grants;
    private final AgentTokens accessTokens;
    private final AuthorizationRequests requests;
    private final ProtectedResource resource;
    private final AuthSecret secret;
    private final RequestLimits limits;

    TokenExchange(
            OAuthGrants grants,
            AgentTokens accessTokens,
            AuthorizationRequests requests,
            ProtectedResource resource,
            AuthSecret secret,
            RequestLimits limits) {
        this.grants = grants;
        this.accessTokens = accessTokens;
        this.requests = requests;
        this.resource = resource;
        this.secret = secret;
        this.limits = limits;
    }

    @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
    record Tokens(String accessToken, String tokenType, long expiresIn, String refreshToken) {
        @Override
        public String toString() {
            return "[secret]";
        }
    }

    Uni<Tokens> exchange(OAuthClient client, Parameters form) {
        return switch (form.required("grant_type")) {
            case "authorization_code" -> redeem(client, form);
            case "refresh_token" -> refresh(client, form);
            default ->
                throw new OAuthException(
                        "unsupported_grant_type", "grant_type must be authorization_code or refresh_token");
        };
    }

    /** Either kind of token ends the agent. One that is unknown is no error (RFC 7009 section 2.2). */
    Uni<?> revoke(OAuthClient client, String token) {
        Uni<Optional<OAuthGrant>> found = RefreshToken.parse(token)
                .map(refresh -> grants.by("familyHash", refresh.familyHash()))
                .orElseGet(() -> accessTokens
                        .holderOf(new Secret(token))
                        .chain(holder -> holder.map(known -> grants.by("agentId", known.agentId()))
                                .orElseGet(() -> Uni.createFrom().item(Optional.empty()))));
        return found.call(grant ->
                grant.isEmpty() ? Uni.createFrom().voidItem() : grants.end(own(client, grant, "token").agentId));
    }

    /** Only a request that is right in every other way counts as a use, so whoever sees a code cannot spoil it. */
    private Uni<Tokens> redeem(OAuthClient client, Parameters form) {
        String code = form.required("code");
        String verifier = form.required("code_verifier");
        if (!verifier.matches("[\\w.~-]{43,128}")) {
            throw invalidGrant("code_verifier must be 43 to 128 letters, digits or characters of -._~");
        }
        return grants.by("codeHash", Sha256.base64Url(code)).chain(found -> {
            OAuthGrant grant = own(client, found, "code");
            if (!new Secret(grant.codeChallenge).matches(Sha256.base64Url(verifier))) {
                throw invalidGrant("code_verifier does not match code_challenge");
            }
            if (!form.optional("redirect_uri").orElse(grant.redirectUri).equals(grant.redirectUri)) {
                throw invalidGrant("redirect_uri is not the one that the code was sent to");
            }
            return issue(grant, form, "code", TokenExchange::start);
        });
    }

    private Uni<Tokens> refresh(OAuthClient client, Parameters form) {
        RefreshToken offered =
                RefreshToken.parse(form.required("refresh_token")).orElseThrow(() -> unknown("refresh_token"));
        return grants.by("familyHash", offered.familyHash())
                .chain(found -> issue(
                        own(client, found, "refresh_token"), form, "refresh_token", grant -> rotate(grant, offered)));
    }

    private static Optional<RefreshToken> start(OAuthGrant grant) {
        if (grant.familyHash != null) {
            return Optional.empty();
        }
        RefreshToken first = RefreshToken.first();
        grant.familyHash = first.familyHash();
        grant.refreshHash = first.hash();
        grant.endsAt = null;
        return Optional.of(first);
    }

    private Optional<RefreshToken> rotate(OAuthGrant grant, RefreshToken offered) {
        RefreshToken next = offered.next(secret);
        if (offered.hash().equals(grant.refreshHash)) {
            grant.refreshHash = next.hash();
            grant.refreshedAt = Instant.now();
            return Optional.of(next);
        }
        boolean isRetry = next.hash().equals(grant.refreshHash)
                && grant.refreshedAt != null
                && grant.refreshedAt.plus(RETRY_WINDOW).isAfter(Instant.now());
        return isRetry ? Optional.of(next) : Optional.empty();
    }

    /** {@code spend} runs under the grant's lock. It gives the next refresh token, or nothing if the secret was spent before. */
    private Uni<Tokens> issue(
            OAuthGrant found, Parameters form, String field, Function<OAuthGrant, Optional<RefreshToken>> spend) {
        admit(found, form);
        return grants.<Tokens>change(found.agentId, (agent, grant) -> {
                    Optional<RefreshToken> next = spend.apply(grant);
                    if (next.isEmpty()) {
                        // Committed with the finding, so that the agent ends even if this replica stops now.
                        grant.endsAt = Instant.now();
                        return Uni.createFrom().item(Optional.empty());
                    }
                    return tokens(agent, next.get()).map(Optional::of);
                })
                .call(tokens -> tokens.isEmpty()
                        ? grants.end(found.agentId)
                        : Uni.createFrom().voidItem())
                .map(tokens -> tokens.orElseThrow(
                        () -> invalidGrant(field + " has expired or was used before, and its agent has ended")));
    }

    /** The settings are read again, so that turning connectors off or taking a host off the list holds for earlier grants. */
    private void admit(OAuthGrant grant, Parameters form) {
        Project project = resource.project(grant.projectId)
                .filter(open -> open.connectors()
                        .allows(RedirectUri.parse(grant.redirectUri).receiver()))
                .orElseThrow(() -> invalidGrant("The project's connectors setting no longer allows this client"));
        if (form.optional("resource").isPresent()
                && !requests.projectOf(form).map(Project::id).equals(Optional.of(project.id()))) {
            throw new OAuthException("invalid_target", "resource is not the one that the user agreed to");
        }
        limits.countCredential(project, "oauth " + grant.agentId);
    }

    private Uni<Tokens> tokens(Agent agent, RefreshToken refresh) {
        Instant now = Instant.now();
        Instant expiresAt = Collections.min(List.of(now.plus(ACCESS_LIFETIME), agent.expiresAt()));
        return accessTokens
                .issueByOAuth(agent, expiresAt)
                .map(access -> new Tokens(
                        access.reveal(),
                        "Bearer",
                        Duration.between(now, expiresAt).toSeconds(),
                        refresh.reveal()));
    }

    private static OAuthGrant own(OAuthClient client, Optional<OAuthGrant> found, String field) {
        return found.filter(grant -> grant.clientId.equals(client.id)).orElseThrow(() -> unknown(field));
    }

    private static OAuthException unknown(String field) {
        return invalidGrant(field + " is unknown, is another client's, or is of an agent that has ended");
    }
}
