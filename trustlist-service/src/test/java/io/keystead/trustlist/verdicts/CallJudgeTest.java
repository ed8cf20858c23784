package io.keystead.trustlist.verdicts;

import static io.keystead.trustlist.Fixtures.DAPP;
import static io.keystead.trustlist.Fixtures.FRIEND;
import static io.keystead.trustlist.Fixtures.OTHER;
import static io.keystead.trustlist.Fixtures.THIEF;
import static io.keystead.trustlist.Fixtures.USDC;
import static io.keystead.trustlist.Fixtures.WALLET;
import static io.keystead.trustlist.Fixtures.approve;
import static io.keystead.trustlist.Fixtures.call;
import static io.keystead.trustlist.Fixtures.encode;
import static io.keystead.trustlist.Fixtures.pay;
import static io.keystead.trustlist.Fixtures.paying;
import static io.keystead.trustlist.Fixtures.transfer;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.Address;
import io.keystead.evm.Amounts;
import io.keystead.evm.Bytes;
import io.keystead.evm.Call;
import io.keystead.evm.account.KeysteadAccount;
import io.keystead.platform.json.Json;
import io.keystead.trustlist.Fixtures;
import io.keystead.trustlist.calldata.Calldata;
import io.keystead.trustlist.calls.SpenderRule;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CallJudgeTest {
    private static final byte[] NO_DATA = new byte[0];
    private static final BigInteger[] ONE = {BigInteger.ONE};

    private final World world = new World();

    static Stream<Named<JsonNode>> spenderVectors() {
        return Fixtures.cases("spender");
    }

    @ParameterizedTest
    @MethodSource("spenderVectors")
    void findsTheSpenderThatArgentsWalletDoesOrTheOneThatItMisses(JsonNode vector) {
        Call call =
                Call.parse(vector.get("to").asText(), null, vector.get("data").asText());
        Address expected = Address.parse(vector.get("spender").asText());
        var judged = world.judge(call).calls().get(0).spender();

        assertThat(SpenderRule.spender(call.to(), new Calldata(call.data()))).isEqualTo(expected);
        if (vector.get("name").asText().endsWith("is not recognised")) {
            assertThat(judged.lowerHex()).isEqualTo("0x56cadb1ebb6f7ee21b1e6380aee43d84edef449d");
        } else {
            assertThat(judged).isEqualTo(expected);
        }
    }

    private static List<Call> waysToBenefit(Address party) {
        return List.of(
                transfer(party, 1),
                approve(USDC, party, 1),
                call(USDC, "transferFrom(address,address,uint256)", WALLET, party, 1),
                call(USDC, "increaseAllowance(address,uint256)", party, 1),
                call(USDC, "increaseApproval(address,uint256)", party, 1),
                call(USDC, "setApprovalForAll(address,bool)", party, true),
                call(USDC, "safeTransferFrom(address,address,uint256)", WALLET, party, 0),
                call(USDC, "safeTransferFrom(address,address,uint256,uint256,bytes)", WALLET, party, 1, 1, NO_DATA),
                call(
                        USDC,
                        "safeBatchTransferFrom(address,address,uint256[],uint256[],bytes)",
                        WALLET,
                        party,
                        ONE,
                        ONE,
                        NO_DATA),
                call(USDC, "send(address,uint256,bytes)", party, 1, NO_DATA),
                call(USDC, "operatorSend(address,address,uint256,bytes,bytes)", WALLET, party, 1, NO_DATA, NO_DATA),
                call(USDC, "authorizeOperator(address)", party),
                call(USDC, "transferAndCall(address,uint256,bytes)", party, 1, NO_DATA),
                call(USDC, "approveAndCall(address,uint256,bytes)", party, 0, NO_DATA),
                call(USDC, "transfer(address,uint256,uint256)", party, 7, 1),
                call(USDC, "approve(address,uint256,uint256)", party, 0, 1),
                call(USDC, "approve(address,address,uint160,uint48)", OTHER, party, 1, 9L),
                call(USDC, "transferFrom(address,address,uint160,address)", WALLET, party, 1, OTHER));
    }

    @Test
    void aTokenWithNoFilterDoesNotVouchForWhoGetsIt() {
        world.list(USDC, "none");

        assertThat(waysToBenefit(THIEF))
                .allSatisfy(call -> assertThat(world.judge(call).calls().get(0))
                        .extracting(CallVerdict::rule, CallVerdict::spender)
                        .containsExactly(Rule.UNLISTED, THIEF));
        assertThat(waysToBenefit(FRIEND)).extracting(world::rule).containsOnly(Rule.CONTACT);
    }

    @Test
    void revokingIsSafeForAnySpenderButCannotCarryValue() {
        List<Call> revocations = List.of(
                approve(USDC, THIEF, 0),
                approve(OTHER, Address.ZERO, 7),
                call(OTHER, "setApprovalForAll(address,bool)", THIEF, false),
                call(USDC, "decreaseAllowance(address,uint256)", THIEF, 1),
                call(OTHER, "approve(address,address,uint160,uint48)", USDC, THIEF, 0, 0L));

        assertThat(revocations).extracting(world::rule).containsOnly(Rule.REVOCATION);
        assertThat(revocations).extracting(call -> world.rule(paying(1, call))).containsOnly(Rule.VALUE_TO_OTHER);
        assertThat(world.rule(paying(1, approve(THIEF, THIEF, 0)))).isEqualTo(Rule.UNLISTED);
    }

    @Test
    void valueCannotRideUnderATrustedName() {
        for (Address trusted : List.of(FRIEND, WALLET)) {
            assertThat(world.rule(paying(1, call(THIEF, "transfer(address,uint256)", trusted, 1))))
                    .isEqualTo(Rule.VALUE_TO_OTHER);
        }
        assertThat(world.rule(pay(FRIEND, 1))).isEqualTo(Rule.CONTACT);
    }

    @Test
    void shortOrDirtyArgumentsAreRefusedEvenWhereAFilterWouldPassThem() {
        world.list(DAPP, "BalancerFilter").list(USDC, "none");
        Bytes approval = approve(DAPP, THIEF, 256).data();
        byte[] dirty = transfer(FRIEND, 1).data().toArray();
        dirty[4] = 1;
        byte[] twoAsBool =
                encode("setApprovalForAll(address,bool)", THIEF, false).toArray();
        twoAsBool[67] = 2;

        assertThat(world.rule(new Call(DAPP, BigInteger.ZERO, approval.slice(0, 67))))
                .isEqualTo(Rule.MALFORMED);
        assertThat(world.rule(new Call(USDC, BigInteger.ZERO, Bytes.of(dirty)))).isEqualTo(Rule.MALFORMED);
        assertThat(world.rule(new Call(USDC, BigInteger.ZERO, Bytes.of(twoAsBool))))
                .isEqualTo(Rule.MALFORMED);
    }

    @Test
    void aFilterThatAllowsApproveAllowsItsEquivalentsWithinItsLimits() {
        world.list(
                DAPP,
                "{method: 'approve(address,uint256)', call: approval, where: [{arg: 1, atMost: 5}, {field: to, equals: %s}]}"
                        .formatted(USDC));
        String permit2 = "approve(address,address,uint160,uint48)";

        assertThat(world.rule(call(USDC, "increaseAllowance(address,uint256)", DAPP, 5)))
                .isEqualTo(Rule.FILTER);
        assertThat(world.rule(call(OTHER, permit2, USDC, DAPP, 5, 0L))).isEqualTo(Rule.FILTER);
        assertThat(List.of(
                        call(USDC, "increaseAllowance(address,uint256)", DAPP, 6),
                        call(USDC, permit2, OTHER, DAPP, 5, 0L),
                        call(USDC, "approveAndCall(address,uint256,bytes)", DAPP, 5, NO_DATA),
                        transfer(DAPP, 5)))
                .extracting(world::rule)
                .containsOnly(Rule.FILTER_REFUSED);
    }

    @Test
    void aCallToTheWalletItselfIsForbiddenWhateverIsListed() {
        world.list(WALLET, "none").list(Address.ZERO, "none");
        Bytes batch = KeysteadAccount.executeData(List.of(pay(THIEF, 1)));

        Verdict verdict = world.judge(pay(THIEF, 1), new Call(WALLET, BigInteger.ZERO, batch));

        assertThat(verdict.forbidden()).isTrue();
        assertThat(verdict.explanation()).contains("never signed");
        assertThat(world.judge(pay(THIEF, 1)).forbidden()).isFalse();
        assertThat(world.rule(pay(WALLET, 1))).isEqualTo(Rule.SELF);
        assertThat(world.rule(new Call(Address.ZERO, BigInteger.ZERO, batch))).isEqualTo(Rule.ZERO_TARGET);
    }

    @Test
    void oneUnsafeCallFailsTheBatchAndExplainsIt() {
        Verdict verdict = world.judge(pay(FRIEND, 1), pay(OTHER, 1));

        assertThat(verdict.authorised()).isFalse();
        assertThat(verdict.explanation())
                .isEqualTo("0x6666…6666 is not a trusted contact, and is on none of your lists.");
        assertThat(Json.text(verdict)).doesNotContain("Private name");
        assertThat(world.judge().authorised()).isTrue();
    }

    @Test
    void theSummarySaysWhatWouldHappen() {
        assertThat(world.judge(transfer(THIEF, 250_000_000)).summary())
                .isEqualTo("Send 250 USDC to 0x4444…4444 on Base");
        assertThat(world.judge(
                                pay(THIEF, 1_500_000_000_000_000_000L),
                                call(USDC, "approve(address,uint256)", DAPP, Amounts.MAX))
                        .summary())
                .isEqualTo("Send 1.5 ETH to 0x4444…4444, then let 0x3333…3333 spend all your USDC on Base");
        assertThat(world.judge(paying(1_000_000_000_000_000L, call(DAPP, "deposit()")))
                        .summary())
                .isEqualTo("Call method 0xd0e30db0 of 0x3333…3333, paying 0.001 ETH to 0x3333…3333 on Base");
        assertThat(world.judge(call(OTHER, "transferFrom(address,address,uint256)", WALLET, THIEF, 7))
                        .summary())
                .isEqualTo("Send 7 base units (or item 7) of token 0x6666…6666 to 0x4444…4444 on Base");
    }

    @Property(seed = "4", tries = 1000)
    void nothingThatPaysAStrangerIsSafe(
            @ForAll @IntRange(max = 17) int way,
            @ForAll @Size(max = 3) List<@IntRange(max = 999) Integer> places,
            @ForAll byte noise) {
        byte[] data = waysToBenefit(FRIEND).get(way).data().toArray();
        places.forEach(place -> data[place % data.length] = noise);

        assertThat(new World()
                        .judge(new Call(THIEF, BigInteger.ONE, Bytes.of(data)))
                        .authorised())
                .isFalse();
    }
}
