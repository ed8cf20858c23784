package io.keystead.acceptance.activity;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.acceptance.dsl.AcceptanceTest;
import io.keystead.acceptance.dsl.Chain;
import io.keystead.acceptance.dsl.Eventually;
import io.keystead.acceptance.dsl.Guardian;
import io.keystead.acceptance.dsl.Keystead;
import io.keystead.acceptance.dsl.Reply;
import io.keystead.acceptance.dsl.Server;
import io.keystead.acceptance.dsl.User;
import io.keystead.client.Network;
import io.keystead.client.activity.ActivityItem;
import io.keystead.client.activity.ActivityPage;
import io.keystead.client.activity.ActivityQuery;
import io.keystead.client.activity.ActivityTransfer;
import io.keystead.client.activity.SentDetails;
import io.keystead.client.server.ServerClient;
import io.keystead.client.transactions.ContractCall;
import io.keystead.client.transactions.FeeOptionSelector;
import io.keystead.client.transactions.SendOptions;
import io.keystead.client.transactions.StarknetCall;
import io.keystead.client.transactions.Transaction;
import io.keystead.client.transactions.TransactionMode;
import io.keystead.client.transactions.TransactionResult;
import io.keystead.client.wallet.Wallet;
import io.keystead.devstack.dev.Faucet;
import io.keystead.devstack.dev.StackInfo;
import io.keystead.testbed.StarknetDevnet;
import io.keystead.testbed.StarknetRpc;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;

@AcceptanceTest
class ActivityTest {
    private static final SendOptions OWN_GAS = SendOptions.DEFAULT.withMode(TransactionMode.NATIVE);

    private final Keystead keystead;
    private final Chain chain;
    private final String friend = Chain.newAddress();

    ActivityTest(Keystead keystead) {
        this.keystead = keystead;
        this.chain = keystead.chain();
    }

    @Test
    void eachTransactionIsOneItemWithItsFeeBesideWhatWasReceivedAndWhatASpenderTook() {
        User user = fundedUser(Keystead.UNSPONSORED);
        String spender = chain.node().fundedAccount();
        TransactionResult ether =
                user.wallet().sendTransaction(Transaction.payment(Network.LOCAL, friend, BigInteger.TEN), OWN_GAS);
        BigInteger before = chain.tokens(user.address());
        user.wallet()
                .callContract(tokens(friend, 7), SendOptions.DEFAULT.withFeeSelector(FeeOptionSelector.symbol("TEST")));
        BigInteger relayFee = before.subtract(chain.tokens(user.address())).subtract(BigInteger.valueOf(7));
        user.wallet()
                .callContract(
                        new ContractCall(
                                Network.LOCAL,
                                chain.token(),
                                "approve(address,uint256)",
                                tokens(spender, 3).args()),
                        OWN_GAS);
        chain.node().send(chain.token(), "0x23b872dd" + word(user.address()) + word(friend) + word("0x3"));
        chain.node().send(chain.token(), "0x23b872dd" + word(user.address()) + word(spender) + word("0x0"));
        user.wallet().prepareContractCall(tokens(friend, 1), TransactionMode.NATIVE);

        List<ActivityItem> items = await(
                user,
                "RECEIVED [in 1000000000000000000 ETH confirmed]",
                "RECEIVED [in 50000000 TEST confirmed]",
                "EXECUTED [out 10 ETH]",
                "EXECUTED [out 7 TEST]",
                "EXECUTED []",
                "OUTGOING [out 3 TEST]");

        ActivityItem paid = named(items, "EXECUTED [out 10 ETH]");
        assertThat(paid.txnHash()).isEqualTo(ether.txnHash());
        assertThat(paid.transfers().get(0).counterparty()).isEqualTo(friend.toLowerCase(Locale.ROOT));
        assertThat(fee(paid)).isEqualTo("wallet " + chain.gasCost(ether) + " ETH");
        assertThat(fee(named(items, "EXECUTED [out 7 TEST]"))).isEqualTo("wallet " + relayFee + " TEST");
        assertThat(named(items, "EXECUTED []").sent().calls())
                .extracting(SentDetails.Call::method)
                .containsExactly("approve");
        assertThat(items).extracting(ActivityItem::time).isSortedAccordingTo((a, b) -> b.compareTo(a));
        Eventually.get(
                () -> feed(user, ActivityQuery.ALL.withSpam()).items(),
                all -> assertThat(all)
                        .hasSize(7)
                        .filteredOn(ActivityItem::spam)
                        .extracting(ActivityTest::summary)
                        .containsExactly("OUTGOING [out 0 TEST]"));
        ServerClient backend = ServerClient.builder(
                        keystead.url(), Keystead.UNSPONSORED, Keystead.UNSPONSORED + "-server-key")
                .build();
        assertThat(backend.wallets()
                        .activity(user.walletId(), ActivityQuery.ALL.on(Network.LOCAL))
                        .items())
                .usingRecursiveFieldByFieldElementComparatorIgnoringFields("time", "sent.isFinal", "sent.waitingFor")
                .isEqualTo(items);
    }

