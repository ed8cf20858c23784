package io.keystead.trustlist.verdicts;

import static io.keystead.trustlist.Fixtures.DAPP;
import static io.keystead.trustlist.Fixtures.FRIEND;
import static io.keystead.trustlist.Fixtures.OTHER;
import static io.keystead.trustlist.Fixtures.THIEF;
import static io.keystead.trustlist.Fixtures.USDC;
import static io.keystead.trustlist.Fixtures.WALLET;
import static io.keystead.trustlist.Fixtures.paying;
import static io.keystead.trustlist.Fixtures.transfer;
import static io.keystead.trustlist.verdicts.Commands.ETH;
import static io.keystead.trustlist.verdicts.Commands.ROUTER;
import static io.keystead.trustlist.verdicts.Commands.SENDER;
import static io.keystead.trustlist.verdicts.Commands.WETH;
import static io.keystead.trustlist.verdicts.Commands.v3Path;
import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.Call;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class KnownMethodsTest {
    private static final String WORD = "0x" + "00".repeat(32);
    private static final String SINGLE = "exactInputSingle((address,address,uint24,address,uint256,uint256,uint160))";

    private final World world = new World().list(DAPP, "none");

    private static Call dapp(String signature, Object... arguments) {
        return Viem.call(DAPP, signature, arguments);
    }

    private static Call multicall(Call... inner) {
        return dapp(
                "multicall(uint256,bytes[])",
                9,
                Arrays.stream(inner).map(Call::data).toList());
    }

    private static Call swap(Address in, Address out, int amount, Address recipient, int priceLimit) {
        return dapp(SINGLE, List.of(in, out, 500, recipient, amount, 1, priceLimit));
    }

    private static List<Call> permit2(Address party) {
        List<Object> details = List.of(USDC, 1, 0, 0);
        List<Object> one = List.of(List.of(USDC, 1), 0, 9);
        List<Object> two = List.of(List.of(List.of(USDC, 1), List.of(OTHER, 1)), 0, 9);
        List<Object> both = List.of(List.of(WALLET, 1), List.of(party, 1));
        String single = "(((address,uint256),uint256,uint256),(address,uint256),address,";
        String batch = "(((address,uint256)[],uint256,uint256),(address,uint256)[],address,";
        return List.of(
                dapp(
                        "transferFrom((address,address,uint160,address)[])",
                        List.of(List.of(WALLET, FRIEND, 1, USDC), List.of(WALLET, party, 1, USDC))),
                dapp(
                        "permit(address,((address,uint160,uint48,uint48),address,uint256),bytes)",
                        WALLET,
                        List.of(details, party, 9),
                        "0x"),
                dapp(
                        "permit(address,((address,uint160,uint48,uint48)[],address,uint256),bytes)",
                        WALLET,
                        List.of(List.of(details), party, 9),
                        "0x"),
                dapp("permitTransferFrom" + single + "bytes)", one, List.of(party, 1), WALLET, "0x"),
                dapp("permitTransferFrom" + batch + "bytes)", two, both, WALLET, "0x"),
                dapp(
                        "permitWitnessTransferFrom" + single + "bytes32,string,bytes)",
                        one,
                        List.of(party, 1),
                        WALLET,
                        WORD,
                        "",
                        "0x"),
                dapp("permitWitnessTransferFrom" + batch + "bytes32,string,bytes)", two, both, WALLET, WORD, "", "0x"));
    }

    private static List<Call> tokensAndVaults(Address party) {
        return List.of(
                paying(1, dapp("depositTo(address)", party)),
                dapp("withdrawTo(address,uint256)", party, 1),
                dapp("withdrawFrom(address,address,uint256)", WALLET, party, 1),
                dapp("deposit(uint256,address)", 1, party),
                dapp("mint(uint256,address)", 1, party),
                dapp("withdraw(uint256,address,address)", 1, party, WALLET),
                dapp("redeem(uint256,address,address)", 1, party, WALLET),
                dapp("requestRedeem(uint256,address,address)", 1, party, WALLET),
                dapp("push(address,uint256)", party, 1),
                dapp("move(address,address,uint256)", WALLET, party, 1),
                dapp(
                        "transferWithAuthorization(address,address,uint256,uint256,uint256,bytes32,bytes)",
                        WALLET,
                        party,
                        1,
                        0,
                        9,
                        WORD,
                        "0x"),
                dapp(
                        "permit(address,address,uint256,uint256,bool,uint8,bytes32,bytes32)",
                        WALLET,
                        party,
                        0,
                        0,
                        true,
                        27,
                        WORD,
                        WORD),
                dapp("permit(address,uint256,uint256,uint8,bytes32,bytes32)", party, 0, 9, 27, WORD, WORD));
    }

    private static List<Call> routers(Address party) {
        List<Address> path = List.of(USDC, WETH);
        return List.of(
                dapp("swapExactTokensForTokens(uint256,uint256,address[],address,uint256)", 5, 1, path, party, 9),
                paying(1, dapp("swapExactETHForTokens(uint256,address[],address,uint256)", 1, path, party, 9)),
                dapp(
                        "addLiquidity(address,address,uint256,uint256,uint256,uint256,address,uint256)",
                        USDC,
                        WETH,
                        1,
                        1,
                        1,
                        1,
                        party,
                        9),
                dapp(
                        "removeLiquidity(address,address,uint256,uint256,uint256,address,uint256)",
                        USDC,
                        WETH,
                        1,
                        1,
                        1,
                        party,
                        9),
                dapp("removeLiquidityETH(address,uint256,uint256,uint256,address,uint256)", USDC, 1, 1, 1, party, 9),
                dapp("swapTokensForExactTokens(uint256,uint256,address[],address)", 5, 9, path, party),
                swap(USDC, WETH, 5, party, 0),
                dapp(
                        "exactOutputSingle((address,address,uint24,address,uint256,uint256,uint256,uint160))",
                        List.of(USDC, WETH, 500, party, 9, 5, 5, 0)),
                dapp(
                        "exactInput((bytes,address,uint256,uint256,uint256))",
                        List.of(v3Path(USDC, WETH), party, 9, 5, 1)),
                dapp("exactOutput((bytes,address,uint256,uint256))", List.of(v3Path(USDC, WETH), party, 5, 9)),
                multicall(swap(USDC, WETH, 5, ROUTER, 0), dapp("unwrapWETH9(uint256,address)", 1, party)),
                multicall(
                        dapp("pull(address,uint256)", USDC, 5),
                        dapp("sweepToken(address,uint256,address)", USDC, 1, party)),
                dapp("sweepTokenWithFee(address,uint256,address,uint256,address)", USDC, 1, WALLET, 100, party),
                dapp("unwrapWETH9WithFee(uint256,uint256,address)", 1, 100, party),
                dapp("collect((uint256,address,uint128,uint128))", List.of(7, party, 1, 1)),
                dapp(
                        "mint((address,address,uint24,int24,int24,uint256,uint256,uint256,uint256,address,uint256))",
                        List.of(USDC, WETH, 500, -10, 10, 1, 1, 1, 1, party, 9)));
    }

    @Test
    void aListedContractDoesNotVouchForWhomItPays() {
        Stream.<Function<Address, List<Call>>>of(
                        KnownMethodsTest::permit2, KnownMethodsTest::tokensAndVaults, KnownMethodsTest::routers)
                .forEach(calls -> {
                    assertThat(calls.apply(THIEF))
                            .allSatisfy(
                                    call -> assertThat(world.judge(call).calls().get(0))
                                            .extracting(CallVerdict::rule, CallVerdict::spender)
                                            .containsExactly(Rule.UNLISTED, THIEF));
                    assertThat(calls.apply(FRIEND))
                            .allMatch(call -> world.judge(call).authorised());
                    assertThat(calls.apply(WALLET))
                            .allMatch(call -> world.judge(call).authorised());
                    assertThat(calls.apply(WALLET))
                            .noneMatch(call -> new World().judge(call).authorised());
                });
    }

    @Test
    void invalidatingPermit2sNoncesNeedsNoList() {
        assertThat(List.of(
                        dapp("invalidateNonces(address,address,uint48)", USDC, THIEF, 1),
                        dapp("invalidateUnorderedNonces(uint256,uint256)", 0, 1),
                        dapp("lockdown((address,address)[])", List.of(List.of(USDC, THIEF)))))
                .extracting(new World()::rule)
                .containsOnly(Rule.REVOCATION);
    }

    @Test
    void aV3RouterMustEndEmpty() {
        Call refund = dapp("refundETH()");

        assertThat(List.of(
                        paying(5, swap(WETH, USDC, 5, SENDER, 0)),
                        paying(6, multicall(swap(WETH, USDC, 5, SENDER, 1), refund)),
                        multicall(swap(USDC, OTHER, 5, ROUTER, 0), swap(OTHER, WETH, 0, SENDER, 0))))
                .allMatch(call -> world.judge(call).authorised());
        assertThat(List.of(
                        swap(USDC, WETH, 5, ROUTER, 0),
                        dapp("pull(address,uint256)", USDC, 5),
                        dapp("deposit(uint256,address)", 1, DAPP),
                        dapp(
                                "exactInput((bytes,address,uint256,uint256,uint256))",
                                List.of(v3Path(USDC, WETH), ETH, 9, 5, 1)),
                        paying(5, multicall()),
                        paying(6, swap(WETH, USDC, 5, SENDER, 0)),
                        paying(5, swap(WETH, USDC, 5, SENDER, 1)),
                        paying(5, swap(USDC, WETH, 5, SENDER, 0)),
                        paying(5, multicall(dapp("wrapETH(uint256)", 5), refund)),
                        multicall(swap(OTHER, USDC, 5, ROUTER, 0), dapp("unwrapWETH9(uint256)", 0))))
                .extracting(world::rule)
                .containsOnly(Rule.LEFT_IN_CONTRACT);
    }

    @Test
    void aV3RouterMustNotSpendEtherInPlaceOfAnIntermediateToken() {
        world.configure("WETH", WETH);

        assertThat(world.rule(paying(5, multicall(twoHops(USDC, WETH, OTHER), dapp("refundETH()")))))
                .isEqualTo(Rule.LEFT_IN_CONTRACT);
        assertThat(world.rule(paying(10, multicall(twoHops(WETH, USDC, OTHER), twoHops(WETH, USDC, OTHER)))))
                .isEqualTo(Rule.ALL_PARTS);
        assertThat(world.rule(twoHops(USDC, WETH, OTHER))).isEqualTo(Rule.ENTRY);
    }

    private static Call twoHops(Address in, Address through, Address out) {
        Bytes path = Bytes.concat(v3Path(in, through).toArray(), new byte[3], out.toArray());
        return dapp("exactInput((bytes,address,uint256,uint256))", List.of(path, SENDER, 5, 1));
    }

    @Test
    void controlGoesOnlyToAContact() {
        world.list(OTHER, "none");

        assertThat(world.rule(dapp("enableModule(address)", FRIEND))).isEqualTo(Rule.ENTRY);
        assertThat(List.of(
                        dapp("enableModule(address)", OTHER),
                        dapp("swapOwner(address,address,address)", SENDER, WALLET, THIEF),
                        dapp("transferOwnership(address)", THIEF),
                        dapp("addOwnerWithThreshold(address,uint256)", THIEF, 1),
                        dapp("changeThreshold(uint256)", 1),
                        dapp("setFallbackHandler(address)", THIEF),
                        dapp(
                                "execTransactionFromModule(address,uint256,bytes,uint8)",
                                DAPP,
                                0,
                                dapp("setGuard(address)", ETH).data(),
                                0)))
                .extracting(world::rule)
                .containsOnly(Rule.CHANGES_CONTROL);
        assertThat(world.rule(dapp("approveHash(bytes32)", WORD))).isEqualTo(Rule.UNREADABLE);
    }

    @Test
    void aSafeTransactionIsJudgedAsTheCallThatItAuthorises() {
        String type = "SafeTx(address to,uint256 value,bytes data,uint8 operation,uint256 safeTxGas,uint256 baseGas,"
                + "uint256 gasPrice,address gasToken,address refundReceiver,uint256 nonce)";

        assertThat(List.of(
                        Typed.of(DAPP, type, USDC, 0, transfer(FRIEND, 1).data(), 0, 0, 0, 0, ETH, ETH, 7),
                        Typed.of(DAPP, type, USDC, 0, transfer(THIEF, 1).data(), 0, 0, 0, 0, ETH, ETH, 7),
                        Typed.of(DAPP, type, FRIEND, 1, "0x", 1, 0, 0, 0, ETH, ETH, 7),
                        Typed.of(DAPP, type, FRIEND, 1, "0x", 0, 0, 0, 1, USDC, THIEF, 7),
                        Typed.of(OTHER, type, FRIEND, 1, "0x", 0, 0, 0, 0, ETH, ETH, 7)))
                .extracting(data -> world.rule(data))
                .containsExactly(Rule.ENTRY, Rule.UNLISTED, Rule.DELEGATECALL, Rule.UNREADABLE, Rule.UNLISTED);
    }

    @Test
    void aSignedOrderNeedsARuleAndATrustedRecipient() {
        String type = "PermitWitnessTransferFrom(TokenPermissions permitted,address spender,uint256 nonce,"
                + "uint256 deadline,Order witness)Order(Output[] outputs)Output(address recipient)"
                + "TokenPermissions(address token,uint256 amount)";
        Function<Address, Rule> witness = party ->
                world.rule(Typed.of(OTHER, type, List.of(USDC, 1), DAPP, 0, 9, List.of(List.of(List.of(party)))));

        assertThat(witness.apply(WALLET)).isEqualTo(Rule.FILTER_REFUSED);
        world.list(DAPP, "{typedData: {name: App}}");
        assertThat(witness.apply(WALLET)).isEqualTo(Rule.FILTER);
        assertThat(witness.apply(THIEF)).isEqualTo(Rule.UNLISTED);
        assertThat(world.rule(Typed.of(DAPP, "Order(address receiver)", ETH))).isEqualTo(Rule.FILTER);
        assertThat(world.rule(Typed.of(DAPP, "Order(address receiver)", THIEF))).isEqualTo(Rule.UNLISTED);
    }
}
