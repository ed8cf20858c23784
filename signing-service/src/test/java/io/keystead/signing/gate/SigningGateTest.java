package io.keystead.signing.gate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.Call;
import io.keystead.evm.account.AccountVersion;
import io.keystead.evm.account.Batch;
import io.keystead.evm.account.KeysteadAccount;
import io.keystead.evm.account.Order;
import io.keystead.evm.crypto.Secp256k1;
import io.keystead.evm.crypto.Signature;
import io.keystead.evm.transactions.Authorization;
import io.keystead.evm.transactions.Deployment;
import io.keystead.evm.transactions.SignedAuthorization;
import io.keystead.evm.transactions.UnsignedTransaction;
import io.keystead.platform.background.Contexts;
import io.keystead.platform.config.Family;
import io.keystead.platform.config.Network;
import io.keystead.platform.config.Settings;
import io.keystead.platform.config.StarknetNetwork;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.internal.Caller;
import io.keystead.platform.internal.Scope;
import io.keystead.signing.model.EvmCalls;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.model.Owner;
import io.keystead.signing.model.Principal;
import io.keystead.signing.support.Chain;
import io.keystead.signing.support.Guardian;
import io.keystead.signing.support.Payment;
import io.keystead.signing.support.ServiceTest;
import io.keystead.signing.support.StarknetWallet;
import io.keystead.signing.support.TestWallet;
import io.keystead.signing.support.User;
import io.keystead.starknet.Felt;
import io.keystead.starknet.StarknetAddress;
import io.keystead.starknet.StarknetCall;
import io.keystead.starknet.account.OutsideExecution;
import io.keystead.starknet.transactions.AccountTransaction;
import io.keystead.starknet.transactions.Resources;
import io.keystead.starknet.transactions.TransactionHeader;
import io.quarkus.test.junit.QuarkusTest;
import io.vertx.core.Vertx;
import jakarta.inject.Inject;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.LongFunction;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Asks the gate for what no route would ask of it. Each refusal is the last defence against a fault elsewhere. */
@QuarkusTest
class SigningGateTest extends ServiceTest {
    private static final UUID TXN = UUID.randomUUID();
    private static final Address STRANGER = Address.parse(Chain.newAddress());
    private static final Call PAYMENT = new Call(STRANGER, BigInteger.ONE, Bytes.EMPTY);
    private static final Call EMPTY_CALL = new Call(STRANGER, BigInteger.ZERO, Bytes.EMPTY);
    private static final StarknetCall TRANSFER =
            new StarknetCall(Felt.of(7), "transfer", List.of(Felt.ONE, Felt.ONE, Felt.ZERO));

    @Inject
    SigningGate gate;

    @Inject
    Settings settings;

    @Inject
    Vertx vertx;

    private Network network;
    private StarknetNetwork starknet;
    private TestWallet wallet;
    private Principal owner;
    private KeyIdentity key;
    private Address self;

    @BeforeEach
    void makeWallet() {
        network = settings.network(chain.id());
        starknet = settings.starknetNetwork("devnet");
        wallet = wallet("guarded");
        owner = Principal.of(wallet.user().caller());
        key = new KeyIdentity(UUID.fromString(wallet.id()), owner.owner(), Family.ETHEREUM, wallet.address());
        self = Address.parse(wallet.address());
    }

    @Test
    void theSameRequestsAreSignedWhenNothingIsWrongWithThem() {
        List<Signable> signables = List.of(
                new EvmSignable.Message(owner, network, "hello"),
                own(owner, transaction(PAYMENT)),
                new EvmSignable.RelayOrder(owner, network, TXN, order(network.chainId(), self, PAYMENT)),
                delegation(network.chainId(), network.relayer().delegate()),
                new EvmSignable.NoOp(network, transaction(new Call(self, BigInteger.ZERO, Bytes.EMPTY))));

        for (Signable signable : signables) {
            assertThat(Secp256k1.recover(signable.digest(), Signature.parse(sign(key, signable))))
                    .contains(self);
        }
        assertThat(auditRecords(key)).containsExactly("message", "transaction", "order", "delegation", "no-op");
        assertThat(sign(relayer(), new EvmSignable.Relay(network, TXN, transaction(EMPTY_CALL)))
                        .length())
                .isEqualTo(65);
    }

