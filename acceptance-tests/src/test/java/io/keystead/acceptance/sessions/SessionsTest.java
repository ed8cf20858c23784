package io.keystead.acceptance.sessions;

import static io.keystead.acceptance.sessions.Session.assertNotAllowed;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.acceptance.dsl.AcceptanceTest;
import io.keystead.acceptance.dsl.Chain;
import io.keystead.acceptance.dsl.Eventually;
import io.keystead.acceptance.dsl.Guardian;
import io.keystead.acceptance.dsl.Keystead;
import io.keystead.acceptance.dsl.Reply;
import io.keystead.acceptance.dsl.Request;
import io.keystead.acceptance.dsl.User;
import io.keystead.client.Network;
import io.keystead.client.transactions.ContractCall;
import io.keystead.client.transactions.TransactionMode;
import io.keystead.client.wallet.Credential;
import io.keystead.client.wallet.SessionTerms.Limit;
import io.keystead.client.wallet.SessionTerms.Method;
import io.keystead.devstack.dev.Faucet;
import io.keystead.evm.Address;
import io.keystead.evm.abi.Erc20;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@AcceptanceTest
class SessionsTest {
    private final Keystead keystead;
    private final Chain chain;
    private final String payee = Chain.newAddress();
    private final List<Method> tokenMethods;

    SessionsTest(Keystead keystead) {
        this.keystead = keystead;
        chain = keystead.chain();
        tokenMethods = List.of(
                new Method(chain.token().toLowerCase(Locale.ROOT), " transfer( address to, uint )"),
                new Method(chain.token(), "0x095EA7B3"));
    }

    @Test
    void aSessionMakesItsCallsAndNothingElse() {
        User user = funded(Keystead.DEV);
        Session session = Session.grant(keystead, user, tokenMethods);
        String owners = user.wallet()
                .prepareContractCall(
                        ContractCall.tokenTransfer(Network.LOCAL, chain.token(), payee, BigInteger.ONE),
                        TransactionMode.RELAYER)
                .txnId();

        session.reaches(session.execute(session.prepareToken("transfer", payee, 7, "relayer")), "executed");

        assertThat(chain.tokens(payee)).isEqualTo(7);
        String transfer = Erc20.transfer(Address.parse(payee), BigInteger.ONE).toString();
        Stream.of(
                        session.prepareToken("mint", payee, 1, "relayer"),
                        session.prepareToken("transfer", payee, 1, "native"),
                        session.call("PrepareEthereumTransaction", "to", payee, "value", "1"),
                        session.call("PrepareEthereumTransaction", "to", payee, "data", transfer),
                        session.call("PrepareEthereumTransaction", "to", chain.token(), "data", transfer, "value", "1"),
                        session.call(
                                "PrepareEthereumTransaction", "to", chain.token(), "data", transfer, "network", "base"),
                        session.call("SignMessage", "message", "hello"),
                        session.call(
                                "SignTypedData",
                                "typedData",
                                Map.of(
                                        "primaryType",
                                        "EIP712Domain",
                                        "types",
                                        Map.of(),
                                        "domain",
                                        Map.of("name", "x"),
                                        "message",
                                        Map.of())),
                        session.call("GrantSession", "credentialId", Chain.newAddress()),
                        session.call(
                                "ExportWallet",
                                "publicKey",
                                session.key().signer().credentialId()),
                        session.call("AddContact", "address", payee),
                        session.call("SetGuardians", "guardians", List.of()),
                        session.call("ListPasskeys"),
                        session.call("StartPasskeyRegistration"),
                        session.call("AddPasskey", "credential", Map.of()),
                        session.call("RemovePasskey", "passkeyId", owners),
                        session.call("StartPasskeyApproval", "approvalId", owners),
                        session.call("ApproveWithPasskey", "approvalId", owners, "credential", Map.of()),
                        session.call("CreateWallet", "type", "ethereum"),
                        session.call("ListWallets"),
                        session.call("ListAccess"),
                        session.call("ListTransactions"),
                        session.call("GetIDToken"),
                        session.call("RevokeAccess", "targetCredentialId", user.credentialId()))
                .forEach(Session::assertNotAllowed);
        assertThat(session.call("Execute", "txnId", owners).outcome()).isEqualTo("TransactionNotFound");
    }

