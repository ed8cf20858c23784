package io.keystead.indexer.metadata;

import io.keystead.evm.node.EvmNode;
import io.keystead.evm.node.RpcClient;
import io.keystead.indexer.chain.Holding;
import io.keystead.indexer.chain.LiveChain;
import io.keystead.indexer.evm.EvmLiveChain;
import io.keystead.indexer.follow.FollowerConfig;
import io.keystead.indexer.networks.IndexedNetwork;
import io.keystead.platform.background.Sequence;
import io.keystead.platform.config.IndexerSettings;
import io.keystead.platform.database.Sql;
import io.keystead.testbed.Anvil;
import io.keystead.testbed.LocalPostgres;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.pgclient.PgBuilder;
import io.vertx.pgclient.PgConnectOptions;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;

/** The metadata's background jobs, which a test runs by hand. */
public final class MetadataRig implements AutoCloseable {
    private static final Vertx VERTX = Vertx.vertx();

    private final Pool database;
    private final RpcClient rpc;
    private final FollowerConfig config;
    private final StoredContracts stored;
    private final ContractQueue contracts;
    private LiveChain live;
    private List<IndexedNetwork.Token> tokens = List.of();

    public MetadataRig(int postgresPort, String nodeUrl, FollowerConfig config) {
        this.database = Pool.newInstance(PgBuilder.pool()
                .connectingTo(new PgConnectOptions()
                        .setHost("127.0.0.1")
                        .setPort(postgresPort)
                        .setDatabase("postgres")
                        .setUser(LocalPostgres.USER)
                        .setPassword(LocalPostgres.PASSWORD))
                .using(VERTX)
                .build());
        this.rpc = new RpcClient(
                io.vertx.mutiny.core.Vertx.newInstance(VERTX),
                Anvil.CHAIN_ID,
                List.of(URI.create(nodeUrl)),
                Duration.ofSeconds(10),
                1,
                Duration.ofMillis(1));
        this.config = config;
        this.live = new EvmLiveChain(new EvmNode(rpc));
        this.stored = new StoredContracts(database);
        this.contracts = new ContractQueue(database, stored);
    }

    /** Instead of the EVM node. */
    public void read(LiveChain chain) {
        live = chain;
    }

    public void configure(IndexedNetwork.Token... listed) {
        tokens = List.of(listed);
    }

    public void admit() {
        drain(() -> new MetadataBudgets(database).admitBatch(network()));
    }

    public void describeContracts() {
        admit();
        drain(() -> contracts.describeBatch(network()));
        drain(() -> stored.judgeBatch(network(), true));
    }

    /** Returns whether more may be waiting. */
    public boolean fetchOneBatch() {
        return await(documents().fetchBatch(network()));
    }

    public void runAll() {
        describeContracts();
        MetadataQueue documents = documents();
        drain(() -> documents.fetchBatch(network()));
    }

    public MetadataLookup.Details lookUp(Holding... holdings) {
        return await(new MetadataLookup(database, stored, contracts).describe(network(), List.of(holdings), true));
    }

    /** The contracts of the account's balances that are not spam. */
    public List<String> cleanBalances(String account) {
        return select(account, """
                select '0x' || encode(contract, 'hex') from balances b where account = decode($1, 'hex') and not
                """ + SpamFilter.balance("b", "decode($1, 'hex')", "$2"));
    }

    /** The amounts of the account's transfers that are not spam, oldest first. */
    public List<String> cleanTransfers(String account) {
        return select(
                account,
                "select amount::text from transfers t where decode($1, 'hex') in (sender, recipient) and not "
                        + SpamFilter.transfer("t", "decode($1, 'hex')", "$2") + " order by block_number");
    }

    @Override
    public void close() {
        rpc.close();
        await(database.close());
    }

    private MetadataQueue documents() {
        return new MetadataQueue(database, VERTX, new ImageQueue(database, VERTX), new SimpleMeterRegistry());
    }

    private List<String> select(String account, String query) {
        return await(Sql.list(
                database, query, row -> row.getString(0), account.substring(2), SpamFilter.configured(network())));
    }

    private IndexedNetwork network() {
        var settings = new IndexerSettings(
                IndexerSettings.Follow.ALL,
                0,
                0,
                0,
                Duration.ofDays(1),
                IndexerSettings.NativeTransfers.ALL,
                null,
                null,
                false,
                0);
        return new IndexedNetwork(
                Anvil.CHAIN_ID, config, null, live, new IndexedNetwork.NativeToken("ETH", 18, null), tokens, settings);
    }

    private static void drain(Supplier<Uni<Boolean>> batch) {
        await(Sequence.repeatWhileTrue(batch));
    }

    private static <T> T await(Uni<T> work) {
        return work.await().atMost(Duration.ofMinutes(1));
    }
}
