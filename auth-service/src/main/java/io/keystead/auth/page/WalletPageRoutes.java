package io.keystead.auth.page;

import io.keystead.auth.http.Endpoints;
import io.keystead.auth.http.PublicUrl;
import io.keystead.auth.oidc.OidcSignIn;
import io.keystead.platform.config.Project;
import io.keystead.platform.config.Settings;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.http.AccessKeys;
import io.keystead.platform.server.RequestReader;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the wallet page and the browser SDK need to know of a project. Only one with {@code walletPage} is shown. */
@Singleton
class WalletPageRoutes {
    private static final String CONFIG = "/v1/wallet/config";
    private static final String PROVIDER = "/v1/wallet/provider";

    private final Settings settings;
    private final AccessKeys accessKeys;
    private final OidcSignIn oidc;

    WalletPageRoutes(Settings settings, AccessKeys accessKeys, OidcSignIn oidc) {
        this.settings = settings;
        this.accessKeys = accessKeys;
        this.oidc = oidc;
    }

    record ConfigRequest(@Nullable String projectId) {}

    record Config(
            String projectId,
            String name,
            @Nullable String logo,
            @Nullable String color,
            String accessKey,
            String url,
            List<String> allowedOrigins,
            List<OidcSignIn.Choice> providers,
            List<Chain> networks) {}

    record ProviderRequest(String issuer, String clientId) {}

    record ProviderResponse(String authorizationUrl) {}

    void install(@Observes Router router, RequestReader reader) {
        Endpoints.add(router, CONFIG, Set.of(HttpMethod.POST), context -> {
            Endpoints.reply(
                    context,
                    config(reader.read(context, Endpoints.body(context), ConfigRequest.class)
                            .projectId()));
            return Uni.createFrom().voidItem();
        });
        Endpoints.add(router, PROVIDER, Set.of(HttpMethod.POST), context -> {
            ProviderRequest request = reader.read(context, Endpoints.body(context), ProviderRequest.class);
            return oidc.authorizationUrl(accessKeys.require(context), request.issuer(), request.clientId())
                    .invoke(url -> Endpoints.reply(context, new ProviderResponse(url)));
        });
    }

    private Config config(@Nullable String projectId) {
        Project project = settings.projects().stream()
                .filter(each ->
                        each.walletPage() && (projectId == null || each.id().equals(projectId.strip())))
                .findFirst()
                .orElseThrow(() -> new ApiException(
                                ErrorCode.KEY_NOT_FOUND,
                                Reason.NOT_FOUND,
                                "projectId names no project that has walletPage turned on")
                        .with("field", "projectId"));
        return new Config(
                project.id(),
                project.displayName(),
                project.logo(),
                project.color(),
                project.accessKey(),
                PublicUrl.of(settings),
                project.allowedOrigins(),
                oidc.choices(project),
                settings.allNetworks().stream().map(Chain::of).toList());
    }
}