    @Test
    void parallelTransfersAndApprovalsCannotPassALimit() {
        Session session =
                Session.grant(keystead, funded(Keystead.DEV), tokenMethods, new Limit("test", BigInteger.valueOf(55)));
        session.reaches(session.execute(session.prepareToken("approve", payee, 20, "relayer")), "executed");
        List<Request> executes = Stream.generate(() -> session.prepareToken("transfer", payee, 10, "relayer")
                        .ok()
                        .get("txnId")
                        .asText())
                .limit(12)
                .map(txnId -> session.request("Execute", "txnId", txnId))
                .toList();

        List<Reply> replies = Request.race(executes, keystead.authReplicas());

        assertThat(Reply.tally(replies)).isEqualTo(Map.of(Reply.OK, 3L, "AccessError", 9L));
        Eventually.get(() -> chain.tokens(payee), paid -> assertThat(paid).isEqualTo(30));
        assertThat(session.scope().at("/spendLimits/0/spent").asText()).isEqualTo("50");
        assertNotAllowed(session.prepareToken("approve", payee, 6, "relayer"));
        assertNotAllowed(session.call("PrepareEthereumTransaction", "to", chain.token(), "data", "0xa9059cbb00"));
    }

    @Test
    void valueAndFeesCountAsTheyWereCharged() {
        User user = funded(Keystead.UNSPONSORED);
        Session feeless = Session.grant(keystead, user, tokenMethods);
        Session session = Session.grant(
                keystead, user, List.of(new Method(payee, "0x")), new Limit(" Native", Faucet.ether("0.5")));
        assertNotAllowed(feeless.prepareToken("transfer", payee, 1, "relayer"));

        for (String mode : List.of("native", "relayer")) {
            session.reaches(
                    session.execute(session.call(
                            "PrepareEthereumTransaction",
                            "to",
                            payee,
                            "value",
                            Faucet.ether("0.2").toString(),
                            "mode",
                            mode)),
                    "executed");
        }

        BigInteger spent =
                new BigInteger(session.scope().at("/spendLimits/0/spent").asText());
        assertThat(spent)
                .isEqualTo(Faucet.ether("1").subtract(chain.ether(user.address())))
                .isGreaterThan(Faucet.ether("0.4"));
        Reply allThatIsLeft = session.call(
                "PrepareEthereumTransaction",
                "to",
                payee,
                "value",
                Faucet.ether("0.5").subtract(spent).toString());
        assertNotAllowed(
                session.call("Execute", "txnId", allThatIsLeft.ok().get("txnId").asText()));
    }

    @Test
    void aSessionIsListedWithItsScopeAndEndsWhenItOrAThiefsDeviceIsRevoked() {
        User user = funded(Keystead.DEV);
        User thief = keystead.signIn(Keystead.DEV, user.email());
        Session own = Session.grant(keystead, user, tokenMethods);
        Session planted = Session.grant(keystead, thief, tokenMethods);
        String quoted = own.prepareToken("transfer", payee, 1, "relayer")
                .ok()
                .get("txnId")
                .asText();
        JsonNode listed = user.device()
                .request("ListAccess", Map.of("walletId", user.walletId()))
                .sendTo(keystead.url())
                .ok();
        assertThat(listed.at("/credentials/2/scope/summary/methods/1/text").asText())
                .isEqualTo("Move your TEST by “approve”, with no limit");
        assertThat(user.wallet().listAccessPages(1).flatMap(List::stream)).hasSize(4);

        user.wallet().revokeAccess(own.key().signer().credentialId());
        user.wallet().revokeAccess(thief.credentialId());

        assertThat(List.of(own.call("Execute", "txnId", quoted), planted.call("GetSession")))
                .extracting(Reply::outcome)
                .containsOnly("Unauthorized");
        assertThat(user.wallet().listAccess())
                .extracting(Credential::credentialId)
                .containsExactly(user.credentialId());
    }

    @Test
    void underEnforceTheTrustlistsApplyUntilTheGuardiansApproveTheGrant() {
        User user = funded(Keystead.GUARDED);
        var guardian = new Guardian(keystead, user.email());
        Session session = Session.grant(keystead, user, tokenMethods, new Limit(chain.token(), BigInteger.TEN));
        Guardian.Link grant = guardian.linkAbout("Let an app act");
        assertThat(grant.send("view").body()).contains("Up to 0.00001 TEST in all");
        String held = session.execute(session.prepareToken("transfer", payee, 1, "relayer"));
        session.reaches(held, "held");
        String quoted = session.prepareToken("transfer", payee, 2, "relayer")
                .ok()
                .get("txnId")
                .asText();

        assertThat(session.call("CancelQuotes").ok().get("cancelled").asInt()).isEqualTo(2);
        grant.send("approve").ok();

        assertThat(session.call("Execute", "txnId", quoted).outcome()).isEqualTo("TransactionExpired");
        Eventually.get(
                session::scope,
                scope ->
                        assertThat(scope.get("approvedByGuardians").asBoolean()).isTrue());
        session.reaches(session.execute(session.prepareToken("transfer", payee, 4, "relayer")), "executed");
        assertThat(chain.tokens(payee)).isEqualTo(4);
    }

