package io.keystead.testbed;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A packaged service in a JVM of its own. */
public final class ServiceProcess implements AutoCloseable {
    /** A request's state lives on its Vert.x context, so Mutiny need not carry any from one callback to the next. */
    private static final List<String> EVERY_JVM = List.of(
            "-Xmx256m",
            "-XX:+UseSerialGC",
            "-Dmutiny.disableCallBackDecorators=true",
            "-Dio.netty.leakDetection.level=disabled");

    /**
     * Starts quickly and stays small, at the price of peak speed. Verifying bytecode takes a fifth of a start, and is left
     * to the release's tests, which run the same jars with production's flags.
     */
    public static final List<String> SMALL_JVM =
            jvmWith("-XX:TieredStopAtLevel=1", "-XX:+UnlockDiagnosticVMOptions", "-XX:-BytecodeVerificationRemote");

    /**
     * What serves real load. Only Linux has the option for huge pages. Reactive call chains are deep, and inlining less
     * of them compiles them in a third of the time. Much code runs once for a batch of requests, and by the default
     * thresholds would wait for some 100,000 requests to be optimised.
     */
    public static final List<String> FULL_SPEED_JVM = jvmWith(
            "-Xms64m",
            "-XX:+IgnoreUnrecognizedVMOptions",
            "-XX:+UseTransparentHugePages",
            "-XX:MaxInlineLevel=5",
            "-XX:InlineSmallCode=600",
            "-XX:FreqInlineSize=100",
            "-XX:Tier4InvocationThreshold=1000",
            "-XX:Tier4MinInvocationThreshold=200",
            "-XX:Tier4CompileThreshold=3000");

    private static final Duration START_LIMIT = Duration.ofMinutes(3);
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final ChildProcess process;
    private final int port;

    private ServiceProcess(ChildProcess process, int port) {
        this.process = process;
        this.port = port;
    }

    /**
     * Starts a service without waiting for it. Keystead settings in this JVM's environment are not passed on.
     *
     * @param module the service's folder, such as {@code auth-service}
     * @param settings environment variables, such as {@code KEYSTEAD_CONFIG}
     */
    public static ServiceProcess launch(
            String module, int port, List<String> jvmOptions, Map<String, String> settings, Path log) {
        return launch(module, Folders.packaged(module), port, jvmOptions, settings, log);
    }

    /** The same for another build of the service, given as the folder that has its {@code quarkus-run.jar}. */
    public static ServiceProcess launch(
            String module, Path build, int port, List<String> jvmOptions, Map<String, String> settings, Path log) {
        Path jar = build.resolve("quarkus-run.jar");
        if (!Files.exists(jar)) {
            throw new IllegalStateException(jar + " is missing. Build it with ./mvnw package");
        }
        var command = new ArrayList<String>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.add("--enable-native-access=ALL-UNNAMED");
        command.addAll(jvmOptions);
        command.addAll(List.of("-jar", jar.toString()));

        // Quarkus reads .env and config/ from its working folder, so it must not be wherever the caller stands.
        var builder =
                new ProcessBuilder(command).directory(jar.resolveSibling(".").toFile());
        Map<String, String> environment = builder.environment();
        environment.keySet().removeIf(name -> name.matches("(KEYSTEAD|QUARKUS|KAFKA)_.*"));
        environment.putAll(settings);
        environment.put("QUARKUS_HTTP_HOST", Loopback.HOST);
        environment.put("QUARKUS_HTTP_PORT", Integer.toString(port));
        return new ServiceProcess(new ChildProcess(module, builder, log), port);
    }

    public void awaitReady() {
        awaitReady(() -> {});
    }

    /** Runs {@code meanwhile} before each look at the service. */
    public void awaitReady(Runnable meanwhile) {
        process.awaitReady(
                () -> {
                    meanwhile.run();
                    return isReady();
                },
                START_LIMIT);
    }

    public boolean isReady() {
        HttpRequest request = HttpRequest.newBuilder(URI.create(url() + "/q/health/ready"))
                .timeout(Duration.ofSeconds(15))
                .build();
        try {
            return HTTP.send(request, HttpResponse.BodyHandlers.discarding()).statusCode() == 200;
        } catch (IOException notListening) {
            return false;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    public String url() {
        return Loopback.httpUrl(port);
    }

    public int port() {
        return port;
    }

    public long pid() {
        return process.pid();
    }

    public boolean isAlive() {
        return process.isAlive();
    }

    /** What this run has logged so far. */
    public String output() {
        return process.output();
    }

    /** SIGTERM. Returns when the process is gone. */
    public void stop() {
        process.close();
    }

    /** SIGKILL. Returns when the process is gone. */
    public void kill() {
        process.kill();
    }

    @Override
    public void close() {
        stop();
    }

    private static List<String> jvmWith(String... options) {
        return Stream.concat(EVERY_JVM.stream(), Stream.of(options)).toList();
    }
}
