package io.keystead.signing.gate;

import static io.keystead.signing.support.Chain.ETHER;
import static io.keystead.signing.support.Chain.GWEI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.Call;
import io.keystead.evm.transactions.UnsignedTransaction;
import io.keystead.platform.background.Contexts;
import io.keystead.platform.config.Family;
import io.keystead.platform.config.Network;
import io.keystead.platform.config.Settings;
import io.keystead.platform.config.StarknetNetwork;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.Reason;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.model.Owner;
import io.keystead.signing.support.Chain;
import io.keystead.signing.support.OperatorAccounts;
import io.keystead.signing.support.ServiceTest;
import io.keystead.signing.support.TestWallet;
import io.keystead.starknet.Felt;
import io.keystead.starknet.StarknetAddress;
import io.keystead.starknet.StarknetCall;
import io.keystead.starknet.transactions.AccountTransaction;
import io.keystead.starknet.transactions.Resources;
import io.keystead.starknet.transactions.TransactionHeader;
import io.keystead.testbed.StarknetDevnet;
import io.quarkus.test.junit.QuarkusTest;
import io.vertx.core.Vertx;
import jakarta.inject.Inject;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The network's daily limit is 10 ether. Nothing that is signed here is broadcast. */
@QuarkusTest
class FundingPolicyTest extends ServiceTest {
    @Inject
    SigningGate gate;

    @Inject
    Settings settings;

    @Inject
    Vertx vertx;

    private Network network;
    private KeyIdentity funding;
    private String relayer;

    @BeforeEach
    void findAccounts() {
        network = settings.network(around.growing().id());
        var accounts = new OperatorAccounts(network.name());
        funding = operatorKey(accounts.funding(), Family.ETHEREUM);
        relayer = accounts.relayers().get(0);
        forgetSpending();
    }

    @AfterEach
    void forgetSpending() {
        sql("delete from funding_spending");
    }

    @Test
    void aTopUpIsSignedAndItsRecordSaysWhatItSends() {
        assertThat(signs(funding, topUp(0, relayer, ETHER))).isTrue();

        assertThat(sql(
                        "select kind || ': ' || explanation from audit_record where key_id = ? order by id desc limit 1",
                        funding.id().toString()))
                .containsExactly("top-up: Sends 1 ETH to the relayer " + relayer + ".");
    }

    @Test
    void valueGoesOnlyFromTheFundingKeyToARelayerOfItsNetwork() {
        TestWallet wallet = wallet("unsponsored");
        var owner = new Owner.User("unsponsored", wallet.user().caller().userId());
        var walletKey = new KeyIdentity(UUID.fromString(wallet.id()), owner, Family.ETHEREUM, wallet.address());
        String foreign = chain.relayers().get(0);
        Network other = settings.network(chain.id());
        var withData = new Call(Address.parse(relayer), ETHER, Bytes.parse("0x01"));

        assertThat(List.of(
                        signs(funding, topUp(0, Chain.newAddress(), ETHER)),
                        signs(funding, topUp(0, foreign, ETHER)),
                        signs(funding, new EvmSignable.RelayerTopUp(other, paying(other, 0, foreign, ETHER))),
                        signs(funding, new EvmSignable.RelayerTopUp(network, paying(other, 0, relayer, ETHER))),
                        signs(funding, new EvmSignable.RelayerTopUp(network, transaction(network, 0, withData, GWEI))),
                        signs(operatorKey(relayer, Family.ETHEREUM), topUp(0, relayer, ETHER)),
                        signs(walletKey, topUp(0, relayer, ETHER))))
                .containsOnly(false);
        assertThat(sql("select nonce from funding_spending")).isEmpty();
    }

    @Test
    void parallelTopUpsStopAtTheDailyLimitWithTheirFeesCounted() {
        List<Boolean> signed = inParallel(12, nonce -> signs(funding, topUp(nonce, relayer, ETHER)));

        assertThat(signed).filteredOn(yes -> yes).hasSize(9);
        sql("update funding_spending set signed_at = now() - interval '25 hours'");
        assertThat(signs(funding, topUp(20, relayer, ETHER))).isTrue();
    }

