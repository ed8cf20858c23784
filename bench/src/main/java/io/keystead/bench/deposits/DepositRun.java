package io.keystead.bench.deposits;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import io.keystead.bench.measure.Calls;
import io.keystead.bench.measure.Database;
import io.keystead.bench.measure.Work;
import io.keystead.client.server.ServerWallet;
import io.keystead.devstack.EvmNode;
import io.keystead.devstack.LocalStack;
import io.keystead.devstack.Replica;
import io.keystead.devstack.Service;
import io.keystead.devstack.StackOptions;
import io.keystead.testbed.FaultProxy;
import io.keystead.testbed.Folders;
import io.keystead.testbed.Loopback;
import io.keystead.testbed.ProviderLimits;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Sends deposits to 1,000 wallets under a {@link Script} of harms, then holds two backends' ledgers against the chain. */
public final class DepositRun {
    private static final Duration PATIENCE = Duration.ofMinutes(2);
    /** The run ends with its problems once nothing has reached either ledger for this long. */
    private static final int SILENCE_SECONDS = 45;

    private static final String STRANGER = Calls.address(1);
    private static final String CONFIG = """
            networks:
              - name: local
                confirmations: %d
                tokens:
                  - {symbol: COIN, address: "%s", decimals: 6}
                  - {symbol: FEE, address: "%s", decimals: 6}
                indexer: {follow: wallets, refreshInterval: 5m}
            """;

    private final PreparedNode node;
    private final LocalStack stack;
    private final ProviderLimits provider;
    private final Api api;
    private final DepositChain chain;

    /** {@code deposits} and {@code holdings} are those that stand at the end, and {@code seconds} include the start. */
    public record Report(
            int wallets,
            int holdings,
            long deposits,
            int events,
            long seconds,
            Map<?, Integer> transactions,
            Map<?, Integer> harms,
            List<String> problems) {}

    private DepositRun(PreparedNode node, LocalStack stack, ProviderLimits provider) {
        this.node = node;
        this.stack = stack;
        this.provider = provider;
        api = new Api(stack.url());
        chain = new DepositChain(node.node());
    }

    /** The seed decides the deposits and the order of the harms. The wallets' keys and the timing differ each time. */
    public static Report run(EvmNode program, long seed) {
        long started = System.nanoTime();
        Path folder = Folders.repositoryRoot().resolve("bench/target/deposit-run-" + program.program());
        System.out.println("Deposits on " + program.program() + " with the seed " + seed + ". Logs: " + folder);
        Folders.delete(folder);
        try (PreparedNode node = PreparedNode.start(program, folder);
                FaultProxy proxy = FaultProxy.before(node.node().url())) {
            proxy.provider().keptStates(Script.KEPT_STATES).historyFrom(PreparedNode.HISTORY_FROM);
            Contracts contracts = node.contracts();
            // Only the indexer is behind the provider, so each refusal that is counted is one that it met.
            StackOptions options = StackOptions.keptIn(folder.resolve("stack"))
                    .node(node.node().url())
                    .withoutStarknet()
                    .environment(Service.INDEXER, Map.of("LOCAL_RPC_URL", proxy.url()))
                    .config(CONFIG.formatted(DepositChain.CONFIRMATIONS, contracts.token(), contracts.feeTaking()));
            try (LocalStack stack = LocalStack.start(options)) {
                stack.replicas(Service.TRUSTLIST).forEach(Replica::kill);
                return new DepositRun(node, stack, proxy.provider()).run(new Random(seed), started);
            }
        }
    }

