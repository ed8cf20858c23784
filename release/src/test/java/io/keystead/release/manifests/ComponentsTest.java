package io.keystead.release.manifests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.devstack.Service;
import io.keystead.release.manifests.Firewall.Peer;
import io.keystead.release.support.Manifests;
import io.keystead.release.support.Tools;
import io.keystead.testbed.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The production overlay with every component that it offers uncommented. */
class ComponentsTest {
    private static final Map<String, String> WEBHOOKS = Map.of("keystead-webhooks", "true");

    @TempDir
    static Path scratch;

    private static Manifests manifests;

    @BeforeAll
    static void uncomment() throws IOException {
        Tools.run("cp", "-R", Folders.repositoryRoot().resolve("k8s"), scratch).succeeded();
        Path file = scratch.resolve("k8s/overlays/production/kustomization.yaml");
        Files.writeString(file, Files.readString(file).replace("#  - ../../components/", "  - ../../components/"));
        manifests = Manifests.of(file.getParent());
    }

    @Test
    void everyResourceFitsItsSchema() throws IOException {
        Path file = Files.writeString(scratch.resolve("rendered.yaml"), manifests.text());

        assertThat(Tools.run(Tools.require("kubernetes-validate"), "--strict", "-k", "1.31", file)
                        .succeeded()
                        .lines())
                .filteredOn(line -> line.contains(" passed for resource "))
                .hasSameSizeAs(manifests.resources());
    }

    @Test
    void onlyThePrivateIngressHasTheServerApiAndTheConsole() {
        JsonNode usual = Manifests.of("overlays/production").get("Ingress", "keystead");
        JsonNode open = manifests.get("Ingress", "keystead");
        JsonNode closed = manifests.get("Ingress", "keystead-private");

        assertThat(open.findValuesAsText("path"))
                .containsExactlyElementsOf(usual.findValuesAsText("path").stream()
                        .filter(path -> !path.equals("/server") && !path.equals("/console"))
                        .toList());
        // With the same host and certificate, since signed requests and passkeys are bound to publicUrl.
        assertThat(closed.at("/spec/rules")).isEqualTo(usual.at("/spec/rules"));
        assertThat(closed.at("/spec/tls")).isNotEmpty().isEqualTo(usual.at("/spec/tls"));
        assertThat(closed.at("/spec/ingressClassName").asText()).isEqualTo("private");
        assertThat(closed.at("/metadata/annotations")).isEqualTo(usual.at("/metadata/annotations"));
    }

    @Test
    void onlyAuthReachesABackendAndOnlyOneWithBothLabels() {
        assertThat(callersOf(new Peer("backend", WEBHOOKS, WEBHOOKS), 3000)).containsExactly(Service.AUTH);
        assertThat(callersOf(new Peer("its neighbour", WEBHOOKS, Map.of()), 3000))
                .isEmpty();
        assertThat(callersOf(new Peer("elsewhere", Map.of(), WEBHOOKS), 3000)).isEmpty();
    }

    @Test
    void onlySigningReachesVaultAndHoldsACredentialForAKms() {
        assertThat(callersOf(new Peer("vault", Map.of("keystead-vault", "true"), Map.of()), 8200))
                .containsExactly(Service.SIGNING);
        assertThat(servicesWhose(pod -> pod.findValuesAsText("secretName").contains("keystead-vault")
                        && pod.findValuesAsText("mountPath").contains("/etc/keystead/vault")))
                .containsExactly(Service.SIGNING);
        String account = Manifests.name(manifests.all("ServiceAccount").get(0));
        assertThat(servicesWhose(pod -> pod.path("serviceAccountName").asText().equals(account)))
                .containsExactly(Service.SIGNING);
    }

    private static List<Service> servicesWhose(Predicate<JsonNode> pod) {
        return Stream.of(Service.values())
                .filter(service ->
                        pod.test(manifests.get("Deployment", service.module()).at("/spec/template/spec")))
                .toList();
    }

    private static List<Service> callersOf(Peer target, int port) {
        var firewall = new Firewall(manifests.all("NetworkPolicy"));
        return Stream.of(Service.values())
                .filter(service -> firewall.letsOut(
                        new Peer(
                                service.module(),
                                Map.of("kubernetes.io/metadata.name", "keystead"),
                                Map.of(
                                        "app.kubernetes.io/name",
                                        service.module(),
                                        "app.kubernetes.io/part-of",
                                        "keystead")),
                        target,
                        port))
                .toList();
    }
}
