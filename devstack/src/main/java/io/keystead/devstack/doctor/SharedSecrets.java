package io.keystead.devstack.doctor;

import io.keystead.devstack.Service;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Compares the secrets of different services, which no service can do alone. */
final class SharedSecrets {
    private static final String AUTH_CALLER = "KEYSTEAD_AUTH_CALLER_SECRET";
    private static final String AUTH_INDEXER_CALLER = "KEYSTEAD_AUTH_INDEXER_CALLER_SECRET";
    private static final String SIGNING_CALLER = "KEYSTEAD_SIGNING_CALLER_SECRET";

    private record Held(Service service, String name, String value) {}

    private SharedSecrets() {}

    static List<String> of(Service service) {
        return switch (service) {
            case AUTH -> List.of("KEYSTEAD_AUTH_SECRET", AUTH_CALLER, AUTH_INDEXER_CALLER);
            case SIGNING -> List.of(AUTH_CALLER, SIGNING_CALLER, "KEYSTEAD_OPERATOR_TOKEN");
            case TRUSTLIST -> List.of(SIGNING_CALLER);
            case INDEXER -> List.of(AUTH_INDEXER_CALLER);
        };
    }

    /** A secret that is missing, or that equals another of the same service, is that service's to report. */
    static List<String> problems(Map<Service, Map<String, String>> environments) {
        List<Held> held = new ArrayList<>();
        environments.forEach((service, environment) -> of(service).stream()
                .map(name -> new Held(
                        service, name, environment.getOrDefault(name, "").strip()))
                .filter(secret -> !secret.value().isEmpty())
                .forEach(held::add));
        List<String> problems = new ArrayList<>();
        for (int i = 0; i < held.size(); i++) {
            Held one = held.get(i);
            for (Held other : held.subList(i + 1, held.size())) {
                boolean equal = one.value().equals(other.value());
                if (one.name().equals(other.name()) && !equal) {
                    problems.add("%s: It differs between %s and %s. Give both the same value."
                            .formatted(
                                    one.name(),
                                    one.service().module(),
                                    other.service().module()));
                } else if (equal && !inOneService(one.name(), other.name())) {
                    problems.add("%s: It is the same as %s. Give each secret a value of its own."
                            .formatted(other.name(), one.name()));
                }
            }
        }
        return problems.stream().distinct().toList();
    }

    private static boolean inOneService(String name, String other) {
        return Stream.of(Service.values()).anyMatch(service -> of(service).containsAll(List.of(name, other)));
    }
}
