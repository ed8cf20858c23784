package io.keystead.devstack;

import io.keystead.devstack.dev.DevApi;
import io.keystead.devstack.dev.OperatorKeys;
import io.keystead.devstack.dev.StackInfo;
import io.keystead.devstack.errors.StackException;
import io.keystead.devstack.proxy.Proxy;
import io.keystead.testbed.Anvil;
import io.keystead.testbed.FaultProxy;
import io.keystead.testbed.Folders;
import io.keystead.testbed.LocalKafka;
import io.keystead.testbed.LocalOidc;
import io.keystead.testbed.LocalPostgres;
import io.keystead.testbed.LocalSmtp;
import io.keystead.testbed.Loopback;
import io.keystead.testbed.NodeRpc;
import io.keystead.testbed.Programs;
import io.keystead.testbed.StarknetDevnet;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All of Keystead on loopback: real Postgres, Kafka, SMTP, an EVM node and an OIDC provider, the packaged services as
 * processes, and one proxy before them.
 *
 * <pre>{@code
 * try (LocalStack stack = LocalStack.start(StackOptions.temporary().replicas(Service.SIGNING, 2))) {
 *     KeysteadClient user = stack.dev().signIn("dev", "user@example.com");
 *     stack.replicas(Service.SIGNING).get(0).kill();
 * }
 * }</pre>
 */
public final class LocalStack implements AutoCloseable {
    private static final String OIDC_CLIENT_ID = "keystead-local";

    private final Resources resources;
    private final String url;
    private final DataFolder folder;
    private final LocalPostgres postgres;
    private final LocalKafka kafka;
    private final LocalSmtp smtp;
    private final LocalOidc oidc;
    private final LocalChain chain;
    private final Optional<StarknetDevnet> starknet;
    private final @Nullable FaultProxy faultProxy;
    private final Replicas services;
    private final DevApi dev;
    private final RealNodes nodes;
    private String config = "";

    private LocalStack(StackOptions options, Resources resources) {
        this.resources = resources;
        Consumer<String> progress = options.progress;
        url = Loopback.httpUrl(options.port);
        dev = new DevApi(url);
        Proxy proxy = resources.keep(Proxy.listen(options.port));
        nodes = RealNodes.ask(options.nodeUrls);
        nodes.networks()
                .forEach(network -> progress.accept("Network " + network.name()
                        + " is real, and anyone on this machine can sign in as any user. Use test funds only."));
        DataFolder data = resources.keep(DataFolder.open(options.folder == null ? scratch(resources) : options.folder));
        folder = data;
        if (nodes.local().isEmpty()) {
            LocalChain.requireStartable(options.evmNode, data);
        } else if (options.evmNode != EvmNode.ANVIL) {
            throw new StackException("--evm-node and --rpc-url both give chain 31337. Leave one out.");
        }

        progress.accept("Starting Postgres, Kafka, SMTP, the OIDC provider and the chain");
        int oidcPort = data.port(
                "oidc",
                taken -> progress.accept(
                        "Port " + taken + " is taken, so the OIDC issuer changes, and its users get new wallets"));
        var database = Resources.inBackground(
                () -> resources.keep(LocalPostgres.start(data.path().resolve("postgres"), data.port("postgres"))));
        var broker = Resources.inBackground(
                () -> resources.keep(LocalKafka.start(data.path().resolve("kafka"), data.port("kafka"))));
        var mail = Resources.inBackground(() -> resources.keep(LocalSmtp.start()));
        var provider = Resources.inBackground(() -> resources.keep(LocalOidc.start(oidcPort)));
        var node = Resources.inBackground(() -> LocalChain.on(
                nodes.local().map(NodeRpc::new).orElseGet(() -> LocalChain.startNode(data, options, resources)), data));
        var devnet = Resources.inBackground(() -> Programs.starknetDevnet()
                .filter(program -> options.starknet)
                .map(program -> resources.keep(new StarknetDevnet(
                        program,
                        data.port("starknet"),
                        data.path().resolve("starknet.json"),
                        data.log("starknet-devnet")))));
        Resources.awaitAll(database, broker, mail, provider, node, devnet);
        starknet = devnet.join();
        if (starknet.isEmpty() && options.starknet) {
            progress.accept("There is no starknet-local, as starknet-devnet is not installed. To have it: "
                    + Programs.INSTALL_NODES);
        }
        postgres = database.join();
        kafka = broker.join();
        smtp = mail.join();
        Function<String, List<LocalSmtp.Mail>> inbox =
                options.folder == null ? smtp::inbox : resources.keep(new SavedMail(data, smtp))::inbox;
        oidc = provider.join();
        chain = node.join();
        faultProxy = options.faultProxy
                ? resources.keep(FaultProxy.before(chain.node().url()))
                : null;

        progress.accept("Starting the services");
        List<ConfigFile.Overlay> overlays = overlays(options);
        services = resources.keep(new Replicas(options, data, environment(overlays)));
        startServices(overlays, progress);
        if (options.otherCheckout == null) {
            operatorKeys().addLocalKeys();
        }
        progress.accept("Funded "
                + Relayers.fund(services.of(Service.SIGNING).get(0), chain, starknet.map(StarknetDevnet::node))
                + " accounts that pay for gas");
        proxy.open(services.backends(), this::info, inbox, oidc::token);
    }

