package io.keystead.release.production;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.testbed.Loopback;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One Deployment's pod as a process. Its settings are the manifest's, but for addresses, ports and mount paths. */
final class Pod {
    private final JsonNode spec;
    private final JsonNode container;
    private final Path folder;
    private final Map<Integer, Integer> ports = new HashMap<>();

    /** Its volumes are made under {@code folder}. */
    Pod(JsonNode deployment, Path folder) {
        this.spec = deployment.at("/spec/template/spec");
        this.container = spec.at("/containers/0");
        this.folder = folder;
        container
                .path("ports")
                .forEach(port -> ports.put(port.path("containerPort").asInt(), Loopback.freePort()));
    }

    int port(String name) {
        return ports.get(
                named(container.path("ports"), name).path("containerPort").asInt());
    }

    String url(String portName) {
        return Loopback.httpUrl(port(portName));
    }

    String probeUrl(String probe) {
        JsonNode request = container.path(probe).path("httpGet");
        return url(request.path("port").asText()) + request.path("path").asText();
    }

    long memoryLimit() {
        return Long.parseLong(container.at("/resources/limits/memory").asText().replace("Mi", "")) << 20;
    }

    /** Tells the JVM the limits that it would read from its cgroup, and the collector that it chooses below 2 GiB. */
    List<String> limitsAsJvmOptions() {
        return List.of(
                "-XX:MaxRAM=" + memoryLimit(),
                "-XX:ActiveProcessorCount="
                        + container.requiredAt("/resources/limits/cpu").asText(),
                "-XX:+UseSerialGC");
    }

    Path tmp() {
        return folder.resolve("tmp");
    }

    /** The start of a bubblewrap command for the pod's user, under which only its own volumes can be written. */
    List<String> confinement(Path visible) {
        var words = new ArrayList<>(List.of("--unshare-user", "--die-with-parent", "--ro-bind", "/", "/"));
        words.addAll(List.of("--uid", spec.at("/securityContext/runAsUser").asText()));
        words.addAll(List.of("--gid", spec.at("/securityContext/runAsGroup").asText()));
        words.addAll(List.of("--dev", "/dev"));
        for (JsonNode mount : container.path("volumeMounts")) {
            if (!mount.path("readOnly").asBoolean()) {
                String path = mount.path("mountPath").asText();
                words.addAll(List.of("--bind", folder + path, path));
            }
        }
        // It may lie under a folder that a volume has just covered.
        words.addAll(List.of("--ro-bind", visible.toString(), visible.toString()));
        return words;
    }

    Map<String, String> environment(FakeCluster cluster) {
        var variables = new HashMap<String, String>();
        for (JsonNode source : container.path("envFrom")) {
            variables.putAll(
                    source.has("secretRef")
                            ? cluster.secret(source.at("/secretRef/name"))
                            : cluster.configMap(source.at("/configMapRef/name")));
        }
        for (JsonNode variable : container.path("env")) {
            JsonNode reference = variable.at("/valueFrom/secretKeyRef");
            variables.put(
                    variable.path("name").asText(),
                    variable.has("value")
                            ? variable.path("value").asText()
                            : FakeCluster.find(
                                    cluster.secret(reference.path("name")),
                                    reference.path("key").asText()));
        }
        variables.replaceAll((name, value) -> isMounted(value) ? folder + value : cluster.withLoopbackAddresses(value));
        for (String listener : List.of("QUARKUS_HTTP_PORT", "KEYSTEAD_METRICS_PORT")) {
            variables.compute(
                    listener, (name, port) -> ports.get(Integer.valueOf(port)).toString());
        }
        variables.put("QUARKUS_HTTP_HOST", Loopback.HOST);
        return variables;
    }

    void mountVolumes(FakeCluster cluster) throws IOException {
        for (JsonNode mount : container.path("volumeMounts")) {
            Path target = Files.createDirectories(
                    Path.of(folder + mount.path("mountPath").asText()));
            JsonNode volume = named(spec.path("volumes"), mount.path("name").asText());
            for (Map.Entry<String, String> file : files(volume, cluster).entrySet()) {
                Files.writeString(target.resolve(file.getKey()), file.getValue());
            }
        }
    }

    private static Map<String, String> files(JsonNode volume, FakeCluster cluster) {
        if (volume.has("emptyDir")) {
            return Map.of();
        }
        if (volume.has("configMap")) {
            return cluster.configMap(volume.at("/configMap/name"));
        }
        Map<String, String> secret = cluster.secret(volume.at("/secret/secretName"));
        var chosen = new HashMap<String, String>();
        volume.at("/secret/items")
                .forEach(item -> chosen.put(
                        item.path("path").asText(),
                        FakeCluster.find(secret, item.path("key").asText())));
        return chosen.isEmpty() ? secret : chosen;
    }

    private boolean isMounted(String value) {
        return container.findValuesAsText("mountPath").stream().anyMatch(path -> value.startsWith(path + "/"));
    }

    private static JsonNode named(JsonNode list, String name) {
        return list.valueStream()
                .filter(item -> item.path("name").asText().equals(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError("Nothing is named " + name + " in " + list));
    }
}
