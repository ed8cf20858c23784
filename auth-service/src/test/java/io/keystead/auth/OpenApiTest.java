package io.keystead.auth;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.auth.support.Answer;
import io.keystead.auth.support.ServiceFixture;
import io.quarkus.test.junit.QuarkusTest;
import io.vertx.ext.web.Route;
import io.vertx.ext.web.Router;
import jakarta.inject.Inject;
import java.util.List;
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
                        .map(path -> path.replaceAll(":(\\w+)", "{$1}"))
                        .distinct()
                        .toList());
        assertThat(description.findValuesAsText("$ref"))
                .isNotEmpty()
                .allMatch(ref -> description.at(ref.substring(1)).isObject());
    }
}