    @Test
    void pagesSkipAndRepeatNothingWhileAHeldTransactionIsMinedAndMoreArrives() {
        User user = fundedUser(Keystead.GUARDED);
        var guardian = new Guardian(keystead, user.email());
        user.wallet().callContract(tokens(friend, 1_000_000), SendOptions.DEFAULT.withoutWaiting());
        user.wallet().callContract(tokens(friend, 2_000_000), SendOptions.DEFAULT.withoutWaiting());
        guardian.linkAbout("Send 2 TEST").send("reject").ok();
        String ether = "RECEIVED [in 1000000000000000000 ETH confirmed]";
        String minted = "RECEIVED [in 50000000 TEST confirmed]";
        List<ActivityItem> before = await(user, ether, minted, "HELD []", "FAILED []");
        SentDetails held = named(before, "HELD []").sent();
        assertThat(held.requested()).extracting(ActivityTest::summary).containsExactly("out 1000000 TEST");
        assertThat(held.fee().paid()).isNull();
        assertThat(named(before, "FAILED []").sent().failure().message()).contains("reject");

        ActivityPage page = feed(user, ActivityQuery.ALL.limit(1));
        guardian.linkAbout("Send 1 TEST").send("approve").ok();
        chain.faucet().giveTokens(user.address(), BigInteger.TWO);
        List<ActivityItem> after = await(
                user, ether, minted, "EXECUTED [out 1000000 TEST]", "FAILED []", "RECEIVED [in 2 TEST confirmed]");
        List<ActivityItem> walked = new ArrayList<>(page.items());
        while (page.nextCursor() != null) {
            page = feed(user, ActivityQuery.ALL.limit(1).from(page.nextCursor()));
            walked.addAll(page.items());
        }

        assertThat(walked)
                .extracting(ActivityItem::id)
                .isEqualTo(before.stream().map(ActivityItem::id).toList());
        assertThat(fee(named(after, "EXECUTED [out 1000000 TEST]"))).matches("project [1-9]\\d+ ETH");
    }

    @Test
    void onlyItsOwnerAndItsProjectsKeysWithTheScopeReadAWallet() {
        User user = keystead.newUser();
        Server backend = keystead.server(Keystead.DEV);
        Server walletsOnly = backend.newKey("wallets:read");
        String ofUser = "/wallets/" + user.walletId() + "/activity";
        JsonNode treasury =
                backend.post("/wallets", Map.of("chain_type", "ethereum")).ok();
        String ofProject = "/wallets/" + treasury.get("id").asText() + "/activity";

        Reply stranger = keystead.newUser()
                .device()
                .request("ListActivity", Map.of("walletId", user.walletId()))
                .sendTo(keystead.url());
        assertThat(stranger.outcome()).isEqualTo("WalletNotFound");
        assertThat(keystead.server(Keystead.GUARDED).get(ofUser).status()).isEqualTo(404);
        assertThat(walletsOnly.get(ofUser).status()).isEqualTo(403);
        assertThat(backend.newKey("users:read").get(ofProject).status()).isEqualTo(403);
        assertThat(walletsOnly.get(ofProject).ok().get("next_cursor").isNull()).isTrue();
        for (String wrong : List.of("cursor=abc", "limit=0", "include_spam=1", "caip2=starknet:SN_MAIN", "chain=1")) {
            assertThat(backend.get(ofUser + "?" + wrong)
                            .error()
                            .at("/details/field")
                            .asText())
                    .isEqualTo(wrong.substring(0, wrong.indexOf('=')));
        }

        JsonNode withoutNode = backend.get(ofProject + "?caip2=eip155:1").ok();
        assertThat(withoutNode.get("complete").asBoolean()).isFalse();
        assertThat(withoutNode.get("coverage")).hasToString("[{\"network\":\"1\",\"caip2\":\"eip155:1\"}]");
    }

