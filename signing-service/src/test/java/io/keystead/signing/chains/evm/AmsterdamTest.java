package io.keystead.signing.chains.evm;

import static io.keystead.signing.support.Chain.ETHER;
import static io.keystead.signing.support.Chain.calldata;
import static io.keystead.signing.support.Chain.calling;
import static io.keystead.signing.support.Chain.paying;
import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.evm.Address;
import io.keystead.evm.Call;
import io.keystead.evm.abi.Erc20;
import io.keystead.evm.account.KeysteadAccount;
import io.keystead.platform.background.Contexts;
import io.keystead.platform.config.Family;
import io.keystead.platform.config.Network;
import io.keystead.platform.config.Settings;
import io.keystead.platform.nodes.EvmNodes;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.model.Principal;
import io.keystead.signing.sending.family.Simulation;
import io.keystead.signing.support.Chain;
import io.keystead.signing.support.OtherForks;
import io.keystead.signing.support.Payment;
import io.keystead.signing.support.Reply;
import io.keystead.signing.support.ServiceTest;
import io.keystead.signing.support.SigningResource;
import io.keystead.signing.support.TestWallet;
import io.keystead.signing.support.Waiting;
import io.keystead.testbed.Geth;
import io.quarkus.test.junit.QuarkusTest;
import io.vertx.core.Vertx;
import jakarta.inject.Inject;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** On real geth, where a new storage slot or account costs several times what it did. */
@QuarkusTest
class AmsterdamTest extends ServiceTest {
    @Inject
    Settings settings;

    @Inject
    EvmNodes nodes;

    @Inject
    ChainRules.ByNetwork rules;

    @Inject
    GasPrices prices;

    @Inject
    Vertx vertx;

    private Geth geth;
    private String token;
    private String relayer;

    @BeforeEach
    void fundTheRelayer() {
        geth = around.forks().amsterdam();
        token = around.forks().token();
        relayer = sql("select address from relayer where network = ? and position = 0", OtherForks.AMSTERDAM)
                .get(0);
        if (geth.balance(relayer).signum() == 0) {
            geth.pay(relayer, ETHER);
            TestWallet wallet = wallet("sponsored");
            Waiting.until(
                    () -> prepare(wallet, "relayer", List.of(paying(payee, 0))).ok());
        }
    }

    @Test
    void aFeeInEtherCoversWhatTheRelayerSpends() {
        TestWallet wallet = withEther("unsponsored");
        String eater = geth.deploy("GasEater", "");
        List<Map<String, Object>> emptyCalls = Collections.nCopies(100, paying(payee, 0));

        for (var calls : List.of(List.of(paying(payee, 1)), List.of(paying(payee, 1)), emptyCalls)) {
            BigInteger before = geth.balance(relayer);
            wallet.send(prepare(wallet, "relayer", calls)).lands();
            assertThat(geth.balance(relayer)).isGreaterThanOrEqualTo(before);
        }

        BigInteger before = geth.balance(relayer);
        Payment greedy = wallet.send(
                prepare(wallet, "relayer", List.of(calling(eater, "burnAllInABlock()")), "gasLimit", 2_000_000));
        assertThat(gasUsed(greedy)).isGreaterThan(BigInteger.valueOf(2_000_000));
        assertThat(geth.balance(relayer))
                .as("after a call that uses all its gas")
                .isGreaterThanOrEqualTo(before);
    }

    @Test
    void aWalletThatDoesNotExistYetPaysInATokenThatTheRecipientHasNoneOf() {
        TestWallet wallet = wallet("unsponsored");
        geth.send(token, calldata("mint(address,uint256)", wallet.address(), 1_000_000_000_000L));
        assertThat(tokens(SigningResource.FEE_RECIPIENT)).isZero();
        BigInteger before = geth.balance(relayer);

        wallet.send(prepare(wallet, "relayer", List.of(calling(token, "transfer(address,uint256)", payee, 5))))
                .lands();

        assertThat(tokens(payee)).isEqualTo(5);
        // At 2,000,000 tokens of 6 decimals for one ether.
        BigInteger paid = tokens(SigningResource.FEE_RECIPIENT).multiply(BigInteger.valueOf(500_000));
        assertThat(paid).isGreaterThanOrEqualTo(before.subtract(geth.balance(relayer)));
    }

