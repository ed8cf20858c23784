package io.keystead.auth.oidc;

import io.keystead.auth.http.PublicUrl;
import io.keystead.auth.requests.Signer;
import io.keystead.auth.secrets.AuthSecret;
import io.keystead.auth.signin.CommitVerifier;
import io.keystead.auth.signin.Commitment;
import io.keystead.auth.signin.Commitments;
import io.keystead.auth.signin.SignInMethod;
import io.keystead.auth.users.Profile;
import io.keystead.platform.config.ChecksSettings;
import io.keystead.platform.config.Project;
import io.keystead.platform.config.Secret;
import io.keystead.platform.config.Settings;
import io.keystead.platform.crypto.Sha256;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Sign-in by authorization code with PKCE. A request only ever chooses among the project's configured providers. */
@Singleton
@ChecksSettings
public class OidcSignIn implements SignInMethod {
    static final String IDENTITY_TYPE = "oidc";

    private final Supplier<Map<String, List<ProviderClient>>> clientsByProject;
    private final String relayUrl;
    private final Commitments commitments;
    private final RelayedCodes relayedCodes;
    private final AuthSecret secret;

    OidcSignIn(
            Settings settings,
            ProviderHttp http,
            Commitments commitments,
            RelayedCodes relayedCodes,
            AuthSecret secret) {
        this.clientsByProject = settings.derive(all -> all.stream()
                .collect(Collectors.toMap(
                        Project::id,
                        project -> project.oidcProviders().stream()
                                .map(each -> new ProviderClient(Provider.of(each), http))
                                .toList())));
        this.relayUrl = PublicUrl.of(settings) + Relay.PATH;
        this.commitments = commitments;
        this.relayedCodes = relayedCodes;
        this.secret = secret;
    }

    record Details(String issuer, String clientId, String redirectUri) {}

    /** A provider as a sign-in page offers it. */
    public record Choice(String name, String issuer, String clientId) {}

    public List<Choice> choices(Project project) {
        return clientsByProject.get().getOrDefault(project.id(), List.of()).stream()
                .map(ProviderClient::provider)
                .map(provider -> new Choice(provider.name(), provider.issuer(), provider.clientId()))
                .toList();
    }

    public Uni<String> authorizationUrl(Project project, String issuer, String clientId) {
        return client(project, new Details(issuer, clientId, relayUrl)).authorizationUrl();
    }

    @Override
    public String identityType() {
        return IDENTITY_TYPE;
    }

    @Override
    public String authMode() {
        return "auth-code-pkce";
    }

    @Override
    public Uni<CommitVerifier.Response> begin(Signer signer, CommitVerifier.Request request) {
        CommitVerifier.Metadata metadata =
                Objects.requireNonNullElse(request.metadata(), new CommitVerifier.Metadata(null, null, null));
        var details = new Details(
                required("iss", metadata.iss()),
                required("aud", metadata.aud()),
                required("redirect_uri", metadata.redirectUri()));
        client(signer.project(), details);
        if (!details.redirectUri().equals(relayUrl)
                && !signer.project().redirectUris().contains(details.redirectUri())) {
            throw ApiException.invalid(
                    "metadata.redirect_uri", "is neither one of the project's redirectUris nor the relay, " + relayUrl);
        }
        UUID id = UUID.randomUUID();
        return commitments
                .open(id, signer, this, details)
                .replaceWith(new CommitVerifier.Response(
                        id, challenge(id), null, nonce(id).value()));
    }

    @Override
    public Uni<Profile> prove(Signer signer, Commitment commitment, Secret code) {
        Details details = commitment.details(Details.class);
        ProviderClient client = client(signer.project(), details);
        return relayedCodes
                .requireNotRelayedElsewhere(signer.project(), code)
                .chain(() -> client.redeem(
                        code, pkceVerifier(commitment.id()), nonce(commitment.id()), details.redirectUri()));
    }

    private OidcNonce nonce(UUID commitmentId) {
        return OidcNonce.of(challenge(commitmentId));
    }

    private String challenge(UUID commitmentId) {
        return Sha256.base64Url(pkceVerifier(commitmentId).reveal());
    }

    /** Derived when needed, so that it is never stored. */
    private Secret pkceVerifier(UUID commitmentId) {
        return new Secret(secret.deriveText("pkce verifier", commitmentId.toString()));
    }

    private ProviderClient client(Project project, Details details) {
        return clientsByProject.get().getOrDefault(project.id(), List.of()).stream()
                .filter(client -> client.provider().isNamed(details.issuer(), details.clientId()))
                .findFirst()
                .orElseThrow(() -> new ApiException(
                                ErrorCode.AUTH_METHOD_UNAVAILABLE,
                                Reason.INVALID_REQUEST,
                                "metadata.iss and metadata.aud are not the issuer and client id of one of the project's oidcProviders")
                        .with("field", "metadata.iss"));
    }

    private static String required(String name, @Nullable String value) {
        if (value == null || value.isBlank()) {
            throw ApiException.invalid("metadata." + name, "is required");
        }
        return value.strip();
    }
}
