package io.keystead.auth.oauth;

import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import io.keystead.auth.agents.ProtectedResource;
import io.keystead.auth.http.Endpoints;
import io.keystead.auth.http.PublicUrl;
import io.keystead.platform.config.Project;
import io.keystead.platform.config.Settings;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;

/**
 * How a client finds the authorization server from the MCP URL (RFC 9728 and RFC 8414). The OpenID document beside these
 * is for checking ID tokens alone, and clients read it only if these are missing.
 */
@Singleton
class MetadataRoutes {
    private static final Set<HttpMethod> READS = Set.of(HttpMethod.GET, HttpMethod.HEAD);

    @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
    record ResourceMetadata(
            String resource,
            String resourceName,
            List<String> authorizationServers,
            List<String> bearerMethodsSupported) {}

    @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
    record ServerMetadata(
            String issuer,
            String authorizationEndpoint,
            String tokenEndpoint,
            String registrationEndpoint,
            String revocationEndpoint,
            List<String> responseTypesSupported,
            List<String> responseModesSupported,
            List<String> grantTypesSupported,
            List<String> codeChallengeMethodsSupported,
            List<String> tokenEndpointAuthMethodsSupported,
            List<String> revocationEndpointAuthMethodsSupported,
            boolean authorizationResponseIssParameterSupported) {}

    void install(@Observes Router router, Settings settings, ProtectedResource resource) {
        String issuer = PublicUrl.of(settings);
        var server = new ServerMetadata(
                issuer,
                issuer + OAuthRoutes.AUTHORIZE,
                issuer + OAuthRoutes.TOKEN,
                issuer + OAuthRoutes.REGISTER,
                issuer + OAuthRoutes.REVOKE,
                List.of("code"),
                List.of("query"),
                OAuthClients.GRANT_TYPES,
                List.of("S256"),
                List.of("none"),
                List.of("none"),
                true);
        Endpoints.add(router, "/.well-known/oauth-authorization-server", READS, context -> {
            if (resource.defaultProject().isEmpty()) {
                throw turnedOff();
            }
            Endpoints.reply(context, server);
            return Uni.createFrom().voidItem();
        });
        Endpoints.add(router, ProtectedResource.METADATA_PATH, READS, context -> {
            Project project = resource.projectOf(context).orElseThrow(MetadataRoutes::turnedOff);
            Endpoints.reply(
                    context,
                    new ResourceMetadata(
                            resource.url() + ProtectedResource.queryOf(context),
                            project.displayName(),
                            List.of(issuer),
                            List.of("header")));
            return Uni.createFrom().voidItem();
        });
    }

    static ApiException turnedOff() {
        return new ApiException(
                ErrorCode.KEY_NOT_FOUND, Reason.NOT_FOUND, "No such project has connectors.enabled in its settings.");
    }
}
