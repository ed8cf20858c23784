package io.keystead.auth.oauth;

import io.keystead.auth.agents.ProtectedResource;
import io.keystead.auth.http.PublicUrl;
import io.keystead.platform.config.Project;
import io.keystead.platform.config.Settings;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Checks authorization requests. None is stored: the wallet page carries the query string, which is checked again when it
 * is shown and when the user agrees.
 */
@Singleton
class AuthorizationRequests {
    private final Settings settings;
    private final OAuthClients clients;
    private final ProtectedResource resource;

    AuthorizationRequests(Settings settings, OAuthClients clients, ProtectedResource resource) {
        this.settings = settings;
        this.clients = clients;
        this.resource = resource;
    }

    record Checked(
            Project project, OAuthClient client, RedirectUri redirect, String challenge, Optional<String> state) {}

    Uni<Checked> check(Parameters query) {
        return clients.require(query.required("client_id")).map(client -> {
            RedirectUri redirect = redirect(client, query.optional("redirect_uri"));
            if (!query.required("response_type").equals("code")) {
                throw new OAuthException("unsupported_response_type", "response_type must be code");
            }
            String challenge = query.required("code_challenge").replaceFirst("=$", "");
            if (!query.required("code_challenge_method").equals("S256") || !challenge.matches("[\\w-]{43}")) {
                throw OAuthException.invalidRequest(
                        "code_challenge_method must be S256, and code_challenge a SHA-256 hash in base64url");
            }
            Project project = projectOf(query).orElseThrow(this::wrongResource);
            if (!project.connectors().allows(redirect.receiver())) {
                throw new OAuthException(
                        "unauthorized_client", "redirect_uri is not among this project's connectors.redirectHosts");
            }
            return new Checked(project, client, redirect, challenge, query.optional("state"));
        });
    }

    /** A client that leaves {@code resource} out, as those before MCP 2025-06-18 do, asks for the bare URL. */
    Optional<Project> projectOf(Parameters query) {
        return resource.projectAt(query.optional("resource").orElse(resource.url()));
    }

    OAuthException wrongResource() {
        return new OAuthException(
                "invalid_target",
                "resource must be " + resource.url()
                        + ", with ?project=ID for a project that has connectors turned on");
    }

    /** The client's redirect URI with one more parameter, its state, and the issuer (RFC 9207). */
    String answer(Checked request, String name, String value) {
        var parameters = new ArrayList<>(List.of(Map.entry(name, value)));
        request.state().ifPresent(state -> parameters.add(Map.entry("state", state)));
        parameters.add(Map.entry("iss", PublicUrl.of(settings)));
        return request.redirect().with(parameters);
    }

    private RedirectUri redirect(OAuthClient client, Optional<String> written) {
        List<RedirectUri> registered = client.redirects();
        RedirectUri asked = written.map(RedirectUri::parse)
                .or(() -> Optional.of(registered.get(0)).filter(only -> registered.size() == 1))
                .filter(uri -> registered.stream().anyMatch(each -> each.matches(uri)))
                .orElseThrow(() -> OAuthException.invalidRequest("redirect_uri is not one that the client registered"));
        // The user would be shown a host that they trust, and the sign-in relay would pass the code on.
        if (asked.kind() == RedirectUri.Kind.WEBSITE
                && asked.receiver().equalsIgnoreCase(settings.publicUrl().getHost())) {
            throw OAuthException.invalidRequest("redirect_uri is on this server's own host");
        }
        return asked;
    }
}
