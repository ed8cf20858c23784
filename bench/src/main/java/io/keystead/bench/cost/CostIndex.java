package io.keystead.bench.cost;

import static io.keystead.bench.cost.Population.addressInSql;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.keystead.bench.measure.Database;
import io.keystead.bench.measure.StandaloneService;
import io.keystead.bench.measure.Work;
import io.keystead.testbed.ServiceProcess;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** indexer-service with its default settings, and a look into its tables. */
final class CostIndex implements AutoCloseable {
    /** Long enough for a build that reads one balance in each call. */
    static final Duration LIMIT = Duration.ofMinutes(20);

    private final StandaloneService service = new StandaloneService();
    private final Database database = new Database(service.postgres());

    private @Nullable ServiceProcess process;
    private boolean hasDeposits;

    /** The service first makes its tables and its cursor. It is then stopped for the load, and starts with every wallet. */
    void start(Path build, CostChain chain, String rpcUrl, Population population) throws IOException {
        String settings = IntStream.range(0, Population.CONFIGURED_TOKENS)
                .mapToObj(i -> "{symbol: COIN%d, address: \"%s\", decimals: 6}"
                        .formatted(i, chain.tokens().get(i)))
                .collect(Collectors.joining(", ", "tokens: [", "]"));
        launch(build, rpcUrl, settings);
        awaitBlock(chain.anvil().blockNumber());
        process().stop();
        hasDeposits = !value("select to_regclass('indexer.deposits')").isEmpty();
        load(chain, population);
        launch(build, rpcUrl, settings);
    }

    ServiceProcess process() {
        return requireNonNull(process);
    }

    /** False for a build from before deposits. */
    boolean hasDeposits() {
        return hasDeposits;
    }

    @SuppressWarnings("AnnotateFormatMethod") // The module does not depend on that annotation.
    String value(String sql, Object... values) {
        return database.value(sql.formatted(values));
    }

    boolean holds(String condition, Object... values) {
        if (!process().isAlive()) {
            throw new IllegalStateException("The service has ended. See bench/target/indexer-service.log");
        }
        return value("select " + condition, values).equals("t");
    }

    void awaitBlock(long block) {
        Work.until("block " + block, LIMIT, () -> holds("block_number >= %d from indexer.cursors", block));
    }

    /** Waits until the block is indexed and nothing is left to read, to compare or to trace. */
    void awaitRest(long block) {
        awaitBlock(block);
        Work.until("the queues", LIMIT, () -> !hasDeposits || holds("""
                not exists (select from indexer.stale_balances) and not exists (select from indexer.deposit_checks)
                and not exists (select from indexer.untraced_blocks)"""));
    }

    /** Publishes what signing-service does for a new wallet, and waits until its backfill has ended. */
    void announce(long number) {
        UUID wallet = UUID.randomUUID();
        String event =
                """
                {"specversion": "1.0", "id": "%s", "source": "/keystead/signing-service", "subject": "%s", "time": "%s",
                 "type": "io.keystead.wallet.created", "datacontenttype": "application/json",
                 "data": {"projectId": "bench", "userId": "%s", "walletId": "%2$s", "type": "ethereum", "address": "%s"}}
                """.formatted(UUID.randomUUID(), wallet, Instant.now(), UUID.randomUUID(), Population.address(number));
        service.kafka().publish("keystead.wallets", wallet.toString(), event.getBytes(UTF_8));
        Work.until(
                "the new wallet",
                LIMIT,
                () -> holds(
                        "state = 'done' from indexer.accounts where network = '31337' and account = %s",
                        addressInSql(number)));
    }

    /** Keeps a refresh out of another figure. */
    void postponeRefresh() {
        value("update indexer.cursors set refreshed_at = now()");
    }

    /**
     * Makes a refresh due, waits until it has ended, and returns the seconds until the next interval began. One thread
     * refreshes and follows, so the pass is over once a later block is indexed.
     */
    double refresh(LongSupplier head) {
        long due = System.nanoTime();
        value("update indexer.cursors set refreshed_at = now() - interval '1 day'");
        Work.until("a refresh", LIMIT, () -> holds("refreshed_at > now() - interval '1 hour' from indexer.cursors"));
        double seconds = Work.secondsSince(due);
        awaitRest(head.getAsLong() + 1);
        return seconds;
    }

    @Override
    public void close() {
        database.close();
        service.close();
    }

    private void launch(Path build, String rpcUrl, String settings) throws IOException {
        process = service.launch("indexer-service", build, rpcUrl, settings, List.of("-XX:TieredStopAtLevel=1"));
        process.awaitReady();
    }

    /** Writes the rows that the service would have after following these wallets since the chain began. */
    private void load(CostChain chain, Population population) {
        value(
                """
                insert into indexer.wallets (family, account%s) select 'ethereum', %s%s
                from generate_series(%d, %d) n order by 2""",
                hasDeposits ? ", wallet_id, project_id, user_id, created_at" : "",
                addressInSql("n"),
                hasDeposits ? ", md5('w' || n)::uuid, 'bench', md5('u' || n)::uuid, now() - interval '1 year'" : "",
                population.spammed(),
                population.wallets() - 1);
        value(
                """
                insert into indexer.accounts (network, account, is_wallet, state, backfill_from, backfill_next%s)
                select '31337', account, true, 'done', 0, %d%s from indexer.wallets""",
                hasDeposits ? ", deposits_started" : "", chain.anvil().blockNumber() + 1, hasDeposits ? ", true" : "");
        value("""
                insert into indexer.balances (block_number, standard, network, account, contract, token_id, amount, block_hash)
                select block_number, 20, network, %s, decode(substr(('{%s}'::text[])[n %% %d + 1], 3), 'hex'), 0, 1000 + n, block_hash
                from indexer.cursors, generate_series(0, %d) n order by 4""", addressInSql("n"), String.join(",", chain.tokens()), Population.TOKENS, population.dormant() - 1);
        value("analyze indexer.wallets, indexer.accounts, indexer.balances");
    }
}
