package io.keystead.release.production;

import static java.nio.file.StandardOpenOption.APPEND;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.devstack.Service;
import io.keystead.release.support.Http;
import io.keystead.release.support.Manifests;
import io.keystead.release.support.Tools;
import io.keystead.release.support.UnpackedRelease;
import io.keystead.testbed.Anvil;
import io.keystead.testbed.ChildProcess;
import io.keystead.testbed.LocalPgBouncer;
import io.keystead.testbed.Loopback;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The steps of {@code docs/operations/deployment.md}, from an unpacked release, with processes as the pods. */
final class Production {
    static final long CHAIN_ID = 11_155_111;

    final FakeCluster cluster = new FakeCluster();
    final Map<Service, Pod> pods = new EnumMap<>(Service.class);
    final Map<Service, ChildProcess> processes = new EnumMap<>(Service.class);
    /** A service that has none runs from the release's folder, on this machine's Java. */
    final Map<Service, OciImage> builtImages = new EnumMap<>(Service.class);

    Path release;
    Path secrets;
    String adminToken;
    Image image;
    Anvil chain;
    MailServer mail;
    ExamplePostgres postgres;
    LocalPgBouncer pooler;
    ExampleKafka kafka;

    private final Deque<AutoCloseable> parts = new ArrayDeque<>();
    private Path scratch;
    private Manifests overlay;

    /** Starts everything but the services. */
    void prepare(Path folder) throws Exception {
        Tools.require("kubectl");
        scratch = folder.toRealPath();
        release = UnpackedRelease.in(scratch).root();
        image = Image.of(release.resolve("deploy/Dockerfile"));
        overlay = Manifests.of(release.resolve("k8s/overlays/production"));
        cluster.apply(overlay);
        chain = keep(Anvil.start("--chain-id", Long.toString(CHAIN_ID)));
        mail = keep(new MailServer(scratch));
        createSecrets();
        postgres = keep(new ExamplePostgres());
        postgres.provide(Manifests.of(release.resolve("k8s/examples/cloudnative-pg")), cluster);
        kafka = keep(new ExampleKafka());
        kafka.provide(Manifests.of(release.resolve("k8s/examples/strimzi")), cluster);
        for (Service service : Service.values()) {
            Pod pod = newPod(service, service.module());
            pods.put(service, pod);
            for (JsonNode port : overlay.get("Service", service.module()).at("/spec/ports")) {
                cluster.route(
                        service.module() + ":" + port.path("port"),
                        pod.port(port.path("targetPort").asText()));
            }
        }
    }

    /** Where PgBouncer is installed, they reach Postgres through it. Every other test of a service connects directly. */
    void startServices() throws GeneralSecurityException {
        pooler = LocalPgBouncer.isInstalled() ? keep(postgres.pooler("session")) : null;
        Consumer<Map<String, String>> route =
                pooler == null ? same -> {} : variables -> ExamplePostgres.use(pooler, variables);
        pods.forEach((service, pod) -> processes.put(service, launch(service, service.module(), pod, route)));
        pods.forEach((service, pod) -> processes
                .get(service)
                .awaitReady(() -> Http.answers(pod.probeUrl("readinessProbe")), Duration.ofMinutes(4)));
    }

    /** One more replica, with changes to its environment. */
    ChildProcess launchChanged(Service service, String name, Consumer<Map<String, String>> change) throws IOException {
        return launch(service, name, newPod(service, name), change);
    }

    String url(Service service) {
        return pods.get(service).url("http");
    }

    /** The service's JVM, which under bubblewrap is a child of the process that was started. */
    ProcessHandle jvm(Service service) {
        ProcessHandle started = ProcessHandle.of(processes.get(service).pid()).orElseThrow();
        return started.children().findFirst().orElse(started);
    }

    <T extends AutoCloseable> T keep(T part) {
        parts.push(part);
        return part;
    }

    void close() throws Exception {
        if (!parts.isEmpty()) {
            try {
                parts.pop().close();
            } finally {
                close();
            }
        }
    }

    private void createSecrets() throws IOException {
        secrets = scratch.resolve("secrets");
        Tools.run(release.resolve("keystead"), "secrets", secrets).succeeded();
        Files.write(
                secrets.resolve("variables.env"),
                List.of("SEPOLIA_RPC_URL=" + chain.url(), "SEPOLIA_DELEGATE=" + chain.deploy("KeysteadAccount", "")),
                APPEND);
        Files.write(
                secrets.resolve("smtp.env"),
                List.of("QUARKUS_MAILER_USERNAME=" + mail.user, "QUARKUS_MAILER_PASSWORD=" + mail.password));
        adminToken = Files.readString(secrets.resolve("trustlist-admin-token")).strip();
        cluster.apply(Manifests.of(secrets));
        cluster.addSecret("keystead-keyring", "keyring.yaml", Files.readString(secrets.resolve("keyring.yaml")));
    }

    private Pod newPod(Service service, String name) throws IOException {
        var pod = new Pod(overlay.get("Deployment", service.module()), scratch.resolve(name));
        pod.mountVolumes(cluster);
        return pod;
    }

    private ChildProcess launch(Service service, String name, Pod pod, Consumer<Map<String, String>> change) {
        ProcessBuilder command = builtImages.containsKey(service)
                ? builtImages.get(service).command(pod.tmp(), scratch)
                : withNoImage(service, pod);
        var options = new ArrayList<>(pod.limitsAsJvmOptions());
        options.add("-Djavax.net.ssl.trustStore=" + mail.trustStore);
        options.add("-Djavax.net.ssl.trustStorePassword=" + Authority.STORE_PASSWORD);
        Map<String, String> environment = command.environment();
        environment.put("JAVA_TOOL_OPTIONS", String.join(" ", options));
        environment.putAll(pod.environment(cluster));
        environment.replace("QUARKUS_MAILER_HOST", Loopback.HOST);
        environment.replace("QUARKUS_MAILER_PORT", Integer.toString(mail.port));
        change.accept(environment);
        return keep(Tools.start(name, command));
    }

    private ProcessBuilder withNoImage(Service service, Pod pod) {
        var words = new ArrayList<>(image.command());
        image.bubblewrap().ifPresent(program -> {
            words.addAll(0, pod.confinement(scratch));
            words.add(0, program.toString());
        });
        var command = new ProcessBuilder(words)
                .directory(release.resolve("services/" + service.module()).toFile());
        command.environment().clear();
        return command;
    }
}
