package io.keystead.auth.oidc;

import io.keystead.auth.users.Profile;
import io.keystead.platform.config.ChecksSettings;
import io.keystead.platform.config.OidcProviderSettings;
import io.keystead.platform.config.Project;
import io.keystead.platform.config.Secret;
import io.keystead.platform.config.Settings;
import io.keystead.platform.crypto.Sha256;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.quarkus.runtime.Startup;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** The provider of each project's staff. A code counts only with its sign-in's PKCE verifier and nonce. */
@Singleton
@ChecksSettings
@Startup
public class StaffProviders {
    private final Supplier<Map<String, ProviderClient>> clientsByProject;

    StaffProviders(Settings settings, ProviderHttp http) {
        clientsByProject = settings.derive(projects -> {
            Map<String, ProviderClient> clients = new HashMap<>();
            for (Project project : projects) {
                OidcProviderSettings given = project.console().oidcProvider();
                if (given != null) {
                    var strict = new OidcProviderSettings(
                            given.preset(), given.issuer(), given.clientId(), given.clientSecret(), true, given.name());
                    clients.put(project.id(), new ProviderClient(Provider.of(strict), http));
                }
            }
            return clients;
        });
    }

    public Optional<OidcSignIn.Choice> choice(Project project) {
        return find(project)
                .map(ProviderClient::provider)
                .map(provider -> new OidcSignIn.Choice(provider.name(), provider.issuer(), provider.clientId()));
    }

    /** Where to send the browser. The provider returns the PKCE challenge as {@code state}. */
    public Uni<String> authorizationUrl(Project project, Secret verifier, String redirectUri) {
        ProviderClient client = client(project);
        String challenge = Sha256.base64Url(verifier.reveal());
        String query = Forms.encode(List.of(
                Map.entry("response_type", "code"),
                Map.entry("client_id", client.provider().clientId()),
                Map.entry("redirect_uri", redirectUri),
                Map.entry("scope", "openid email"),
                Map.entry("state", challenge),
                Map.entry("nonce", OidcNonce.of(challenge).value()),
                Map.entry("code_challenge", challenge),
                Map.entry("code_challenge_method", "S256")));
        return client.authorizationUrl().map(url -> url + (url.contains("?") ? "&" : "?") + query);
    }

    public Uni<Profile> redeem(Project project, Secret code, Secret verifier, String redirectUri) {
        return client(project).redeem(code, verifier, OidcNonce.of(Sha256.base64Url(verifier.reveal())), redirectUri);
    }

    private Optional<ProviderClient> find(Project project) {
        return Optional.ofNullable(clientsByProject.get().get(project.id()));
    }

    private ProviderClient client(Project project) {
        return find(project)
                .orElseThrow(() -> new ApiException(
                        ErrorCode.AUTH_METHOD_UNAVAILABLE,
                        Reason.INVALID_REQUEST,
                        "This project's console has no oidcProvider."));
    }
}