    @Test
    void aKeySignsOnlyForItsOwnerAndWithinTheCredentialsScope() {
        Principal stranger = Principal.of(User.of("guarded").caller());
        Principal namesake = Principal.of(new Caller("sponsored", owner.userId(), "0xcredential", Scope.FULL, null));
        Principal otherWallet = scoped(new Scope(UUID.randomUUID(), chain.id(), null));
        Principal otherNetwork = scoped(new Scope(key.id(), "1", null));

        for (Principal principal : List.of(stranger, namesake, otherWallet, otherNetwork)) {
            assertRefused(
                    key, own(principal, transaction(PAYMENT)), new EvmSignable.Message(principal, network, "hello"));
        }
        assertRefused(key, new EvmSignable.Message(scoped(new Scope(key.id(), chain.id(), null)), network, "hello"));
        assertRefused(relayer(), own(owner, transaction(PAYMENT)), new EvmSignable.Message(owner, network, "hello"));
    }

    @Test
    void onlyARelayersKeySignsWithoutAPolicyAndItSendsNoValue() {
        var projectsKey = new KeyIdentity(key.id(), new Owner.Project("guarded"), Family.ETHEREUM, key.address());
        var relay = new EvmSignable.Relay(network, TXN, transaction(EMPTY_CALL));

        assertRefused(key, relay);
        assertRefused(projectsKey, relay, own(owner, transaction(PAYMENT)));
        assertRefused(
                relayer(),
                new EvmSignable.Relay(network, TXN, transaction(PAYMENT)),
                new EvmSignable.Relay(network, TXN, onChain(1, EMPTY_CALL)));
    }

    @Test
    void aWalletsKeyDoesNotOpenWhenItIsPassedOffAsARelayers() {
        var disguised = new KeyIdentity(key.id(), new Owner.Relayer(), Family.ETHEREUM, key.address());

        assertThatThrownBy(() -> sign(disguised, new EvmSignable.Relay(network, TXN, transaction(EMPTY_CALL))))
                .isInstanceOfSatisfying(
                        ApiException.class,
                        refusal -> assertThat(refusal.code()).isEqualTo(ErrorCode.ENCRYPTION_ERROR));
    }

    @Test
    void aNoOpDoesNothing() {
        assertRefused(
                key,
                new EvmSignable.NoOp(network, transaction(EMPTY_CALL)),
                new EvmSignable.NoOp(network, transaction(new Call(self, BigInteger.ONE, Bytes.EMPTY))),
                new EvmSignable.NoOp(network, transaction(new Call(self, BigInteger.ZERO, Bytes.parse("0x01")))),
                new EvmSignable.NoOp(network, onChain(1, new Call(self, BigInteger.ZERO, Bytes.EMPTY))),
                new EvmSignable.NoOp(network, delegating(new Call(self, BigInteger.ZERO, Bytes.EMPTY))));
    }

    @Test
    void nothingIsSignedForAnotherChainAccountOrDelegate() {
        var selfCall = new Call(self, BigInteger.ZERO, Bytes.parse("0x01"));

        assertRefused(
                key,
                own(owner, onChain(1, PAYMENT)),
                own(owner, delegating(PAYMENT)),
                own(owner, transaction(selfCall)),
                new EvmSignable.RelayOrder(owner, network, TXN, order(1, self, PAYMENT)),
                new EvmSignable.RelayOrder(owner, network, TXN, order(network.chainId(), STRANGER, PAYMENT)),
                new EvmSignable.RelayOrder(owner, network, TXN, order(network.chainId(), self, selfCall)),
                delegation(1, network.relayer().delegate()),
                delegation(network.chainId(), STRANGER));
    }

