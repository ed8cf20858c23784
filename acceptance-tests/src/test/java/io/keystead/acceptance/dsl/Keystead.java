package io.keystead.acceptance.dsl;

import io.keystead.client.KeysteadClient;
import io.keystead.client.credentials.CredentialSigner;
import io.keystead.client.credentials.P256CredentialSigner;
import io.keystead.devstack.EvmNode;
import io.keystead.devstack.LocalStack;
import io.keystead.devstack.Replica;
import io.keystead.devstack.Service;
import io.keystead.devstack.StackOptions;
import io.keystead.devstack.dev.DevApi;
import io.keystead.testbed.Folders;
import io.keystead.testbed.Loopback;
import io.keystead.testbed.NodeRpc;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;

/** The product under test: the packaged services, with two auth replicas. Its logs stay in {@code target/stack}. */
public final class Keystead implements AutoCloseable {
    /** Sponsored, and its policy only monitors. */
    public static final String DEV = "dev";

    /** Sponsored, with the default limits, and its policy is enforced. */
    public static final String GUARDED = "guarded";

    /** Its wallets pay their own fees. */
    public static final String UNSPONSORED = "unsponsored";

    /** Enforced and unsponsored, with no timelock, a security period of seconds, and six approvals an hour. */
    public static final String HASTY = "hasty";

    private static final Path MODULE = Folders.repositoryRoot().resolve("acceptance-tests");
    public static final Path FOLDER = MODULE.resolve("target/stack");
    public static final Path PROJECTS = MODULE.resolve("src/test/resources/projects.yaml");

    private final int port = Loopback.freePort();
    private final DevApi dev = new DevApi(url());
    private final Collector collector = Collector.RUNNING;
    private final EvmNode node;
    private final Path folder;
    private LocalStack stack;
    private RuntimeException failedStart;

    Keystead() {
        this(EvmNode.ANVIL);
    }

    /** A stack beside the shared one, which is the one on anvil. Its logs stay in {@code target/stack-on-NODE}. */
    public Keystead(EvmNode node) {
        this.node = node;
        folder = node == EvmNode.ANVIL ? FOLDER : MODULE.resolve("target/stack-on-" + node.program());
        Folders.delete(folder);
    }

    /** A start that failed is not tried again, so that the other tests fail at once and with its cause. */
    public Keystead running() {
        if (stack == null && failedStart == null) {
            try {
                StackOptions options = StackOptions.keptIn(folder).evmNode(node);
                Stream.of(Service.values()).forEach(service -> options.environment(service, collector.settings()));
                stack = LocalStack.start(
                        options.environment(Service.SIGNING, Map.of("QUARKUS_LOG_CONSOLE_JSON_ENABLED", "true"))
                                .port(port)
                                .replicas(Service.AUTH, 2)
                                .config(Files.readString(PROJECTS)));
            } catch (IOException | RuntimeException e) {
                failedStart = new IllegalStateException("The stack did not start: " + e.getMessage(), e);
            }
        }
        if (failedStart != null) {
            throw failedStart;
        }
        return this;
    }

    public int port() {
        return port;
    }

    /** The proxy, which is the only public address. */
    public String url() {
        return Loopback.httpUrl(port);
    }

    public LocalStack stack() {
        return stack;
    }

    public DevApi dev() {
        return dev;
    }

    public Chain chain() {
        return new Chain(
                new NodeRpc(dev.info().evm().rpcUrl()), dev.info().evm().token(), dev.faucet());
    }

    public Collector collector() {
        return collector;
    }

    public Events events() {
        return new Events(stack.kafka());
    }

    /** Each auth replica's own address, for tests that must choose which one answers. */
    public List<String> authReplicas() {
        return stack.replicas(Service.AUTH).stream().map(Replica::url).toList();
    }

    /** The project's backend, with the local stack's key, which has every scope. Revoke only keys that you made. */
    public Server server(String project) {
        return new Server(url(), project, project + "-server-key");
    }

    public User newUser() {
        return newUser(DEV);
    }

    public User newUser(String project) {
        return signIn(project, newEmail());
    }

    /** Signs in on a new device. */
    public User signIn(String project, String email) {
        return signIn(project, email, new P256CredentialSigner());
    }

    public User signIn(String project, String email, CredentialSigner signer) {
        KeysteadClient client = dev.client(project).credentialSigner(signer).build();
        client.wallet().completeEmailAuth(dev.requestCode(client, email));
        return new User(email, client, new Device(project, signer));
    }

    public static String newEmail() {
        return "user-" + UUID.randomUUID() + "@example.com";
    }

    /** Stops every process and keeps the data. The next test starts the stack again. */
    @Override
    public void close() {
        if (stack != null) {
            stack.close();
            stack = null;
        }
    }
}
