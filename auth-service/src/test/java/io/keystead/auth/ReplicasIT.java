package io.keystead.auth;

import io.keystead.auth.support.Answer;
import io.keystead.auth.support.AuthResource;
import io.keystead.auth.support.Device;
import io.keystead.auth.support.FakeSigning;
import io.keystead.auth.support.Key;
import io.keystead.auth.support.MailServer;
import io.keystead.testbed.Folders;
import io.keystead.testbed.LocalPostgres;
import io.keystead.testbed.Loopback;
import io.keystead.testbed.ServiceProcess;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import static org.assertj.core.api.Assertions.assertThat;
import static io.keystead.platform.errors.ErrorCode.PRECONDITION_FAILED;
import static io.keystead.platform.errors.ErrorCode.UNAUTHORIZED;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;

/** Two packaged replicas in production mode on one database, with Kafka down throughout. */
@Tag("packaged")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ReplicasIT {
    private static final String CONFIG = """
            publicUrl: https://wallet.example.test
            projects:
              - {id: game, accessKey: game-access-key, limits: {wrongGuessesPerDay: 7}}
            """;

    private final Path folder = Folders.temporary("replicas");
    private final Map<String, String> environment = new HashMap<>();
    private final List<ServiceProcess> launched = new ArrayList<>();
    private LocalPostgres postgres;
    private MailServer mail;
    private FakeSigning signing;
    private ServiceProcess first;
    private ServiceProcess second;

    @BeforeAll
    void start() throws IOException {
        postgres = LocalPostgres.start();
        mail = new MailServer();
        signing = new FakeSigning();
        environment.put("KEYSTEAD_CONFIG", Files.writeString(folder.resolve("keystead.yaml"), CONFIG).toString());
        environment.put("KEYSTEAD_DATABASE_URL", postgres.url());
        environment.put("KEYSTEAD_DATABASE_USER", LocalPostgres.USER);
        environment.put("KEYSTEAD_DATABASE_PASSWORD", LocalPostgres.PASSWORD);
        environment.put("KEYSTEAD_AUTH_SECRET", UUID.randomUUID().toString());
        environment.put("KEYSTEAD_AUTH_CALLER_SECRET", UUID.randomUUID().toString());
        environment.put("KEYSTEAD_SIGNING_URL", signing.url());
        environment.put("KAFKA_BOOTSTRAP_SERVERS", Loopback.HOST + ":" + Loopback.freePort());
        environment.put("QUARKUS_MAILER_HOST", Loopback.HOST);
        environment.put("QUARKUS_MAILER_PORT", Integer.toString(mail.port()));
        environment.put("QUARKUS_MAILER_FROM", "wallet@example.test");
        first = launch(environment);
        second = launch(environment);
        first.awaitReady();
        second.awaitReady();
    }

    @AfterAll
    void stop() {
        launched.forEach(ServiceProcess::kill);
        signing.close();
        mail.close();
        postgres.close();
        Folders.delete(folder);
    }

    @Test
    void aRequestSentToBothReplicasPassesOnce() {
        Device device = device();
        device.signIn(Device.newAddress());

        List<Integer> codes = Answer.race(LongStream.range(100, 200).boxed().flatMap(nonce -> onBoth(device).map(each -> each.signed("ListWallets", "{}", nonce))));

        for (int i = 0; i < 200; i += 2) {
            assertThat(codes.subList(i, i + 2)).containsExactlyInAnyOrder(0, 7206);
        }
    }

    @Test
    void triesAndTheAddressesBudgetAreCountedAcrossReplicas() {
        String address = Device.newAddress();

        assertThat(guessOnBoth(address)).containsOnly(7003, 7005).filteredOn(code -> code == 7003).hasSize(5);
        assertThat(guessOnBoth(address)).contains(7205).filteredOn(code -> code == 7003).hasSize(2);
    }

    @Test
    void aCodeFromOneReplicaWorksOnceOnEitherAndReachesNoLog() {
        Device device = device();
        Device.Code code = device.askForCode(Device.newAddress());

        assertThat(Answer.race(onBoth(device).map(each -> each.signed("CompleteAuth", code.answer())))).containsOnlyOnce(0);

        assertThat(first.output() + second.output())
                .contains("started in")
                .doesNotContainPattern("\\b" + code.digits() + "\\b")
                .doesNotContain(code.answer().get("answer").toString(), environment.get("KEYSTEAD_AUTH_SECRET"), environment.get("KEYSTEAD_AUTH_CALLER_SECRET"));
    }

    @Test
    void aRevocationOnOneReplicaHoldsAtOnceOnTheOther() {
        String address = Device.newAddress();
        Device kept = device();
        Device lost = device().at(second.url());
        kept.signIn(address);
        lost.signIn(address);

        kept.revoke(lost.createWallet(), lost.key().id()).ok();

        lost.listWallets().refused(UNAUTHORIZED);
    }

    @Test
    void replicasThatStartTogetherShareOneTokenKey() {
        Device device = device();
        device.signIn(Device.newAddress());
        String wallet = device.createWallet();

        assertThat(Answer.race(onBoth(device).map(each -> each.signed("GetIDToken", Map.of("walletId", wallet))))).containsExactly(0, 0);
        assertThat(Answer.to(HttpRequest.newBuilder(URI.create(second.url() + "/.well-known/jwks.json"))).ok().get("keys")).hasSize(1);
    }

    @Test
    void aCredentialAndItsSpentNoncesOutliveACrash() {
        Device device = device();
        device.signIn(Device.newAddress());
        Answer.to(device.signed("ListWallets", "{}", 50)).ok();

        first.kill();
        first = launch(environment);
        first.awaitReady();

        Answer.to(device.at(first.url()).signed("ListWallets", "{}", 50)).refused(PRECONDITION_FAILED);
        device.at(first.url()).listWallets().ok();
    }

    @Test
    void aDevelopmentSecretStopsTheStart() {
        var weak = new HashMap<>(environment);
        weak.put("KEYSTEAD_AUTH_SECRET", AuthResource.SECRET);

        ServiceProcess service = launch(weak);

        assertThat(service.awaitExit()).isNotZero();
        assertThat(service.output()).contains("KEYSTEAD_AUTH_SECRET is a development secret").doesNotContain(AuthResource.SECRET);
    }

    private List<Integer> guessOnBoth(String address) {
        Device device = device();
        Device.Code code = device.askForCode(address);
        return Answer.race(Collections.nCopies(10, device).stream().flatMap(this::onBoth).map(each -> each.signed("CompleteAuth", code.wrongAnswer())));
    }

    private Stream<Device> onBoth(Device device) {
        return Stream.of(device.at(first.url()), device.at(second.url()));
    }

    private Device device() {
        return new Device(first.url(), "game", Key.p256(), mail);
    }

    private ServiceProcess launch(Map<String, String> settings) {
        Path log = folder.resolve(launched.size() + ".log");
        ServiceProcess service = ServiceProcess.launch("auth-service", Loopback.freePort(), ServiceProcess.SMALL_JVM, settings, log);
        launched.add(service);
        return service;
    }
}
