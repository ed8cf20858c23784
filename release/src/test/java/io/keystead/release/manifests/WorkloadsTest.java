package io.keystead.release.manifests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.devstack.Service;
import io.keystead.release.support.Manifests;
import io.keystead.release.support.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkloadsTest {
    private static final String OLDEST_KUBERNETES = "1.31";
    private static final int DRAIN_SECONDS = 15;

    @TempDir
    Path scratch;

    @ParameterizedTest
    @ValueSource(strings = {"overlays/production", "overlays/local"})
    void everyBuiltInResourceFitsItsSchema(String overlay) throws IOException {
        Manifests manifests = Manifests.of(overlay);
        long builtIn = manifests.resources().stream()
                .filter(resource -> !resource.path("apiVersion").asText().matches(".*(cnpg|strimzi)\\.io/.*"))
                .count();

        // The validator only warns of a kind that it does not know, so the passes are counted.
        assertThat(validate(manifests.text()).succeeded().lines())
                .filteredOn(line -> line.contains(" passed for resource "))
                .hasSize((int) builtIn);
    }

    @Test
    void theValidatorRefusesAMisspeltField() throws IOException {
        String misspelt = Manifests.of("overlays/production").text().replace("readOnlyRootFilesystem", "readOnlyRoot");

        Tools.Result result = validate(misspelt);

        assertThat(result.status()).isNotZero();
        assertThat(result.output()).contains("readOnlyRoot");
    }

    @ParameterizedTest
    @ValueSource(strings = {"overlays/production", "overlays/local"})
    void eachServiceIsUnprivilegedAndHasTimeToDrain(String overlay) {
        Manifests manifests = Manifests.of(overlay);
        for (Service service : Service.values()) {
            JsonNode pod = manifests.get("Deployment", service.module()).at("/spec/template/spec");
            JsonNode container = pod.at("/containers/0");
            assertThat(pod.at("/securityContext/runAsNonRoot").asBoolean()).isTrue();
            assertThat(pod.path("automountServiceAccountToken").asBoolean(true)).isFalse();
            assertThat(pod.path("enableServiceLinks").asBoolean(true)).isFalse();
            assertThat(container.path("securityContext").toString()).isEqualTo("""
                    {"allowPrivilegeEscalation":false,"capabilities":{"drop":["ALL"]},"readOnlyRootFilesystem":true}""");
            assertThat(container.at("/lifecycle/preStop/sleep/seconds").asInt())
                    .isPositive()
                    .isLessThan(pod.path("terminationGracePeriodSeconds").asInt() - DRAIN_SECONDS);
        }
    }

    @Test
    void eachServiceIsScaledSpreadAndBudgetedByItself() {
        Manifests manifests = Manifests.of("overlays/production");
        for (Service service : Service.values()) {
            String name = service.module();
            JsonNode deployment = manifests.get("Deployment", name);
            JsonNode selector = deployment.at("/spec/selector");
            JsonNode scaler = manifests.get("HorizontalPodAutoscaler", name).path("spec");

            assertThat(selector.at("/matchLabels/app.kubernetes.io~1name").asText())
                    .isEqualTo(name);
            assertThat(manifests.get("Service", name).at("/spec/selector")).isEqualTo(selector.path("matchLabels"));
            assertThat(manifests.get("PodDisruptionBudget", name).at("/spec/selector"))
                    .isEqualTo(selector);
            assertThat(deployment.findValues("labelSelector")).containsExactly(selector, selector);
            assertThat(scaler.at("/scaleTargetRef/name").asText()).isEqualTo(name);
            assertThat(scaler.path("minReplicas").asInt()).isGreaterThan(1);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"overlays/production", "overlays/local"})
    void aSecretGoesOnlyToTheServicesThatNeedIt(String overlay) {
        Manifests manifests = Manifests.of(overlay);

        assertThat(manifests.all("Secret")).isEmpty();
        assertThat(holders(manifests, "keystead-keyring")).containsExactly(Service.SIGNING);
        assertThat(holders(manifests, "KEYSTEAD_OPERATOR_TOKEN")).containsExactly(Service.SIGNING);
        assertThat(holders(manifests, "KEYSTEAD_AUTH_SECRET")).containsExactly(Service.AUTH);
        assertThat(holders(manifests, "keystead-smtp")).containsExactly(Service.AUTH);
        assertThat(holders(manifests, "KEYSTEAD_AUTH_CALLER_SECRET")).containsExactly(Service.AUTH, Service.SIGNING);
        assertThat(holders(manifests, "KEYSTEAD_AUTH_INDEXER_CALLER_SECRET"))
                .containsExactly(Service.AUTH, Service.INDEXER);
        assertThat(holders(manifests, "KEYSTEAD_SIGNING_CALLER_SECRET"))
                .containsExactly(Service.SIGNING, Service.TRUSTLIST);
        for (Service service : Service.values()) {
            String own = service.module().replace("-service", "");
            assertThat(holders(manifests, "keystead-db-" + own)).containsExactly(service);
            assertThat(holders(manifests, "keystead-kafka-" + own)).containsExactly(service);
            assertThat(manifests.get("Deployment", service.module()).findValues("secretRef"))
                    .noneMatch(whole -> whole.path("name").asText().equals("keystead-secrets"));
        }
    }

    private static List<Service> holders(Manifests manifests, String name) {
        return Stream.of(Service.values())
                .filter(service ->
                        manifests.get("Deployment", service.module()).toString().contains('"' + name + '"'))
                .toList();
    }

    private Tools.Result validate(String text) throws IOException {
        Path file = Files.writeString(scratch.resolve("rendered.yaml"), text);
        return Tools.run(Tools.require("kubernetes-validate"), "--strict", "-k", OLDEST_KUBERNETES, file);
    }
}
