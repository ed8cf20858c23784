package io.keystead.trustlist.api;

import static io.keystead.trustlist.Fixtures.DAPP;
import static io.keystead.trustlist.Fixtures.OTHER;
import static io.keystead.trustlist.Fixtures.THIEF;
import static io.keystead.trustlist.Fixtures.USDC;
import static io.keystead.trustlist.Fixtures.WALLET;
import static io.keystead.trustlist.Fixtures.approve;
import static io.keystead.trustlist.Fixtures.call;
import static io.keystead.trustlist.Fixtures.deposit;
import static io.keystead.trustlist.Fixtures.encode;
import static io.keystead.trustlist.Fixtures.pay;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.esaulpaugh.headlong.abi.Tuple;
import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.Call;
import io.keystead.evm.abi.Abi;
import io.keystead.testbed.Anvil;
import io.keystead.testbed.Fault;
import io.keystead.testbed.FaultProxy;
import io.keystead.trustlist.Fixtures;
import io.keystead.trustlist.calldata.Method;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(TrustlistResource.class)
class OnChainTest {
    @Inject
    TestTime time;

    Anvil anvil;
    FaultProxy node;

    @AfterEach
    void healNode() {
        node.reset();
    }

    private Address deploy(String contract) {
        return Address.parse(anvil.deploy(contract, ""));
    }

    private void send(Address contract, String method, Object... arguments) {
        anvil.send(contract.lowerHex(), encode(method, arguments).toString());
    }

    private Address deployToken(String symbol) {
        Bytes arguments = encode("constructor(string,string,uint8)", "Token", symbol, new Fixtures.Narrow(2));
        return Address.parse(
                anvil.deploy("TestToken", arguments.slice(4, arguments.length()).toString()));
    }

    /** An address whose code holds the method's selector, as a compiler's dispatch does. */
    private Address listWithSelector(Api api, int digits, String signature) {
        Address contract = Fixtures.address(digits);
        String selector = "%08x".formatted(Method.of(signature).selector());
        anvil.rpc("anvil_setCode", contract.lowerHex(), "0x8063" + selector + "1400");
        api.add(contract, "none");
        return contract;
    }

    @Test
    void anEntryWithNoFilterDoesNotCoverFundsThatAnyoneCanTakeFromTheContract() {
        Api api = Api.fresh();
        Address router = listWithSelector(api, 0x7001, "execute(bytes,bytes[])");
        Address multicall = listWithSelector(api, 0x7002, "aggregate3((address,bool,bytes)[])");
        Address shop = listWithSelector(api, 0x7003, "buy(uint256)");
        time.advance(TrustlistResource.TIMELOCK);

        assertThat(api.verdict(
                                Fixtures.transfer(router, 1),
                                pay(router, 1),
                                Fixtures.transfer(multicall, 1),
                                approve(USDC, multicall, 1))
                        .findValuesAsText("rule"))
                .containsOnly("left-in-contract");
        assertThat(api.verdict(approve(USDC, router, 1), Fixtures.transfer(shop, 1), pay(shop, 1))
                        .findValuesAsText("rule"))
                .containsOnly("entry");
    }

    @Test
    void etherMustNotReturnToARouterThroughAListedContract() {
        Api api = Api.fresh();
        Address router = listWithSelector(api, 0x7004, "sweepToken(address,uint256,address)");
        Address weth = listWithSelector(api, 0x7005, "deposit()");
        api.add(OTHER, "none");
        time.advance(TrustlistResource.TIMELOCK);
        String aggregate = "aggregate3Value((address,bool,uint256,bytes)[])";
        String permit = "permit(address,uint256,uint256,bytes)";

        assertThat(List.of(weth, OTHER))
                .extracting(paid -> api.rule(call(router, "unwrapWETH9(uint256,address)", 0, paid)))
                .containsExactly("left-in-contract", "entry");
        assertThat(List.of(weth, OTHER))
                .extracting(paid -> api.rule(Fixtures.paying(1, call(router, aggregate, (Object)
                        new Tuple[] {Fixtures.tuple(List.of(paid, false, 1, Bytes.EMPTY))}))))
                .containsExactly("left-in-contract", "entry");
        assertThat(api.rule(Fixtures.paying(1, call(router, permit, WALLET, 1, 9, Bytes.EMPTY))))
                .isEqualTo("left-in-contract");
    }