    /** Returns when the stack is ready. If it fails or is interrupted, nothing is left running. */
    public static LocalStack start(StackOptions options) {
        var resources = new Resources();
        try {
            return new LocalStack(options, resources);
        } catch (RuntimeException | Error e) {
            try (resources) {
                throw e;
            }
        }
    }

    /** The proxy's URL. */
    public String url() {
        return url;
    }

    /** Sign-in, mail and the faucet. */
    public DevApi dev() {
        return dev;
    }

    /** Makes, lists and revokes server keys, as the operator. */
    public OperatorKeys operatorKeys() {
        return new OperatorKeys(services.of(Service.AUTH).get(0).url(), folder.secret("auth"));
    }

    public Path folder() {
        return folder.path();
    }

    public List<Replica> replicas(Service service) {
        return services.of(service);
    }

    public List<Replica> replicas() {
        return services.all();
    }

    public LocalPostgres postgres() {
        return postgres;
    }

    public LocalKafka kafka() {
        return kafka;
    }

    public LocalSmtp smtp() {
        return smtp;
    }

    /** The node itself, past any fault proxy. */
    public NodeRpc node() {
        return chain.node();
    }

    /** {@link #node}, for what only anvil can do. */
    public Anvil anvil() {
        if (chain.node() instanceof Anvil anvil) {
            return anvil;
        }
        throw new IllegalStateException("This stack did not start an anvil");
    }

    public FaultProxy faultProxy() {
        return Objects.requireNonNull(faultProxy, "Start the stack with StackOptions.withFaultProxy()");
    }

    public StackInfo info() {
        var running = new LinkedHashMap<String, StackInfo.Running>();
        replicas().forEach(replica -> running.put(replica.name(), new StackInfo.Running(replica.pid(), replica.url())));
        return new StackInfo(
                new StackInfo.Evm(
                        Anvil.CHAIN_ID, chain.node().url(), chain.token(), chain.game(), chain.shop(), chain.usdc()),
                starknet.map(devnet -> new StackInfo.Starknet(devnet.url())).orElse(null),
                new StackInfo.Oidc(oidc.issuer(), OIDC_CLIENT_ID, oidc.authorizationUrl()),
                "postgres://%s:%s@%s:%d/postgres"
                        .formatted(LocalPostgres.USER, LocalPostgres.PASSWORD, Loopback.HOST, postgres.port()),
                kafka.bootstrapServers(),
                running);
    }

