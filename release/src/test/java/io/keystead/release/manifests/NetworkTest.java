package io.keystead.release.manifests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.devstack.Service;
import io.keystead.release.manifests.Firewall.Peer;
import io.keystead.release.support.Manifests;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

@ParameterizedClass
@ValueSource(strings = {"overlays/production", "overlays/local"})
class NetworkTest {
    private static final String NAMESPACE = "kubernetes.io/metadata.name";
    private static final Map<String, String> INSIDE = Map.of(NAMESPACE, "keystead");
    private static final Peer POSTGRES = new Peer("postgres", INSIDE, Map.of("cnpg.io/cluster", "keystead-db"));
    private static final Peer KAFKA = new Peer("kafka", INSIDE, Map.of("strimzi.io/cluster", "keystead-kafka"));
    private static final Peer STRAY = new Peer("stray", INSIDE, Map.of());
    private static final Peer DNS = new Peer("dns", Map.of(NAMESPACE, "kube-system"), Map.of());

    private final Manifests manifests;
    private final Firewall firewall;
    private final List<Peer> everyone = new ArrayList<>(List.of(POSTGRES, KAFKA, STRAY, DNS));

    NetworkTest(String overlay) {
        manifests = Manifests.of(overlay);
        firewall = new Firewall(manifests.all("NetworkPolicy"));
        manifests.all("Deployment").forEach(deployment -> everyone.add(pod(Manifests.name(deployment))));
        everyone.add(new Peer("gateway", Map.of("keystead-gateway", "true"), Map.of()));
        everyone.add(new Peer("prometheus", Map.of("keystead-monitoring", "true"), Map.of()));
        everyone.add(new Peer(
                "namesake", Map.of(NAMESPACE, "other"), pod("auth-service").labels()));
    }

    @Test
    void onlyAuthReachesSigning() {
        assertThat(admitted("signing-service", 8080)).containsExactly("auth-service");
        assertThat(firewall.letsOut(pod("auth-service"), pod("signing-service"), 8080))
                .isTrue();
    }

    @Test
    void theOtherServicesAdmitOnlyTheirCallers() {
        assertThat(admitted("auth-service", 8080)).containsExactly("gateway");
        assertThat(admitted("indexer-service", 8080)).containsExactlyInAnyOrder("gateway", "auth-service");
        assertThat(firewall.letsOut(pod("auth-service"), pod("indexer-service"), 8080))
                .isTrue();
        assertThat(admitted("trustlist-service", 8080))
                .containsExactlyInAnyOrder("gateway", "signing-service", "indexer-service");
        assertThat(List.of(pod("signing-service"), pod("indexer-service")))
                .allMatch(caller -> firewall.letsOut(caller, pod("trustlist-service"), 8080));
    }

    @Test
    void everyServiceReachesItsServersAndShowsMetricsOnlyToPrometheus() {
        for (Service service : Service.values()) {
            Peer pod = pod(service.module());
            assertThat(admitted(service.module(), 9090)).containsExactly("prometheus");
            assertThat(firewall.letsOut(pod, DNS, 53)).isTrue();
            assertThat(firewall.letsOut(pod, POSTGRES, 5432)).isTrue();
            assertThat(firewall.letsOut(pod, KAFKA, 9093)).isTrue();
        }
    }

    @Test
    void aPodThatNoPolicyNamesIsCutOff() {
        assertThat(everyone)
                .noneMatch(peer -> firewall.admits(peer, STRAY, 8080))
                .noneMatch(peer -> firewall.letsOut(STRAY, peer, 8080));
    }

    @Test
    void onlyThePublicPrefixesAreRouted() {
        List<String> expected = Stream.of(Service.values())
                .flatMap(service -> service.publicPrefixes().stream()
                        .map(prefix -> "Prefix " + prefix.replaceFirst("/$", "") + " " + service.module()))
                .toList();

        assertThat(manifests.all("Ingress")).singleElement().satisfies(ingress -> {
            assertThat(ingress.path("spec").has("defaultBackend")).isFalse();
            assertThat(ingress.findValues("paths").stream().flatMap(JsonNode::valueStream))
                    .map(route -> String.join(
                            " ",
                            route.path("pathType").asText(),
                            route.path("path").asText(),
                            route.at("/backend/service/name").asText()))
                    .containsExactlyInAnyOrderElementsOf(expected);
        });
        assertThat(manifests.all("Service"))
                .allMatch(
                        service -> service.at("/spec/type").asText("ClusterIP").equals("ClusterIP"));
    }

    private List<String> admitted(String service, int port) {
        return everyone.stream()
                .filter(caller -> firewall.admits(caller, pod(service), port))
                .map(Peer::name)
                .toList();
    }

    private Peer pod(String deployment) {
        return new Peer(
                deployment,
                INSIDE,
                manifests
                        .get("Deployment", deployment)
                        .at("/spec/template/metadata/labels")
                        .propertyStream()
                        .collect(Collectors.toMap(
                                Map.Entry::getKey, label -> label.getValue().asText())));
    }
}