    @Test
    void aBatchIsJudgedByTheCallsInItsBytes() {
        Bytes data = new Batch(AccountVersion.V2, List.of(PAYMENT, EMPTY_CALL)).data();
        var nested = new Call(self, BigInteger.ZERO, data);
        Function<Call, Signable> batch = call -> new EvmSignable.OwnBatch(owner, network, TXN, transaction(call));
        Function<Call, Call> after =
                last -> new Call(self, BigInteger.ZERO, new Batch(AccountVersion.V2, List.of(PAYMENT, last)).data());
        around.trustlists().distrust(payee);

        assertRefused(
                key,
                batch.apply(after.apply(new Call(Address.parse(payee), BigInteger.ONE, Bytes.EMPTY))),
                batch.apply(after.apply(nested)),
                batch.apply(new Call(STRANGER, BigInteger.ZERO, data)),
                batch.apply(new Call(self, BigInteger.ONE, data)),
                batch.apply(new Call(self, BigInteger.ZERO, Bytes.parse(data + "00"))),
                batch.apply(new Call(self, BigInteger.ZERO, KeysteadAccount.executeData(List.of(PAYMENT)))),
                new EvmSignable.OwnBatch(owner, network, TXN, delegating(nested)),
                new EvmSignable.OwnBatch(owner, network, TXN, onChain(1, nested)));
        assertThat(sign(key, batch.apply(nested)).length()).isEqualTo(65);
    }

    @Test
    void aWalletThatIsNeverDelegatedSignsNothingThatNeedsADelegate() {
        sql("update wallet set never_delegate = true where id = ?", wallet.id());
        var batch = new Call(self, BigInteger.ZERO, new Batch(AccountVersion.V2, List.of(PAYMENT, PAYMENT)).data());

        assertRefused(
                key,
                delegation(network.chainId(), network.relayer().delegate()),
                new EvmSignable.RelayOrder(owner, network, TXN, order(network.chainId(), self, PAYMENT)),
                new EvmSignable.OwnBatch(owner, network, TXN, transaction(batch)));
        assertThat(sign(key, own(owner, transaction(PAYMENT))).length()).isEqualTo(65);
    }

    @Test
    void neitherARelayerNorASessionDeploys() {
        Call initCode = new Deployment(BigInteger.ZERO, Bytes.parse("0x00")).asCall();
        var deploying = new UnsignedTransaction(
                network.chainId(), 0, initCode, 60_000, Chain.GWEI, Chain.GWEI, false, List.of(), true);

        assertRefused(relayer(), new EvmSignable.Relay(network, TXN, deploying));
        assertRefused(key, own(scoped(new Scope(key.id(), chain.id(), UUID.randomUUID())), deploying));
        assertThat(sign(key, own(owner, deploying)).length()).isEqualTo(65);
    }

    @Test
    void anApprovalCoversOnlyItsOwnTransactionAndCalls() {
        wallet.funded(Chain.ETHER);
        around.trustlists().distrust(payee);
        Payment approved = wallet.pay("native", payee, 7);
        Guardian.vote(wallet.user(), linkOf(approved.id()), "APPROVE").ok();
        approved.lands();
        UUID id = UUID.fromString(approved.id());
        LongFunction<UnsignedTransaction> paying =
                wei -> transaction(new Call(Address.parse(payee), BigInteger.valueOf(wei), Bytes.EMPTY));

        assertRefused(
                key, new EvmSignable.OwnTransaction(owner, network, id, paying.apply(8)), own(owner, paying.apply(7)));
        assertThat(sign(key, new EvmSignable.OwnTransaction(owner, network, id, paying.apply(7)))
                        .length())
                .isEqualTo(65);
    }

