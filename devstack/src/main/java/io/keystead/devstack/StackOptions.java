package io.keystead.devstack;

import io.keystead.testbed.Folders;
import io.keystead.testbed.Loopback;
import io.keystead.testbed.ServiceProcess;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How a {@link LocalStack} differs from the plain one. */
public final class StackOptions {
    final @Nullable Path folder;
    final Map<Service, Integer> replicas = new EnumMap<>(Service.class);
    final Map<Service, Map<String, String>> environments = new EnumMap<>(Service.class);
    final List<ConfigFile.Overlay> overlays = new ArrayList<>();
    final List<String> nodeUrls = new ArrayList<>();
    int port = Loopback.freePort();
    EvmNode evmNode = EvmNode.ANVIL;

    @Nullable
    Integer blockSeconds;

    @Nullable
    Path otherCheckout;

    boolean starknet = true;
    boolean gethDebugMethods;
    boolean faultProxy;
    List<String> anvilArguments = List.of();
    List<String> jvmOptions = ServiceProcess.SMALL_JVM;
    Consumer<String> progress = line -> {};

    private StackOptions(@Nullable Path folder) {
        this.folder = folder;
    }

    /** An empty stack on a free port, whose data is deleted when it closes. */
    public static StackOptions temporary() {
        return new StackOptions(null);
    }

    /** A stack that keeps its data, the chain's too, in {@code folder}. */
    public static StackOptions keptIn(Path folder) {
        return new StackOptions(folder.toAbsolutePath().normalize());
    }

    public StackOptions port(int port) {
        this.port = port;
        return this;
    }

    public StackOptions replicas(Service service, int count) {
        if (count < 1) {
            throw new IllegalArgumentException(service.module() + " needs at least one replica");
        }
        replicas.put(service, count);
        return this;
    }

    /** Merges YAML over {@code local-stack.yaml}: projects by id, networks by name, and mappings key by key. */
    public StackOptions config(String yaml) {
        return config("The extra configuration", yaml);
    }

    /** Like {@link #config(String)}, naming {@code source} in errors. */
    public StackOptions config(String source, String yaml) {
        overlays.add(ConfigFile.Overlay.parse(source, yaml));
        return this;
    }

    /** Adds the network that this node serves. A node of chain 31337 takes anvil's place. */
    public StackOptions node(String rpcUrl) {
        nodeUrls.add(rpcUrl);
        return this;
    }

    public StackOptions evmNode(EvmNode node) {
        evmNode = node;
        return this;
    }

    /** The time between blocks, or 0 for a block with each transaction. By default anvil has 0 and geth has 1. */
    public StackOptions blockSeconds(int seconds) {
        blockSeconds = seconds;
        return this;
    }

    /** Saves the time that starknet-devnet takes to start. */
    public StackOptions withoutStarknet() {
        starknet = false;
        return this;
    }

    /** Has geth serve the methods that rewind its chain and empty its pool. */
    public StackOptions withGethDebugMethods() {
        gethDebugMethods = true;
        return this;
    }

    /** Has the services reach the local chain through {@link LocalStack#faultProxy}. */
    public StackOptions withFaultProxy() {
        faultProxy = true;
        return this;
    }

    /** The chain must mine by itself while the stack starts. */
    public StackOptions anvilArguments(String... arguments) {
        anvilArguments = List.of(arguments);
        return this;
    }

    /**
     * Tunes the services for load. Otherwise they start quickly but never reach peak speed. They share the machine, so each
     * gets an event loop for every second core.
     */
    public StackOptions fullSpeed() {
        int loops = Math.max(1, Runtime.getRuntime().availableProcessors() / 2);
        jvmOptions = Stream.concat(
                        ServiceProcess.FULL_SPEED_JVM.stream(),
                        Stream.of(
                                "-Dquarkus.vertx.event-loops-pool-size=" + loops, "-Dquarkus.http.io-threads=" + loops))
                .toList();
        return this;
    }

    /** Starts the services that are built in another checkout. The stack then makes no server keys, as 0.1.0 has none. */
    public StackOptions servicesOf(Path checkout) {
        otherCheckout = checkout.toAbsolutePath();
        return this;
    }

    /** The folder that has the service's {@code quarkus-run.jar}. */
    public Path buildOf(Service service) {
        return otherCheckout == null
                ? Folders.packaged(service.module())
                : otherCheckout.resolve(service.module()).resolve("target/quarkus-app");
    }

    /** Environment variables that win over the stack's own. */
    public StackOptions environment(Service service, Map<String, String> variables) {
        environments.computeIfAbsent(service, unused -> new HashMap<>()).putAll(variables);
        return this;
    }

    /** Receives a line as each part comes up, from several threads. */
    public StackOptions progress(Consumer<String> listener) {
        progress = listener;
        return this;
    }
}
