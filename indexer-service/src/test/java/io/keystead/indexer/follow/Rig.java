package io.keystead.indexer.follow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.keystead.evm.node.EvmNode;
import io.keystead.evm.node.NodeException;
import io.keystead.evm.node.RpcClient;
import io.keystead.indexer.chain.Chain;
import io.keystead.indexer.chain.Id;
import io.keystead.indexer.chain.InconsistentNodeException;
import io.keystead.indexer.chain.Transfer;
import io.keystead.indexer.chain.VerifiedToken;
import io.keystead.indexer.evm.EvmChain;
import io.keystead.indexer.metadata.MetadataRig;
import io.keystead.indexer.store.Database;
import io.keystead.indexer.store.Store;
import io.keystead.indexer.support.Tokens;
import io.keystead.platform.config.IndexerSettings;
import io.keystead.platform.json.Json;
import io.keystead.testbed.Anvil;
import io.keystead.testbed.FaultProxy;
import io.keystead.testbed.LocalPostgres;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.vertx.mutiny.core.Vertx;
import java.math.BigInteger;
import java.net.URI;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flywaydb.core.Flyway;

/** A follower that a test steps by hand, on real Postgres and a new anvil behind a fault proxy. */
final class Rig implements AutoCloseable {
    static final int CONFIRMATIONS = 3;

    private static final LocalPostgres POSTGRES = startPostgres();
    private static final Connection CONNECTION = connect();
    private static final Vertx VERTX = Vertx.vertx();

    final Anvil anvil = Anvil.start();
    final FaultProxy proxy = FaultProxy.before(anvil.url());
    final Tokens tokens = new Tokens(anvil);
    final FollowerMetrics metrics = new FollowerMetrics(new SimpleMeterRegistry(), "test");
    private RpcClient rpc = newClient(proxy.url());
    private IndexerSettings.NativeTransfers nativeTransfers = IndexerSettings.NativeTransfers.ALL;
    private FollowerConfig config = config(true, 0, 100_000, List.of());
    private Chain other;
    private Store store;
    private Follower follower;

    Rig() {
        reset();
    }

    /** Empties the index and removes the proxy's faults. The chain stays as it is. */
    void reset() {
        kill();
        proxy.reset();
        // A client remembers the limits that it met.
        rpc.close();
        rpc = newClient(proxy.url());
        sql("""
                do $$ begin execute (select 'truncate ' || string_agg(tablename, ', ') from pg_tables
                    where schemaname = 'public' and tablename not like 'flyway%'); end $$""");
    }

    static FollowerConfig config(boolean followsAll, long startBlock, long backfillBlocks, List<String> tokens) {
        return new FollowerConfig(
                "31337",
                "test",
                "ethereum",
                followsAll,
                startBlock,
                backfillBlocks,
                CONFIRMATIONS,
                Duration.ZERO,
                Duration.ofDays(1),
                Stream.concat(
                                Stream.of(new VerifiedToken(Transfer.NATIVE, "ETH", 18)),
                                tokens.stream().map(token -> new VerifiedToken(Id.ofHex(token), "USDC", 6)))
                        .collect(Collectors.toMap(VerifiedToken::contract, token -> token)));
    }

    void restartWith(FollowerConfig next) {
        config = next;
        kill();
    }

    /** Instead of the anvil. */
    void follow(Chain chain) {
        other = chain;
    }

    /** Instead of the proxy and the anvil. */
    void connectTo(String url) {
        rpc.close();
        rpc = newClient(url);
    }

    void readNative(IndexerSettings.NativeTransfers setting) {
        nativeTransfers = setting;
    }

    UUID addWallet(String address) {
        return addWallet(address, Instant.now());
    }

    /** Stores what the event of a new wallet of the project {@code app} says, and returns the wallet's id. */
    UUID addWallet(String address, Instant createdAt) {
        return UUID.fromString(addWallets("select '\\x" + address.substring(2) + "'::bytea", createdAt)
                .get(0));
    }

    /** At consecutive addresses. */
    void addWallets(long first, int count) {
        addWallets(
                "select decode(lpad(to_hex(n), 40, '0'), 'hex') from generate_series(%d, %d) n"
                        .formatted(first, first + count - 1),
                Instant.now());
    }

    private List<String> addWallets(String addresses, Instant createdAt) {
        return sql("""
                with given (account) as (%s), followed as (insert into accounts select '31337', account, true from given)
                insert into wallets (family, account, wallet_id, project_id, user_id, external_id, created_at)
                select 'ethereum', account, gen_random_uuid(), 'app', gen_random_uuid(), 'customer 0x' || encode(account, 'hex'), '%s'
                from given returning wallet_id""".formatted(addresses, createdAt));
    }

    /** As if every block so far had been seen a minute earlier. */
    void ageCheckpoints() {
        sql("update checkpoints set seen_at = seen_at - interval '1 minute'");
    }

    void makeQueuesDue() {
        sql("update stale_balances set due_at = now(); update deposit_checks set due_at = now()");
    }

    /** Mines these transactions of the funded account together, whether or not they succeed, and returns their hashes. */
    List<String> inOneBlock(List<Map<String, String>> transactions) {
        anvil.rpc("evm_setAutomine", false);
        List<String> hashes = new ArrayList<>();
        for (Map<String, String> transaction : transactions) {
            Map<String, String> fields = new HashMap<>(transaction);
            fields.putAll(Map.of("from", anvil.fundedAccount(), "gas", "0x30000"));
            hashes.add(anvil.rpc("eth_sendTransaction", fields).asText());
        }
        anvil.mine(1);
        anvil.rpc("evm_setAutomine", true);
        return hashes;
    }

