package io.keystead.indexer.accounts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.keystead.indexer.api.IndexerResourceSetup;
import io.keystead.indexer.chain.Id;
import io.keystead.indexer.networks.IndexedNetwork;
import io.keystead.indexer.networks.IndexedNetworks;
import io.keystead.indexer.support.Tokens;
import io.keystead.platform.database.Sql;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.SqlConnection;
import jakarta.inject.Inject;
import java.lang.reflect.RecordComponent;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each test has a network that no follower moves, so that the rows stay as the test wrote them. */
@QuarkusTest
@QuarkusTestResource(IndexerResourceSetup.class)
class CoverageTest {
    private static final Id ADA = Id.ofHex(Tokens.account(1));
    private static final Duration LIMIT = Duration.ofSeconds(10);

    @Inject
    FollowedAccounts accounts;

    @Inject
    IndexedNetworks networks;

    @Inject
    Pool database;

    private IndexedNetwork network;

    @BeforeEach
    void startANetwork() {
        network = networks.require("local");
        configure("network", UUID.randomUUID().toString());
        sql("""
                insert into cursors (network, follows_all, first_block, block_number, block_hash, head_number)
                values ($1, false, 500, 900, '\\x01', 900)""");
    }

    @Test
    void historyIsWholeFromTheBackfillsFirstBlockOrFromTheLastGap() {
        assertThat(ask())
                .extracting(Coverage::backfilling, Coverage::historyFromBlock)
                .containsExactly(true, null);

        sql("update accounts set state = 'backfilling', backfill_from = 100 where network = $1");
        assertThat(ask().historyFromBlock()).isNull();

        sql("update accounts set state = 'done' where network = $1");
        assertThat(ask())
                .extracting(Coverage::backfilling, Coverage::historyFromBlock)
                .containsExactly(false, 100L);

        sql("update cursors set history_from = 700 where network = $1");
        assertThat(ask().historyFromBlock()).isEqualTo(700);
        assertThat(Duration.between(ask().historyKeptSince(), Instant.now()).toDays())
                .isEqualTo(365);
    }

