package io.keystead.devstack;

import io.keystead.testbed.Folders;
import io.keystead.testbed.Loopback;
import io.keystead.testbed.ServiceProcess;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One process of a service. It keeps its port and its log across restarts. */
public final class Replica {
    private static final Duration REPORT_EVERY = Duration.ofSeconds(30);

    private final Service service;
    private final String name;
    private final int port;
    private final Path log;
    private final List<String> jvmOptions;
    private volatile Map<String, String> environment;
    private volatile Path build;
    private volatile @Nullable ServiceProcess process;

    Replica(
            Service service,
            Path build,
            String name,
            int port,
            Path log,
            List<String> jvmOptions,
            Map<String, String> environment) {
        this.service = service;
        this.build = build;
        this.name = name;
        this.port = port;
        this.log = log;
        this.jvmOptions = jvmOptions;
        this.environment = environment;
    }

    /** Such as {@code auth-service}, or {@code auth-service-2} for the second replica. */
    public String name() {
        return name;
    }

    /** The replica's own address, past the proxy. {@code /q/} is served only here. */
    public String url() {
        return Loopback.httpUrl(port);
    }

    public Path log() {
        return log;
    }

    /** The id of its latest process. */
    public long pid() {
        return launched().pid();
    }

    public boolean isAlive() {
        ServiceProcess current = process;
        return current != null && current.isAlive();
    }

    /** One more replica, with these settings changed. It gets no traffic from the stack, and its caller must stop it. */
    public Replica twin(Map<String, String> changed) {
        var settings = new HashMap<>(environment);
        settings.putAll(changed);
        String twin = name + "-twin";
        return new Replica(
                service, build, twin, Loopback.freePort(), log.resolveSibling(twin + ".log"), jvmOptions, settings);
    }

    /** Starts the process unless it is running, and returns when it is ready. */
    public void start() {
        launch();
        launched().awaitReady();
    }

    /** Starts the process unless it is running, without waiting for it. */
    public synchronized void launch() {
        if (!isAlive()) {
            process = ServiceProcess.launch(service.module(), build, port, jvmOptions, environment, log);
        }
    }

    /** Stops a replica of {@link StackOptions#servicesOf another checkout}, and starts this checkout's in its place, without these variables. */
    public void upgrade(Set<String> dropped) {
        stop();
        var kept = new HashMap<>(environment);
        kept.keySet().removeAll(dropped);
        environment = kept;
        build = Folders.packaged(service.module());
        start();
    }

    /** SIGKILL. Returns when the process is gone. */
    public synchronized void kill() {
        if (process != null) {
            process.kill();
        }
    }

    /** SIGTERM. Returns when the process is gone. */
    public synchronized void stop() {
        if (process != null) {
            process.stop();
        }
    }

    /** On a busy machine this can take many minutes, so it reports now and then that it is still waiting. */
    void awaitReady(Consumer<String> progress) {
        var reported = new AtomicLong(System.nanoTime());
        launched().awaitReady(() -> {
            if (System.nanoTime() - reported.get() > REPORT_EVERY.toNanos()) {
                reported.set(System.nanoTime());
                progress.accept(name + " is still starting");
            }
        });
    }

    private ServiceProcess launched() {
        return Objects.requireNonNull(process, name + " has not been started");
    }
}
