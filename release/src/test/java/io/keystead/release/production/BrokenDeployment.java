package io.keystead.release.production;

import static io.keystead.devstack.Service.AUTH;
import static io.keystead.devstack.Service.INDEXER;
import static io.keystead.devstack.Service.SIGNING;
import static io.keystead.devstack.Service.TRUSTLIST;

import io.keystead.release.production.DoctorRun.Report;
import io.keystead.release.support.Tools;
import io.keystead.testbed.LocalVault;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.sql.SQLException;
import java.util.Base64;
import java.util.List;
import java.util.UUID;

/** The production fixture's settings with many faults at once, and the finding that each must give. */
final class BrokenDeployment implements AutoCloseable {
    private static final String DAMAGED_KEY = "'00000000-0000-4000-8000-00000000d0c7'";

    private final Production production;
    private final Path folder;
    private final LocalVault vault;
    private final BrokenNetworks networks;
    private final String wrongSecret = UUID.randomUUID().toString();
    private final String wrongPassword = UUID.randomUUID().toString();
    private final String revokedToken;

    BrokenDeployment(Production production, Path folder) throws SQLException {
        Tools.require(LocalVault.PROGRAM);
        this.production = production;
        this.folder = folder;
        vault = production.keep(LocalVault.start());
        revokedToken = vault.newToken();
        vault.revoke(revokedToken);
        networks = new BrokenNetworks(production, folder);
        // The running signing-service has no funding key and no version 2, and so never reads these rows.
        production.postgres.run("""
                create role doctor_stranger login password '%1$s' connection limit 5;
                insert into signing.master_key_check values (2, 'another key');
                insert into signing.sealed_key (id, master_version, wrapped_data_key, ciphertext)
                    values (%2$s, 1, 'damaged', 'damaged');
                insert into signing.funding_key (id, network, family, address)
                    values (%2$s, '11155111', 'ethereum', '0x%3$s')""".formatted(wrongPassword, DAMAGED_KEY, "d0".repeat(20)));
    }

    DoctorRun doctor() throws IOException {
        Path config = Files.writeString(folder.resolve("keystead.yaml"), """
                publicUrl: https://wallet.example.com
                trustedProxies: [the-gateway]
                projects: [{id: app, accessKey: app-public-key}]
                outbound: {attempts: 1}
                """ + networks.yaml());
        var doctor = new DoctorRun(production);
        return doctor.with(AUTH, "KEYSTEAD_CONFIG", config)
                .with(AUTH, "KEYSTEAD_AUTH_SECRET", wrongSecret)
                .with(AUTH, "KEYSTEAD_AUTH_CALLER_SECRET", wrongSecret)
                .with(AUTH, "KEYSTEAD_INDEXER_URL", "")
                .with(AUTH, "KEYSTEAD_METRICS_PORT", "ninety")
                .with(AUTH, "KEYSTEAD_DATABASE_USER", "postgres")
                .with(AUTH, "KEYSTEAD_DATABASE_CA", "")
                .with(AUTH, "QUARKUS_MAILER_PASSWORD", wrongPassword)
                .with(AUTH, "KAFKA_SASL_JAAS_CONFIG", doctor.valueOf(SIGNING, "KAFKA_SASL_JAAS_CONFIG"))
                .with(SIGNING, "KEYSTEAD_CONFIG", config)
                .with(SIGNING, "KEYSTEAD_KEYRING", keyring())
                .with(SIGNING, "KEYSTEAD_OPERATOR_TOKEN", "dev-operator-token")
                .with(SIGNING, "KEYSTEAD_TRUSTLIST_URL", "")
                .with(
                        SIGNING,
                        "KAFKA_SASL_JAAS_CONFIG",
                        doctor.valueOf(SIGNING, "KAFKA_SASL_JAAS_CONFIG")
                                .replaceFirst("password=\"[^\"]+", "password=\"" + wrongPassword))
                .with(TRUSTLIST, "KEYSTEAD_CONFIG", Files.writeString(folder.resolve("typo.yaml"), "publicUlr: x\n"))
                .with(TRUSTLIST, "KEYSTEAD_SIGNING_CALLER_SECRET", "")
                .with(TRUSTLIST, "KEYSTEAD_DATABASE_PASSWORD", wrongPassword)
                .with(TRUSTLIST, "KAFKA_SASL_JAAS_CONFIG", "Module required password=two halfOfThePassword;")
                .with(INDEXER, "KEYSTEAD_CONFIG", config)
                .with(INDEXER, "KEYSTEAD_DATABASE_USER", "doctor_stranger")
                .with(INDEXER, "KEYSTEAD_DATABASE_PASSWORD", wrongPassword)
                .with(INDEXER, "KAFKA_BOOTSTRAP_SERVERS", production.kafka.plainAddress())
                .with(INDEXER, "KAFKA_SECURITY_PROTOCOL", "PLAINTEXT")
                .with(INDEXER, "MP_MESSAGING_INCOMING_WALLETS_TOPIC", "keystead.absent");
    }

