package io.keystead.acceptance.operation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.keystead.acceptance.dsl.AcceptanceTest;
import io.keystead.acceptance.dsl.Chain;
import io.keystead.acceptance.dsl.Eventually;
import io.keystead.acceptance.dsl.Keystead;
import io.keystead.acceptance.dsl.Request;
import io.keystead.acceptance.dsl.User;
import io.keystead.devstack.Replica;
import io.keystead.devstack.Service;
import io.keystead.evm.crypto.PersonalMessage;
import io.keystead.testbed.LocalAws;
import io.keystead.testbed.LocalVault;
import io.keystead.testbed.Programs;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Takes the steps of docs/operations/master-keys.md on two replicas of the packaged service. */
@AcceptanceTest
class MasterKeyRotationTest {
    private static final Path KEYRING = Keystead.FOLDER.resolve("keyring.yaml");

    private final Keystead keystead;
    private final List<Replica> replicas = new ArrayList<>();
    private final List<Signer> signers = new ArrayList<>();

    /** A wallet's request for a signature, as auth-service would forward it to any replica. */
    private record Signer(String address, Request request) {}

    MasterKeyRotationTest(Keystead keystead) {
        this.keystead = keystead;
    }

    @Test
    void twoReplicasRotateFromAFileToVaultAndOnToAwsWhileEveryWalletSigns(@TempDir Path folder) throws Exception {
        assumeTrue(
                Programs.hasToolForTest(LocalVault.PROGRAM) && Programs.hasToolForTest(LocalAws.PROGRAM),
                "Vault or moto is not installed");
        replicas.add(keystead.stack().replicas(Service.SIGNING).get(0));
        Replica twin = replicas.get(0).twin(Map.of());
        String inFile = "key: " + Files.readString(KEYRING).replaceFirst("(?s).*key: (\\S+).*", "$1");
        try (LocalVault vault = LocalVault.start();
                LocalAws aws = LocalAws.start()) {
            LocalVault.DataKey second = vault.newDataKey();
            String token = vault.newToken();
            String inVault = "vault: {url: '%s', keyName: keystead, ciphertext: '%s', tokenFile: '%s'}"
                    .formatted(vault.url(), second.ciphertext(), Files.writeString(folder.resolve("token"), token));
            LocalAws.DataKey third = aws.newDataKey(LocalAws.CONTEXT);
            LocalAws.AccessKey access = aws.newUser("kms:Decrypt");
            aws.checkCallersAfter(0);
            String inAws = "awsKms: {keyArn: '%s', ciphertext: '%s', endpoint: '%s', credentialsFile: '%s'}"
                    .formatted(
                            third.keyArn(),
                            third.ciphertext(),
                            aws.url(),
                            Files.writeString(folder.resolve("credentials"), access.credentialsFile()));
            Map<Integer, String> all = Map.of(1, inFile, 2, inVault, 3, inAws);
            try {
                write(1, all);
                twin.launch();
                addSigner();
                twin.start();
                replicas.add(twin);
                signUntil("keystead_master_key_newest 3.0");

                rotateTo(2, all);
                rotateTo(3, all);
                write(3, Map.of(3, inAws));

                for (Replica replica : replicas) {
                    Eventually.get(
                            () -> health(replica),
                            health -> assertThat(health).contains("version 3").doesNotContain("version 2"));
                    assertThat(Files.readString(replica.log()))
                            .doesNotContain(token, access.secret(), second.plaintext(), third.plaintext());
                }
                signEverywhere();
            } finally {
                twin.stop();
                // The other tests go on with the same keys, from the file.
                write(3, Map.of(1, inFile, 2, "key: " + second.plaintext(), 3, "key: " + third.plaintext()));
                Eventually.get(
                        () -> health(replicas.get(0)),
                        health -> assertThat(health).doesNotContain("version"));
            }
        }
    }

    /** The new wallet is made while the replicas may disagree about the current version. */
    private void rotateTo(int version, Map<Integer, String> entries) throws IOException {
        write(version, entries);
        addSigner();
        signUntil("keystead_master_key_current " + version + ".0");
        Eventually.get(
                () -> {
                    signEverywhere();
                    return text("select count(*) from signing.sealed_key where master_version <> " + version);
                },
                left -> assertThat(left).isEqualTo("0"));
    }

    private void signUntil(String metric) {
        for (Replica replica : replicas) {
            Eventually.get(
                    () -> {
                        signEverywhere();
                        return Request.get("/q/metrics").sendTo(replica.url()).body();
                    },
                    metrics -> assertThat(metrics).contains(metric));
        }
    }

    /** Its failure is no AssertionError, which the waits would try again. */
    private void signEverywhere() {
        try {
            for (Replica replica : replicas) {
                for (Signer signer : signers) {
                    String signature = signer.request()
                            .sendTo(replica.url())
                            .ok()
                            .path("signature")
                            .asText();
                    assertThat(Chain.signer(PersonalMessage.digest("hello"), signature))
                            .isEqualTo(signer.address());
                }
            }
        } catch (AssertionError e) {
            throw new IllegalStateException("Signing broke during the rotation", e);
        }
    }

    private void addSigner() throws IOException {
        User user = keystead.newUser();
        var stack = new Properties();
        try (Reader file = Files.newBufferedReader(Keystead.FOLDER.resolve("stack.properties"))) {
            stack.load(file);
        }
        String userId = text("select user_id from signing.wallet where id = '" + user.walletId() + "'");
        String caller = """
                {"projectId": "dev", "userId": "%s", "credentialId": "%s", "scope": {}}""".formatted(userId, user.credentialId());
        signers.add(new Signer(
                user.address(),
                Request.post(
                                "/internal/Wallet/SignMessage",
                                Map.of("network", "31337", "walletId", user.walletId(), "message", "hello"))
                        .with("Keystead-Caller-Secret", stack.getProperty("secret.auth-caller"))
                        .with("Keystead-Project", Keystead.DEV)
                        .with("Keystead-Caller", caller)));
    }

    private String text(String query) {
        try (var sql = new Sql(keystead)) {
            return sql.text(query);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String health(Replica replica) {
        return Request.get("/q/health/well").sendTo(replica.url()).ok().toString();
    }

    private static void write(int current, Map<Integer, String> entries) throws IOException {
        var yaml = new StringBuilder("current: " + current + "\nkeys:\n");
        entries.keySet().stream()
                .sorted()
                .forEach(version -> yaml.append("  - version: %d\n    %s\n".formatted(version, entries.get(version))));
        Path next = Files.writeString(KEYRING.resolveSibling("keyring.next"), yaml);
        Files.move(next, KEYRING, StandardCopyOption.ATOMIC_MOVE);
    }
}
