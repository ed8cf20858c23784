package io.keystead.indexer.activity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.keystead.indexer.api.IndexerResourceSetup;
import io.keystead.indexer.chain.Id;
import io.keystead.indexer.chain.Transfer;
import io.keystead.indexer.networks.IndexedNetwork;
import io.keystead.indexer.networks.IndexedNetworks;
import io.keystead.platform.activity.IndexCoverage;
import io.keystead.platform.activity.IndexedMovements;
import io.keystead.platform.activity.IndexedPages;
import io.keystead.platform.activity.Movement;
import io.keystead.platform.database.Sql;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The rows are inserted with block numbers and times far in the future, so that the follower and retention leave them alone. */
@QuarkusTest
@QuarkusTestResource(IndexerResourceSetup.class)
class IndexedActivityTest {
    private static final long FIRST = 4_000_000_000L;
    private static final Id WALLET = Id.ofHex("0x" + "ac".repeat(20));
    private static final Id FRIEND = Id.ofHex("0x" + "f1".repeat(20));
    private static final IndexCoverage COVERAGE = new IndexCoverage(null, null, true, null, null, null);

    @Inject
    Pool database;

    @Inject
    IndexedNetworks networks;

    @Inject
    TransactionScan scan;

    @Inject
    Movements movements;

    private IndexedNetwork network;
    private Id usdc;

    @BeforeEach
    void findTheNetwork() {
        network = networks.require("local");
        usdc = network.tokens().get(0).address();
    }

    @AfterEach
    void removeTheRows() {
        update("delete from transfers where block_number >= $1", FIRST);
        update("delete from deposits where block_number >= $1", FIRST);
    }

    @Test
    void pagesSearchABoundedAmountOfSpamAndMissNothingBehindIt() {
        transfer(0, 0, 0, usdc, FRIEND, WALLET, 1);
        for (int block = 1; block <= 50; block++) {
            spam(block, 100);
        }
        transfer(25, 100, 0, usdc, WALLET, FRIEND, 2);
        transfer(25, 101, 0, Transfer.NATIVE, WALLET, WALLET, 3);
        transfer(51, 0, 0, usdc, FRIEND, WALLET, 4);

        List<List<String>> pages = walk(30, false);

        assertThat(pages.stream().flatMap(List::stream))
                .containsExactly(hash(51, 0), hash(25, 101), hash(25, 100), hash(0, 0));
        assertThat(pages).hasSizeBetween(5000 / (30 * TransactionScan.SEARCHED_PER_ENTRY + 100), 17);
        assertThat(walk(333, true).stream().flatMap(List::stream).toList())
                .hasSize(5004)
                .doesNotHaveDuplicates();
    }

    @Test
    void spamInTheSameTransactionCannotHideATransfer() {
        update("""
                insert into transfers select $1, $1, 0, n, 0, 20, $2, '', $3, $4, $5, $6, 0, 0
                from generate_series(0, 999) n""", FIRST, network.id(), Id.ofHex(hash(0, 0)).bytes(), usdc.bytes(), WALLET.bytes(), FRIEND.bytes());
        transfer(0, 0, 1000, usdc, FRIEND, WALLET, 7);

        assertThat(walk(1, false).get(0)).containsExactly(hash(0, 0));
        assertThat(moved(false).movements()).extracting(Movement::amount).containsExactly("7");
        assertThat(moved(false).truncated()).isFalse();
        IndexedMovements.Moved all = moved(true);
        assertThat(all.truncated()).isTrue();
        assertThat(all.movements())
                .hasSize(StoredMovements.MAX_PER_TRANSACTION)
                .filteredOn(movement -> !movement.spam())
                .extracting(Movement::amount)
                .containsExactly("7");
    }

