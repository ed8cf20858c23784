package io.keystead.devstack.cli;

import io.keystead.devstack.Service;
import io.keystead.devstack.doctor.Deployment;
import io.keystead.devstack.doctor.RunningStack;
import io.keystead.devstack.errors.StackException;
import io.keystead.testbed.Loopback;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The command line of {@code doctor}. {@code usage.txt} describes it.
 *
 * @param deployment null for the local stack on {@code port}
 * @param passedOn the flags that the services read themselves
 */
record DoctorArguments(Set<Service> services, @Nullable Deployment deployment, int port, List<String> passedOn) {
    private static final List<String> FLAGS =
            List.of("--secrets", "--config", "--env", "--port", "--timeout", "--mail-to");

    /** Reads the words after {@code doctor}. */
    static DoctorArguments parse(List<String> words) {
        var rest = new ArrayDeque<>(words);
        Set<Service> services = EnumSet.noneOf(Service.class);
        Path secrets = null;
        Path config = null;
        Integer port = null;
        List<Deployment.Variables> files = new ArrayList<>();
        List<String> passedOn = new ArrayList<>();
        while (!rest.isEmpty()) {
            String word = rest.pop().strip();
            if (!word.startsWith("--")) {
                services.add(service(word)
                        .orElseThrow(() -> new StackException(
                                "There is no service " + word + ". They are auth, signing, trustlist and indexer.")));
                continue;
            }
            String[] flag = word.split("=", 2);
            String value = Arguments.value(flag, rest, FLAGS);
            switch (flag[0]) {
                case "--secrets" -> secrets = Arguments.path(value);
                case "--config" -> config = Arguments.path(value);
                case "--env" -> files.add(variables(value));
                case "--port" -> port = Arguments.port(value);
                default -> passedOn.add(flag[0] + "=" + value);
            }
        }
        boolean deployed = secrets != null || config != null || !files.isEmpty();
        if (deployed && port != null) {
            throw new StackException(
                    "--port is for the local stack, and --secrets, --env and --config for a deployment.");
        }
        return new DoctorArguments(
                services.isEmpty() ? EnumSet.allOf(Service.class) : services,
                deployed ? new Deployment(secrets, config, files) : null,
                port == null ? 8080 : port,
                passedOn);
    }

    Map<Service, Map<String, String>> environments() {
        Deployment given = deployment;
        Function<Service, Map<String, String>> source = given == null
                ? new RunningStack(Loopback.httpUrl(port))::environment
                : service -> given.environment(service, System.getenv());
        Map<Service, Map<String, String>> environments = new EnumMap<>(Service.class);
        services.forEach(service -> environments.put(service, source.apply(service)));
        return environments;
    }

    private static Deployment.Variables variables(String value) {
        String[] parts = value.split("=", 2);
        return parts.length == 2 && service(parts[0]).isPresent()
                ? new Deployment.Variables(service(parts[0]).orElseThrow(), Arguments.path(parts[1]))
                : new Deployment.Variables(null, Arguments.path(value));
    }

    private static Optional<Service> service(String name) {
        return Stream.of(Service.values())
                .filter(service -> service.name().equalsIgnoreCase(name)
                        || service.module().equalsIgnoreCase(name))
                .findFirst();
    }
}