    @Test
    void aStarknetKeyIsHeldToTheSameRules() {
        StarknetWallet made = StarknetWallet.of("guarded");
        Principal user = Principal.of(made.user().caller());
        var stark = new KeyIdentity(UUID.fromString(made.id()), user.owner(), Family.STARKNET, made.address());
        StarknetAddress account = StarknetAddress.parse(made.address());
        var relayer = new KeyIdentity(stark.id(), new Owner.Relayer(), Family.STARKNET, made.address());
        Felt chainId = starknet.chainFelt();

        assertRefused(
                stark,
                new EvmSignable.Message(user, network, "hello"),
                new StarknetSignable.Invoke(owner, starknet, TXN, invoke(chainId, account, TRANSFER)),
                new StarknetSignable.Invoke(user, starknet, TXN, invoke(Felt.ONE, account, TRANSFER)),
                new StarknetSignable.Invoke(
                        user, starknet, TXN, invoke(chainId, new StarknetAddress(Felt.ONE), TRANSFER)),
                new StarknetSignable.Invoke(
                        user, starknet, TXN, invoke(chainId, account, new StarknetCall(account, "upgrade", List.of()))),
                new StarknetSignable.OutsideOrder(
                        user,
                        starknet,
                        TXN,
                        new OutsideExecution(
                                Felt.ONE, account, account, Felt.ONE, Felt.ZERO, Felt.ONE, List.of(TRANSFER))),
                new StarknetSignable.Relay(starknet, TXN, invoke(chainId, account)),
                new StarknetSignable.NoOp(starknet, invoke(chainId, account, TRANSFER)));
        assertRefused(relayer, new StarknetSignable.Relay(starknet, TXN, invoke(chainId, account, TRANSFER)));
        assertRefused(key, new StarknetSignable.NoOp(starknet, invoke(chainId, account)));
        assertThat(sign(stark, new StarknetSignable.Invoke(user, starknet, TXN, invoke(chainId, account, TRANSFER)))
                        .length())
                .isEqualTo(128);
    }

    private void assertRefused(KeyIdentity signer, Signable... signables) {
        List<String> before = auditRecords(signer);
        for (Signable signable : signables) {
            assertThatThrownBy(() -> sign(signer, signable), "%s", signable)
                    .isInstanceOfSatisfying(
                            ApiException.class,
                            refusal -> assertThat(refusal.reason()).isEqualTo(Reason.CALL_NOT_ALLOWED));
        }
        assertThat(auditRecords(signer)).isEqualTo(before);
    }

    private Bytes sign(KeyIdentity signer, Signable signable) {
        return Contexts.<Bytes>isolated(vertx, () -> gate.sign(signer, signable))
                .await()
                .atMost(Duration.ofSeconds(20));
    }

    private List<String> auditRecords(KeyIdentity signer) {
        return sql(
                "select kind from audit_record where key_id = ? and (? = 'wallet' or txn_id = ?) order by id",
                signer.id().toString(),
                signer.isRelayer() ? "relayer" : "wallet",
                TXN.toString());
    }

    private KeyIdentity relayer() {
        String address = chain.relayers().get(0);
        String id = sql("select id from relayer where address = ?", address).get(0);
        return new KeyIdentity(UUID.fromString(id), new Owner.Relayer(), Family.ETHEREUM, address);
    }

    private Principal scoped(Scope scope) {
        return Principal.of(wallet.user().scoped(scope).caller());
    }

    private Signable own(Principal principal, UnsignedTransaction transaction) {
        return new EvmSignable.OwnTransaction(principal, network, TXN, transaction);
    }

    private Signable delegation(long chainId, Address delegate) {
        return new EvmSignable.Delegation(
                owner, network, TXN, new Authorization(chainId, delegate, 0), EvmCalls.read(List.of(PAYMENT)));
    }

    private UnsignedTransaction transaction(Call call) {
        return onChain(network.chainId(), call);
    }

    private UnsignedTransaction delegating(Call call) {
        var delegation = new SignedAuthorization(
                new Authorization(network.chainId(), STRANGER, 0), new Signature(BigInteger.ONE, BigInteger.ONE, 0));
        return new UnsignedTransaction(
                network.chainId(), 0, call, 50_000, Chain.GWEI, Chain.GWEI, false, List.of(delegation));
    }

    private static UnsignedTransaction onChain(long chainId, Call call) {
        return new UnsignedTransaction(chainId, 0, call, 50_000, Chain.GWEI, Chain.GWEI, false, List.of());
    }

    private static Order order(long chainId, Address wallet, Call call) {
        return new Order(chainId, wallet, List.of(call), List.of(), BigInteger.ONE, 1, 50_000);
    }

    private static AccountTransaction.Invoke invoke(Felt chainId, StarknetAddress sender, StarknetCall... calls) {
        return new AccountTransaction.Invoke(
                TransactionHeader.of(
                        chainId, 1, Resources.of(1, 1, 1).boundedAt(Resources.of(1, 1, 1), BigInteger.ZERO)),
                sender,
                List.of(calls));
    }
}
