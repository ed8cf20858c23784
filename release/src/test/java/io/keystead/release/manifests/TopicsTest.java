package io.keystead.release.manifests;

import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.devstack.Service;
import io.keystead.release.support.Manifests;
import io.keystead.testbed.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Events wait in the outbox for as long as the broker refuses their topic, so the example must allow every one. */
class TopicsTest {
    private final Manifests strimzi = Manifests.of("examples/strimzi");
    private final List<String> topics =
            strimzi.all("KafkaTopic").stream().map(Manifests::name).toList();

    @Test
    void theExampleHasEveryTopicOfTheManual() throws IOException {
        String manual = Files.readString(Folders.repositoryRoot().resolve("docs/reference/events.md"));

        assertThat(Pattern.compile("(?m)^### keystead\\.([a-z]+)$|`keystead\\.([a-z]+\\.dead-letter)`")
                        .matcher(manual)
                        .results()
                        .map(found -> "keystead." + (found.group(1) == null ? found.group(2) : found.group(1))))
                .hasSameElementsAs(topics);
    }

    @ParameterizedTest
    @EnumSource
    void aServiceHasRightsToTheTopicsThatItsSourceNamesAndNoOthers(Service service) throws IOException {
        var source = new StringBuilder();
        try (Stream<Path> files = Files.walk(Folders.repositoryRoot().resolve(service.module() + "/src/main"))) {
            for (Path file : files.filter(path -> path.toString().matches(".*\\.(java|properties)"))
                    .toList()) {
                source.append(Files.readString(file));
            }
        }
        List<String> named = topics.stream()
                .filter(topic -> source.indexOf('"' + topic + '"') >= 0
                        || Pattern.compile("[=,]" + topic + "[,\n]")
                                .matcher(source)
                                .find())
                .toList();

        assertThat(strimzi.get("KafkaUser", "keystead-kafka-" + service.module().replace("-service", ""))
                        .findValues("resource"))
                .filteredOn(resource -> resource.path("type").asText().equals("topic"))
                .map(resource -> resource.path("name").asText())
                .containsExactlyInAnyOrderElementsOf(named);
    }
}
