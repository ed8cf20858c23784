package io.keystead.acceptance.descriptions;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.properties.HasAnnotations;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.keystead.testbed.Folders;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the OpenAPI files against the compiled REST resources. auth-service has a test of its own plain routes. */
class RoutesTest {
    private static final List<String> VERBS = List.of("GET", "POST", "PUT", "PATCH", "DELETE");

    private record Route(String verb, String path, Optional<JavaClass> body) {}

    @ParameterizedTest
    @CsvSource({"trustlist, /trustlists/", "indexer, /indexer/"})
    void theFileHasExactlyThePublicRoutesAndTheirRequestFields(String service, String prefix) {
        Description file = Description.ofService(service);
        List<Route> routes =
                routes(service).filter(route -> route.path().startsWith(prefix)).toList();
        assertThat(routes)
                .extracting(route -> route.verb() + " " + route.path())
                .containsExactlyInAnyOrderElementsOf(operations(file, path -> path.startsWith(prefix)));
        assertThat(routes).allSatisfy(route -> assertFields(file, route, route.path()));
    }

    @Test
    void theWalletMethodsThatAreForwardedHaveTheirRequestFields() {
        Description file = Description.ofService("auth");

        assertThat(routes("signing").filter(route -> file.root().get("paths").has(publicPath(route))))
                .isNotEmpty()
                .allSatisfy(route -> assertFields(file, route, publicPath(route)));
    }

    @Test
    void theServerFileHasExactlyTheForwardedRoutesAndTheirRequestFields() {
        Description file = Description.ofServerApi();
        List<Route> routes = Stream.concat(routes("signing"), routes("indexer"))
                .filter(route -> route.path().startsWith("/internal/server/"))
                .map(route -> new Route(route.verb(), route.path().substring("/internal".length()), route.body()))
                .toList();

        assertThat(routes)
                .extracting(route -> route.verb() + " " + route.path())
                .containsExactlyInAnyOrderElementsOf(
                        operations(
                                file,
                                path -> !path.matches(
                                        "/server/v1/(wallets/.+/activity|wallets/import/batch|keys|support_actions|users|webhooks).*")));
        assertThat(routes).allSatisfy(route -> assertFields(file, route, route.path()));
    }

    private static List<String> operations(Description file, Predicate<String> paths) {
        var described = new ArrayList<String>();
        file.root()
                .get("paths")
                .forEachEntry((path, item) -> VERBS.stream()
                        .map(verb -> verb.toLowerCase(Locale.ROOT))
                        .filter(verb -> paths.test(path) && item.has(verb))
                        .forEach(verb -> described.add(verb + " " + path)));
        return described;
    }

    private static String publicPath(Route forwarded) {
        return forwarded
                .path()
                .replace("/internal/Wallet", "/rpc/Wallet")
                .replace("/internal/cosigner", "/v1/cosigner");
    }

    private static void assertFields(Description file, Route route, String path) {
        route.body().ifPresent(body -> {
            JsonNode operation = file.root().get("paths").get(path).get(route.verb());
            JsonNode schema = file.follow(operation.at("/requestBody/content/application~1json/schema"));
            assertThat(schema.path("properties").fieldNames())
                    .toIterable()
                    .as(path)
                    .containsExactlyInAnyOrderElementsOf(body.getFields().stream()
                            .filter(field -> !field.getModifiers().contains(JavaModifier.STATIC))
                            .map(RoutesTest::wireName)
                            .toList());
        });
    }

    private static Stream<Route> routes(String service) {
        return new ClassFileImporter()
                .importPath(Folders.repositoryRoot().resolve(service + "-service/target/classes")).stream()
                        .flatMap(type -> type.getMethods().stream())
                        .flatMap(method -> VERBS.stream()
                                .filter(verb -> method.isAnnotatedWith("jakarta.ws.rs." + verb))
                                .map(verb -> route(verb, method)));
    }

    private static Route route(String verb, JavaMethod method) {
        String path = value(method.getOwner(), "jakarta.ws.rs.Path").orElseThrow()
                + value(method, "jakarta.ws.rs.Path").map("/"::concat).orElse("");
        return new Route(
                verb.toLowerCase(Locale.ROOT),
                path.replace("//", "/"),
                method.getRawParameterTypes().stream()
                        .filter(JavaClass::isRecord)
                        .findFirst());
    }

    private static String wireName(JavaField field) {
        boolean snakeCase = field.getOwner().isAnnotatedWith("com.fasterxml.jackson.databind.annotation.JsonNaming");
        return value(field, "com.fasterxml.jackson.annotation.JsonProperty")
                .orElse(
                        snakeCase
                                ? field.getName().replaceAll("[A-Z]", "_$0").toLowerCase(Locale.ROOT)
                                : field.getName());
    }

    private static Optional<String> value(HasAnnotations<?> element, String annotation) {
        return element.tryGetAnnotationOfType(annotation)
                .flatMap(found -> found.get("value"))
                .map(String::valueOf);
    }
}
