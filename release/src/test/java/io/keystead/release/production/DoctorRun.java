package io.keystead.release.production;

import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.devstack.Service;
import io.keystead.release.support.Tools;
import io.keystead.testbed.Loopback;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** One run of the release's {@code ./keystead doctor} against the production fixture. */
final class DoctorRun {
    private final Production production;
    private final Map<Service, Map<String, String>> variables = new EnumMap<>(Service.class);

    /** What it printed. */
    record Report(int status, String output) {
        List<String> at(String level) {
            return output.lines().filter(line -> line.startsWith(level + " ")).toList();
        }

        /** Requires a finding of that level and service, whose line has all these parts. */
        Report has(String level, String service, String... parts) {
            assertThat(at(level))
                    .as("%s of %s with %s, in:%n%s", level, service, List.of(parts), output)
                    .anyMatch(line -> line.substring(level.length()).strip().startsWith(service + " ")
                            && Stream.of(parts).allMatch(line::contains));
            return this;
        }
    }

    /** Each service gets its pod's variables, except those that {@code --secrets} must supply. */
    DoctorRun(Production production) {
        this.production = production;
        production.pods.forEach((service, pod) -> {
            Map<String, String> own = environment(production, pod);
            own.keySet()
                    .removeIf(name -> name.matches("KEYSTEAD_(.*SECRET|OPERATOR_TOKEN|KEYRING|DATABASE_(USER|PASSWORD))"
                            + "|QUARKUS_MAILER_(USERNAME|PASSWORD)|SEPOLIA_.*|TRUSTLIST_.*"));
            variables.put(service, own);
        });
    }

    static Map<String, String> environment(Production production, Pod pod) {
        Map<String, String> own = new HashMap<>(pod.environment(production.cluster));
        own.replace("QUARKUS_MAILER_HOST", Loopback.HOST);
        own.replace("QUARKUS_MAILER_PORT", Integer.toString(production.mail.port));
        own.put(
                "JAVA_TOOL_OPTIONS",
                "-XX:TieredStopAtLevel=1 -Djavax.net.ssl.trustStore=%s -Djavax.net.ssl.trustStorePassword=%s"
                        .formatted(production.mail.trustStore, Authority.STORE_PASSWORD));
        return own;
    }

    DoctorRun with(Service service, String name, Object value) {
        variables.get(service).put(name, value.toString());
        return this;
    }

    String valueOf(Service service, String name) {
        return environment(production, production.pods.get(service)).get(name);
    }

    Report run(String... more) throws IOException {
        Path folder = Files.createTempDirectory(production.secrets.getParent(), "doctor");
        // The first handshakes are slow while other tests share the cores.
        var words = new ArrayList<Object>(List.of(
                production.release.resolve("keystead"), "doctor", "--secrets", production.secrets, "--timeout", 90));
        for (Service service : Service.values()) {
            Path file = Files.write(
                    folder.resolve(service.module() + ".env"),
                    variables.get(service).entrySet().stream()
                            .map(variable -> variable.getKey() + "=" + variable.getValue())
                            .toList());
            words.addAll(List.of("--env", service.module() + "=" + file));
        }
        words.addAll(List.of(more));
        Tools.Result result = Tools.run(words.toArray());
        return new Report(result.status(), result.output());
    }
}
