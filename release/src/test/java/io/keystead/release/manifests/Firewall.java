package io.keystead.release.manifests;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;

/** Reads NetworkPolicies as Kubernetes defines them, for the pods of one namespace and their peers. */
record Firewall(List<JsonNode> policies) {
    /** A pod, with its namespace's labels. */
    record Peer(String name, Map<String, String> namespace, Map<String, String> labels) {
        boolean isInside() {
            return "keystead".equals(namespace.get("kubernetes.io/metadata.name"));
        }

        @Override
        public String toString() {
            return name;
        }
    }

    /** Whether the target admits the caller, whatever the caller's own policies say. */
    boolean admits(Peer caller, Peer target, int port) {
        return allows(target, "Ingress", "ingress", "from", caller, port);
    }

    boolean letsOut(Peer caller, Peer target, int port) {
        return allows(caller, "Egress", "egress", "to", target, port);
    }

    private boolean allows(Peer subject, String type, String rules, String peers, Peer other, int port) {
        List<JsonNode> applying = policies.stream()
                .map(policy -> policy.path("spec"))
                .filter(spec -> subject.isInside() && selects(spec.path("podSelector"), subject.labels()))
                .filter(spec -> spec.path("policyTypes")
                        .valueStream()
                        .anyMatch(listed -> listed.asText().equals(type)))
                .toList();
        return applying.isEmpty()
                || applying.stream()
                        .flatMap(spec -> spec.path(rules).valueStream())
                        .anyMatch(rule -> hasPort(rule.path("ports"), port) && hasPeer(rule.path(peers), other));
    }

    private static boolean hasPort(JsonNode ports, int port) {
        return ports.isEmpty()
                || ports.valueStream().anyMatch(entry -> {
                    if (!entry.path("port").isInt() || entry.has("endPort")) {
                        throw new AssertionError("This test reads only single, numbered ports: " + entry);
                    }
                    return entry.path("port").asInt() == port;
                });
    }

    private static boolean hasPeer(JsonNode peers, Peer other) {
        return peers.isEmpty()
                || peers.valueStream().anyMatch(peer -> {
                    // Whether a block holds a pod depends on the cluster, so it is taken to.
                    if (peer.has("ipBlock")) {
                        return true;
                    }
                    boolean inNamespace = peer.has("namespaceSelector")
                            ? selects(peer.path("namespaceSelector"), other.namespace())
                            : other.isInside();
                    return inNamespace && selects(peer.path("podSelector"), other.labels());
                });
    }

    private static boolean selects(JsonNode selector, Map<String, String> labels) {
        if (selector.has("matchExpressions")) {
            throw new AssertionError("This test reads only matchLabels: " + selector);
        }
        return selector.path("matchLabels")
                .propertyStream()
                .allMatch(label -> label.getValue().asText().equals(labels.get(label.getKey())));
    }
}