    @Test
    void whatASessionLeftWaitingIsNotSentOnceItIsRevokedAndARejectionEndsIt() {
        User user = funded(Keystead.GUARDED);
        var guardian = new Guardian(keystead, user.email());
        Session session = Session.grant(keystead, user, tokenMethods);
        String held = session.execute(session.prepareToken("transfer", payee, 1, "relayer"));

        guardian.linkAbout("Let an app act").send("reject").ok();
        Eventually.get(() -> session.call("GetSession"), Session::assertNotAllowed);
        guardian.linkAbout("Send 0.000001 TEST").send("approve").ok();

        Eventually.get(
                () -> session.call("TransactionStatus", "txnId", held),
                status -> assertThat(status.outcome()).isEqualTo("TransactionFailed"));
        assertThat(chain.tokens(payee)).isZero();
        assertThat(user.wallet().listAccess()).hasSize(1);
    }

    @Test
    void aBadGrantNamesItsFieldAndTakesNobodysKey() {
        User user = keystead.newUser();
        var owner = new Session(keystead, user, user.device());
        Map<String, String> method = Map.of("contract", payee, "selector", "play()");
        Map<String, List<Object>> faults = Map.of(
                "allowedMethods", List.of("allowedMethods", List.of()),
                "allowedMethods[0].selector",
                        List.of("allowedMethods", List.of(Map.of("contract", payee, "selector", "play"))),
                "allowedMethods[1].contract",
                        List.of(
                                "allowedMethods",
                                List.of(method, Map.of("contract", user.address(), "selector", "0x"))),
                "spendLimits[0].amount", List.of("spendLimits", List.of(Map.of("token", "native", "amount", "-1"))),
                "spendLimits[0].token", List.of("spendLimits", List.of(Map.of("token", "DAI", "amount", "1"))),
                "expiresAt", List.of("expiresAt", "2020-01-01T00:00:00Z"),
                "credentialId", List.of("credentialId", keystead.newUser().credentialId()));

        faults.forEach((field, change) -> {
            Reply reply = owner.call(
                    "GrantSession",
                    "credentialId",
                    Chain.newAddress(),
                    "expiresAt",
                    "2100-01-01T00:00:00Z",
                    "allowedMethods",
                    List.of(method),
                    change.get(0),
                    change.get(1));
            assertThat(reply.error().at("/details/field").asText())
                    .as(reply.body())
                    .isEqualTo(field);
        });

        JsonNode granted = owner.call(
                        "GrantSession",
                        "credentialId",
                        Chain.newAddress(),
                        "expiresAt",
                        4_102_444_800L,
                        "allowedMethods",
                        List.of(method))
                .ok();
        assertThat(Instant.parse(granted.at("/credential/expiresAt").asText()))
                .isBefore(Instant.now().plus(Duration.ofDays(31)));
        assertThat(user.wallet().listAccess()).hasSize(2);
    }

    @Test
    void whatNoLimitCoversIsShownAsRisky() {
        User user = keystead.newUser();
        List<Method> methods = List.of(
                new Method(payee, "approve(address,address,uint160,uint48)"),
                new Method(chain.token(), "redeem(uint256)"),
                new Method(chain.token(), "many_msg_babbage(bytes1)"),
                new Method(payee, "0x"));

        JsonNode shown = Session.grant(
                        keystead,
                        user,
                        methods,
                        new Limit(payee, BigInteger.ONE),
                        new Limit(chain.token(), BigInteger.ONE))
                .scope()
                .at("/summary/methods");

        assertThat(shown.findValuesAsText("risky")).containsExactly("true", "true", "false", "false");
        assertThat(shown.at("/2/text").asText()).isEqualTo("Move your TEST by “transfer”, within the limit");
    }

    private User funded(String project) {
        User user = keystead.newUser(project);
        chain.faucet().giveTokens(user.address(), BigInteger.valueOf(1000));
        chain.faucet().giveEther(user.address(), Faucet.ether("1"));
        return user;
    }
}
