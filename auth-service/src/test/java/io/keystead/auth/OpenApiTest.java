package io.keystead.auth;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.keystead.auth.support.Answer;
import io.keystead.auth.support.ServiceFixture;
import io.quarkus.test.junit.QuarkusTest;
import io.vertx.ext.web.Route;
import io.vertx.ext.web.Router;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.junit.jupiter.api.Test;

@QuarkusTest
class OpenApiTest extends ServiceFixture {
    @Inject
    Router router;

    @ConfigProperty(name = "keystead.public-paths")
    List<String> publicPaths;

    @Test
    void theFileDescribesExactlyThePublicRoutes() {
        JsonNode description = Answer.to(get("/q/openapi?format=json")).ok();

        assertThat(description.get("paths").fieldNames())
                .toIterable()
                .containsExactlyInAnyOrderElementsOf(router.getRoutes().stream()
                        .map(Route::getPath)
                        .filter(path -> path != null && publicPaths.stream().anyMatch(path::startsWith))
                        .filter(path -> !path.startsWith("/server/"))
                        // The MCP extension adds routes of its older transport, which a filter refuses.
                        .filter(path -> !path.startsWith("/agent/mcp/"))
                        .map(path -> path.replaceAll(":(\\w+)", "{$1}"))
                        .distinct()
                        .toList());
        assertThat(description.findValuesAsText("$ref"))
                .isNotEmpty()
                .allMatch(ref -> description.at(ref.substring(1)).isObject());
    }

    /** The acceptance tests hold the rest of that file against signing-service's resources. */
    @Test
    void theServerFileDescribesExactlyTheRoutesThatAreNotForwarded() throws IOException {
        JsonNode description = new YAMLMapper()
                .readTree(Answer.to(get("/q/server-openapi")).response().body());
        var described = new ArrayList<String>();
        description
                .get("paths")
                .forEachEntry((path, item) -> item.fieldNames()
                        .forEachRemaining(method -> described.add(method.toUpperCase(Locale.ROOT) + " " + path)));

        assertThat(described)
                .filteredOn(route -> route.matches(
                        "\\w+ /server/v1/(wallets/.+/activity|wallets/.+/agents$|wallets/import/(submit|batch)|transactions/.+/|"
                                + "keys|staff_audit|statistics/sign_ups|support_actions|users|webhooks).*"))
                .containsExactlyInAnyOrderElementsOf(router.getRoutes().stream()
                        .filter(route -> route.methods() != null
                                && String.valueOf(route.getPath()).startsWith("/server/"))
                        .flatMap(route -> route.methods().stream()
                                .map(method -> method + " " + route.getPath().replaceAll(":(\\w+)", "{$1}")))
                        .toList());
    }
}
