package io.keystead.evm.account;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.Call;
import io.keystead.evm.Words;
import io.keystead.evm.crypto.Secp256k1;
import io.keystead.evm.node.CallRequest;
import io.keystead.evm.node.EvmNode;
import io.keystead.evm.node.NodeException;
import io.keystead.evm.node.Quantity;
import io.keystead.evm.node.RpcRequest;
import io.keystead.evm.transactions.Authorization;
import io.keystead.evm.transactions.SignedAuthorization;
import io.smallrye.mutiny.Uni;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;

/**
 * The gas limit that relaying an order without calls needs, measured on a chain's own node. It includes the contract's
 * reserve. The orders are signed with a key that is made for the measurement, and nothing is sent.
 *
 * @param delegated for a wallet that is delegated already
 * @param undelegated for one that the same transaction delegates
 * @param unused the same, for a wallet that has neither ether nor a nonce, which the chain must first create
 */
public record RelayCosts(long delegated, long undelegated, long unused) {
    /** The length of the call data that runs an order without calls. */
    public static final int EMPTY_ORDER_BYTES = 420;

    private static final Address DELEGATE = Address.parse("0x000000000000000000000000006b657973746565");
    // PUSH1 1, PUSH1 0, MSTORE, PUSH1 32, PUSH1 0, RETURN.
    private static final Bytes RETURNS_ONE = Bytes.parse("0x600160005260206000f3");

    public static Uni<RelayCosts> measure(EvmNode node, long chainId) {
        byte[] key = Secp256k1.newPrivateKey();
        Address wallet = Secp256k1.address(key);
        var order = new Order(chainId, wallet, List.of(), List.of(), BigInteger.ONE, Long.MAX_VALUE, 0);
        var relay = new Call(wallet, BigInteger.ZERO, order.relayData(Secp256k1.sign(order.digest(), key)));
        Bytes code = AccountVersion.V2.runtimeCode();
        var delegated = new CallRequest(GasCosts.NOBODY, relay, List.of(), Map.of(wallet, code));
        CallRequest delegating = delegating(key, chainId, relay, code);
        return node.rpc()
                .batch(List.of(
                        delegated.toRpc("eth_estimateGas"),
                        withEther(delegating.toRpc("eth_estimateGas"), wallet),
                        delegating.toRpc("eth_estimateGas")))
                .map(results -> new RelayCosts(
                        Quantity.parseLong(results.get(0).value()),
                        Quantity.parseLong(results.get(1).value()),
                        Quantity.parseLong(results.get(2).value())));
    }

    /**
     * Whether the chain has EIP-7702. A node without it refuses an authorization, or ignores it, or stores it and then
     * cannot run it. So the answer is yes only if a delegate's code is seen to run.
     */
    public static Uni<Boolean> canDelegate(EvmNode node, long chainId) {
        byte[] key = Secp256k1.newPrivateKey();
        var call = new Call(Secp256k1.address(key), BigInteger.ZERO, Bytes.EMPTY);
        return node.call(delegating(key, chainId, call, RETURNS_ONE))
                .map(Bytes.of(Words.of(1))::equals)
                .onFailure(NodeException::isRefusal)
                .recoverWithItem(false);
    }

    /** What an authorization adds to a transaction, for a wallet that exists. */
    public long authorization() {
        return Math.max(0, undelegated - delegated);
    }

    private static CallRequest delegating(byte[] key, long chainId, Call call, Bytes code) {
        var authorization = new Authorization(chainId, DELEGATE, 0);
        var signed = new SignedAuthorization(authorization, Secp256k1.sign(authorization.digest(), key));
        return new CallRequest(GasCosts.NOBODY, call, List.of(signed), Map.of(DELEGATE, code));
    }

    private static RpcRequest withEther(RpcRequest request, Address wallet) {
        ((ObjectNode) request.params().get(2)).putObject(wallet.lowerHex()).put("balance", "0x1");
        return request;
    }
}
