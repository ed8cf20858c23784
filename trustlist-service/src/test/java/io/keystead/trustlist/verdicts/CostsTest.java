package io.keystead.trustlist.verdicts;

import static io.keystead.trustlist.Fixtures.DAPP;
import static io.keystead.trustlist.Fixtures.FRIEND;
import static io.keystead.trustlist.Fixtures.OTHER;
import static io.keystead.trustlist.Fixtures.THIEF;
import static io.keystead.trustlist.Fixtures.USDC;
import static io.keystead.trustlist.Fixtures.WALLET;
import static io.keystead.trustlist.Fixtures.approve;
import static io.keystead.trustlist.Fixtures.call;
import static io.keystead.trustlist.Fixtures.pay;
import static io.keystead.trustlist.Fixtures.paying;
import static io.keystead.trustlist.Fixtures.transfer;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.keystead.evm.Address;
import io.keystead.evm.Amounts;
import io.keystead.evm.Bytes;
import io.keystead.evm.Call;
import io.keystead.trustlist.Fixtures;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CostsTest {
    private static final Address PERMIT2 = Address.parse("0x000000000022D473030F116dDEE9F6B43aC78BA3");
    private static final String WORD = "0x" + "00".repeat(32);
    private static final String TRANSFER = "transfer(address,uint256)";
    private static final String PERMIT2_APPROVE = "approve(address,address,uint160,uint48)";
    private static final String AUTHORIZATION = "TransferWithAuthorization(address from,address to,uint256 value,"
            + "uint256 validAfter,uint256 validBefore,bytes32 nonce)";
    private static final String BATCH = "PermitBatch(PermitDetails[] details,address spender,uint256 sigDeadline)"
            + "PermitDetails(address token,uint160 amount,uint48 expiration,uint48 nonce)";
    private static final String WITNESS = "PermitWitnessTransferFrom(TokenPermissions permitted,address spender,"
            + "uint256 nonce,uint256 deadline,Order witness)Order(address to)TokenPermissions(address token,uint256 amount)";

    private final World world = new World();

    @Test
    void aBatchCostsTheSumOfItsUnsafePartsByToken() {
        Verdict verdict = world.judge(
                transfer(THIEF, 1),
                transfer(FRIEND, 1000),
                approve(USDC, THIEF, 2),
                call(USDC, "increaseAllowance(address,uint256)", THIEF, 4),
                call(USDC, "transferFrom(address,address,uint256)", WALLET, THIEF, 8),
                call(PERMIT2, PERMIT2_APPROVE, USDC, THIEF, 16, new Fixtures.Narrow(9L)),
                call(OTHER, TRANSFER, THIEF, 5),
                pay(THIEF, 7),
                pay(FRIEND, 1000));

        assertThat(verdict.cost()).containsExactly(cost(USDC, 31), cost(OTHER, 5), new Cost("native", number(7)));
        assertThat(world.judge(transfer(FRIEND, 1)).cost()).isNull();
    }

    @Test
    void aSumDoesNotWrapAround() {
        Call half = call(USDC, TRANSFER, THIEF, BigInteger.TWO.pow(255));

        assertThat(world.judge(half, half).cost()).containsExactly(new Cost(USDC.lowerHex(), BigInteger.TWO.pow(256)));
    }

    @Test
    void oneUnreadableCallLeavesTheWholeBatchWithoutACost() {
        Bytes small = transfer(THIEF, 1).data();
        List<Call> unreadable = List.of(
                call(DAPP, "withdraw(uint256)", 1),
                paying(1, transfer(THIEF, 1)),
                paying(1, call(DAPP, "deposit()")),
                new Call(USDC, BigInteger.ZERO, small.slice(0, 40)),
                call(USDC, "approve(address,uint256)", THIEF, Amounts.MAX),
                call(
                        USDC,
                        "approve(address,uint256)",
                        THIEF,
                        BigInteger.TWO.pow(96).subtract(BigInteger.ONE)),
                call(USDC, "setApprovalForAll(address,bool)", THIEF, true),
                call(USDC, "safeTransferFrom(address,address,uint256)", WALLET, THIEF, 1),
                call(USDC, "transferAndCall(address,uint256,bytes)", THIEF, 1, small),
                call(USDC, "multicall(bytes[])", new Fixtures.Narrow(new byte[][] {small.toArray()})),
                call(DAPP, PERMIT2_APPROVE, USDC, THIEF, 1, new Fixtures.Narrow(9L)),
                call(WALLET, TRANSFER, THIEF, 1));

        assertThat(unreadable)
                .allSatisfy(call ->
                        assertThat(world.judge(transfer(THIEF, 1), call).cost()).isNull());
        assertThat(world.judgeJson(Map.of("initCode", "0x00", "value", "1")).cost())
                .isNull();
    }

    @Test
    void permitsAndAuthorizationsCostWhatTheyName() {
        List<JsonNode> documents = List.of(
                permit(),
                Typed.of(USDC, AUTHORIZATION, WALLET, THIEF, 5, 0, 9, WORD),
                Typed.of(PERMIT2, BATCH, List.of(List.of(USDC, 2, 0, 0), List.of(USDC, 3, 0, 1)), THIEF, 9),
                Typed.of(PERMIT2, WITNESS, List.of(USDC, 5), THIEF, 0, 9, List.of(OTHER)),
                Typed.of(PERMIT2, WITNESS, List.of(USDC, 5), FRIEND, 0, 9, List.of(THIEF)));

        assertThat(documents)
                .allSatisfy(document -> assertThat(world.judge(document).cost()).containsExactly(cost(USDC, 5)));
    }

    @Test
    void aSignatureThatCouldTakeMoreThanItNamesHasNoCost() {
        ObjectNode anyChain = permit();
        anyChain.withObject("domain").remove("chainId");
        ObjectNode otherChain = permit();
        otherChain.withObject("domain").put("chainId", 1);
        ObjectNode chainNotSigned = permit();
        Typed.declare(chainNotSigned.withObject("types"), "EIP712Domain", "string name,address verifyingContract");
        String dai = "Permit(address holder,address spender,uint256 nonce,uint256 expiry,bool allowed)";
        String item = "Permit(address spender,uint256 tokenId,uint256 nonce,uint256 deadline)";
        String safe = "SafeTx(address to,uint256 value,bytes data,uint8 operation,uint256 safeTxGas,uint256 baseGas,"
                + "uint256 gasPrice,address gasToken,address refundReceiver,uint256 nonce)";
        List<JsonNode> documents = List.of(
                anyChain,
                otherChain,
                chainNotSigned,
                Typed.of(USDC, dai, WALLET, THIEF, 0, 0, true),
                Typed.of(USDC, item, THIEF, 1, 0, 9),
                Typed.of(OTHER, WITNESS, List.of(USDC, 5), THIEF, 0, 9, List.of(THIEF)),
                Typed.of(OTHER, safe, THIEF, 1, "0x", 0, 0, 0, 0, Address.ZERO, Address.ZERO, 0),
                Typed.of(USDC, "Mail(string text)", "hello"));

        assertThat(documents).extracting(world::judge).allSatisfy(verdict -> {
            assertThat(verdict.authorised()).isFalse();
            assertThat(verdict.cost()).isNull();
        });
    }

    private static ObjectNode permit() {
        return Typed.of(USDC, Typed.PERMIT, WALLET, THIEF, 5, 0, 9);
    }

    private static Cost cost(Address token, long amount) {
        return new Cost(token.lowerHex(), number(amount));
    }

    private static BigInteger number(long value) {
        return BigInteger.valueOf(value);
    }
}