    @Test
    void aDepositStandsInForTheLogOfWhatCameInUnlessItWasReverted() {
        transfer(0, 0, -1, Transfer.NATIVE, FRIEND, WALLET, 5);
        transfer(0, 0, 0, usdc, FRIEND, WALLET, 100);
        transfer(0, 0, 1, usdc, WALLET, FRIEND, 30);
        deposit(Transfer.NATIVE, 4, "reverted");
        UUID id = deposit(usdc, 99, "confirmed");

        assertThat(moved(false).movements())
                .extracting(
                        Movement::direction,
                        Movement::counterparty,
                        movement -> movement.token().contractType() + " "
                                + movement.token().symbol(),
                        Movement::amount,
                        Movement::deposit)
                .containsExactly(
                        tuple(Movement.Direction.IN, FRIEND.toString(), "NATIVE ETH", "5", null),
                        tuple(
                                Movement.Direction.IN,
                                FRIEND.toString(),
                                "ERC20 USDC",
                                "99",
                                new Movement.Deposit(id, "confirmed")),
                        tuple(Movement.Direction.OUT, FRIEND.toString(), "ERC20 USDC", "30", null));
    }

    private List<List<String>> walk(int size, boolean includeSpam) {
        List<List<String>> pages = new ArrayList<>();
        String from = null;
        do {
            IndexedPages.Page page = scan.page(
                            network, WALLET, new IndexedPages.Range(from, size), includeSpam, COVERAGE)
                    .await()
                    .indefinitely();
            pages.add(page.entries().stream().map(IndexedPages.Entry::txnHash).toList());
            from = page.rest() == null ? null : page.rest().from();
        } while (from != null && pages.size() < 100);
        return pages;
    }

    private IndexedMovements.Moved moved(boolean includeSpam) {
        var wanted = new IndexedMovements.Wanted(FIRST, hash(0, 0), includeSpam);
        return movements
                .of(
                        network,
                        WALLET,
                        new IndexedMovements.Request(network.id(), WALLET.toString(), List.of(wanted), List.of()))
                .await()
                .indefinitely()
                .transactions()
                .get(hash(0, 0));
    }

    private static String hash(int block, int index) {
        return "0x%032x%032x".formatted(block, index);
    }

    /** Transfers of nothing, each in a transaction of its own. */
    private void spam(int block, int count) {
        update(
                """
                insert into transfers
                select $1, $1, n, n, 0, 20, $2, '', decode($3 || lpad(to_hex(n), 32, '0'), 'hex'), $4, $5, $6, 0, 0
                from generate_series(0, $7::int4 - 1) n""",
                FIRST + block,
                network.id(),
                "%032x".formatted(block),
                usdc.bytes(),
                FRIEND.bytes(),
                WALLET.bytes(),
                count);
    }

    private void transfer(int block, int index, int log, Id token, Id from, Id to, int amount) {
        update(
                "insert into transfers values ($1, $1, $2, $3, 0, 20, $4, '', $5, $6, $7, $8, 0, $9::int4)",
                FIRST + block,
                index,
                log,
                network.id(),
                Id.ofHex(hash(block, index)).bytes(),
                token.bytes(),
                from.bytes(),
                to.bytes(),
                amount);
    }

    private UUID deposit(Id token, int amount, String status) {
        UUID id = UUID.randomUUID();
        update(
                """
                insert into deposits (id, project_id, sequence, status, wallet_id, user_id, network, account, contract,
                    standard, token_id, verified, amount, sender, txn_hash, block_number, block_hash, block_time)
                values ($1, 'activity', $2::int4, $3, $1, $1, $4, $5, $6, 20, 0, true, $2::int4, $7, $8, $9, '', $9)""",
                id,
                amount,
                status,
                network.id(),
                WALLET.bytes(),
                token.bytes(),
                FRIEND.bytes(),
                Id.ofHex(hash(0, 0)).bytes(),
                FIRST);
        return id;
    }

    private void update(String statement, Object... arguments) {
        Sql.update(database, statement, arguments).await().indefinitely();
    }
}
