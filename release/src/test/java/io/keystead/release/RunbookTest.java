package io.keystead.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.devstack.Service;
import io.keystead.release.support.Manifests;
import io.keystead.testbed.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the alert rules, the runbook and the manual's metric names together. */
class RunbookTest {
    private static final Path ROOT = Folders.repositoryRoot();
    private static final String RUNBOOK = "docs/operations/runbook.md";

    private final String runbook = Files.readString(ROOT.resolve(RUNBOOK));
    private final List<JsonNode> rules = Manifests.YAML
            .readTree(ROOT.resolve("deploy/monitoring/alerts.yaml").toFile())
            .findParents("alert");

    RunbookTest() throws IOException {}

    @Test
    void everyAlertHasAnEntryAndEveryEntryAnAlert() {
        assertThat(found("(?m)^### (.+)$", runbook))
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(
                        rules.stream().map(rule -> rule.path("alert").asText()).toList());
    }

    @Test
    void eachAlertPointsToAnEntryThatHasItsSeverityItsMetricsAndAllFourParts() {
        assertThat(rules).isNotEmpty().allSatisfy(rule -> {
            String name = rule.path("alert").asText();
            String entry =
                    found("(?s)\n### " + name + "\n(.*?)(?=\n##|\\z)", runbook).get(0);

            assertThat(rule.at("/annotations/runbook").asText())
                    .isEqualTo(RUNBOOK + "#" + name.toLowerCase(Locale.ROOT));
            assertThat(entry)
                    .containsSubsequence(
                            "**What it means.**", "**What users see.**", "**How to check.**", "**How to mend.**");
            assertThat(entry)
                    .contains("Severity: " + rule.at("/labels/severity").asText() + ".");
            assertThat(found("`(\\w+)", entry))
                    .as(name)
                    .containsAll(found("(keystead_\\w+)", rule.path("expr").asText()));
        });
    }

    @Test
    void everyMetricThatThePagesNameIsInTheSource() throws IOException {
        Set<String> literals = literalsOfTheServices();
        String pages = runbook + Files.readString(ROOT.resolve("docs/operations/monitoring.md"));

        assertThat(found("`(keystead_\\w+)", pages))
                .isNotEmpty()
                .allMatch(name ->
                        literals.contains(name) || literals.contains(name.replaceFirst("_(total|seconds)$", "")));
    }

    /** Each string that could name a metric, as Prometheus would spell it. */
    private static Set<String> literalsOfTheServices() throws IOException {
        var modules = new ArrayList<>(List.of("libs/platform"));
        Stream.of(Service.values()).map(Service::module).forEach(modules::add);
        var literals = new HashSet<String>();
        for (String module : modules) {
            try (Stream<Path> files = Files.walk(ROOT.resolve(module + "/src/main/java"))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    found("\"(keystead\\.[a-z.]+)\"", Files.readString(file))
                            .forEach(literal -> literals.add(literal.replace('.', '_')));
                }
            }
        }
        return literals;
    }

    private static List<String> found(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
