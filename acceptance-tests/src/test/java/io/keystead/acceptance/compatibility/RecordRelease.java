package io.keystead.acceptance.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.acceptance.compatibility.Manifest.Event;
import io.keystead.acceptance.compatibility.surface.Surface;
import io.keystead.acceptance.dsl.Eventually;
import io.keystead.acceptance.dsl.Request;
import io.keystead.devstack.LocalStack;
import io.keystead.devstack.Replica;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Pins the build that it runs in as a release. It is not a test, and runs only by name: see docs/reference/testing.md. */
class RecordRelease {
    private static final List<String> SCHEMAS = List.of("auth", "signing", "trustlist", "indexer");

    @Test
    void writeTheFiles(@TempDir Path data) throws IOException {
        String version = System.getProperty("release.version", "");
        assertThat(version).as("-Drelease.version").matches("\\d+\\.\\d+\\.\\d+");
        PinnedRelease release = PinnedRelease.named(version);
        assertThat(release.folder()).as("a release is recorded once").doesNotExist();

        Files.createDirectories(release.file("api"));
        for (Surface surface : Surface.values()) {
            release.writeApi(surface.fileName(), surface.today());
        }
        try (InputStream settings = RecordRelease.class.getResourceAsStream("/release-recording.yaml")) {
            Files.copy(settings, release.file(PinnedRelease.SETTINGS));
        }
        try (LocalStack stack = LocalStack.start(release.options(data))) {
            var product = new Product(stack);
            release.writeApi(Metrics.FILE_NAME, Metrics.of(product));
            release.write(play(new Recording(product)));
            release.writeDatabase(stack.postgres(), SCHEMAS);
        }
        release.copyDataFrom(data);
    }

    /** Ends with the services killed in the middle of their work. */
    private static Manifest play(Recording recording) {
        Product product = recording.product;
        Instant started = Instant.now();
        var payments = new PaymentScenario(recording);
        var protection = new ProtectionScenario(recording);
        Account ordinary = recording.newUser("dev", "two-wallets");
        addStarknetWallet(recording, ordinary);
        protection.prepare();
        payments.prepare();
        Request spent = ordinary.request("SignMessage", "message", "hello");
        spent.sendTo(product.stack().url()).ok();
        product.call(ordinary, "GetIDToken").ok();
        Eventually.get(() -> outboxes(product), events -> assertThat(events).isEmpty());

        product.stack().kafka().stop();
        recording.newUser("dev", "newcomer");
        protection.leaveUnannounced();
        payments.leaveInFlight();
        pinAnswers(recording);
        product.stack().replicas().forEach(Replica::kill);
        payments.afterTheServicesStop();

        List<Event> undelivered = outboxes(product);
        assertThat(undelivered.stream()
                        .map(event -> event.payload().get("source"))
                        .distinct())
                .hasSameSizeAs(SCHEMAS);
        return new Manifest(
                started.toString(),
                Instant.now().toString(),
                DeviceKey.lastNonce(),
                recording.accounts,
                recording.payments,
                recording.links,
                recording.answers,
                undelivered,
                spent,
                recording.partnerToken);
    }

    private static void addStarknetWallet(Recording recording, Account owner) {
        JsonNode wallet = recording
                .product
                .call(owner, "CreateWallet", "type", "starknet", "reference", "Zoë's game")
                .ok()
                .get("wallet");
        recording.keep(
                "starknet",
                new Account(
                        owner.project(),
                        owner.email(),
                        wallet.get("id").asText(),
                        wallet.get("address").asText(),
                        owner.key()));
    }

    private static void pinAnswers(Recording recording) {
        for (String account : List.of("two-wallets", "player", "granting-session")) {
            recording.pin(account, "ListWallets", Map.of());
            recording.pin(account, "ListAccess", Map.of());
        }
        for (String account : List.of(
                "with-contact",
                "adding-contact",
                "enabling-list",
                "naming-guardians",
                "signing",
                "allowed-to-sign",
                "exporting",
                "granting-session",
                "three-guardians",
                "locked-by-guardian",
                "held-sponsored")) {
            recording.pin(account, "GetProtection", Map.of());
        }
        for (String account :
                List.of("executed-native", "executed-sponsored", "executed-relay-fee", "failed-sponsored")) {
            recording.pin(account, "ListTransactions", Map.of(), "message");
            recording.pin(
                    account,
                    "/q/audit?walletId=" + recording.accounts.get(account).walletId(),
                    Map.of());
        }
        String holder = recording.accounts.get("executed-relay-fee").address();
        String indexer = "/indexer/local/rpc/Indexer/";
        recording.pin(
                "executed-relay-fee",
                indexer + "GetTokenBalances",
                Map.of("accountAddress", holder, "includeMetadata", true));
        recording.pin(
                "executed-relay-fee",
                indexer + "GetTransactionHistory",
                Map.of("filter", Map.of("accountAddress", holder)));
        for (String path : List.of("", "/lists/0/entries", "/lists/1/entries")) {
            recording.pin("with-contact", "/trustlists/v1/networks/local" + path, Map.of());
        }
        recording.pin("two-wallets", "/.well-known/jwks.json", Map.of());
        // Signatures are deterministic (RFC 6979), so the same key gives the same one.
        recording.pin("two-wallets", "SignTypedData", Map.of("typedData", Samples.TYPED_DATA));
        recording.pin(
                "starknet", "SignTypedData", Map.of("network", "starknet", "typedData", Samples.STARKNET_TYPED_DATA));
    }

    private static List<Event> outboxes(Product product) {
        return SCHEMAS.stream()
                .flatMap(schema -> product.sql("select to_json(o) from " + schema + ".outbox o order by id").stream())
                .map(PinnedRelease::json)
                .map(row -> new Event(
                        row.get("topic").asText(),
                        row.get("key").asText(),
                        PinnedRelease.json(row.get("payload").asText())))
                .toList();
    }
}
