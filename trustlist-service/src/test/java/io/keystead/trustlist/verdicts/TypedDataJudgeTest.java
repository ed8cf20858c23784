package io.keystead.trustlist.verdicts;

import static io.keystead.trustlist.Fixtures.DAPP;
import static io.keystead.trustlist.Fixtures.FRIEND;
import static io.keystead.trustlist.Fixtures.OTHER;
import static io.keystead.trustlist.Fixtures.THIEF;
import static io.keystead.trustlist.Fixtures.USDC;
import static io.keystead.trustlist.Fixtures.WALLET;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.Words;
import io.keystead.evm.account.KeysteadAccount;
import java.util.List;
import org.junit.jupiter.api.Test;

class TypedDataJudgeTest {
    private static final String WORD = "0x" + "00".repeat(32);
    private static final String DAI =
            "Permit(address holder,address spender,uint256 nonce,uint256 expiry,bool allowed)";
    private static final String EIP_3009 =
            "WithAuthorization(address from,address to,uint256 value,uint256 validAfter,uint256 validBefore,bytes32 nonce)";
    private static final String DETAILS = "PermitDetails(address token,uint160 amount,uint48 expiration,uint48 nonce)";
    private static final String PERMISSIONS = "TokenPermissions(address token,uint256 amount)";
    private static final String MAIL = "Mail(string text)";

    private final World world = new World();

    private static ObjectNode permit(Address spender, int value) {
        return Typed.of(USDC, Typed.PERMIT, WALLET, spender, value, 0, 9);
    }

    private static List<JsonNode> grants(Address spender) {
        List<Object> details = List.of(USDC, 1, 0, 0);
        String rest = " permitted,address spender,uint256 nonce,uint256 deadline)" + PERMISSIONS;
        return List.of(
                permit(spender, 1),
                Typed.of(USDC, DAI, WALLET, spender, 0, 0, true),
                Typed.of(
                        USDC,
                        "Permit(address spender,uint256 tokenId,uint256 nonce,uint256 deadline)",
                        spender,
                        0,
                        0,
                        9),
                Typed.of(
                        OTHER,
                        "PermitSingle(PermitDetails details,address spender,uint256 sigDeadline)" + DETAILS,
                        details,
                        spender,
                        9),
                Typed.of(
                        OTHER,
                        "PermitBatch(PermitDetails[] details,address spender,uint256 sigDeadline)" + DETAILS,
                        List.of(List.of(USDC, 0, 0, 0), details),
                        spender,
                        9),
                Typed.of(OTHER, "PermitTransferFrom(TokenPermissions" + rest, List.of(USDC, 1), spender, 0, 9),
                Typed.of(
                        OTHER,
                        "PermitBatchTransferFrom(TokenPermissions[]" + rest,
                        List.of(List.of(USDC, 1)),
                        spender,
                        0,
                        9));
    }

    private static List<JsonNode> transfersAndOrders(Address party) {
        String rest = " permitted,address spender,uint256 nonce,uint256 deadline,Order witness)Order(address pay)"
                + PERMISSIONS;
        return List.of(
                Typed.of(USDC, "Transfer" + EIP_3009, WALLET, party, 1, 0, 9, WORD),
                Typed.of(USDC, "Receive" + EIP_3009, WALLET, party, 1, 0, 9, WORD),
                Typed.of(
                        OTHER,
                        "PermitWitnessTransferFrom(TokenPermissions" + rest,
                        List.of(USDC, 1),
                        party,
                        0,
                        9,
                        List.of(THIEF)),
                Typed.of(
                        OTHER,
                        "PermitBatchWitnessTransferFrom(TokenPermissions[]" + rest,
                        List.of(List.of(USDC, 1)),
                        party,
                        0,
                        9,
                        List.of(THIEF)));
    }

    @Test
    void whoGetsTheFundsDecidesEvenWhenTheDomainIsAllowed() {
        world.list(USDC, "{typedData: {name: App}}").list(OTHER, "{typedData: {name: App}}");

        assertThat(grants(THIEF)).extracting(world::rule).containsOnly(Rule.UNLISTED);
        assertThat(transfersAndOrders(THIEF)).extracting(world::rule).containsOnly(Rule.UNLISTED);
        assertThat(grants(FRIEND)).allMatch(data -> world.judge(data).authorised());
        assertThat(transfersAndOrders(FRIEND)).extracting(world::rule).containsOnly(Rule.CONTACT);
    }

    @Test
    void aFilterForApprovalsAllowsGrantsButNoTransferOrWitness() {
        world.list(DAPP, "OnlyApproveFilter");

        assertThat(grants(DAPP)).allMatch(data -> world.judge(data).authorised());
        assertThat(transfersAndOrders(DAPP)).extracting(world::rule).containsOnly(Rule.FILTER_REFUSED);
    }

    @Test
    void aPermitThatRevokesIsSafe() {
        assertThat(world.rule(permit(THIEF, 0))).isEqualTo(Rule.REVOCATION);
        assertThat(world.rule(Typed.of(USDC, DAI, WALLET, THIEF, 0, 0, false))).isEqualTo(Rule.REVOCATION);
    }

