package io.keystead.release.production;

import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.client.KeysteadClient;
import io.keystead.client.Network;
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
import io.keystead.testbed.Folders;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** The four images, built by the release's own command, as the pods of the production overlay. {@code release/check} runs it. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ImagesCheck {
    private static final Production RUN = new Production();

    @BeforeAll
    static void buildUnpackAndStart(@TempDir Path scratch) throws Exception {
        RUN.prepare(scratch);
        Path layout = scratch.resolve("images");
        String base = System.getProperty("keystead.base", "debian");
        ProcessBuilder command =
                Tools.command(RUN.release.resolve("deploy/build-images"), "--base", base, "--output", layout);
        try (ChildProcess build = Tools.start("build-images", command)) {
            assertThat(build.awaitExit(Duration.ofMinutes(20)))
                    .as(build.output())
                    .isZero();
        }
        String version = Files.readString(RUN.release.resolve("VERSION")).strip();
        for (Service service : Service.values()) {
            String reference = layout + ":keystead-" + service.module() + ":" + version;
            RUN.builtImages.put(service, OciImage.unpack(reference, scratch.resolve(service.module() + "-image")));
        }
        RUN.startServices();
    }

    @AfterAll
    static void stop() throws Exception {
        RUN.close();
        // JUnit would delete them too, with a warning for each of an image's symbolic links.
        RUN.builtImages.values().forEach(image -> Folders.delete(image.rootfs()));
    }

    @Test
    void eachRunsTheImagesJavaAsTheImagesUserOnAReadOnlyRoot() throws IOException {
        for (Service service : Service.values()) {
            OciImage image = RUN.builtImages.get(service);

            assertThat(image.process().at("/user/uid").asInt()).isEqualTo(10001);
            assertThat(Files.isSameFile(about(service, "root"), image.rootfs())).isTrue();
            assertThat(about(service, "mounts")).content().containsPattern("(?m)^\\S+ / \\S+ ro\\b");
            assertThat(about(service, "comm")).hasContent("java");
            assertThat(about(service, "uid_map"))
                    .content()
                    .containsPattern(OciImage.BECOMES_THE_USER ? "^ *10001 +10001 " : "^ *10001 ");
        }
    }

    @Test
    void theNativeLibrariesLoadOnTheBase() {
        Tools.assumeLoudly(System.getProperty("os.arch").equals("amd64"), "Corretto is packaged only for x86-64");

        assertThat(about(Service.AUTH, "maps")).content().containsPattern("r-xp .*amazonCorrettoCryptoProvider");
        assertThat(about(Service.SIGNING, "maps")).content().containsPattern("r-xp .*secp256k1");
    }

    @Test
    @Order(1)
    void togetherTheySignInSignSendAndIndex() throws Exception {
        Network network = Network.findById(Production.CHAIN_ID).orElseThrow();
        Http.json(RUN.url(Service.SIGNING) + "/q/relayers")
                .forEach(relayer -> RUN.chain.pay(relayer.path("address").asText(), Faucet.ether("1")));
        WalletClient wallet = KeysteadClient.builder(RUN.url(Service.AUTH), "app", "app-public-key")
                .build()
                .wallet();
        wallet.startEmailAuth("ada@example.com");
        wallet.completeEmailAuth(RUN.mail.firstCode());

        Signature signature = Signature.parse(Bytes.parse(wallet.signMessage(network, "Signed in an image")));
        Transaction payment = Transaction.payment(network, wallet.walletAddress(), BigInteger.ZERO);
        // A reading of the relayers' balances is believed for a second.
        String sent = Awaitility.await()
                .atMost(Duration.ofMinutes(2))
                .ignoreExceptionsMatching(failure -> failure.getMessage().contains("low on funds"))
                .until(() -> wallet.sendTransaction(payment), result -> true)
                .txnHash();

        assertThat(Secp256k1.recover(PersonalMessage.digest("Signed in an image"), signature))
                .contains(Address.parse(wallet.walletAddress()));
        assertThat(RUN.chain
                        .rpc("eth_getTransactionReceipt", sent)
                        .path("status")
                        .asText())
                .isEqualTo("0x1");
        Awaitility.await()
                .atMost(Duration.ofMinutes(1))
                .until(() -> RUN.postgres
                                .run("select 1 from indexer.wallets where project_id = 'app'")
                                .size()
                        == 1);
    }

    @Test
    @Order(Integer.MAX_VALUE)
    void eachStopsCleanlyOnSigterm() {
        RUN.pods.keySet().forEach(service -> RUN.jvm(service).destroy());

        RUN.processes.values().forEach(process -> {
            assertThat(process.awaitExit(Duration.ofSeconds(30))).isEqualTo(128 + 15);
            assertThat(process.output()).contains(" stopped in ");
        });
    }

    private static Path about(Service service, String file) {
        return Path.of("/proc/" + RUN.jvm(service).pid(), file);
    }
}
