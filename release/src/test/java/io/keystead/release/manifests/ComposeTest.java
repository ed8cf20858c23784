package io.keystead.release.manifests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.devstack.Service;
import io.keystead.release.support.Manifests;
import io.keystead.release.support.Tools;
import io.keystead.testbed.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ComposeTest {
    private static final Path ROOT = Folders.repositoryRoot();

    /** {@code config} checks the file against Compose's schema and fills in the variables. It needs no engine. */
    @Test
    void composeAcceptsTheFileWithGeneratedSecretsAndKeepsSigningApart(@TempDir Path root) throws IOException {
        Path compose = Tools.require("docker-compose");
        Tools.run("cp", "-R", ROOT.resolve("deploy"), root).succeeded();
        Tools.run(ROOT.resolve("keystead"), "secrets", root.resolve("secrets")).succeeded();

        ProcessBuilder config = Tools.command(
                compose, "--env-file", "secrets/secrets.env", "-f", "deploy/compose/compose.yaml", "config");
        JsonNode services = Manifests.YAML
                .readTree(Tools.run(config.directory(root.toFile())).succeeded())
                .path("services");

        List<String> signingNetworks = keys(services.at("/signing-service/networks"));
        assertThat(keys(services))
                .filteredOn(name -> !Collections.disjoint(keys(services.at("/" + name + "/networks")), signingNetworks))
                .containsExactlyInAnyOrder("auth-service", "signing-service", "trustlist-service", "postgres", "kafka");
        assertThat(keys(services))
                .filteredOn(name -> services.path(name).has("ports"))
                .containsExactlyInAnyOrder("gateway", "mailbox");
        assertThat(services.findValuesAsText("host_ip")).hasSize(3).containsOnly("127.0.0.1");

        Manifests kubernetes = Manifests.of("overlays/production");
        for (Service service : Service.values()) {
            List<String> needed = kubernetes
                    .get("Deployment", service.module())
                    .at("/spec/template/spec/containers/0/env")
                    .valueStream()
                    .map(variable -> variable.path("name").asText())
                    .filter(name -> name.startsWith("KEYSTEAD_"))
                    .toList();
            assertThat(keys(services.path(service.module()).path("environment")))
                    .containsAll(needed);
        }
    }

    @Test
    void theGatewayPassesOnlyThePublicPrefixes() throws IOException {
        String settings = Files.readString(ROOT.resolve("deploy/compose/gateway.conf"));

        assertThat(Pattern.compile("(?s)location (/[^ ]+) \\{.*?proxy_pass http://([\\w-]+)")
                        .matcher(settings)
                        .results()
                        .map(route -> route.group(1) + " " + route.group(2)))
                .containsExactlyInAnyOrderElementsOf(Stream.of(Service.values())
                        .flatMap(service ->
                                service.publicPrefixes().stream().map(prefix -> prefix + " " + service.module()))
                        .toList());
    }

    private static List<String> keys(JsonNode object) {
        return object.propertyStream().map(Map.Entry::getKey).toList();
    }
}
