package io.keystead.release.production;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.keystead.client.KeysteadClient;
import io.keystead.client.Network;
import io.keystead.client.errors.OmsSdkException;
import io.keystead.client.transactions.Transaction;
import io.keystead.client.wallet.WalletClient;
import io.keystead.devstack.Service;
import io.keystead.devstack.dev.Faucet;
import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.crypto.PersonalMessage;
import io.keystead.evm.crypto.Secp256k1;
import io.keystead.evm.crypto.Signature;
import io.keystead.release.support.Http;
import io.keystead.release.support.Tools;
import io.keystead.testbed.ChildProcess;
import io.keystead.testbed.LongTests;
import io.keystead.testbed.Loopback;
import io.keystead.testbed.Programs;
import java.io.IOException;
import java.math.BigInteger;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.awaitility.Awaitility;
import org.awaitility.core.ThrowingRunnable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;

/** The packaged services in the production profile, with the settings of {@code k8s/overlays/production}. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@EnabledIfEnvironmentVariable(named = LongTests.SWITCH, matches = LongTests.ON, disabledReason = LongTests.SKIPPED)
class ProductionTest implements DoctorChecks, GatewayChecks, MonitoringChecks, PoolerChecks {
    private static final Network SEPOLIA = Network.findById(Production.CHAIN_ID).orElseThrow();
    private static final String MESSAGE = "Signed in production";
    private static final Production RUN = new Production();

    private static Monitoring monitoring;
    private static FirstRun doctorsFirstRun;
    private static WalletClient wallet;
    private static String signature;
    private static String sent;

    @BeforeAll
    static void startAndUse(@TempDir Path scratch) throws Exception {
        RUN.prepare(scratch);
        monitoring = new Monitoring(RUN.release);
        doctorsFirstRun = FirstRun.of(RUN);
        RUN.startServices();
        if (Programs.tool("prometheus").isPresent()) {
            RUN.keep(monitoring.startPrometheus(Tools.require("prometheus"), RUN.pods, scratch));
        }
        // The other relayer stays empty, for an alert to notice.
        JsonNode relayers = Http.json(RUN.url(Service.SIGNING) + "/q/relayers");
        RUN.chain.pay(relayers.at("/0/address").asText(), Faucet.ether("1"));

        wallet = newWallet();
        wallet.startEmailAuth("ada@example.com");
        wallet.completeEmailAuth(RUN.mail.firstCode());
        signature = wallet.signMessage(SEPOLIA, MESSAGE);
        Transaction payment = Transaction.payment(SEPOLIA, wallet.walletAddress(), BigInteger.ZERO);
        // A reading of the relayers' balances is believed for a second.
        sent = Awaitility.await()
                .atMost(Duration.ofMinutes(2))
                .ignoreExceptionsMatching(failure -> failure.getMessage().contains("low on funds"))
                .until(() -> wallet.sendTransaction(payment), result -> true)
                .txnHash();
        RUN.chain.mine(12);
        askForCodesUntilRefused();
    }

    @AfterAll
    static void stop() throws Exception {
        RUN.close();
    }

    @Override
    public Production run() {
        return RUN;
    }

    @Override
    public Monitoring monitoring() {
        return monitoring;
    }

    @Override
    public FirstRun doctorsFirstRun() {
        return doctorsFirstRun;
    }

    @Test
    void aUserSignsInHasAWalletSignsAndSends() {
        assertThat(Secp256k1.recover(PersonalMessage.digest(MESSAGE), Signature.parse(Bytes.parse(signature))))
                .contains(Address.parse(wallet.walletAddress()));
        assertThat(RUN.chain
                        .rpc("eth_getTransactionReceipt", sent)
                        .path("status")
                        .asText())
                .isEqualTo("0x1");
    }

    @Test
    void everyProbeAnswers() {
        for (Pod pod : RUN.pods.values()) {
            assertThat(List.of("startupProbe", "livenessProbe", "readinessProbe"))
                    .allMatch(probe -> Http.answers(pod.probeUrl(probe)));
        }
    }

    @Test
    void everyServiceWritesToKafkaAndBothConsumersRead() {
        var listed = editListZero(RUN.adminToken);
        assertThat(listed.statusCode()).as(listed.body()).isEqualTo(200);
        RUN.kafka.publish("keystead.wallets", "not an event".getBytes(UTF_8));
        RUN.kafka.publish("keystead.approvals", "not an event".getBytes(UTF_8));

        for (String topic : List.of(
                "users", "signatures", "transactions", "trustlists", "wallets.dead-letter", "approvals.dead-letter")) {
            eventually(() ->
                    assertThat(RUN.kafka.read("keystead." + topic)).as(topic).isNotEmpty());
        }
        eventually(() -> assertThat(RUN.kafka.consumedBy("keystead-indexer")).isGreaterThan(1));
    }

    @Test
    void theReleaseMakesTheFirstServerKeyAndALocalStacksKeyIsRefusedEvenIfTheDatabaseHasIt() throws SQLException {
        String auth = RUN.url(Service.AUTH);
        String printed = Tools.run(
                        RUN.release.resolve("keystead"),
                        "keys",
                        "create",
                        "app",
                        "--scopes",
                        "keys",
                        "--url",
                        auth,
                        "--secrets",
                        RUN.secrets)
                .succeeded();
        String key = printed.lines()
                .filter(line -> line.startsWith("keystead_sk_"))
                .findFirst()
                .orElseThrow();
        assertThat(listKeys(key).statusCode()).isEqualTo(200);

        assertThat(RUN.postgres.run("""
                        update auth.server_keys
                        set secret_hash = translate(encode(sha256('app-server-key'), 'base64'), '+/=', '-_')
                        where created_at = (select max(created_at) from auth.server_keys) returning id""")).hasSize(1);
        assertThat(listKeys("app-server-key").statusCode()).isEqualTo(401);
        assertThat(Http.send(Http.request(auth + "/q/local-server-keys").POST(HttpRequest.BodyPublishers.noBody()))
                        .statusCode())
                .isEqualTo(404);
    }

    @Test
    void noServiceHoldsWhatWouldEditListZero() {
        for (Pod pod : RUN.pods.values()) {
            assertThat(pod.environment(RUN.cluster).values()).noneMatch(value -> value.contains(RUN.adminToken));
        }
        String hash = RUN.cluster.secret(TextNode.valueOf("keystead-variables")).get("TRUSTLIST_ADMIN_TOKEN_SHA256");

        assertThat(editListZero(hash).body()).contains("does not hold the token");
        assertThat(editListZero("dev-admin-token").body()).contains("production refuses");
    }

    @Test
    void everyConnectionToPostgresIsEncryptedAndEachUserHasOnlyItsSchema() throws SQLException {
        String connections = "select application_name from pg_stat_activity join pg_stat_ssl using (pid)"
                + " where usename like 'keystead%' and ssl = ";
        assertThat(RUN.postgres.run(connections + "false")).isEmpty();
        assertThat(RUN.postgres.run(connections + "true"))
                .contains("auth-service", "signing-service", "trustlist-service", "indexer-service")
                .contains("indexer-service follower");
        assertThatThrownBy(
                        () -> DriverManager.getConnection(RUN.postgres.url() + "?sslmode=disable", "keystead_auth", ""))
                .hasMessageContaining("no encryption");

        assertThat(RUN.postgres.run("""
                        select rolname || ' ' || nspname from pg_roles, pg_namespace
                        where rolname like 'keystead\\_%' and nspname in ('auth', 'signing', 'trustlist', 'indexer')
                          and has_schema_privilege(rolname, nspname, 'usage')"""))
                .containsExactlyInAnyOrder(
                        "keystead_auth auth",
                        "keystead_signing signing",
                        "keystead_trustlist trustlist",
                        "keystead_indexer indexer");
    }

    /** The server is the same, but its certificate is not for the name {@code localhost}. */
    @Test
    void neitherDriverAcceptsACertificateForAnotherName() throws IOException {
        ChildProcess jdbc = RUN.launchChanged(
                Service.SIGNING,
                "wrong-name-jdbc",
                variables -> variables.put("KEYSTEAD_DATABASE_URL", byName(variables)));
        ChildProcess reactive = RUN.launchChanged(
                Service.SIGNING,
                "wrong-name-reactive",
                variables -> variables.put("QUARKUS_DATASOURCE_REACTIVE_URL", byName(variables)));

        assertThat(jdbc.awaitExit(Duration.ofMinutes(2))).isNotZero();
        assertThat(jdbc.output()).contains("The hostname localhost could not be verified");
        assertThat(reactive.awaitExit(Duration.ofMinutes(2))).isNotZero();
        assertThat(reactive.output()).contains("SSL handshake failed");
    }

    @Test
    void theNativeLibrariesLoadOnAReadOnlyFileSystem() throws IOException {
        Tools.assumeLoudly(RUN.image.bubblewrap().isPresent(), "a read-only file system needs a working bubblewrap");
        Tools.assumeLoudly(System.getProperty("os.arch").equals("amd64"), "Corretto is packaged only for x86-64");

        assertThat(about(Service.AUTH, "mounts")).containsPattern("(?m)^\\S+ / \\S+ ro\\b");
        assertThat(about(Service.AUTH, "maps")).containsPattern("r-xp .* /tmp/.*amazonCorrettoCryptoProvider");
        assertThat(about(Service.SIGNING, "maps")).containsPattern("r-xp .* /tmp/.*secp256k1");
    }

    @Test
    void theServicesRanOnTheImagesJava() {
        Tools.assumeLoudly(
                RUN.image.hasItsJava(), "the image's Java is not in /usr/lib/jvm, so this one ran the services");

        assertThat(metrics(Service.SIGNING)).containsPattern("jvm_info.*version=\"25");
    }

    @Test
    void eachHeapMayTakeTwoFifthsOfItsPodsMemoryLimit() {
        RUN.pods.forEach((service, pod) -> {
            double heap = metrics(service)
                    .lines()
                    .filter(line -> line.startsWith("jvm_memory_max_bytes{area=\"heap\""))
                    .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
                    .sum();
            // The metric leaves out one of the two survivor spaces.
            assertThat(heap / pod.memoryLimit()).isBetween(0.38, 0.40);
        });
    }

    /** The test above cannot tell a share of that limit from a fixed size that equals it. */
    @Test
    void aLargerLimitGivesALargerHeap() {
        String flags = Tools.run(
                        RUN.image.command().get(0),
                        "@" + RUN.release.resolve("services/signing-service/jvm.options"),
                        "-XX:MaxRAM=5g",
                        "-XX:+PrintFlagsFinal",
                        "-version")
                .succeeded();

        assertThat(flags).containsPattern(" MaxHeapSize += " + (2L << 30) + " ");
    }

    @Test
    void theMetricsPortServesNothingElse() {
        String url = RUN.pods.get(Service.SIGNING).url("metrics");

        assertThat(metrics(Service.SIGNING)).contains("keystead_signatures_total");
        for (String path :
                List.of("/", "/q/relayers", "/q/audit", "/q/health", "/q/metrics/../relayers", "/internal/")) {
            assertThat(Http.get(url + path).statusCode()).as(path).isEqualTo(404);
        }
    }

    @Test
    void everyMetricThatAnAlertOrAPanelNamesIsServed() {
        assertThat(monitoring.metricNames()).contains("keystead_relayer_low", "jvm_memory_used_bytes");

        eventually(() -> assertThat(RUN.pods.keySet().stream()
                        .flatMap(service -> metrics(service).lines())
                        .map(line -> line.replaceFirst("[{ ].*", ""))
                        .distinct())
                .containsAll(monitoring.metricNames().stream()
                        .filter(name -> !name.equals("up"))
                        .toList()));
    }

    @Test
    void everyPanelHasDataWithTheLabelsOfItsLegend() {
        Tools.require("prometheus");

        assertThat(monitoring.dashboard.findParents("expr")).isNotEmpty().allSatisfy(target -> {
            List<String> labels = Pattern.compile("\\w+")
                    .matcher(target.path("legendFormat").asText())
                    .results()
                    .map(label -> label.group())
                    .toList();
            eventually(() -> assertThat(monitoring.query(target.path("expr").asText()))
                    .as(target.path("expr").asText())
                    .isNotEmpty()
                    .allMatch(series -> labels.stream().allMatch(series.path("metric")::has)));
        });
    }

    @Test
    @Order(Integer.MAX_VALUE)
    void theAlertsNoticeAnEmptyRelayerAndAStoppedServiceAndNothingElse() {
        Tools.require("prometheus");
        eventually(() -> assertThat(monitoring.pendingAlerts()).containsExactly("KeysteadRelayerLow"));
        assertThat(monitoring.loadedRules().findValuesAsText("health"))
                .hasSameSizeAs(monitoring.rules.findValues("alert"))
                .containsOnly("ok");

        RUN.jvm(Service.INDEXER).destroyForcibly();

        eventually(() -> assertThat(monitoring.pendingAlerts())
                .containsExactlyInAnyOrder("KeysteadRelayerLow", "KeysteadReplicaDown", "KeysteadServiceMissing"));
    }

    private static HttpResponse<String> editListZero(String token) {
        return Http.send(Http.request(RUN.url(Service.TRUSTLIST) + "/trustlists/v1/networks/sepolia/lists/0/file")
                .headers("X-Access-Key", "app-public-key", "Authorization", "Bearer " + token)
                .PUT(HttpRequest.BodyPublishers.ofString(
                        "entries: [{dapp: '0x" + "11".repeat(20) + "', filter: none}]")));
    }

    private static HttpResponse<String> listKeys(String key) {
        return Http.send(Http.request(RUN.url(Service.AUTH) + "/server/v1/keys")
                .header(
                        "Authorization",
                        "Basic " + Base64.getEncoder().encodeToString(("app:" + key).getBytes(UTF_8))));
    }

    private static WalletClient newWallet() {
        return KeysteadClient.builder(RUN.url(Service.AUTH), "app", "app-public-key")
                .build()
                .wallet();
    }

    /** The counter of refusals does not exist before the first. */
    private static void askForCodesUntilRefused() {
        WalletClient eager = newWallet();
        Awaitility.await()
                .pollInterval(Duration.ofMillis(1))
                .atMost(Duration.ofMinutes(1))
                .until(() -> {
                    try {
                        eager.startEmailAuth("eve@example.com");
                        return false;
                    } catch (OmsSdkException refused) {
                        return refused.getMessage().contains("a minute");
                    }
                });
    }

    private static String byName(Map<String, String> variables) {
        return variables.get("KEYSTEAD_DATABASE_URL").replace(Loopback.HOST, "localhost");
    }

    private static String metrics(Service service) {
        return Http.get(RUN.pods.get(service).url("metrics") + "/q/metrics").body();
    }

    private static String about(Service service, String file) throws IOException {
        return Files.readString(Path.of("/proc/" + RUN.jvm(service).pid(), file));
    }

    private static void eventually(ThrowingRunnable check) {
        Awaitility.await()
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(250))
                .atMost(Duration.ofSeconds(45))
                .untilAsserted(check);
    }
}
