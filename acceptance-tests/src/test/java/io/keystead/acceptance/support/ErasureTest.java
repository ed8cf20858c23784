package io.keystead.acceptance.support;

import static io.keystead.acceptance.dsl.Refusals.refusalOf;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.esaulpaugh.headlong.abi.Tuple;
import com.esaulpaugh.headlong.abi.TupleType;
import io.keystead.acceptance.dsl.AcceptanceTest;
import io.keystead.acceptance.dsl.Chain;
import io.keystead.acceptance.dsl.Device;
import io.keystead.acceptance.dsl.Eventually;
import io.keystead.acceptance.dsl.Keystead;
import io.keystead.acceptance.dsl.Server;
import io.keystead.acceptance.dsl.User;
import io.keystead.acceptance.passkeys.PasskeyUser;
import io.keystead.client.Network;
import io.keystead.client.server.SupportClient;
import io.keystead.client.server.UserStatus;
import io.keystead.client.transactions.SendOptions;
import io.keystead.client.transactions.Transaction;
import io.keystead.client.transactions.TransactionMode;
import io.keystead.devstack.dev.Faucet;
import io.keystead.evm.Bytes;
import io.keystead.testbed.Folders;
import io.keystead.testbed.NodeRpc;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@AcceptanceTest
class ErasureTest {
    private final Keystead keystead;
    private final Customer customer;
    private final User user;
    private final Server server;

    ErasureTest(Keystead keystead) {
        this.keystead = keystead;
        customer = Customer.of(keystead, Keystead.GUARDED);
        user = customer.user();
        server = keystead.server(Keystead.GUARDED);
    }

    @Test
    void noTableKeepsATraceEvenIfTheFirstAttemptFails() {
        String name = "Name-" + UUID.randomUUID();
        String friend = Keystead.newEmail();
        String wanted = Keystead.newEmail();
        String words = name + " " + user.email().toUpperCase(Locale.ROOT);
        Map<String, Object> endpoint =
                Map.of("url", keystead.url() + "/dev/nowhere", "events", List.of("wallet.contact.added"));
        String webhook = server.post("/webhooks", endpoint).ok().get("id").asText();
        leaveTraces(words, friend, wanted);
        Eventually.get(
                () -> tablesWith(name),
                found -> assertThat(found).contains("auth.webhook_deliveries", "trustlist.wallet_rules"));
        assertThat(tablesWith(user.email()))
                .contains("auth.users", "auth.email_budgets", "signing.txn", "signing.ballot", "signing.approval");
        List<String> signatures =
                customer.sql("select id from signing.audit_record where user_id = '" + customer.id() + "' order by id");

        customer.sql("alter table signing.approval add constraint fault check (user_id <> '" + customer.id()
                + "' or subject <> '') not valid");
        try {
            customer.support().eraseAbandoningFunds(customer.id());
            customer.passTheSecurityPeriod();
            customer.await(UserStatus::erasure, "applying");
            Eventually.get(
                    () -> customer.sql("select wallet_id from signing.wallet_guard where frozen and wallet_id = '"
                            + user.walletId() + "'"),
                    rows -> assertThat(rows).hasSize(1));
            assertThat(tablesWith(user.email()))
                    .contains("signing.ballot")
                    .noneMatch(table -> table.startsWith("auth.users"));
        } finally {
            customer.sql("alter table signing.approval drop constraint fault");
        }
        customer.await(UserStatus::erasure, "done");

        assertThat(List.of(user.email(), name, friend, wanted))
                .allSatisfy(trace -> assertThat(tablesWith(trace)).as(trace).isEmpty());
        assertThat(customer.sql("select id from signing.passkey where user_id = '" + customer.id() + "'"))
                .isEmpty();
        assertThat(customer.sql(
                        "select id from signing.audit_record where user_id = '" + customer.id() + "' order by id"))
                .isNotEmpty()
                .isEqualTo(signatures);
        assertThat(customer.support().actions(customer.id()).data())
                .extracting(SupportClient.Action::action)
                .containsExactly(
                        "erasure.done",
                        "erasure.requested",
                        "freeze",
                        "email_change.cancelled",
                        "email_change.requested");
        assertThat(server.get("/users/" + customer.id()).status()).isEqualTo(404);
        assertThat(server.post(customer.path("unfreeze")).status()).isEqualTo(404);
        assertThat(user.signingRequest().sendTo(keystead.url()).status()).isEqualTo(401);
        server.get("/transactions?wallet_id=" + user.walletId()).ok();
        server.delete("/webhooks/" + webhook).ok();
    }

    @Test
    void fundsThatArriveDuringTheWaitStopIt() {
        customer.support().erase(customer.id());
        keystead.chain().faucet().giveTokens(user.address(), BigInteger.TEN);
        customer.passTheSecurityPeriod();

        assertThat(customer.await(UserStatus::erasure, "failed").failure()).contains("holds funds");
        assertThat(customer.support().balances(customer.id()).data())
                .singleElement()
                .extracting(SupportClient.Balance::symbol, SupportClient.Balance::amount)
                .containsExactly("TEST", BigInteger.TEN);
        user.assertSigns();
    }