    /**
     * Gives the running services the {@link StackOptions#config} of these options, in place of the one that they have. It
     * answers what they made of it, and throws a {@link StackException} if one refused it.
     */
    public synchronized String reconfigure(StackOptions options) {
        List<ConfigFile.Overlay> overlays = overlays(options);
        if (ConfigFile.with(overlays).equals(config)) {
            return "The settings have not changed";
        }
        var outcomes = new SettingsOutcomes(replicas());
        writeConfig(overlays);
        List<String> said = outcomes.await();
        for (String outcome : said) {
            if (outcome.startsWith(SettingsOutcomes.REFUSED)) {
                throw new StackException(ConfigErrors.explain(outcome, overlays)
                        .map(cause -> SettingsOutcomes.REFUSED + ": " + cause)
                        .orElse(outcome));
            }
        }
        Replica auth = services.of(Service.AUTH).get(0);
        if (auth.isAlive()) {
            operatorKeys().addLocalKeys();
        }
        return said.stream().findFirst().orElse("No service is running");
    }

    /** Returns when every process is gone and the data is saved. */
    @Override
    public void close() {
        resources.close();
    }

    private void startServices(List<ConfigFile.Overlay> overlays, Consumer<String> progress) {
        try {
            services.start(progress);
        } catch (IllegalStateException e) {
            throw ConfigErrors.explain(String.valueOf(e.getMessage()), overlays)
                    .<RuntimeException>map(message -> new StackException(message, e))
                    .orElse(e);
        }
    }

    private synchronized Path writeConfig(List<ConfigFile.Overlay> overlays) {
        config = ConfigFile.with(overlays);
        return folder.write(ConfigFile.NAME, config);
    }

    private List<ConfigFile.Overlay> overlays(StackOptions options) {
        return Stream.of(
                        Stream.of(nodes.overlay()),
                        starknet.map(devnet -> ConfigFile.packaged("local-starknet.yaml")).stream(),
                        options.overlays.stream())
                .flatMap(Function.identity())
                .toList();
    }

    private Map<String, String> environment(List<ConfigFile.Overlay> overlays) {
        var variables = new HashMap<>(nodes.variables());
        variables.put("LOCAL_URL", url);
        starknet.ifPresent(devnet -> variables.put("LOCAL_STARKNET_URL", devnet.url()));
        variables.put("LOCAL_RPC_URL", faultProxy == null ? chain.node().url() : faultProxy.url());
        variables.put("LOCAL_TOKEN", chain.token());
        variables.put("LOCAL_USDC", chain.usdc());
        variables.put("LOCAL_DELEGATE", chain.delegate());
        variables.put("LOCAL_FEE_RECIPIENT", chain.node().fundedAccount());
        variables.put("LOCAL_OIDC_ISSUER", oidc.issuer());
        variables.put("KEYSTEAD_ENVIRONMENT", "local");
        variables.put("QUARKUS_LOG_CONSOLE_JSON_ENABLED", "false");
        variables.put("KEYSTEAD_CONFIG", writeConfig(overlays).toString());
        variables.put("KEYSTEAD_DATABASE_URL", postgres.url());
        variables.put("KEYSTEAD_DATABASE_USER", LocalPostgres.USER);
        variables.put("KEYSTEAD_DATABASE_PASSWORD", LocalPostgres.PASSWORD);
        variables.put("KAFKA_BOOTSTRAP_SERVERS", kafka.bootstrapServers());
        variables.put("QUARKUS_MAILER_HOST", Loopback.HOST);
        variables.put("QUARKUS_MAILER_PORT", Integer.toString(smtp.port()));
        variables.put("QUARKUS_MAILER_FROM", "keystead@example.com");
        variables.put("QUARKUS_MAILER_MOCK", "false");
        variables.put("QUARKUS_MAILER_START_TLS", "DISABLED");
        return variables;
    }

    private static Path scratch(Resources resources) {
        Path scratch = Folders.temporary("stack");
        resources.keep(() -> Folders.delete(scratch));
        return scratch;
    }
}
