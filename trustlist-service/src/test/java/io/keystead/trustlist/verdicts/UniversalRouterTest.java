package io.keystead.trustlist.verdicts;

import static io.keystead.trustlist.Fixtures.DAPP;
import static io.keystead.trustlist.Fixtures.FRIEND;
import static io.keystead.trustlist.Fixtures.OTHER;
import static io.keystead.trustlist.Fixtures.THIEF;
import static io.keystead.trustlist.Fixtures.USDC;
import static io.keystead.trustlist.Fixtures.WALLET;
import static io.keystead.trustlist.Fixtures.call;
import static io.keystead.trustlist.Fixtures.paying;
import static io.keystead.trustlist.Fixtures.transfer;
import static io.keystead.trustlist.verdicts.Commands.ALL;
import static io.keystead.trustlist.verdicts.Commands.ETH;
import static io.keystead.trustlist.verdicts.Commands.ROUTER;
import static io.keystead.trustlist.verdicts.Commands.SENDER;
import static io.keystead.trustlist.verdicts.Commands.WETH;
import static io.keystead.trustlist.verdicts.Commands.command;
import static io.keystead.trustlist.verdicts.Commands.execute;
import static io.keystead.trustlist.verdicts.Commands.executeWithoutDeadline;
import static io.keystead.trustlist.verdicts.Commands.payment;
import static io.keystead.trustlist.verdicts.Commands.pull;
import static io.keystead.trustlist.verdicts.Commands.settleAll;
import static io.keystead.trustlist.verdicts.Commands.subPlan;
import static io.keystead.trustlist.verdicts.Commands.swapIn;
import static io.keystead.trustlist.verdicts.Commands.swapOut;
import static io.keystead.trustlist.verdicts.Commands.sweep;
import static io.keystead.trustlist.verdicts.Commands.take;
import static io.keystead.trustlist.verdicts.Commands.unwrap;
import static io.keystead.trustlist.verdicts.Commands.v3Path;
import static io.keystead.trustlist.verdicts.Commands.v4;
import static io.keystead.trustlist.verdicts.Commands.v4Swap;
import static io.keystead.trustlist.verdicts.Commands.wrap;
import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.Call;
import io.keystead.evm.Words;
import io.keystead.trustlist.verdicts.Commands.Command;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class UniversalRouterTest {
    private static final String V2_SWAP = "address,uint256,uint256,address[],bool";
    private static final String BATCH = "(address,address,uint160,address)[]";
    private static final String HOPS = "(address,(address,uint24,int24,address,bytes)[],";

    private final World world = new World().list(DAPP, "none");

    static List<Command> waysToPay(Address party) {
        List<Object> details = List.of(USDC, 1, 0, 0);
        return List.of(
                swapIn(USDC, OTHER, 5, party, true),
                swapOut(USDC, OTHER, party, true),
                pull(USDC, party, 5),
                command(
                        0x03,
                        "((address,uint160,uint48,uint48)[],address,uint256),bytes",
                        List.of(List.of(details), party, 9),
                        "0x"),
                sweep(USDC, party),
                payment(0x05, USDC, party, 5),
                payment(0x06, USDC, party, 5),
                payment(0x07, USDC, party, 5),
                command(0x08, V2_SWAP, party, 5, 1, List.of(USDC, OTHER), true),
                command(0x09, V2_SWAP + ",uint256[]", party, 5, 1, List.of(USDC, OTHER), true, List.of(1)),
                command(
                        0x0a,
                        "((address,uint160,uint48,uint48),address,uint256),bytes",
                        List.of(details, party, 9),
                        "0x"),
                wrap(party, 5),
                unwrap(party),
                command(0x0d, BATCH, List.of(List.of(WALLET, WALLET, 1, USDC), List.of(WALLET, party, 1, USDC))),
                command(0x0f, "address,uint256", party, 5),
                v4(take(USDC, party)),
                v4(command(0x10, "address,address,uint256", USDC, party, 25)),
                v4(v4Swap(USDC, OTHER, 5, party)),
                v4(command(
                        0x09,
                        HOPS + "uint128,uint128)",
                        List.of(USDC, List.of(List.of(OTHER, 1, 1, party, "0x")), 5, 5))),
                subPlan(subPlan(pull(USDC, party, 5))),
                subPlan(pull(USDC, party, 5).mayRevert()).mayRevert());
    }

    @Test
    void everyCommandIsJudgedByWhoGetsTheFundsHoweverTheRouterIsListed() {
        World byRule = new World().list(DAPP, "{method: ['execute(bytes,bytes[])', 'execute(bytes,bytes[],uint256)']}");

        for (World each : List.of(world, byRule)) {
            assertThat(waysToPay(THIEF))
                    .allSatisfy(command -> assertThat(each.judge(execute(command), executeWithoutDeadline(command))
                                    .calls())
                            .allMatch(verdict -> verdict.rule() == Rule.UNLISTED
                                    && verdict.spender().equals(THIEF)));
            assertThat(waysToPay(FRIEND))
                    .allMatch(command -> each.judge(execute(command)).authorised());
        }
        assertThat(new World().rule(execute(swapIn(USDC, OTHER, 5, SENDER, true))))
                .isEqualTo(Rule.UNLISTED);
        assertThat(world.judge(execute(pull(USDC, THIEF, 2_000_000))).summary())
                .isEqualTo("Call method 0x3593564c of 0x3333…3333 (to send 2 USDC to 0x4444…4444) on Base");
    }

    @Test
    void theUsualSwapsToOneselfAreSafe() {
        List<Object> hop = List.of(List.of(USDC, 500, 10, ETH, "0x"));

        assertThat(List.of(
                        execute(swapIn(USDC, OTHER, 5, SENDER, true)),
                        execute(swapOut(USDC, OTHER, WALLET, true)),
                        execute(swapIn(USDC, WETH, 5, ROUTER, true), payment(0x06, WETH, FRIEND, 25), unwrap(SENDER)),
                        execute(swapIn(USDC, OTHER, 5, DAPP, true), swapIn(OTHER, WETH, ALL, SENDER, false)),
                        execute(pull(USDC, ROUTER, 5), swapIn(USDC, OTHER, 5, ROUTER, false), sweep(OTHER, SENDER)),
                        paying(
                                5,
                                execute(
                                        wrap(ROUTER, 5),
                                        swapIn(WETH, USDC, 2, SENDER, false),
                                        swapIn(WETH, USDC, 3, SENDER, false))),
                        paying(5, execute(wrap(ROUTER, ALL), swapOut(WETH, USDC, SENDER, false), unwrap(SENDER))),
                        paying(5, execute(v4(v4Swap(ETH, USDC, 5, ETH), settleAll(ETH), take(USDC, SENDER)))),
                        paying(
                                5,
                                execute(v4(
                                        command(0x07, HOPS + "uint128,uint128)", List.of(ETH, hop, 5, 1)),
                                        settleAll(ETH)))),
                        paying(
                                5,
                                execute(v4(
                                        command(
                                                0x07,
                                                HOPS + "uint256[],uint128,uint128)",
                                                List.of(ETH, hop, List.of(), 5, 1)),
                                        settleAll(ETH)))),
                        execute(swapIn(USDC, OTHER, 5, ROUTER, true), subPlan(sweep(OTHER, SENDER)))))
                .extracting(world::rule)
                .containsOnly(Rule.ENTRY);
    }

    @Test
    void whatAnyoneCouldSweepAfterwardsIsGivenAway() {
        Command toRouter = swapIn(OTHER, USDC, 5, ROUTER, true);

        assertThat(List.of(
                        execute(toRouter),
                        execute(pull(USDC, DAPP, 5)),
                        execute(sweep(USDC, SENDER), toRouter),
                        execute(toRouter, sweep(OTHER, SENDER)),
                        execute(toRouter, sweep(USDC, ROUTER)),
                        execute(toRouter, unwrap(SENDER)),
                        execute(toRouter, payment(0x05, USDC, SENDER, 1000)),
                        execute(toRouter, payment(0x06, USDC, SENDER, 9999)),
                        execute(toRouter, swapIn(USDC, OTHER, ALL, SENDER, true)),
                        execute(toRouter, subPlan(sweep(USDC, SENDER)).mayRevert()),
                        execute(subPlan(toRouter).mayRevert()),
                        execute(pull(OTHER, ROUTER, 5), pull(WETH, ROUTER, 5), unwrap(SENDER)),
                        execute(v4(take(USDC, ROUTER))),
                        paying(1, execute()),
                        paying(5, execute(wrap(ROUTER, 5), sweep(USDC, SENDER))),
                        paying(5, execute(wrap(ROUTER, 5), swapIn(WETH, USDC, 4, SENDER, false))),
                        paying(5, execute(wrap(ROUTER, 5), swapOut(WETH, USDC, SENDER, false))),
                        paying(6, execute(v4(v4Swap(ETH, USDC, 5, ETH), settleAll(ETH)))),
                        paying(5, execute(v4(v4Swap(ETH, USDC, 5, ETH), v4Swap(USDC, ETH, 0, ETH), settleAll(ETH))))))
                .extracting(world::rule)
                .containsOnly(Rule.LEFT_IN_CONTRACT);
    }

    @Test
    void permit2DoesNotKnowTheRoutersPlaceholders() {
        assertThat(world.rule(execute(command(0x0d, BATCH, List.of(List.of(WALLET, SENDER, 1, USDC))))))
                .isEqualTo(Rule.UNLISTED);
    }

    @Test
    void whatIsWrappedOrUnwrappedIntoTheRouterMustBeCollectedInItsNewForm() {
        assertThat(List.of(
                        execute(pull(WETH, ROUTER, 5), unwrap(ROUTER), sweep(WETH, SENDER)),
                        execute(pull(WETH, ROUTER, 5), subPlan(unwrap(ROUTER)), sweep(WETH, SENDER)),
                        execute(pull(WETH, ROUTER, 5), subPlan(unwrap(ROUTER)).mayRevert(), sweep(WETH, SENDER)),
                        paying(5, execute(subPlan(wrap(ROUTER, ALL)).mayRevert(), sweep(ETH, SENDER)))))
                .extracting(world::rule)
                .containsOnly(Rule.LEFT_IN_CONTRACT);
        assertThat(world.rule(execute(pull(WETH, ROUTER, 5), unwrap(ROUTER), sweep(ETH, SENDER))))
                .isEqualTo(Rule.ENTRY);
    }

    @Test
    void anUnknownCommandOrActionIsUnsafe() {
        Bytes input = sweep(USDC, SENDER).input();

        assertThat(IntStream.range(0x11, 0x80).filter(code -> code != 0x21).boxed())
                .allMatch(code -> world.rule(execute(new Command(code, input))) == Rule.UNREADABLE);
        assertThat(world.rule(execute(v4(new Command(0x14, input))))).isEqualTo(Rule.UNREADABLE);
    }

    @Test
    void whatARouterCouldReadDifferentlyIsUnsafe() {
        Bytes pull = pull(USDC, FRIEND, 5).input();
        byte[] dirty = pull.toArray();
        dirty[Words.LENGTH] = 1;
        Bytes movedOffsets = Bytes.concat(Words.of(96), Words.of(96), Words.of(THIEF), Words.of(0));
        Bytes longPath = Bytes.concat(v3Path(USDC, OTHER).toArray(), new byte[5]);

        assertThat(List.of(
                        execute(new Command(0x02, Bytes.of(dirty))),
                        execute(new Command(0x02, pull.slice(0, 64))),
                        execute(new Command(0x21, movedOffsets)),
                        execute(command(0x00, "address,uint256,uint256,bytes,bool", SENDER, 5, 1, longPath, true)),
                        Viem.call(DAPP, "execute(bytes,bytes[])", "0x0202", List.of(pull))))
                .extracting(world::rule)
                .containsOnly(Rule.MALFORMED);
        assertThat(world.rule(execute(new Command(0x02, Bytes.concat(pull.toArray(), Words.of(THIEF))))))
                .isEqualTo(Rule.ENTRY);
    }

    @Test
    void depthAndLengthAreLimited() {
        Command sweep = sweep(USDC, SENDER);
        Command deepest = subPlan(subPlan(subPlan(subPlan(v4(take(USDC, SENDER))))));
        Call longest = execute(Collections.nCopies(256, sweep).toArray(Command[]::new));

        assertThat(List.of(execute(deepest), longest)).extracting(world::rule).containsOnly(Rule.ENTRY);
        assertThat(List.of(
                        execute(subPlan(deepest)),
                        execute(subPlan(Collections.nCopies(256, sweep).toArray(Command[]::new)))))
                .extracting(world::rule)
                .containsOnly(Rule.TOO_NESTED);
    }

    @Test
    void aSwapRuleLimitsTheTokensAlongTheWholePath() {
        world.list(DAPP, "{swap: {tokens: [%s, %s]}}".formatted(USDC, WETH));

        assertThat(world.rule(execute(swapIn(USDC, WETH, 5, ROUTER, true), unwrap(SENDER))))
                .isEqualTo(Rule.FILTER);
        assertThat(world.rule(execute(swapIn(USDC, WETH, 5, THIEF, true)))).isEqualTo(Rule.UNLISTED);
        assertThat(List.of(
                        execute(swapIn(USDC, OTHER, 5, SENDER, true)),
                        execute(command(0x08, V2_SWAP, SENDER, 5, 1, List.of(USDC, OTHER, WETH), true)),
                        execute(v4(v4Swap(USDC, OTHER, 5, ETH))),
                        transfer(DAPP, 5),
                        call(DAPP, "deposit(uint256,address)", 5, WALLET)))
                .extracting(world::rule)
                .containsOnly(Rule.FILTER_REFUSED);
    }
}