    @Test
    void whenAllAreFollowedAnAddressIsAddedOnlyIfTheNodeHadPrunedBlocks() {
        configure("followsAll", true);
        sql("update cursors set follows_all = true, first_block = 0 where network = $1");
        assertThat(ask())
                .extracting(Coverage::backfilling, Coverage::historyFromBlock)
                .containsExactly(false, 0L);
        assertThat(wantedAt()).isEmpty();

        sql("update cursors set history_from = 700 where network = $1");
        assertThat(ask())
                .extracting(Coverage::backfilling, Coverage::historyFromBlock)
                .containsExactly(true, 700L);
        assertThat(wantedAt()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # stored,     network, internal, account, shown,        from, internal from
            ,                    ,         ,        , off,              ,
            ,                 200,      200,        , off,              ,
            transactions,     200,         ,        , transactions,  200,
            transactions,     200,      300,        , transactions,  200,
            traces,           200,      300,        , traces,        200, 300
            traces,           200,      300,     250, traces,        250, 300
            logs,             200,      200,     800, logs,          800, 800
            logs,               0,        0,        , logs,          100, 100
            """)
    void nativeTransfersAreCoveredFromTheLatestOfTheirStarts(
            @Nullable String stored,
            @Nullable Long networkFrom,
            @Nullable Long networkInternal,
            @Nullable Long accountFrom,
            String shown,
            @Nullable Long from,
            @Nullable Long internalFrom) {
        sql(
                "update cursors set native_source = $2, native_from = $3, internal_from = $4 where network = $1",
                stored,
                networkFrom,
                networkInternal);
        assertThat(ask().nativeTransfers()).isEqualTo(new Coverage.NativeTransfers(shown, null, null));

        sql(
                "update accounts set state = 'done', backfill_from = 100, native_from = $2 where network = $1",
                accountFrom);
        assertThat(ask().nativeTransfers()).isEqualTo(new Coverage.NativeTransfers(shown, from, internalFrom));
    }

    @Test
    void anAnswerIsUnfinishedWhileLoggedBalancesWaitOrTheHeadIsAhead() {
        ask();
        sql("update accounts set state = 'done' where network = $1");
        sql("insert into stale_balances values ($1, $2, '\\x02', 20, 0, false, now())", (Object) ADA.bytes());
        sql("insert into stale_balances values ($1, '\\x03', '\\x02', 20, 0, true, now())");
        assertThat(ask().backfilling()).isFalse();

        sql("update stale_balances set logged = true where network = $1");
        assertThat(ask().backfilling()).isTrue();

        sql("delete from stale_balances where network = $1");
        sql("update cursors set head_number = 938 where network = $1");
        assertThat(ask())
                .extracting(Coverage::backfilling, Coverage::headBlockNumber)
                .containsExactly(true, 938L);
    }

    @Test
    void askingPutsAnUnfinishedAddressFirstAndSeldomWrites() {
        ask();
        assertThat(wantedAt()).doesNotContainNull().hasSize(1);

        sql("update accounts set wanted_at = now() + interval '1 hour' where network = $1");
        List<@Nullable Long> recent = wantedAt();
        ask();
        assertThat(wantedAt()).isEqualTo(recent);

        sql("update accounts set wanted_at = now() - interval '3 s' where network = $1");
        Long earlier = wantedAt().get(0);
        ask();
        assertThat(wantedAt().get(0)).isGreaterThan(earlier);

        sql("update accounts set wanted_at = null, state = 'done' where network = $1");
        ask();
        assertThat(wantedAt()).containsOnlyNulls();
    }

    @Test
    void askingDoesNotWaitForTheFollowersTransaction() {
        ask();
        sql("update accounts set wanted_at = null where network = $1");
        SqlConnection follower = database.getConnectionAndAwait();
        try {
            follower.query("begin").executeAndAwait();
            Sql.update(follower, "update accounts set state = 'waiting' where network = $1", network.id())
                    .await()
                    .atMost(LIMIT);

            assertThat(ask().backfilling()).isTrue();
        } finally {
            follower.query("rollback").executeAndAwait();
            follower.closeAndAwait();
        }
    }

    @Test
    void aNewAddressIsRefusedAtTheLimitAndAKnownOneIsNot() {
        network = with(network, "settings", with(network.settings(), "maxAskedAddresses", 1));
        ask();

        assertThatThrownBy(() -> accounts.follow(network, Id.ofHex(Tokens.account(2)))
                        .await()
                        .atMost(LIMIT))
                .hasMessageContaining("maxAskedAddresses");
        assertThat(ask().blockNumber()).isEqualTo(900);
    }

    private Coverage ask() {
        return accounts.follow(network, ADA).await().atMost(LIMIT);
    }

    private List<@Nullable Long> wantedAt() {
        return Sql.<@Nullable Long>list(
                        database,
                        "select (extract(epoch from wanted_at) * 1000)::int8 from accounts where network = $1",
                        row -> row.getLong(0),
                        network.id())
                .await()
                .atMost(LIMIT);
    }

    /** The network is the statement's first argument. */
    private void sql(String statement, @Nullable Object... others) {
        Object[] arguments =
                Stream.concat(Stream.of(network.id()), Stream.of(others)).toArray();
        Sql.update(database, statement, arguments).await().atMost(LIMIT);
    }

    private void configure(String setting, Object value) {
        network = with(network, "followerConfig", with(network.followerConfig(), setting, value));
    }

    /** A copy of the record with one component changed. */
    @SuppressWarnings("unchecked")
    private static <R extends Record> R with(R original, String name, Object value) {
        try {
            List<Class<?>> types = new ArrayList<>();
            List<Object> values = new ArrayList<>();
            for (RecordComponent component : original.getClass().getRecordComponents()) {
                types.add(component.getType());
                values.add(
                        component.getName().equals(name)
                                ? value
                                : component.getAccessor().invoke(original));
            }
            return (R) original.getClass()
                    .getConstructor(types.toArray(Class<?>[]::new))
                    .newInstance(values.toArray());
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