    @Test
    void signingANonceAgainCountsItsLargestAttemptOnce() {
        BigInteger six = ETHER.multiply(BigInteger.valueOf(6));
        assertThat(signs(funding, topUp(0, relayer, six))).isTrue();
        assertThat(signs(funding, topUp(0, relayer, six))).isTrue();
        assertThat(signs(funding, topUp(0, relayer, ETHER))).isTrue();

        assertThat(signs(funding, topUp(1, relayer, six))).isFalse();
    }

    @Test
    void noOpsCannotBurnMoreThanTheLimitEither() {
        var empty = new Call(Address.parse(funding.address()), BigInteger.ZERO, Bytes.EMPTY);
        BigInteger price = ETHER.divide(BigInteger.valueOf(3500));

        assertThat(signs(funding, new EvmSignable.NoOp(network, transaction(network, 0, empty, price))))
                .isTrue();
        assertThat(signs(funding, new EvmSignable.NoOp(network, transaction(network, 1, empty, price))))
                .isFalse();
    }

    @Test
    void onStarknetATopUpIsOneTransferOfTheFeeToken() {
        assumeTrue(around.starknet().source().isReal(), () -> StarknetDevnet.skipped("the rules of a top-up"));
        var accounts = new OperatorAccounts("devnet");
        KeyIdentity key = operatorKey(accounts.funding(), Family.STARKNET);
        Felt token = settings.starknetNetwork("devnet").feeToken();
        Felt to = Felt.parse(accounts.relayers().get(0));
        var transfer = new StarknetCall(token, "transfer", List.of(to, Felt.of(500), Felt.ZERO));

        assertThat(List.of(
                        signsCalls(key, transfer, transfer),
                        signsCalls(key, new StarknetCall(token, "approve", transfer.calldata())),
                        signsCalls(key, new StarknetCall(Felt.of(7), "transfer", transfer.calldata())),
                        signsCalls(key, new StarknetCall(token, "transfer", List.of(Felt.of(7), Felt.ONE, Felt.ZERO))),
                        signsCalls(key, new StarknetCall(token, "transfer", List.of(to, Felt.ZERO, Felt.ONE)))))
                .containsOnly(false);
        assertThat(signsCalls(key, transfer)).isTrue();
        assertThat(sql("select amount from funding_spending")).containsExactly("534");
    }

    /** Its fee is at most 1 x 4 + 2 x (5 + 1) + 3 x 6, which is 34. */
    private boolean signsCalls(KeyIdentity key, StarknetCall... calls) {
        StarknetNetwork starknet = settings.starknetNetwork("devnet");
        var header = TransactionHeader.of(
                starknet.chainFelt(), 1, Resources.of(1, 2, 3).boundedAt(Resources.of(4, 5, 6), BigInteger.ONE));
        var invoke = new AccountTransaction.Invoke(header, StarknetAddress.parse(key.address()), List.of(calls));
        return signs(key, new StarknetSignable.RelayerTopUp(starknet, invoke));
    }

    private boolean signs(KeyIdentity key, Signable signable) {
        try {
            Contexts.<Bytes>isolated(vertx, () -> gate.sign(key, signable))
                    .await()
                    .atMost(Duration.ofSeconds(20));
            return true;
        } catch (ApiException refusal) {
            assertThat(refusal.reason()).isEqualTo(Reason.CALL_NOT_ALLOWED);
            return false;
        }
    }

    private KeyIdentity operatorKey(String address, Family family) {
        String id =
                sql("select id from key_identity where address = ?", address).get(0);
        return new KeyIdentity(UUID.fromString(id), new Owner.Relayer(), family, address);
    }

    private Signable topUp(long nonce, String to, BigInteger wei) {
        return new EvmSignable.RelayerTopUp(network, paying(network, nonce, to, wei));
    }

    private static UnsignedTransaction paying(Network on, long nonce, String to, BigInteger wei) {
        return transaction(on, nonce, new Call(Address.parse(to), wei, Bytes.EMPTY), GWEI);
    }

    private static UnsignedTransaction transaction(Network on, long nonce, Call call, BigInteger price) {
        return new UnsignedTransaction(on.chainId(), nonce, call, 21_000, price, GWEI, false, List.of());
    }
}
