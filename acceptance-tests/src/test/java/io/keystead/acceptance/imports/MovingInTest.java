package io.keystead.acceptance.imports;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.acceptance.dsl.AcceptanceTest;
import io.keystead.acceptance.dsl.Chain;
import io.keystead.acceptance.dsl.Command;
import io.keystead.acceptance.dsl.Keystead;
import io.keystead.acceptance.dsl.Server;
import io.keystead.acceptance.dsl.User;
import io.keystead.client.KeysteadClient;
import io.keystead.client.Network;
import io.keystead.client.transactions.Transaction;
import io.keystead.evm.Bytes;
import io.keystead.evm.crypto.Secp256k1;
import io.keystead.testbed.ChildProcess;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs after the tests that read every row and event, which a thousand more wallets would slow. */
@AcceptanceTest
@Order(Order.DEFAULT + 3)
class MovingInTest {

    private static final String BATCH = "/wallets/import/batch";

    private final Keystead keystead;
    private final Server backend;

    @TempDir
    Path folder;

    MovingInTest(Keystead keystead) {
        this.keystead = keystead;
        this.backend = keystead.server(Keystead.DEV);
    }

    private record OldUser(String email, String id, String address, String key) {

        static OldUser random() {
            byte[] key = Secp256k1.newPrivateKey();
            return new OldUser(
                    Keystead.newEmail(),
                    UUID.randomUUID().toString(),
                    Secp256k1.address(key).toString(),
                    Bytes.of(key).toString());
        }

        String row() {
            return String.join(",", email, id, "gold", address, key);
        }
    }

    @Test
    void aThousandUsersMoveInAndOneSpendsFromTheOldAddress() throws IOException {
        List<OldUser> users = Stream.generate(OldUser::random).limit(1000).toList();
        OldUser ada = users.get(777);
        BigInteger ether = BigInteger.TEN.pow(18);
        keystead.chain().node().rpc("anvil_setBalance", ada.address(), "0x" + ether.toString(16));
        keystead.chain().node().rpc("anvil_setNonce", ada.address(), "0x9");

        assertThat(runImport(users, 0)).contains("1000 imported, 0 already there, 0 refused.");

        KeysteadClient client = signIn(ada);
        String payee = Chain.newAddress();
        assertThat(client.wallet().walletAddress()).isEqualTo(ada.address());
        client.wallet().sendTransaction(Transaction.payment(Network.LOCAL, payee, BigInteger.TEN));
        assertThat(keystead.chain().ether(payee)).isEqualTo(BigInteger.TEN);
        assertThat(keystead.chain().ether(ada.address())).isEqualTo(ether.subtract(BigInteger.TEN));
        JsonNode last = backend.post(
                        "/users/wallet/address",
                        Map.of("address", users.get(999).address()))
                .ok();
        assertThat(last.toString()).contains(users.get(999).id(), users.get(999).email(), "\"plan\":\"gold\"");
    }

    @Test
    void aDryRunForetellsTheImportAndARepeatDoesOnlyWhatIsLeft() throws IOException {
        OldUser moved = OldUser.random();
        OldUser waiting = OldUser.random();
        runImport(List.of(moved, waiting), 0);
        signIn(moved);
        User active = keystead.newUser();
        List<OldUser> spare = Stream.generate(OldUser::random).limit(5).toList();
        OldUser fresh = spare.get(0);
        List<OldUser> rows = List.of(
                moved,
                new OldUser(
                        moved.email(),
                        moved.id(),
                        spare.get(1).address(),
                        spare.get(1).key()),
                new OldUser(
                        active.email(), "", spare.get(2).address(), spare.get(2).key()),
                new OldUser(
                        Keystead.newEmail(),
                        waiting.id(),
                        spare.get(3).address(),
                        spare.get(3).key()),
                new OldUser(Keystead.newEmail(), "", waiting.address(), waiting.key()),
                new OldUser(Keystead.newEmail(), "", spare.get(4).address(), fresh.key()),
                fresh);
        String[] refusals = {
            "line 3: The user has signed in",
            "line 4: The user has signed in",
            "line 5: the row has an account of a user whose accounts are not these",
            "line 6: address is already a wallet of this project, with another owner",
            "line 7: private_key does not give the address"
        };

        String dry = runImport(rows, 1, "--dry-run");
        assertThat(dry).containsSubsequence(refusals).contains("1 ready to import, 1 already there, 5 refused.");
        assertThat(findByEmail(fresh.email())).isEqualTo(404);

        String real = runImport(rows, 1);
        assertThat(real).containsSubsequence(refusals).contains("1 imported, 1 already there, 5 refused.");
        assertThat(rows).noneMatch(row -> (dry + real).contains(row.key().substring(2)));
        assertThat(findByEmail(fresh.email())).isEqualTo(200);
        assertThat(findByEmail(rows.get(4).email())).isEqualTo(404);
    }

    @Test
    void aBatchNeedsBothScopesAndHasALimit() {
        Object row = Map.of(
                "linked_accounts", List.of(Map.of("type", "email", "address", Keystead.newEmail())),
                "wallet", Map.of("address", Chain.newAddress()));
        Map<String, ?> body = Map.of("dry_run", true, "rows", List.of(row));

        assertThat(backend.newKey("wallets:import").post(BATCH, body).status()).isEqualTo(403);
        assertThat(backend.newKey("users:write", "wallets:write")
                        .post(BATCH, body)
                        .status())
                .isEqualTo(403);
        backend.newKey("wallets:import", "users:write").post(BATCH, body).ok();
        assertThat(backend.post(
                                BATCH,
                                Map.of(
                                        "rows",
                                        Stream.generate(() -> row).limit(201).toList()))
                        .status())
                .isEqualTo(400);
    }

    private int findByEmail(String email) {
        return backend.post("/users/email/address", Map.of("address", email)).status();
    }

    private KeysteadClient signIn(OldUser user) {
        KeysteadClient client = keystead.dev().client(Keystead.DEV).build();
        client.wallet().signInWithJwt(keystead.dev().appToken(Keystead.DEV, user.id()));
        return client;
    }

    private String runImport(List<OldUser> users, int expectedStatus, String... flags) throws IOException {
        List<String> lines = new ArrayList<>(List.of("email,id,metadata.plan,address,private_key"));
        users.forEach(user -> lines.add(user.row()));
        Path file = Files.write(folder.resolve("users.csv"), lines);
        List<String> words =
                new ArrayList<>(List.of("./keystead", "import", file.toString(), "--port", "" + keystead.port()));
        words.addAll(List.of(flags));
        try (ChildProcess process = Command.start("import", Map.of(), words)) {
            int status = process.awaitExit(Duration.ofMinutes(3));
            assertThat(status).as(process.output()).isEqualTo(expectedStatus);
            return process.output();
        }
    }
}
