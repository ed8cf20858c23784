package io.keystead.bench.load;

import static io.keystead.bench.sending.Payer.persist;

import io.keystead.bench.measure.Work;
import io.keystead.client.Network;
import io.keystead.client.indexer.BalanceQuery;
import io.keystead.client.indexer.HistoryQuery;
import io.keystead.client.indexer.IndexerClient;
import io.keystead.client.indexer.Page;
import io.keystead.client.indexer.TokenBalance;
import io.keystead.client.indexer.TransactionHistory;
import io.keystead.devstack.dev.DevApi;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tokens arrive in users' wallets, whose app reads its balances meanwhile. */
final class Indexing implements Activity {
    private static final int HOLDERS = 4;

    private final Chain chain;
    private final IndexerClient indexer;
    private final List<String> holders;
    private final Map<String, String> holderByTransaction = new ConcurrentHashMap<>();
    private final AtomicInteger reads = new AtomicInteger();

    Indexing(DevApi dev, Users users, Chain chain) {
        this.chain = chain;
        indexer = dev.client("dev").build().indexer();
        holders =
                Stream.generate(users::signUp).limit(HOLDERS).map(User::address).toList();
    }

    @Override
    public List<Runnable> steps() {
        return List.of(() -> {
            String holder = holders.get(holderByTransaction.size() % HOLDERS);
            holderByTransaction.put(chain.giveTokens(holder, 1), holder);
            indexedBalance(holder);
            reads.incrementAndGet();
            Work.pause(750);
        });
    }

    @Override
    public int progress() {
        return reads.get();
    }

    @Override
    public List<Check> settle() {
        Check balances = Check.eventually(
                "indexed balances equal the chain's",
                holders,
                holder -> indexedBalance(holder).equals(chain.tokensOf(holder)));
        Map<String, List<String>> histories = holders.stream().collect(Collectors.toMap(each -> each, this::history));
        return List.of(
                balances,
                Check.of(
                        "transfers are in their wallet's history once",
                        holderByTransaction.entrySet(),
                        sent -> Collections.frequency(histories.getOrDefault(sent.getValue(), List.of()), sent.getKey())
                                == 1));
    }

    @Override
    public List<Check> reconcile(Events events) {
        return List.of(Check.of("balances have their last event", holders, holder -> {
            String balance = chain.tokensOf(holder).toString();
            return events.data("balance.changed")
                    .anyMatch(data -> data.path("accountAddress").asText().equalsIgnoreCase(holder)
                            && data.path("balance").asText().equals(balance));
        }));
    }

    private BigInteger indexedBalance(String holder) {
        return indexer.getTokenBalances(Network.LOCAL, BalanceQuery.of(holder)).balances().stream()
                .map(TokenBalance::balance)
                .reduce(BigInteger.ZERO, BigInteger::add);
    }

    /** A transaction's hash, once for each of its transfers. */
    private List<String> history(String holder) {
        List<String> hashes = new ArrayList<>();
        Optional<Page> page = Optional.of(Page.FIRST);
        while (page.isPresent()) {
            HistoryQuery query = HistoryQuery.of(holder).at(page.get());
            TransactionHistory history = persist(() -> indexer.getTransactionHistory(Network.LOCAL, query));
            history.transactions()
                    .forEach(entry ->
                            hashes.addAll(Collections.nCopies(entry.transfers().size(), entry.txnHash())));
            page = history.page().next();
        }
        return hashes;
    }
}