    @Test
    void aTokenThatNamesItselfOtherwiseIsNotTakenForWrappedEther() {
        Api api = Api.fresh();
        api.add(DAPP, "none");
        time.advance(TrustlistResource.TIMELOCK);

        assertThat(List.of(deployToken("WETH"), deployToken("DAI")))
                .extracting(token -> api.rule(call(DAPP, "multicall(bytes[])", (Object) new byte[][] {
                    encode("pull(address,uint256)", token, 1).toArray(),
                    encode("unwrapWETH9(uint256)", 0).toArray()
                })))
                .containsExactly("all-parts", "left-in-contract");
    }

    @Test
    void aDeployedFilterIsAskedAnewForEachVerdict() {
        Api api = Api.fresh();
        Address filter = deploy("TestDepositFilter");
        api.add(DAPP, Map.of("contract", filter));
        api.add(OTHER, Map.of("contract", THIEF));
        time.advance(TrustlistResource.TIMELOCK);
        Call cut = new Call(DAPP, BigInteger.ZERO, deposit(DAPP, WALLET).data().slice(0, 70));

        assertThat(api.verdict(deposit(DAPP, WALLET), deposit(DAPP, THIEF), cut, pay(OTHER, 1))
                        .findValuesAsText("rule"))
                .containsExactly("filter", "filter-refused", "filter-reverted", "filter-reverted");
        assertThat(api.send(
                                "POST",
                                "/filters/test",
                                Map.of(
                                        "network",
                                        "local",
                                        "filter",
                                        Map.of("contract", filter),
                                        "wallet",
                                        WALLET,
                                        "spender",
                                        DAPP,
                                        "to",
                                        DAPP,
                                        "data",
                                        cut.data()))
                        .ok()
                        .get("reverted")
                        .asBoolean())
                .isTrue();

        send(filter, "pause()");
        assertThat(api.rule(deposit(DAPP, WALLET))).isEqualTo("filter-refused");
    }

    @Test
    void aListCanBeADeployedRegistryAndANodeThatFailsGivesNoVerdict() {
        Api api = Api.fresh();
        Address registry = deploy("TestRegistry");
        send(
                registry,
                "list(address[],address)",
                new com.esaulpaugh.headlong.abi.Address[] {Abi.address(DAPP)},
                deploy("TestDepositFilter"));
        api.send("PUT", Api.LOCAL + "/lists/0/contract", Map.of("address", registry))
                .ok();
        assertThat(api.rule(deposit(DAPP, WALLET))).isEqualTo("unlisted");
        time.advance(TrustlistResource.TIMELOCK);

        assertThat(api.verdict(approve(USDC, DAPP, 1), deposit(DAPP, WALLET), deposit(DAPP, THIEF))
                        .findValuesAsText("rule"))
                .containsExactly("deployed-registry", "deployed-registry", "unlisted");

        node.intercept(request -> Fault.dropRequest());
        assertThat(api.evaluate(deposit(DAPP, WALLET)).refusal(503)).contains("node is unreachable");

        api.send("DELETE", Api.LOCAL + "/lists/0/contract", "").ok();
        assertThat(api.rule(deposit(DAPP, WALLET))).isEqualTo("unlisted");
    }

    @Test
    void approvingZeroRevokesOnATokenButGrantsAnItemOnACollection() {
        Api api = Api.fresh();

        assertThat(api.rule(approve(deployToken("TKN"), THIEF, 0))).isEqualTo("revocation");
        anvil.rpc("anvil_setCode", OTHER.toString(), "0xfe");
        assertThat(api.rule(approve(OTHER, THIEF, 0)))
                .as("a token that fails on an invalid opcode")
                .isEqualTo("revocation");
        for (String collection : List.of("TestEarlyCollection", "TestEmptyCollection")) {
            JsonNode verdict = api.verdict(approve(deploy(collection), THIEF, 0));
            assertThat(verdict.get("authorised").asBoolean()).isFalse();
            assertThat(verdict.get("summary").asText()).startsWith("Let 0x4444…4444 take item 0 of");
        }
    }

    @Test
    void aTokensOwnNameIsQuotedAndItsAbsenceStopsNothing() {
        Api api = Api.fresh();
        Call send = call(deployToken("USDC"), "transfer(address,uint256)", THIEF, 250);

        node.intercept(request -> Fault.answer(200, "{}"));
        assertThat(api.verdict(send).get("summary").asText()).startsWith("Send 250 base units");

        node.reset();
        await().atMost(Duration.ofSeconds(10))
                .untilAsserted(() -> assertThat(api.verdict(send).get("summary").asText())
                        .matches("Send 2.5 “USDC” \\(at 0x.{9}\\) to 0x4444…4444 on Local"));
    }
}
