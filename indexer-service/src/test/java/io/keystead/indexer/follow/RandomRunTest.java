package io.keystead.indexer.follow;

import static io.keystead.indexer.support.Tokens.account;
import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.evm.Amounts;
import io.keystead.indexer.support.Tokens;
import io.keystead.testbed.Fault;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Mints, transfers, reorgs, node faults and kills in a seeded random order. */
class RandomRunTest {
    private static final int ACCOUNTS = 5;
    private static final int IDS = 3;
    private static final int MOVES = 200;

    @AutoClose
    private final Rig rig = new Rig();

    private final Tokens tokens = rig.tokens;
    private final List<String> coins =
            Stream.of("Coin", "FeeCoin", "WrappedCoin").map(tokens::deploy).toList();
    private final String kittens = tokens.deploy("Collection");
    private final String editions = tokens.deploy("Editions");
    private final long deployedAt = rig.anvil.blockNumber();

    @ParameterizedTest
    @CsvSource({"1, true", "2, true", "3, false", "4, false"})
    void everyStoredBalanceEndsEqualToTheChains(long seed, boolean followsAll) {
        var dice = new Random(seed);
        rig.restartWith(Rig.config(followsAll, 0, 100_000, List.of()));
        for (int move = 0; move < MOVES; move++) {
            if (move % 30 == 0 && move / 30 < ACCOUNTS && !followsAll) {
                rig.sql("insert into accounts (network, account, is_wallet) values ('31337', '\\x"
                        + account(move / 30).substring(2) + "', true)");
            }
            switch (dice.nextInt(14)) {
                case 0 -> reorganise(1 + dice.nextInt(6));
                case 1 -> rig.kill();
                case 2 -> rig.anvil.mine(dice.nextInt(6) == 0 ? 2 * Tip.DEPTH + 10 : 1);
                case 3 -> failRequest(1 + dice.nextInt(8));
                case 4, 5, 6 -> rig.stepIgnoringNodeFailures(1 + dice.nextInt(3));
                default -> transact(dice);
            }
        }
        rig.proxy.reset();
        rig.stepIgnoringNodeFailures(2);
        rig.catchUp();

        Map<String, BigInteger> onChain = chainsBalances();
        assertThat(onChain).hasSizeGreaterThan(10);
        assertThat(rig.balances()).isEqualTo(onChain);
        assertThat(balancesByEvents()).isEqualTo(onChain);
        assertThat(
                        rig.sql(
                                "select format('0x%s %s', encode(block_hash, 'hex'), log_index) from transfers where batch_index = 0"))
                .containsExactlyInAnyOrderElementsOf(chainsTransferLogs());
        assertThat(List.of(rig.metrics.reorgs.count(), rig.metrics.failures.count()))
                .allMatch(count -> count > 0);
    }

    private void transact(Random dice) {
        String from = account(dice.nextInt(ACCOUNTS));
        String to = account(dice.nextInt(ACCOUNTS));
        String coin = coins.get(dice.nextInt(coins.size()));
        int id = dice.nextInt(IDS);
        switch (dice.nextInt(7)) {
            case 0, 1 -> tokens.mint(coin, to, 1 + dice.nextInt(10_000));
            case 2 ->
                tokens.send(
                        coin,
                        "move(address,address,uint256)",
                        from,
                        to,
                        held(coin, from).shiftRight(dice.nextInt(2)));
            case 3 ->
                tokens.send(coins.get(2), "wrap(address,uint256,bool)", to, 1 + dice.nextInt(100), dice.nextBoolean());
            case 4 -> tokens.send(kittens, "give(address,uint256)", to, id);
            case 5 ->
                tokens.send(
                        editions, "mintRun(address,uint256,uint256,uint256)", to, id, IDS - id, 1 + dice.nextInt(9));
            default -> tokens.send(editions, "move(address,address,uint256,uint256)", from, to, id, held(from, id));
        }
    }

    private void reorganise(long depth) {
        long possible = Math.min(depth, rig.anvil.blockNumber() - deployedAt);
        if (possible > 0) {
            rig.anvil.rpc("anvil_reorg", possible, List.of());
        }
    }

    private void failRequest(int nth) {
        var seen = new AtomicInteger();
        rig.proxy.intercept(request -> seen.incrementAndGet() == nth ? Fault.answer(502, "Bad Gateway") : Fault.pass());
    }

    private Map<String, BigInteger> chainsBalances() {
        Map<String, BigInteger> balances = new HashMap<>();
        for (int i = 0; i < ACCOUNTS; i++) {
            String account = account(i);
            coins.forEach(coin -> balances.put(account + " " + coin + " 0", held(coin, account)));
            for (int id = 0; id < IDS; id++) {
                balances.put(account + " " + editions + " " + id, held(account, id));
                if (tokens.read(kittens, "ownerOf(uint256)", id).equals(Optional.of(Amounts.parse(account)))) {
                    balances.put(account + " " + kittens + " " + id, BigInteger.ONE);
                }
            }
        }
        balances.values().removeIf(amount -> amount.signum() == 0);
        return balances;
    }

    /** What a consumer of the events would believe. Each event must start from the one before it. */
    private Map<String, BigInteger> balancesByEvents() {
        Map<String, BigInteger> balances = new HashMap<>();
        rig.events().stream().filter(event -> event.has("balance")).forEach(event -> {
            String holding = event.get("accountAddress").asText() + " "
                    + event.get("contractAddress").asText() + " "
                    + event.path("tokenId").asText("0");
            assertThat(balances.getOrDefault(holding, BigInteger.ZERO))
                    .hasToString(event.get("previousBalance").asText());
            balances.put(holding, new BigInteger(event.get("balance").asText()));
        });
        balances.values().removeIf(amount -> amount.signum() == 0);
        return balances;
    }

    private List<String> chainsTransferLogs() {
        return rig.anvil
                .rpc("eth_getLogs", Map.of("fromBlock", "0x0"))
                .valueStream()
                .filter(log -> log.get("topics").size() > 2)
                .map(log -> log.get("blockHash").asText() + " "
                        + Long.decode(log.get("logIndex").asText()))
                .toList();
    }

    private BigInteger held(String coin, String account) {
        return tokens.read(coin, "balanceOf(address)", account).orElseThrow();
    }

    private BigInteger held(String account, int edition) {
        return tokens.read(editions, "balanceOf(address,uint256)", account, edition)
                .orElseThrow();
    }
}
