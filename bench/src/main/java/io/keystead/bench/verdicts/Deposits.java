package io.keystead.bench.verdicts;

import io.keystead.bench.measure.Calls;
import java.util.List;
import java.util.stream.LongStream;

/** The workload of both verdict benchmarks: a deposit into a listed pool, whose filter checks who is credited. */
final class Deposits {
    static final String WALLET = Calls.address(1_000_000);
    static final String FILTER = "AaveV2Filter";
    static final String DATA =
            Calls.data("deposit(address,uint256,address,uint16)", Calls.address(1_000_001), 250_000_000, WALLET, 0);

    private Deposits() {}

    static List<String> pools(int count) {
        return LongStream.range(0, count).mapToObj(Calls::address).toList();
    }
}