    private Report run(Random dice, long started) {
        int port = Loopback.freePort();
        String secret = Objects.requireNonNull(api.server
                .webhooks()
                .create(Loopback.httpUrl(port), "deposit.*")
                .secret());
        try (var consumer = new WebhookConsumer(port, secret);
                var list = new ListReader(api);
                var database = new Database(stack.postgres())) {
            var traffic = new Traffic(api.server, chain, node.contracts(), dice);
            Work.until(
                    "the indexer to learn of the wallets",
                    PATIENCE,
                    () -> count(database, "wallets") >= Traffic.EARLY_WALLETS);
            // A stranger's past reaches into the pruned history, as no wallet's does.
            int refusedAtStart = provider.refusedHistory();
            Work.until("an answer", PATIENCE, () -> api.coverage(STRANGER).isPresent());
            Replica indexer = stack.replicas(Service.INDEXER).get(0);
            Map<Harm, Integer> harms =
                    new EnumMap<>(new Script(chain, traffic, indexer, provider, consumer, list, dice).play());
            traffic.payAgain(emptyWallets(traffic.wallets()));
            chain.mine();

            Verdict verdict = settle(truth(traffic.wallets()), consumer.ledger, list.ledger, database);
            harms.putAll(verdict.reorgHarms());
            harms.put(Harm.ENDPOINT_DOWN, consumer.refusedWhileDown());
            harms.put(Harm.RATE_LIMIT, provider.rateLimitedRequests());
            harms.put(Harm.PRUNED_STATE, provider.refusedStates());
            harms.put(Harm.PRUNED_TRACES, provider.refusedTraces());
            harms.put(Harm.PRUNED_HISTORY, provider.refusedHistory() - refusedAtStart);
            List<String> problems = new ArrayList<>(verdict.problems());
            problems.addAll(consumer.problems());
            if (!isIdle(database)) {
                problems.add("The indexer still has deposits to check, or a backfill that does not end");
            }
            missing(chain.isAnvil(), harms, verdict.kinds())
                    .forEach(what -> problems.add("The run proves too little: there was no " + what));
            return report(verdict, harms, problems, started);
        }
    }

    static List<Enum<?>> missing(boolean onAnvil, Map<Harm, Integer> harms, Map<Kind, Integer> kinds) {
        return Stream.<Enum<?>>concat(
                        Stream.of(Harm.values())
                                .filter(harm -> (onAnvil || !harm.onlyOnAnvil) && harms.getOrDefault(harm, 0) == 0),
                        Stream.of(Kind.values()).filter(kind -> !kinds.containsKey(kind)))
                .toList();
    }

    /** The chain goes on with empty blocks. A verdict counts only once the indexer has nothing left to announce. */
    private Verdict settle(Truth truth, Ledger webhooks, Ledger list, Database database) {
        int received = 0;
        for (long heard = System.nanoTime(); ; Work.pause(Script.BLOCK_MILLIS)) {
            chain.mine();
            int before = received;
            received = webhooks.size() + list.size();
            if (received > before) {
                heard = System.nanoTime();
                continue;
            }
            boolean idle = isIdle(database);
            var verdict = new Verdict(truth, webhooks.snapshot(), list.snapshot());
            if ((idle && verdict.problems().isEmpty()) || Work.secondsSince(heard) > SILENCE_SECONDS) {
                return verdict;
            }
        }
    }

    private boolean isIdle(Database database) {
        return count(database, "deposit_checks") + count(database, "deposits where status = 'seen'") == 0
                && api.coverage(STRANGER)
                        .filter(coverage -> !coverage.required("backfilling").asBoolean())
                        .isPresent();
    }

    private List<ServerWallet> emptyWallets(List<ServerWallet> wallets) {
        Set<String> paid =
                holders(node.contracts().balances(node.node(), wallets).keySet());
        return wallets.stream()
                .filter(wallet -> !paid.contains(wallet.externalId()))
                .toList();
    }

    private Truth truth(List<ServerWallet> wallets) {
        return new Truth(
                node.contracts().balances(node.node(), wallets),
                IntStream.range(0, wallets.size())
                        .boxed()
                        .collect(toMap(Traffic::externalId, i -> wallets.get(i).id())),
                node.contracts().verified(),
                chain.sent(),
                chain.blockHashByTransaction(),
                chain.undoneWhenConfirmed());
    }

    private static Report report(Verdict verdict, Map<Harm, Integer> harms, List<String> problems, long started) {
        Set<Holding> holdings = verdict.truth().balances().keySet();
        return new Report(
                holders(holdings).size(),
                holdings.size(),
                verdict.webhooks().latest().values().stream()
                        .filter(change -> change.status() == Change.Status.CONFIRMED)
                        .count(),
                verdict.events().size(),
                (long) Work.secondsSince(started),
                verdict.kinds(),
                harms,
                List.copyOf(problems));
    }

    private static Set<String> holders(Set<Holding> holdings) {
        return holdings.stream().map(Holding::externalId).collect(toSet());
    }

    private static int count(Database database, String rows) {
        return Integer.parseInt(database.value("select count(*) from indexer." + rows));
    }
}
