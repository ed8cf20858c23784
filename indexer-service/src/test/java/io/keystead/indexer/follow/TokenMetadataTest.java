package io.keystead.indexer.follow;

import static io.keystead.indexer.support.Tokens.account;
import static io.keystead.indexer.support.Tokens.word;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.keystead.evm.Bytes;
import io.keystead.indexer.chain.Holding;
import io.keystead.indexer.chain.Id;
import io.keystead.indexer.chain.InconsistentNodeException;
import io.keystead.indexer.metadata.ContractInfo;
import io.keystead.indexer.metadata.MetadataLookup;
import io.keystead.indexer.metadata.MetadataRig;
import io.keystead.indexer.networks.IndexedNetwork;
import io.keystead.indexer.support.Tokens;
import io.keystead.testbed.Fault;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class TokenMetadataTest {
    private static final String ADA = account(1);
    private static final String BOB = account(2);

    @AutoClose
    private final Rig rig = new Rig();

    @AutoClose
    private final MetadataRig metadata = rig.metadata();

    private final Tokens tokens = rig.tokens;

    @Test
    void aSpammedWalletDelaysOnlyItsOwnContractsWhichAreReadManyToACall() {
        String factory = tokens.deploy("DustFactory");
        tokens.send(factory, "send(address,uint256)", ADA, 65);
        tokens.send(factory, "send(address,uint256)", ADA, 65);
        rig.catchUp();
        metadata.admit();
        String listed = token("LISTED", 6, ADA);
        String shared = token("SHARED", 6, ADA);
        String late = token("LATE", 6, ADA);
        tokens.addToOutbox(shared, 3, BOB, word(1));
        metadata.configure(new IndexedNetwork.Token(Id.ofHex(listed), "LISTED", "Listed", 6, null));
        rig.catchUp();
        assertThat(rig.number("select count(*) from contracts")).isZero();
        AtomicInteger calls = countCalls();
        metadata.describeContracts();

        assertThat(calls).hasValue(2);
        assertThat(rig.number("select count(*) from contracts")).isEqualTo(102);
        assertThat(metadata.cleanBalances(ADA))
                .hasSize(102)
                .contains(listed, shared)
                .doesNotContain(late);

        startNextHour();
        metadata.describeContracts();
        assertThat(metadata.cleanBalances(ADA)).hasSize(133);
        assertThat(rig.number("select count(*) from metadata_requests")).isZero();
    }

    @Test
    void itemsHaveABudgetTooAndWalletsTakeTurns() {
        String editions = tokens.deploy("Editions");
        tokens.send(editions, "mintRun(address,uint256,uint256,uint256)", ADA, 1, 230, 1);
        rig.catchUp();
        metadata.admit();
        tokens.send(editions, "mintRun(address,uint256,uint256,uint256)", BOB, 999, 1, 1);
        nameItem(editions, 999, "Fern%20%234");
        rig.catchUp();
        metadata.admit();

        assertThat(metadata.fetchOneBatch()).isTrue();
        assertThat(itemNames()).containsExactly("Fern #4");
        assertThat(rig.number("select count(*) from nft_metadata")).isEqualTo(201);
        startNextHour();
        metadata.admit();
        assertThat(rig.number("select count(*) from nft_metadata")).isEqualTo(231);
    }

    @Test
    void aRequestReadsWhatIsMissingAndAConfiguredTokenNeedsNoNode() {
        Holding fresh = holding(token("NEW", 8, ADA));
        Holding listed = holding(account(9));
        metadata.configure(new IndexedNetwork.Token(listed.contract(), "USDC", "USD Coin", 6, null));
        rig.catchUp();

        rig.proxy.intercept(request -> Fault.error(-32_603, "Internal error"));
        MetadataLookup.Details withoutNode = metadata.lookUp(fresh, listed);
        assertThat(withoutNode.isComplete()).isFalse();
        assertThat(withoutNode.contract(fresh)).isNull();
        assertThat(withoutNode.contract(listed))
                .extracting(ContractInfo::name, ContractInfo::decimals, ContractInfo::extensions)
                .containsExactly("USD Coin", 6, new ContractInfo.Extensions(true, false));

        rig.proxy.reset();
        AtomicInteger calls = countCalls();
        MetadataLookup.Details details = metadata.lookUp(fresh, listed);
        metadata.describeContracts();
        assertThat(details.isComplete()).isTrue();
        assertThat(details.contract(fresh).decimals()).isEqualTo(8);
        assertThat(calls).hasValue(1);
    }

    @Test
    void aNodeThatLagsIsNotBelievedAndOnlyActiveContractsAreReadAgain() {
        String token = token("OLD", 6, ADA);
        rig.catchUp();
        rig.sql("update cursors set head_number = head_number + 1");
        assertThatThrownBy(metadata::describeContracts).isInstanceOf(InconsistentNodeException.class);
        rig.sql("update cursors set head_number = block_number; update contract_queue set due_at = now()");
        metadata.describeContracts();

        rename(token, "NEW", 8);
        rig.sql("update contracts set updated_at = now() - interval '2 days'");
        rig.sql("update cursors set refreshed_at = now() - interval '2 days'");
        assertThat(settledSymbols()).containsExactly("OLD 6");
        tokens.addToOutbox(token, 3, ADA, word(1));
        assertThat(settledSymbols()).containsExactly("NEW 8");
    }

    @Test
    void detailsFollowAnAnnouncementTenTimesAnHour() {
        String token = token("OLD", 6, ADA);
        announce(tokens.deploy("Impostor"), "Upgraded(address)", 2, "0x");
        assertThat(settledSymbols()).containsExactly("OLD 6");
        startNextHour();

        List<String> events = List.of("Upgraded(address)", "BeaconUpgraded(address)", "ContractURIUpdated()");
        for (int change = 1; change <= 12; change++) {
            rename(token, "NEW", change);
            announce(token, events.get(change % 3), change % 3 == 2 ? 1 : 2, "0x");
            assertThat(settledSymbols()).containsExactly("NEW " + Math.min(change, 10));
        }
        assertThat(rig.number("select count(*) from metadata_requests")).isOne();
        startNextHour();
        assertThat(settledSymbols()).containsExactly("NEW 12");
    }

    @Test
    void anUpgradeThatAReorgUndoesIsUndone() {
        String token = token("OLD", 6, ADA);
        settledSymbols();
        String snapshot = rig.anvil.rpc("evm_snapshot").asText();
        rename(token, "NEW", 8);
        announce(token, "Upgraded(address)", 2, "0x");
        assertThat(settledSymbols()).containsExactly("NEW 8");

        rig.anvil.rpc("evm_revert", snapshot);
        rig.anvil.mine(5);
        assertThat(settledSymbols()).containsExactly("OLD 6");
    }

    @Test
    void onlyTheStoredItemsThatAnAnnouncementNamesAreFetchedAgain() {
        String items = tokens.deploy("Impostor");
        tokens.answer(items, "ownerOf(uint256)", "0x" + "0".repeat(24) + ADA.substring(2));
        IntStream.of(6, 7, 8)
                .forEach(id -> tokens.send(
                        items, "announce(uint256,uint256[4],bytes)", 4, List.of(Tokens.TRANSFER, 0, ADA, id), "0x"));
        String everything = word(0) + "f".repeat(64);

        assertThat(namesAfter(items, "a", "Paused()", 1, "0x")).isEqualTo("aaa");
        assertThat(namesAfter(items, "b", "MetadataUpdate(uint256)", 1, word(6)))
                .isEqualTo("baa");
        assertThat(namesAfter(items, "c", "URI(string,uint256)", 2, word(32) + "0".repeat(64)))
                .isEqualTo("bca");
        assertThat(namesAfter(items, "d", "BatchMetadataUpdate(uint256,uint256)", 1, word(7) + word(20).substring(2)))
                .isEqualTo("bdd");
        assertThat(namesAfter(items, "e", "MetadataUpdate(uint256)", 1, word(99)))
                .isEqualTo("bdd");
        assertThat(namesAfter(items, "f", "BatchMetadataUpdate(uint256,uint256)", 1, everything))
                .isEqualTo("fff");
        assertThat(namesAfter(items, "g", "Upgraded(address)", 2, "0x")).isEqualTo("ggg");
        assertThat(rig.number("select count(*) from nft_metadata")).isEqualTo(3);
    }

    @Test
    void spamIsJudgedByNameAgainWhenTheConfiguredTokensChange() {
        String plain = token("PLAIN", 6, ADA);
        String link = token("prize.com", 6, ADA);
        String real = token("USDT", 6, ADA);
        String imitation = token("UЅDТ", 6, ADA);
        settledSymbols();
        assertThat(metadata.cleanBalances(ADA)).containsExactlyInAnyOrder(plain, real, imitation);

        metadata.configure(new IndexedNetwork.Token(Id.ofHex(real), "USDT", null, 6, null));
        metadata.describeContracts();
        assertThat(metadata.cleanBalances(ADA)).containsExactlyInAnyOrder(plain, real);
        assertThat(List.of(plain, link, real, imitation))
                .extracting(each -> metadata.lookUp(holding(each))
                        .contract(holding(each))
                        .extensions()
                        .spam())
                .containsExactly(false, true, false, true);
    }

    @Test
    void transfersOfNothingOrWithNoBalanceBehindThemAreSpam() {
        String listed = tokens.deploy("Coin");
        metadata.configure(new IndexedNetwork.Token(Id.ofHex(listed), "MAIN", null, 6, null));
        tokens.mint(listed, ADA, 1);
        tokens.send(listed, "move(address,address,uint256)", ADA, BOB, 0);
        String spent = tokens.deploy("Coin");
        tokens.mint(spent, ADA, 2);
        tokens.send(spent, "move(address,address,uint256)", ADA, "0x" + "0".repeat(40), 2);
        String refusing = tokens.deploy("Impostor");
        tokens.addToOutbox(refusing, 3, ADA, word(3));
        String empty = tokens.deploy("Impostor");
        tokens.answer(empty, "balanceOf(address)", word(0));
        tokens.addToOutbox(empty, 3, ADA, word(4));
        token("prize.com", 6, ADA);
        settledSymbols();

        assertThat(metadata.cleanTransfers(ADA)).containsExactly("1", "2", "2");
    }

    private String token(String symbol, int decimals, String holder) {
        String token = tokens.deploy("Impostor");
        tokens.answer(token, "balanceOf(address)", word(5));
        rename(token, symbol, decimals);
        tokens.addToOutbox(token, 3, holder, word(5));
        return token;
    }

    private void rename(String token, String symbol, int decimals) {
        tokens.answer(token, "symbol()", abiString(symbol));
        tokens.answer(token, "decimals()", word(decimals));
    }

    /** The second topic, if there is one, is 7. */
    private void announce(String impostor, String event, int topics, String data) {
        String name = Bytes.of(event.getBytes(UTF_8)).keccak().toString();
        tokens.send(impostor, "announce(uint256,uint256[4],bytes)", topics, List.of(name, 7, 0, 0), data);
    }

    private String namesAfter(String impostor, String name, String event, int topics, String data) {
        tokens.answer(impostor, "tokenURI(uint256)", abiString(document(name)));
        announce(impostor, event, topics, data);
        rig.catchUp();
        metadata.runAll();
        return String.join("", itemNames());
    }

    private void nameItem(String collection, int id, String name) {
        tokens.send(collection, "describe(uint256,string)", id, document(name));
    }

    private List<String> itemNames() {
        return rig.sql(
                "select document::json ->> 'name' from nft_metadata where document is not null order by token_id");
    }

    private List<String> settledSymbols() {
        rig.catchUp();
        metadata.describeContracts();
        return rig.sql("select symbol || ' ' || decimals from contracts");
    }

    private void startNextHour() {
        rig.sql("update metadata_budgets set resets_at = resets_at - interval '1 hour'");
        rig.sql("update metadata_requests set due_at = due_at - interval '1 hour'");
    }

    private AtomicInteger countCalls() {
        var calls = new AtomicInteger();
        rig.proxy.intercept(request -> {
            calls.addAndGet(request.is("eth_call") ? 1 : 0);
            return Fault.pass();
        });
        return calls;
    }

    private static String document(String name) {
        return "data:application/json,{\"name\":\"" + name + "\"}";
    }

    private static String abiString(String text) {
        return "0x" + Tokens.data("f(string)", text).substring(10);
    }

    private static Holding holding(String contract) {
        return Holding.fungible(Id.ofHex(ADA), Id.ofHex(contract));
    }
}
