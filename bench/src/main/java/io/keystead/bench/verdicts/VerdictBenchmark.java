package io.keystead.bench.verdicts;

import com.fasterxml.jackson.databind.node.TextNode;
import io.keystead.bench.measure.Calls;
import io.keystead.evm.AccountAddress;
import io.keystead.evm.Address;
import io.keystead.evm.Call;
import io.keystead.platform.config.Network;
import io.keystead.platform.config.YamlFile;
import io.keystead.trustlist.documents.Documents;
import io.keystead.trustlist.filters.Chain;
import io.keystead.trustlist.filters.Filter;
import io.keystead.trustlist.filters.Filters;
import io.keystead.trustlist.registry.Entry;
import io.keystead.trustlist.registry.Registry;
import io.keystead.trustlist.registry.Trustlist;
import io.keystead.trustlist.verdicts.CallJudge;
import io.keystead.trustlist.verdicts.Trust;
import io.keystead.trustlist.verdicts.Verdict;
import io.keystead.trustlist.verdicts.Wording;
import io.keystead.trustlist.wallets.WalletRules;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Whole verdicts, their sentences included, on one thread. */
@State(Scope.Thread)
@Fork(value = 2, jvmArgs = "-Xmx256m")
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class VerdictBenchmark {
    private final Wording wording =
            new Wording(YamlFile.parse("{name: base, chainId: 8453}", Network.class), token -> Optional.empty());
    private final List<List<Call>> deposits = new ArrayList<>();
    private final List<List<Call>> transfers = new ArrayList<>();
    private Trust trust = trustIn(Map.of());
    private int turn;

    @Param({"100", "10000"})
    public int entries;

    @Setup
    public void fill() {
        Filter filter =
                Filters.read(Documents.of("filter", TextNode.valueOf(Deposits.FILTER)), Documents.of("params", null));
        Map<AccountAddress, Entry> listed = new HashMap<>();
        for (String pool : Deposits.pools(entries)) {
            listed.put(Address.parse(pool), new Entry(Address.parse(pool), null, filter, 0, null));
            deposits.add(List.of(Call.parse(pool, "0", Deposits.DATA)));
            transfers.add(List.of(Call.parse(
                    Calls.address(1_000_001), "0", Calls.data("transfer(address,uint256)", pool, 250_000_000))));
        }
        trust = trustIn(listed);
        if (!allowedDeposit().authorised() || refusedTransfer().authorised()) {
            throw new IllegalStateException("The workload is not judged as its names say");
        }
    }

    @Benchmark
    public Verdict allowedDeposit() {
        return CallJudge.judge(trust, wording, deposits.get(next()));
    }

    @Benchmark
    public Verdict refusedTransfer() {
        return CallJudge.judge(trust, wording, transfers.get(next()));
    }

    private int next() {
        turn = (turn + 1) % entries;
        return turn;
    }

    private static Trust trustIn(Map<AccountAddress, Entry> listed) {
        var registry = new Registry(
                1,
                new Registry.Timelock(null, null, null),
                List.of(new Trustlist(0, "Default", "Owner", null, null, listed)));
        return new Trust(Address.parse(Deposits.WALLET), WalletRules.DEFAULT, registry, 1, Chain.NONE);
    }
}