    @Test
    void onStarknetTheFeeIsNoSecondTransfer() {
        StackInfo.Starknet devnet = keystead.dev().info().starknet();
        Assumptions.assumeTrue(devnet != null, () -> StarknetDevnet.skipped("a wallet's activity"));
        var node = new StarknetRpc(devnet.rpcUrl());
        User user = keystead.newUser();
        user.wallet().createWallet(Wallet.STARKNET, null);
        awaitFollowed(user);
        node.mint(user.address(), Faucet.ether("10"));
        for (SendOptions options : List.of(SendOptions.DEFAULT, OWN_GAS)) {
            var call = StarknetCall.tokenTransfer(
                    StarknetCall.STRK, "0x2ac7", BigInteger.valueOf(options.equals(OWN_GAS) ? 2 : 1));
            user.wallet().starknet().sendTransaction(Network.STARKNET_LOCAL, List.of(call), options);
        }

        List<ActivityItem> items = await(
                user,
                "RECEIVED [in 10000000000000000000 STRK confirmed]",
                "EXECUTED [out 1 STRK]",
                "EXECUTED [out 2 STRK]");

        BigInteger gas =
                Faucet.ether("10").subtract(node.balance(user.address())).subtract(BigInteger.valueOf(3));
        assertThat(fee(named(items, "EXECUTED [out 2 STRK]"))).isEqualTo("wallet " + gas + " STRK");
        assertThat(fee(named(items, "EXECUTED [out 1 STRK]"))).startsWith("project ");
    }

    private User fundedUser(String project) {
        User user = keystead.newUser(project);
        awaitFollowed(user);
        chain.faucet().giveEther(user.address(), Faucet.ether("1"));
        chain.faucet().giveTokens(user.address(), Faucet.tokens("50"));
        return user;
    }

    private static void awaitFollowed(User user) {
        Eventually.get(
                () -> feed(user, ActivityQuery.ALL),
                page -> assertThat(page.complete()).isTrue());
    }

    /** A block's time is in whole seconds and by the node's clock, so the order of the items is left open. */
    private static List<ActivityItem> await(User user, String... summaries) {
        return Eventually.get(
                () -> feed(user, ActivityQuery.ALL).items(),
                items -> assertThat(items).extracting(ActivityTest::summary).containsExactlyInAnyOrder(summaries));
    }

    private static ActivityPage feed(User user, ActivityQuery query) {
        return user.wallet().transactions().activity(query);
    }

    private ContractCall tokens(String to, long amount) {
        return ContractCall.tokenTransfer(Network.LOCAL, chain.token(), to, BigInteger.valueOf(amount));
    }

    private static ActivityItem named(List<ActivityItem> items, String summary) {
        return items.stream()
                .filter(item -> summary(item).equals(summary))
                .findFirst()
                .orElseThrow();
    }

    private static String summary(ActivityItem item) {
        String transfers = item.transfers() == null
                ? "unknown"
                : item.transfers().stream().map(ActivityTest::summary).collect(Collectors.joining(", ", "[", "]"));
        return (item.sent() == null ? item.kind().name() : item.sent().state().name()) + " " + transfers;
    }

    private static String summary(ActivityTransfer transfer) {
        return transfer.direction() + " " + transfer.amount() + " "
                + transfer.token().symbol()
                + (transfer.deposit() == null ? "" : " " + transfer.deposit().status());
    }

    private static String fee(ActivityItem item) {
        SentDetails.Fee fee = item.sent().fee();
        return fee.payer() + " " + fee.paid() + " " + fee.token().symbol();
    }

    private static String word(String hex) {
        return "0".repeat(66 - hex.length()) + hex.substring(2);
    }
}
