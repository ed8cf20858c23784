package io.keystead.bench.indexing;

import io.keystead.bench.measure.Database;
import io.keystead.bench.measure.HttpLoad;
import io.keystead.bench.measure.StandaloneService;
import io.keystead.testbed.Anvil;
import io.keystead.testbed.ServiceProcess;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;

/** GetTokenBalances for random accounts, with a million balances stored. */
public final class ReadBenchmark {
    private static final int ACCOUNTS = 200_000;
    private static final int TOKENS = 5;

    private ReadBenchmark() {}

    public static void run() throws IOException {
        try (Anvil anvil = Anvil.start();
                StandaloneService service = new StandaloneService();
                Database database = new Database(service.postgres())) {
            ServiceProcess indexer = service.launch("indexer-service", anvil.url(), List.of());
            indexer.awaitReady();
            database.value("""
                    insert into indexer.contracts (network, contract, name, symbol, decimals, block_number)
                    select '31337', decode(lpad(to_hex(t), 40, '0'), 'hex'), 'Token', 'TKN', 18, 0 from generate_series(1, %d) t;
                    insert into indexer.balances
                    select 0, 20, network, decode(lpad(to_hex(a), 40, '0'), 'hex'), contract, 0, a * 1e15, sha256('')
                    from indexer.contracts, generate_series(1, %d) a order by random();
                    analyze; checkpoint""".formatted(TOKENS, ACCOUNTS));
            System.out.println(database.value("select count(*) from indexer.balances") + " balances");
            List<String> bodies = IntStream.rangeClosed(1, ACCOUNTS)
                    .mapToObj(i -> "{\"accountAddress\":\"0x%040x\",\"includeMetadata\":true}".formatted(i))
                    .toList();
            var load = new HttpLoad(
                    URI.create(indexer.url() + "/indexer/local/rpc/Indexer/GetTokenBalances"),
                    StandaloneService.ACCESS_KEY,
                    bodies,
                    "0x%040x".formatted(TOKENS));
            load.measure(4, Duration.ofSeconds(60), Duration.ofSeconds(1));
            for (int connections : List.of(1, 4, 8)) {
                System.out.println(load.measure(connections, Duration.ofSeconds(2), Duration.ofSeconds(15)));
            }
        }
    }
}