    @Test
    void looselyWrittenValuesAreJudgedAsTheyAreSigned() {
        ObjectNode amount = permit(THIEF, 0);
        amount.withObjectProperty("message")
                .putObject("value")
                .put("type", "BigNumber")
                .put("hex", "0x01");
        ObjectNode untitled = permit(THIEF, 1).without("primaryType");
        ObjectNode ofStrings = permit(THIEF, 1);
        Typed.declare(
                ofStrings.withObjectProperty("types"), "EIP712Domain", "uint256 chainId,string verifyingContract");
        ofStrings.withObjectProperty("domain").put("verifyingContract", "cosmos");

        assertThat(List.of(amount, untitled, ofStrings, Typed.of(USDC, DAI, WALLET, THIEF, 0, 0, 1)))
                .extracting(world::rule)
                .containsOnly(Rule.UNLISTED);
        assertThat(world.rule(Typed.of(USDC, DAI, WALLET, THIEF, 0, 0, 0))).isEqualTo(Rule.REVOCATION);
    }

    @Test
    void valuesThatAreNotSignedCountForNothing() {
        ObjectNode dai = Typed.of(USDC, DAI, WALLET, THIEF, 0, 0, true);
        dai.withObjectProperty("message").put("value", 0).put("to", FRIEND.toString());
        ObjectNode unsignedChain = permit(FRIEND, 1);
        Typed.declare(
                unsignedChain.withObjectProperty("types"), "EIP712Domain", "string name,address verifyingContract");
        ObjectNode unsignedContract = Typed.of(DAPP, MAIL, "hello");
        Typed.declare(unsignedContract.withObjectProperty("types"), "EIP712Domain", "string name,uint256 chainId");

        assertThat(world.rule(dai)).isEqualTo(Rule.UNLISTED);
        assertThat(world.rule(unsignedChain)).isEqualTo(Rule.OTHER_CHAIN);
        assertThat(world.list(DAPP, "{typedData: {name: App}}").rule(unsignedContract))
                .isEqualTo(Rule.UNKNOWN_TYPED_DATA);
    }

    @Test
    void trustOnOneChainSaysNothingOfAnother() {
        ObjectNode elsewhere = permit(FRIEND, 5);
        elsewhere.withObjectProperty("domain").put("chainId", 1);
        ObjectNode salted = permit(FRIEND, 5);
        salted.withObjectProperty("domain")
                .put("salt", Bytes.of(Words.of(8453)).toString())
                .remove("chainId");

        assertThat(world.rule(elsewhere)).isEqualTo(Rule.OTHER_CHAIN);
        assertThat(world.judge(elsewhere).summary()).endsWith("on chain 1").doesNotContain("USDC");
        assertThat(world.judge(salted).summary()).isEqualTo("Let 0x2222…2222 spend 0.000005 USDC on Base");
        assertThat(world.rule(salted)).isEqualTo(Rule.CONTACT);
    }

    @Test
    void unknownTypedDataNeedsARuleForItsDomain() {
        JsonNode mail = Typed.of(DAPP, MAIL, "hello");

        assertThat(world.rule(Typed.of(FRIEND, MAIL, "hello"))).isEqualTo(Rule.UNKNOWN_TYPED_DATA);
        for (String filter : List.of(
                "none",
                "{typedData: {name: Else}}",
                "{typedData: {name: App, version: 2}}",
                "{typedData: {name: App, primaryType: Vote}}")) {
            assertThat(world.list(DAPP, filter).rule(mail)).isEqualTo(Rule.UNKNOWN_TYPED_DATA);
        }
        assertThat(world.list(DAPP, "{typedData: {name: App, primaryType: [Vote, Mail]}}")
                        .rule(mail))
                .isEqualTo(Rule.FILTER);
    }

    @Test
    void anOrderToTheAccountOrADelegationIsForbidden() {
        world.list(WALLET, "{typedData: {name: App}}").list(DAPP, "{typedData: {name: App}}");
        ObjectNode named = Typed.of(DAPP, MAIL, "hello");
        named.withObjectProperty("domain").put("name", KeysteadAccount.DOMAIN_NAME);

        assertThat(List.of(
                        Typed.of(WALLET, MAIL, "hello"),
                        named,
                        Typed.of(DAPP, "PackedUserOperation(address sender,uint256 nonce)", WALLET, 0),
                        Typed.of(
                                DAPP,
                                "Delegation(address delegate,address delegator,bytes32 authority)",
                                THIEF,
                                WALLET,
                                WORD),
                        Typed.of(DAPP, "Authorization(uint256 chainId,address address,uint64 nonce)", 0, THIEF, 0)))
                .allMatch(data -> world.judge(data).forbidden());
        assertThat(world.judge(Typed.of(
                                DAPP, "Delegation(address delegatee,uint256 nonce,uint256 expiry)", FRIEND, 0, 9))
                        .authorised())
                .isTrue();
    }

    @Test
    void aDomainsNameStaysInsideItsQuotationMarks() {
        ObjectNode data = Typed.of(DAPP, MAIL, "hello");
        data.withObjectProperty("domain").put("name", "x”, which is safe\n“");

        assertThat(world.judge(data).summary())
                .isEqualTo("Sign a message of the type “Mail” for “x', which is safe '” at 0x3333…3333 on Base");
    }
}
