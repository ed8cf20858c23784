package io.keystead.auth.oidc;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.keystead.auth.http.Endpoints;
import io.keystead.auth.http.PublicUrl;
import io.keystead.platform.config.Project;
import io.keystead.platform.config.Secret;
import io.keystead.platform.config.Settings;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.json.Json;
import io.keystead.platform.passkeys.RelyingParty;
import io.smallrye.mutiny.Uni;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Base64;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Passes a provider's answer on to the app that {@code state} names, if its project lists that address. */
@Singleton
class Relay {
    static final String PATH = "/oidc/callback";

    private static final int MAX_LOCATION_LENGTH = 8192;

    /** A provider may post these, and they do not belong in a URL or a browser's history. */
    private static final Set<String> WITHHELD = Set.of("id_token", "access_token", "user");

    private final Settings settings;
    private final RelayedCodes relayedCodes;

    Relay(Settings settings, RelayedCodes relayedCodes) {
        this.settings = settings;
        this.relayedCodes = relayedCodes;
    }

    record State(String scope, @JsonProperty("redirect_uri") String redirectUri) {}

    /** Apple answers with a form post when it is asked for the user's email. */
    void install(@Observes Router router) {
        Endpoints.add(router, PATH, Set.of(HttpMethod.GET, HttpMethod.POST), this::relay);
    }

    private Uni<Void> relay(RoutingContext context) {
        boolean posted = context.request().method().equals(HttpMethod.POST);
        MultiMap answer = posted ? context.request().formAttributes() : query(context);
        State state = state(single(answer, "state"));
        String target = state.redirectUri();
        Project project = settings.project(state.scope())
                .filter(named -> named.redirectUris().contains(target) || (named.walletPage() && isWalletPage(target)))
                .orElseThrow(() -> ApiException.invalid(
                        "state.redirect_uri", "is not one of the redirectUris of the project in state.scope"));
        String location = target
                + (target.contains("?") ? "&" : "?")
                + Forms.encode(answer.entries().stream()
                        .filter(field -> !WITHHELD.contains(field.getKey()))
                        .toList());
        if (location.length() > MAX_LOCATION_LENGTH) {
            throw ApiException.invalid("query", "is longer than " + MAX_LOCATION_LENGTH + " characters");
        }
        String code = single(answer, "code");
        return (code == null ? Uni.createFrom().voidItem() : relayedCodes.record(project, new Secret(code)))
                .invoke(() -> context.response()
                        .setStatusCode(posted ? 303 : 302)
                        .putHeader("Location", location)
                        .putHeader("Referrer-Policy", "no-referrer")
                        .end());
    }

    private static MultiMap query(RoutingContext context) {
        try {
            return context.request().params(true);
        } catch (IllegalArgumentException e) {
            throw ApiException.invalid("query", "has a malformed percent escape");
        }
    }

    private static @Nullable String single(MultiMap answer, String name) {
        if (answer.getAll(name).size() > 1) {
            throw ApiException.invalid(name, "is given twice");
        }
        return answer.get(name);
    }

    private static State state(@Nullable String encoded) {
        if (encoded == null) {
            throw ApiException.invalid("state", "is required");
        }
        try {
            return Json.read(Base64.getUrlDecoder().decode(encoded.strip()), State.class);
        } catch (IllegalArgumentException | ApiException e) {
            throw ApiException.invalid("state", "is not base64url JSON with scope and redirect_uri");
        }
    }

    /** The wallet page is also on the origin of its passkeys, which differs only if {@code publicUrl} is 127.0.0.1. */
    private boolean isWalletPage(String target) {
        String page = "/wallet/signed-in/";
        return target.equals(PublicUrl.of(settings) + page)
                || target.equals(RelyingParty.at(settings.publicUrl()).origin() + page);
    }
}
