package io.keystead.release.production;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.release.support.Manifests;
import io.keystead.testbed.Loopback;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** What a cluster would give a pod: ConfigMaps and Secrets by name, and an address behind each host name. */
final class FakeCluster {
    private static final Pattern ADDRESS = Pattern.compile("(?<=^|//)[\\w.-]+:\\d+|(?<=//)[\\w.-]+");

    private final Map<String, Map<String, String>> configMaps = new HashMap<>();
    private final Map<String, Map<String, String>> secrets = new HashMap<>();
    private final Map<String, Integer> ports = new HashMap<>();

    void apply(Manifests manifests) {
        manifests.all("ConfigMap").forEach(map -> configMaps.put(Manifests.name(map), data(map)));
        for (JsonNode secret : manifests.all("Secret")) {
            Map<String, String> values = data(secret);
            values.replaceAll((key, value) -> new String(Base64.getMimeDecoder().decode(value), UTF_8));
            secrets.put(Manifests.name(secret), values);
        }
    }

    void addSecret(String name, String key, String value) {
        secrets.put(name, Map.of(key, value));
    }

    Map<String, String> secret(JsonNode name) {
        return find(secrets, name.asText());
    }

    Map<String, String> configMap(JsonNode name) {
        return find(configMaps, name.asText());
    }

    void route(String hostAndPort, int loopbackPort) {
        ports.put(hostAndPort, loopbackPort);
    }

    /** An address that nothing here answers to is an error, so no service is ever aimed off this machine. */
    String withLoopbackAddresses(String value) {
        return ADDRESS.matcher(value)
                .replaceAll(address -> address.group().startsWith(Loopback.HOST + ":")
                        ? address.group()
                        : Loopback.HOST + ":" + find(ports, address.group()));
    }

    static <T> T find(Map<String, T> map, String name) {
        if (!map.containsKey(name)) {
            throw new AssertionError("The manifests name " + name + ", but there are only " + map.keySet());
        }
        return map.get(name);
    }

    private static Map<String, String> data(JsonNode resource) {
        var values = new HashMap<String, String>();
        resource.path("data").forEachEntry((key, value) -> values.put(key, value.asText()));
        return values;
    }
}
