package io.keystead.release.production;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.devstack.Service;
import io.keystead.release.support.Http;
import io.keystead.release.support.Manifests;
import io.keystead.release.support.Tools;
import io.keystead.testbed.ChildProcess;
import io.keystead.testbed.Loopback;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The release's alert rules and dashboard, and a real Prometheus that scrapes the pods as the PodMonitor says. */
final class Monitoring {
    private static final String NOT_A_METRIC =
            "\\{[^}]*}|\\[[^]]*]|\\bby \\([^)]*\\)|\\w+(?= *(\\(|by ))|\\b(and|or)\\b";

    final JsonNode rules;
    final JsonNode dashboard;
    private final Path release;
    private final int port = Loopback.freePort();

    Monitoring(Path release) throws IOException {
        this.release = release;
        rules = Manifests.YAML.readTree(
                release.resolve("deploy/monitoring/alerts.yaml").toFile());
        dashboard = Manifests.YAML.readTree(
                release.resolve("deploy/monitoring/dashboard.json").toFile());
    }

    /** Every word of every query that is not PromQL's own. */
    Set<String> metricNames() {
        var names = new TreeSet<String>();
        for (JsonNode file : List.of(rules, dashboard)) {
            for (String query : file.findValuesAsText("expr")) {
                Pattern.compile("\\b[a-z]\\w+")
                        .matcher(query.replaceAll(NOT_A_METRIC, " "))
                        .results()
                        .map(MatchResult::group)
                        .forEach(names::add);
            }
        }
        return names;
    }

    ChildProcess startPrometheus(Path program, Map<Service, Pod> pods, Path folder) throws IOException {
        JsonNode endpoint = Manifests.of(release.resolve("k8s/examples/prometheus"))
                .get("PodMonitor", "keystead")
                .at("/spec/podMetricsEndpoints/0");
        Map<Service, Integer> ports = new EnumMap<>(Service.class);
        pods.forEach((service, pod) ->
                ports.put(service, pod.port(endpoint.path("port").asText())));
        return startPrometheus(program, ports, endpoint.path("path").asText(), "1s", folder);
    }

    ChildProcess startPrometheus(Path program, Map<Service, Integer> ports, String path, String interval, Path folder)
            throws IOException {
        List<?> targets = ports.entrySet().stream()
                .map(target -> Map.of(
                        "targets",
                        List.of(Loopback.HOST + ":" + target.getValue()),
                        "labels",
                        Map.of("service", target.getKey().module())))
                .toList();
        Map<String, ?> job = Map.of("job_name", "keystead", "metrics_path", path, "static_configs", targets);
        Path settings = folder.resolve("prometheus.yaml");
        Manifests.YAML.writeValue(
                settings.toFile(),
                Map.of(
                        "global", Map.of("scrape_interval", interval, "evaluation_interval", interval),
                        "rule_files", List.of(release + "/deploy/monitoring/alerts.yaml"),
                        "scrape_configs", List.of(job)));
        return Tools.start(
                "prometheus",
                Tools.command(
                        program,
                        "--config.file=" + settings,
                        "--storage.tsdb.path=" + Files.createDirectory(folder.resolve("prometheus")),
                        "--web.listen-address=" + Loopback.HOST + ":" + port));
    }

    JsonNode query(String expression) {
        String encoded = URLEncoder.encode(expression.replace("$__rate_interval", "1m"), UTF_8);
        return Http.json(Loopback.httpUrl(port) + "/api/v1/query?query=" + encoded)
                .at("/data/result");
    }

    JsonNode loadedRules() {
        return Http.json(Loopback.httpUrl(port) + "/api/v1/rules").at("/data/groups/0/rules");
    }

    /** The alerts whose condition holds now, though none has held for long enough to fire. */
    List<String> pendingAlerts() {
        return loadedRules()
                .valueStream()
                .filter(rule -> !rule.path("alerts").isEmpty())
                .map(rule -> rule.path("name").asText())
                .toList();
    }
}
