package io.keystead.trustlist.verdicts;

import static io.keystead.trustlist.Fixtures.DAPP;
import static io.keystead.trustlist.Fixtures.FRIEND;
import static io.keystead.trustlist.Fixtures.THIEF;
import static io.keystead.trustlist.Fixtures.USDC;
import static io.keystead.trustlist.Fixtures.WALLET;
import static io.keystead.trustlist.Fixtures.paying;
import static io.keystead.trustlist.verdicts.Commands.ALL;
import static io.keystead.trustlist.verdicts.Commands.ETH;
import static io.keystead.trustlist.verdicts.Commands.ROUTER;
import static io.keystead.trustlist.verdicts.Commands.SENDER;
import static io.keystead.trustlist.verdicts.Commands.WETH;
import static io.keystead.trustlist.verdicts.Commands.execute;
import static io.keystead.trustlist.verdicts.Commands.payment;
import static io.keystead.trustlist.verdicts.Commands.pull;
import static io.keystead.trustlist.verdicts.Commands.subPlan;
import static io.keystead.trustlist.verdicts.Commands.swapIn;
import static io.keystead.trustlist.verdicts.Commands.sweep;
import static io.keystead.trustlist.verdicts.Commands.unwrap;
import static io.keystead.trustlist.verdicts.Commands.wrap;
import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.Call;
import io.keystead.trustlist.verdicts.Commands.Command;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class UniversalRouterPropertiesTest {
    private static final List<Command> THEFTS = UniversalRouterTest.waysToPay(THIEF);
    private static final Call SAFE_PLAN =
            execute(UniversalRouterTest.waysToPay(FRIEND).toArray(Command[]::new));

    private final World world = new World().list(DAPP, "none").configure("WETH", WETH);

    /** Runs random commands as the router would, with real amounts, at a price of one to one. */
    private static final class Router {
        final Map<Address, Integer> held = new HashMap<>();
        final List<Command> plan = new ArrayList<>();
        boolean reverted;
        int stolen;

        void step(Random random) {
            Address token = random.nextBoolean() ? USDC : WETH;
            Address other = token.equals(USDC) ? WETH : USDC;
            Address to =
                    List.of(SENDER, SENDER, WALLET, ROUTER, ROUTER, DAPP, THIEF).get(random.nextInt(7));
            int amount = 1 + random.nextInt(2);
            boolean all = random.nextBoolean();
            switch (random.nextInt(7)) {
                case 0 -> run(pull(token, to, amount), token, 0, token, amount, to);
                case 1 -> run(swapIn(token, other, amount, to, true), token, 0, other, amount, to);
                case 2 ->
                    move(swapIn(token, other, all ? ALL : amount, to, false), token, other, all ? -1 : amount, to);
                case 3 -> move(wrap(to, all ? ALL : amount), ETH, WETH, all ? -1 : amount, to);
                case 4 -> move(unwrap(to), WETH, ETH, -1, to);
                case 5 -> move(payment(0x05, token, to, amount), token, token, amount, to);
                default -> move(sweep(all ? ETH : token, to), all ? ETH : token, all ? ETH : token, -1, to);
            }
        }

        /** A negative amount is the whole balance. */
        private void move(Command command, Address in, Address out, int amount, Address to) {
            int moved = amount < 0 ? held.getOrDefault(in, 0) : amount;
            run(command, in, moved, out, moved, to);
        }

        private void run(Command command, Address in, int spent, Address out, int paid, Address to) {
            plan.add(command);
            reverted |= held.merge(in, -spent, Integer::sum) < 0;
            if (to.equals(ROUTER) || to.equals(DAPP)) {
                held.merge(out, paid, Integer::sum);
            }
            stolen += to.equals(THIEF) ? paid : 0;
        }
    }

    @Test
    void noPlanThatIsCalledSafePaysAStrangerOrLeavesAnythingBehind() {
        Random random = new Random(16);
        int safe = 0;
        for (int i = 0; i < 600; i++) {
            Router router = new Router();
            int value = random.nextInt(2);
            router.held.put(ETH, value);
            for (int steps = 1 + random.nextInt(4); steps > 0; steps--) {
                router.step(random);
            }
            if (!router.reverted
                    && world.judge(paying(value, execute(router.plan.toArray(Command[]::new))))
                            .authorised()) {
                safe++;
                assertThat(router.stolen).as("%s", router.plan).isZero();
                assertThat(router.held.values()).as("%s", router.plan).containsOnly(0);
            }
        }
        assertThat(safe).isGreaterThan(20);
    }

    @Property(seed = "5", tries = 100)
    void aTheftIsFoundAtAnyDepth(@ForAll @IntRange(max = 20) int way, @ForAll @IntRange(max = 5) int depth) {
        Command command = THEFTS.get(way);
        for (int i = 0; i < depth; i++) {
            command = subPlan(sweep(USDC, SENDER), i % 2 == 0 ? command.mayRevert() : command);
        }

        assertThat(world.judge(execute(command)).authorised()).isFalse();
    }

    @Property(seed = "6", tries = 2000)
    void damagedCommandsGetAVerdictAndNoNewRecipient(@ForAll @IntRange(max = 99_999) int place, @ForAll byte noise) {
        byte[] data = SAFE_PLAN.data().toArray();
        data[4 + place % (data.length - 4)] = noise;

        CallVerdict verdict = world.judge(new Call(DAPP, BigInteger.ZERO, Bytes.of(data)))
                .calls()
                .get(0);

        if (verdict.authorised()) {
            assertThat(verdict.calls())
                    .filteredOn(part -> part.rule() != Rule.REVOCATION)
                    .extracting(CallVerdict::spender)
                    .isSubsetOf(FRIEND, WALLET);
        }
    }
}