    @Test
    void aTokenFeeThatTheFirstContractWouldStarveIsRefusedBeforeItLeavesTheRelayerUnpaid() {
        TestWallet wallet = wallet("unsponsored");
        geth.send(token, calldata("mint(address,uint256)", wallet.address(), 9));
        Network network = settings.network(OtherForks.AMSTERDAM);
        var key = new KeyIdentity(
                UUID.fromString(wallet.id()),
                Principal.of(wallet.user().caller()).owner(),
                Family.ETHEREUM,
                wallet.address());
        var fee = new Call(Address.parse(token), BigInteger.ZERO, Erc20.transfer(Address.parse(payee), BigInteger.ONE));

        Simulation<Long> run = Contexts.<Simulation<Long>>isolated(
                        vertx,
                        () -> EvmAccount.read(
                                        network,
                                        nodes.require(network),
                                        rules.of(network),
                                        key,
                                        prices.current(network))
                                .chain(account -> new EvmSimulator(account)
                                        .ofCalls(List.of(fee), KeysteadAccount.FEE_GAS, List.of())))
                .await()
                .atMost(Duration.ofSeconds(20));

        assertThat(run).isEqualTo(Simulation.failed(SimulationFailures.FEE_NEEDS_MORE_GAS));
    }

    @Test
    void aSponsoredWalletThatDoesNotExistYetSends() {
        TestWallet wallet = wallet("sponsored");
        geth.send(token, calldata("mint(address,uint256)", wallet.address(), 9));

        wallet.send(prepare(wallet, "relayer", List.of(calling(token, "transfer(address,uint256)", payee, 9))))
                .lands();

        assertThat(tokens(payee)).isEqualTo(9);
    }

    @Test
    void aWalletsOwnBatchAndDeploymentMayNeedMoreGasThanEarlierForksAllow() {
        TestWallet wallet = withEther("unsponsored");
        List<String> strangers = Stream.generate(Chain::newAddress).limit(100).toList();

        Payment batch = wallet.send(prepare(
                wallet, "native", strangers.stream().map(to -> paying(to, 1)).toList()));
        assertThat(gasUsed(batch)).isGreaterThan(BigInteger.valueOf(GasLimits.MAX_GAS));
        assertThat(geth.balance(strangers.get(99))).isEqualTo(1);

        // PUSH2 20000, PUSH1 0, RETURN.
        Payment deployment = wallet.send(
                wallet.call("PrepareEthereumTransaction", "network", OtherForks.AMSTERDAM, "data", "0x614e206000f3"));
        assertThat(gasUsed(deployment)).isGreaterThan(BigInteger.valueOf(GasLimits.MAX_GAS));
    }

    private TestWallet withEther(String project) {
        TestWallet wallet = wallet(project);
        geth.pay(wallet.address(), ETHER);
        return wallet;
    }

    private static Reply prepare(TestWallet wallet, String mode, List<Map<String, Object>> calls, Object... more) {
        Object[] fields = Stream.concat(
                        Stream.of("network", OtherForks.AMSTERDAM, "mode", mode, "calls", calls), Stream.of(more))
                .toArray();
        return wallet.call("PrepareEthereumCalls", fields);
    }

    private BigInteger gasUsed(Payment payment) {
        return Chain.number(
                geth.rpc("eth_getTransactionReceipt", payment.lands()).get("gasUsed"));
    }

    private BigInteger tokens(String holder) {
        return geth.quantity("eth_call", Map.of("to", token, "data", calldata("balanceOf(address)", holder)), "latest");
    }
}
