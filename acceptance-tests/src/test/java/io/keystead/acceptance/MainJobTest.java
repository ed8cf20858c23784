package io.keystead.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.acceptance.dsl.AcceptanceTest;
import io.keystead.acceptance.dsl.Chain;
import io.keystead.acceptance.dsl.Device;
import io.keystead.acceptance.dsl.Events;
import io.keystead.acceptance.dsl.Keystead;
import io.keystead.acceptance.dsl.User;
import io.keystead.client.Network;
import io.keystead.client.indexer.ContractInfo;
import io.keystead.client.indexer.HistoryQuery;
import io.keystead.client.indexer.TransactionHistory;
import io.keystead.client.transactions.ContractCall;
import io.keystead.client.transactions.SendOptions;
import io.keystead.client.transactions.Transaction;
import io.keystead.client.transactions.TransactionMode;
import io.keystead.client.transactions.TransactionResult;
import io.keystead.devstack.dev.Faucet;
import io.keystead.testbed.LocalSmtp;
import java.util.Locale;
import org.junit.jupiter.api.Test;

@AcceptanceTest
class MainJobTest {
    private final Keystead keystead;
    private final Chain chain;

    MainJobTest(Keystead keystead) {
        this.keystead = keystead;
        chain = keystead.chain();
    }

    @Test
    void aUserSignsInSignsReceivesSendsAndSeesTheBalances() {
        User ada = keystead.newUser();
        User bob = keystead.newUser();
        ada.assertSigns();

        chain.faucet().giveEther(ada.address(), Faucet.ether("1"));
        chain.faucet().giveTokens(ada.address(), Faucet.tokens("100"));
        assertThat(ada.awaitTokens(chain.token(), Faucet.tokens("100")).contractInfo())
                .extracting(ContractInfo::name, ContractInfo::symbol, ContractInfo::decimals)
                .containsExactly("Test Token", "TEST", 6);

        SendOptions walletPays = SendOptions.DEFAULT.withMode(TransactionMode.NATIVE);
        TransactionResult ether = ada.wallet()
                .sendTransaction(Transaction.payment(Network.LOCAL, bob.address(), Faucet.ether("0.25")), walletPays);
        TransactionResult tokens = ada.wallet()
                .callContract(
                        ContractCall.tokenTransfer(Network.LOCAL, chain.token(), bob.address(), Faucet.tokens("40")),
                        walletPays);
        assertThat(chain.receipt(ether).path("type").asText()).isEqualTo("0x2");
        assertThat(chain.receipt(ether).path("from").asText()).isEqualToIgnoringCase(ada.address());

        ada.awaitTokens(chain.token(), Faucet.tokens("60"));
        bob.awaitTokens(chain.token(), Faucet.tokens("40"));
        ada.awaitEther(Faucet.ether("0.75").subtract(chain.gasCost(ether)).subtract(chain.gasCost(tokens)));
        bob.awaitEther(Faucet.ether("0.25"));
        assertThat(ada.client()
                        .indexer()
                        .getTransactionHistory(Network.LOCAL, HistoryQuery.of(bob.address()))
                        .transactions())
                .extracting(TransactionHistory.Entry::txnHash)
                .containsExactly(tokens.txnHash());

        assertEventsTellTheStory(ada, ether, tokens);
    }

    @Test
    void oneAddressInAnySpellingIsOneUser() {
        User first = keystead.newUser();

        User second = keystead.signIn(Keystead.DEV, "  " + first.email().toUpperCase(Locale.ROOT) + " ");

        assertThat(second.address()).isEqualTo(first.address());
    }

    @Test
    void theCodeIsMailedAsTextAndHtml() {
        String email = Keystead.newEmail();

        String code = Device.of(Keystead.DEV)
                .askForCode(keystead.dev(), keystead.url(), email)
                .code();

        LocalSmtp.Mail mail = keystead.stack().smtp().inbox(email).get(0);
        assertThat(code).matches("\\d{6}");
        assertThat(mail.text()).contains(code).doesNotContain("</");
        assertThat(mail.html()).contains(code, "</");
    }

    private void assertEventsTellTheStory(User user, TransactionResult ether, TransactionResult tokens) {
        Events events = keystead.events();
        Events.Event created = events.await(
                        "wallets",
                        user.walletId(),
                        seen -> assertThat(seen).extracting(Events.Event::type).containsExactly("wallet.created"))
                .get(0);
        assertThat(created.text("address")).isEqualTo(user.address());
        events.await(
                "users",
                created.text("userId"),
                seen -> assertThat(seen)
                        .extracting(Events.Event::type)
                        .containsExactly("user.created", "credential.granted"));
        events.await(
                "signatures",
                user.walletId(),
                seen -> assertThat(seen)
                        .extracting(event -> event.data().path("txnId").asText(""))
                        .containsExactly("", ether.txnId(), tokens.txnId()));
        events.await(
                "transactions",
                user.walletId(),
                seen -> assertThat(seen)
                        .filteredOn(event -> event.type().equals("transaction.executed"))
                        .extracting(event -> event.text("txnHash"))
                        .containsExactly(ether.txnHash(), tokens.txnHash()));
        events.await(
                "balances",
                user.address(),
                seen -> assertThat(seen)
                        .extracting(event -> event.text("balance"))
                        .containsExactly("100000000", "60000000"));
    }
}
