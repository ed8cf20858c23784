package io.keystead.platform.doctor;

import io.keystead.platform.config.Environment;
import io.keystead.platform.config.Secret;
import jakarta.inject.Singleton;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Checks that each of the service's secrets is set, strong enough, and unlike its others. */
@Singleton
class SecretsCheck implements Check {
    private static final String REMEDY = "Set it to a random value, as ./keystead secrets does";

    @Override
    public Area area() {
        return Area.SECRETS;
    }

    @Override
    public void run(Findings findings) {
        List<String> required = Needs.of("secrets");
        Map<String, Secret> seen = new LinkedHashMap<>();
        Stream.concat(required.stream(), Needs.of("optional-secrets").stream()).forEach(property -> {
            String name = Environment.variable(property);
            findings.read(
                            name,
                            REMEDY,
                            () -> required.contains(property)
                                    ? Optional.of(Environment.secret(property))
                                    : Environment.optionalSecret(property))
                    .ifPresent(given -> given.ifPresentOrElse(
                            secret -> compare(name, secret, seen, findings),
                            () -> findings.warn(name, "It is not set, so the routes that need it are off", REMEDY)));
        });
    }

    private static void compare(String name, Secret secret, Map<String, Secret> seen, Findings findings) {
        seen.entrySet().stream()
                .filter(other -> other.getValue().matches(secret.reveal()))
                .findFirst()
                .ifPresentOrElse(
                        other -> findings.fail(
                                name, "It is the same as " + other.getKey(), "Give each secret a value of its own"),
                        () -> findings.ok(name, "It is set, and differs from the service's other secrets"));
        seen.put(name, secret);
    }
}
