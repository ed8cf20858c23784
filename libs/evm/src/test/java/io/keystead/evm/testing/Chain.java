package io.keystead.evm.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.Call;
import io.keystead.evm.abi.Erc20;
import io.keystead.evm.abi.Revert;
import io.keystead.evm.account.KeysteadAccount;
import io.keystead.evm.node.CallRequest;
import io.keystead.evm.node.EvmNode;
import io.keystead.evm.node.NodeException;
import io.keystead.evm.node.Receipt;
import io.keystead.evm.node.RpcClient;
import io.keystead.evm.transactions.Authorization;
import io.keystead.evm.transactions.SignedAuthorization;
import io.keystead.evm.transactions.UnsignedTransaction;
import io.keystead.testbed.Anvil;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.core.Vertx;
import java.math.BigInteger;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** An anvil of a test class's own, with this library's client before it. Register it as a static extension. */
public final class Chain implements AfterAllCallback, AutoCloseable {
    public static final Duration PATIENCE = Duration.ofSeconds(60);
    public static final BigInteger ETHER = BigInteger.TEN.pow(18);
    public static final BigInteger GWEI = BigInteger.TEN.pow(9);

    public final Anvil anvil;
    public final Vertx vertx = Vertx.vertx();
    public final EvmNode node;
    public final long id;

    public Chain(String... anvilArguments) {
        anvil = Anvil.start(anvilArguments);
        id = anvil.quantity("eth_chainId").longValueExact();
        node = new EvmNode(client(1, anvil.url()));
    }

    public static <T> T get(Uni<T> result) {
        return result.await().atMost(PATIENCE.multipliedBy(2));
    }

    public static NodeException failure(Uni<?> result) {
        return org.junit.jupiter.api.Assertions.assertThrows(NodeException.class, () -> get(result));
    }

    /** A call without value, encoded by viem. */
    public static Call call(Address to, String signature, Object... arguments) {
        return new Call(to, BigInteger.ZERO, Viem.callData(signature, arguments));
    }

    public static Call payment(Address to, long wei) {
        return new Call(to, BigInteger.valueOf(wei), Bytes.EMPTY);
    }

    public RpcClient client(int attempts, String... urls) {
        return new RpcClient(vertx, id, Stream.of(urls).map(URI::create).toList(), PATIENCE, attempts, Duration.ZERO);
    }

    public Key funded() {
        Key key = Key.generate();
        anvil.setBalance(key.address().lowerHex(), ETHER.multiply(BigInteger.valueOf(1000)));
        return key;
    }

    public Address deploy(String contract) {
        return Address.parse(anvil.deploy(contract, ""));
    }

    public Address deployToken() {
        Bytes call = Viem.callData("f(string,string,uint8)", "Test", "TEST", 6);
        return Address.parse(
                anvil.deploy("TestToken", call.slice(4, call.length()).toString()));
    }

    public Bytes read(Call call) {
        return get(node.call(CallRequest.of(null, call)));
    }

    public Revert revertOf(Address from, Call call) {
        return Revert.decode(
                failure(node.call(CallRequest.of(from, call))).revertData().orElseThrow());
    }

    public BigInteger balance(Address account) {
        return get(node.balance(account));
    }

    public long tokens(Address token, Address holder) {
        return read(new Call(token, BigInteger.ZERO, Erc20.balanceOf(holder)))
                .toUnsigned()
                .longValueExact();
    }

    public long nonce(Key account) {
        return get(node.nonce(account.address()));
    }

    public long time() {
        return get(node.latestBlock()).timestamp();
    }

    public Receipt send(Key sender, Call call) {
        return send(sender, call, 1_000_000, List.of());
    }

    public Receipt send(Key sender, Call call, long gasLimit, List<SignedAuthorization> authorizations) {
        BigInteger cap = GWEI.multiply(BigInteger.valueOf(100));
        return mine(sender.sign(
                new UnsignedTransaction(id, nonce(sender), call, gasLimit, cap, GWEI, false, authorizations)));
    }

    public Receipt mine(Bytes raw) {
        get(node.rpc().call("eth_sendRawTransaction", raw));
        return receipt(raw);
    }

    public Receipt receipt(Bytes raw) {
        return await().atMost(PATIENCE)
                .pollInSameThread()
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(2))
                .until(() -> get(node.receipt(raw.keccak())), Optional::isPresent)
                .orElseThrow();
    }

    /** A funded key that has delegated to the given code, in a transaction of its own. */
    public Key delegated(Address delegate) {
        Key wallet = funded();
        send(wallet, payment(wallet.address(), 0), 100_000, List.of(wallet.sign(new Authorization(id, delegate, 1))));
        assertThat(get(node.code(wallet.address()))).isEqualTo(KeysteadAccount.designator(delegate));
        return wallet;
    }

    @Override
    public void afterAll(ExtensionContext context) {
        close();
    }

    @Override
    public void close() {
        vertx.closeAndAwait();
        anvil.close();
    }
}
