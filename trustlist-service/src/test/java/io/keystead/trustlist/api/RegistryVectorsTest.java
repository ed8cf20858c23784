package io.keystead.trustlist.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.platform.events.CloudEvent;
import io.keystead.testbed.LocalKafka;
import io.keystead.trustlist.Fixtures;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(TrustlistResource.class)
class RegistryVectorsTest {
    @Inject
    TestTime time;

    LocalKafka kafka;

    @Test
    void everyRecordedScenarioGivesTheContractsAnswersAndEvents() {
        JsonNode cases = Fixtures.vectors("registry").get("cases");
        Map<String, List<String>> expected = new HashMap<>();
        for (int i = 0; i < cases.size(); i++) {
            RegistryScenario scenario = new RegistryScenario(Api.of("vector" + i), time, cases.get(i));
            cases.get(i).get("steps").forEach(scenario::play);
            expected.put("vector" + i, scenario.events);
        }

        assertThat(expected).hasSize(39);
        await().atMost(Duration.ofSeconds(20)).untilAsserted(() -> {
            List<JsonNode> published = Api.allEvents(kafka).toList();
            expected.forEach((project, types) -> assertThat(published)
                    .filteredOn(event -> event.at("/data/projectId").asText().equals(project))
                    .extracting(event -> event.get("type").asText().substring(CloudEvent.TYPE_PREFIX.length()))
                    .containsExactlyInAnyOrderElementsOf(types));
        });
    }
}