    void requireFindings(Report report) {
        report.has("failure", "auth", "settings", "trustedProxies")
                .has("failure", "auth", "KEYSTEAD_METRICS_PORT must be a number")
                .has("failure", "auth", "KEYSTEAD_AUTH_CALLER_SECRET", "the same as KEYSTEAD_AUTH_SECRET")
                .has("warning", "auth", "KEYSTEAD_AUTH_SECRET", "not the one that sealed")
                .has("warning", "auth", "KEYSTEAD_DATABASE_USER", "superuser")
                .has("warning", "auth", "KEYSTEAD_DATABASE_CA", "not encrypted")
                .has("failure", "auth", "topic keystead.users", "no right", "Grant Read and Write")
                .has("failure", "auth", "topic keystead.wallets", "lacks Read")
                .has("failure", "auth", "group keystead-auth", "no right")
                .has("failure", "auth", "KEYSTEAD_SIGNING_URL", "does not admit")
                .has("warning", "auth", "KEYSTEAD_INDEXER_URL", "not set")
                .has("failure", "auth", "QUARKUS_MAILER_HOST", "535");
        report.has("failure", "signing", "KEYSTEAD_OPERATOR_TOKEN", "development secret")
                .has("failure", "signing", "KAFKA_BOOTSTRAP_SERVERS", "Authentication failed")
                .has("failure", "signing", "KEYSTEAD_TRUSTLIST_URL", "not set")
                .has("failure", "signing", "KEYSTEAD_KEYRING version 1", "1 of the", "do not open")
                .has("failure", "signing", "KEYSTEAD_KEYRING version 2", "not the one that this database")
                .has("failure", "signing", "KEYSTEAD_KEYRING version 3", "Vault")
                .has("ok", "signing", "KEYSTEAD_KEYRING version 4", "Vault decrypts it");
        report.has("failure", "trustlist", "KEYSTEAD_CONFIG", "line 1", "publicUlr")
                .has("failure", "trustlist", "KEYSTEAD_SIGNING_CALLER_SECRET: It is not set")
                .has("failure", "trustlist", "KEYSTEAD_DATABASE_URL", "password authentication failed")
                .has("failure", "trustlist", "KAFKA_SASL_JAAS_CONFIG is missing or malformed")
                .has("skipped", "trustlist", "rpcUrls");
        report.has("failure", "indexer", "KEYSTEAD_DATABASE_USER", "may not use the schema indexer")
                .has("failure", "indexer", "Postgres connections", "the user's connection limit")
                .has("warning", "indexer", "KAFKA_SECURITY_PROTOCOL")
                .has("failure", "indexer", "topic keystead.absent", "does not exist");
        report.has("failure", "all", "KEYSTEAD_AUTH_CALLER_SECRET", "differs between auth-service and signing-service");
        networks.requireFindings(report);
    }

    List<String> secrets() {
        return List.of(
                wrongSecret,
                wrongPassword,
                "halfOfThePassword",
                revokedToken,
                BrokenNetworks.API_KEY,
                Authority.STORE_PASSWORD);
    }

    @Override
    public void close() throws SQLException {
        production.postgres.run("""
                drop role doctor_stranger;
                delete from signing.master_key_check where version = 2;
                delete from signing.funding_key where id = %1$s;
                delete from signing.sealed_key where id = %1$s""".formatted(DAMAGED_KEY));
    }

    private Path keyring() throws IOException {
        byte[] other = new byte[32];
        new SecureRandom().nextBytes(other);
        return Files.writeString(
                folder.resolve("keyring.yaml"),
                Files.readString(production.secrets.resolve("keyring.yaml"))
                        + "  - {version: 2, key: \"%s\"}\n"
                                .formatted(Base64.getEncoder().encodeToString(other))
                        + inVault(3, revokedToken)
                        + inVault(4, vault.newToken()));
    }

    private String inVault(int version, String token) throws IOException {
        return "  - {version: %d, vault: {url: \"%s\", keyName: %s, ciphertext: \"%s\", tokenFile: \"%s\"}}\n"
                .formatted(
                        version,
                        vault.url(),
                        LocalVault.KEY,
                        vault.newDataKey().ciphertext(),
                        Files.writeString(folder.resolve("token-" + version), token));
    }
}