    @Test
    void aTokenThatTheSettingsDoNotListCountsAsFunds() {
        NodeRpc node = keystead.chain().node();
        // Its names imitate no configured token, which would make it spam.
        byte[] names = TupleType.parse("(string,string,uint8)")
                .encode(Tuple.of("Unlisted Coin", "UNLISTED", 6))
                .array();
        String token = node.deploy("TestToken", Bytes.of(names).toString());
        new Faucet(node, token).giveTokens(user.address(), BigInteger.TEN);
        Eventually.get(
                () -> customer.support().balances(customer.id()),
                held -> assertThat(held.data())
                        .extracting(SupportClient.Balance::token)
                        .containsExactly(token.toLowerCase(Locale.ROOT)));

        assertThat(server.post(customer.path("erasure")).error().get("message").asText())
                .contains("hold funds");
    }

    @Test
    void theSameEmailGetsANewUserAndOnlyTheOperatorCanGiveTheOldWalletBack() {
        Customer ward = Customer.of(keystead, Keystead.GUARDED);
        ward.sql("insert into signing.wallet_guard (wallet_id, guardians) values ('%s', '{%s}')"
                .formatted(ward.user().walletId(), user.email()));
        customer.support().erase(customer.id());
        customer.passTheSecurityPeriod();
        customer.await(UserStatus::erasure, "done");

        User again = keystead.signIn(Keystead.GUARDED, user.email());
        assertThat(refusalOf(() -> again.wallet().useWallet(user.walletId())).reason())
                .isEqualTo("WALLET_NOT_FOUND");
        assertThat(ward.protection().get(Network.LOCAL).guardians()).containsExactly(user.email());

        String proved = Keystead.newEmail();
        customer.sql(recoveryFromTheGuide()
                .replace("USER_ID", customer.id())
                .replace("PROJECT", Keystead.GUARDED)
                .replace("ada@example.com", proved));
        customer.support().unfreeze(customer.id());
        User recovered = keystead.signIn(Keystead.GUARDED, proved);
        assertThat(recovered.address()).isEqualTo(user.address());
        recovered.assertSigns();
    }

    private void leaveTraces(String words, String friend, String wanted) {
        keystead.chain().faucet().giveEther(user.address(), Faucet.ether("1"));
        String contact = Chain.newAddress();
        Transaction payment = Transaction.payment(Network.LOCAL, contact, BigInteger.ONE);
        customer.approve(customer.protection().addContact(Network.LOCAL, contact, words));
        user.wallet().sendTransaction(payment, SendOptions.DEFAULT.withIdempotencyKey(words.replace(' ', '-')));
        user.wallet().prepareTransaction(payment, TransactionMode.RELAYER);
        user.device()
                .request("CancelQuotes", Map.of("walletId", user.walletId(), "network", "local"))
                .sendTo(keystead.url())
                .ok();
        user.wallet().prepareTransaction(payment, TransactionMode.RELAYER);
        new PasskeyUser(keystead, user).enrol();
        customer.pay();
        customer.protection().setGuardians(List.of(friend, user.email()));
        user.device()
                .request("CreateWallet", Map.of("type", "ethereum", "reference", words))
                .sendTo(keystead.url())
                .ok();
        server.post(customer.path("custom_metadata"), Map.of("custom_metadata", Map.of("name", words)))
                .ok();
        Device.of(Keystead.GUARDED)
                .codeRequest(user.email())
                .sendTo(keystead.url())
                .ok();
        customer.support().changeEmail(customer.id(), wanted);
        customer.support().cancelEmailChange(customer.id());
        customer.support().freeze(customer.id(), words);
    }

    /** Searches every row of every table as a dump would write it, in any letter case, and in binary columns too. */
    private List<String> tablesWith(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        String forms = Stream.of(text, lower, text.toUpperCase(Locale.ROOT))
                .map(form -> HexFormat.of().formatHex(form.getBytes(UTF_8)))
                .collect(Collectors.joining("|", lower + "|", ""));
        List<String> tables = customer.sql(
                "select schemaname || '.' || tablename from pg_tables where schemaname not in ('pg_catalog', 'information_schema')");
        assertThat(tables).contains("indexer.wallets", "trustlist.outbox");
        return customer.sql(tables.stream()
                .map(table -> "select '%s' where exists (select from %s r where lower(r::text) ~ '%s')"
                        .formatted(table, table, forms))
                .collect(Collectors.joining(" union all ")));
    }

    private static String recoveryFromTheGuide() {
        try {
            return Files.readString(Folders.repositoryRoot().resolve("docs/guides/support.md"))
                    .replaceFirst("(?s).*```sql\n(.*?)```.*", "$1");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