    /** The calls that the node has had since the proxy was reset. */
    int calls() {
        return proxy.counts().values().stream().mapToInt(Integer::intValue).sum();
    }

    List<JsonNode> depositEvents() {
        return events().stream().filter(event -> event.has("depositId")).toList();
    }

    /** The deposit events, oldest first, as "status amount". */
    List<String> deposits() {
        return depositEvents().stream()
                .map(event -> event.get("type").asText().replace("deposit.", "") + " "
                        + event.get("amount").asText())
                .toList();
    }

    /** Forgets everything that is not in Postgres. */
    void kill() {
        if (follower != null) {
            follower.close();
            store.close();
            follower = null;
        }
    }

    boolean step() {
        if (follower == null) {
            store = newStore();
            await().pollDelay(Duration.ZERO).pollInterval(Duration.ofMillis(5)).until(store::tryLead);
            follower = new Follower(config, chain(), store, metrics);
        }
        return follower.step();
    }

    /** Returns how many steps it took. */
    int catchUp() {
        int steps = 1;
        for (; step(); steps++) {
            assertThat(steps).as("steps without reaching the head").isLessThan(1000);
        }
        return steps;
    }

    /** Confirms every block, and steps until this many transactions are left untraced. */
    void retraceUntil(int left) {
        anvil.mine(CONFIRMATIONS);
        await().pollInSameThread()
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(5))
                .atMost(Duration.ofMinutes(1))
                .until(() -> {
                    step();
                    return number("select count(*) from untraced_blocks where remaining is null") == 0
                            && number("select coalesce(sum(cardinality(remaining)), 0) from untraced_blocks") == left;
                });
        catchUp();
    }

    /** Takes some steps, and goes on after a failure as the follower's thread does. */
    void stepIgnoringNodeFailures(int steps) {
        for (int i = 0; i < steps; i++) {
            try {
                step();
            } catch (NodeException | InconsistentNodeException expected) {
                metrics.failures.increment();
            }
        }
    }

    FollowerThread replica(FollowerMetrics own) {
        var polling = new FollowerConfig(
                "31337",
                "test",
                "ethereum",
                true,
                0,
                0,
                CONFIRMATIONS,
                Duration.ofMillis(20),
                Duration.ofDays(1),
                Map.of());
        return new FollowerThread(polling, chain(), Rig::newStore, own);
    }

    /** The caller closes it. */
    MetadataRig metadata() {
        return new MetadataRig(POSTGRES.port(), proxy.url(), config);
    }

    /** The amounts above zero, by "account contract id". */
    Map<String, BigInteger> balances() {
        return sql(
                        "select format('0x%s 0x%s %s=%s', encode(account, 'hex'), encode(contract, 'hex'), token_id, amount) from balances where amount > 0")
                .stream()
                .map(row -> row.split("=", 2))
                .collect(Collectors.toMap(row -> row[0], row -> new BigInteger(row[1])));
    }

    long balance(String account, String contract) {
        return balances()
                .getOrDefault(account + " " + contract + " 0", BigInteger.ZERO)
                .longValueExact();
    }

    long number(String query) {
        return Long.parseLong(sql(query).get(0));
    }

    /** Oldest first, each with its {@code type}. */
    List<JsonNode> events() {
        return sql("select payload from outbox order by id").stream()
                .map(json -> Json.readTrusted(json, JsonNode.class))
                .toList();
    }

    List<String> sql(String text) {
        try (Statement statement = CONNECTION.createStatement()) {
            statement.execute(text);
            List<String> column = new ArrayList<>();
            try (ResultSet rows = statement.getResultSet()) {
                while (rows != null && rows.next()) {
                    column.add(rows.getString(1));
                }
            }
            return column;
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void close() {
        kill();
        rpc.close();
        proxy.close();
        anvil.close();
    }

    private static RpcClient newClient(String url) {
        List<URI> urls = List.of(URI.create(url));
        return new RpcClient(VERTX, Anvil.CHAIN_ID, urls, Duration.ofSeconds(10), 1, Duration.ofMillis(1));
    }

    Chain chain() {
        return other != null ? other : new EvmChain(new EvmNode(rpc), nativeTransfers);
    }

    private static Store newStore() {
        return new Store(
                new Database(
                        "jdbc:" + POSTGRES.url(),
                        LocalPostgres.USER,
                        () -> LocalPostgres.PASSWORD,
                        "public",
                        Duration.ofMinutes(2),
                        Duration.ofSeconds(15)),
                "31337",
                event -> Json.MAPPER
                        .<ObjectNode>valueToTree(event.data())
                        .put("type", event.type())
                        .toString());
    }

    private static Connection connect() {
        try {
            return DriverManager.getConnection(POSTGRES.jdbcUrl());
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    private static LocalPostgres startPostgres() {
        LocalPostgres postgres = LocalPostgres.start();
        Runtime.getRuntime().addShutdownHook(new Thread(postgres::close));
        Flyway.configure()
                .dataSource(postgres.jdbcUrl(), null, null)
                .locations("db/outbox", "db/migration")
                .load()
                .migrate();
        return postgres;
    }
}
