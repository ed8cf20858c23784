package io.keystead.signing.server.rpc;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.JsonValues;
import io.keystead.evm.node.Quantity;
import io.keystead.platform.internal.ServerScope;
import io.keystead.signing.signatures.EvmTransactions;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Set;

/** Every method of the remote signer. No other reaches the node, whose own accounts and administration must stay its own. */
@Singleton
class RpcMethods {
    private static final Set<String> WITH_EFFECT = Set.of(
            "eth_sign",
            "personal_sign",
            "eth_signTypedData",
            "eth_signTypedData_v4",
            "eth_signTransaction",
            "eth_sendTransaction",
            "eth_sendRawTransaction");

    /** None keeps state on the node, as a filter would, since the next call may reach another node. */
    private static final Set<String> FORWARDED = Set.of(
            "eth_blobBaseFee",
            "eth_blockNumber",
            "eth_call",
            "eth_createAccessList",
            "eth_estimateGas",
            "eth_feeHistory",
            "eth_gasPrice",
            "eth_getBalance",
            "eth_getBlockByHash",
            "eth_getBlockByNumber",
            "eth_getBlockReceipts",
            "eth_getBlockTransactionCountByHash",
            "eth_getBlockTransactionCountByNumber",
            "eth_getCode",
            "eth_getLogs",
            "eth_getProof",
            "eth_getStorageAt",
            "eth_getTransactionByBlockHashAndIndex",
            "eth_getTransactionByBlockNumberAndIndex",
            "eth_maxPriorityFeePerGas",
            "eth_sendRawTransaction",
            "eth_syncing");

    private final ForwardedCalls node;
    private final Accounts accounts;
    private final SigningMethods signing;
    private final Sends sends;
    private final HashLookups hashes;
    private final EvmTransactions transactions;

    RpcMethods(
            ForwardedCalls node,
            Accounts accounts,
            SigningMethods signing,
            Sends sends,
            HashLookups hashes,
            EvmTransactions transactions) {
        this.node = node;
        this.accounts = accounts;
        this.signing = signing;
        this.sends = sends;
        this.hashes = hashes;
        this.transactions = transactions;
    }

    static boolean hasEffect(RpcCall call) {
        return WITH_EFFECT.contains(call.method());
    }

    /** The result is anything that Jackson can write. */
    Uni<?> answer(Exchange exchange, RpcCall call) {
        exchange.caller().require(hasEffect(call) ? ServerScope.WALLETS_SIGN : ServerScope.WALLETS_READ);
        return switch (call.method()) {
            case "eth_chainId" ->
                Uni.createFrom().item(Quantity.hex(exchange.network().chainId()));
            case "net_version" -> Uni.createFrom().item(exchange.network().id());
            case "web3_clientVersion" -> Uni.createFrom().item("Keystead");
            case "eth_accounts" -> accounts.list(exchange);
            case "eth_sign" -> signing.message(exchange, call.takingAtMost(2), 0, 1);
            // Its third parameter is the password of a node's own account.
            case "personal_sign" -> signing.message(exchange, call.takingAtMost(3), 1, 0);
            case "eth_signTypedData", "eth_signTypedData_v4" -> signing.typedData(exchange, call.takingAtMost(2));
            case "eth_signTransaction" -> signing.transaction(exchange, call.takingAtMost(1));
            case "eth_sendTransaction" -> sends.send(exchange, call.takingAtMost(1));
            case "eth_getTransactionCount" -> transactionCount(exchange, call);
            case "eth_getTransactionByHash" -> hashes.transaction(exchange, call.takingAtMost(1));
            case "eth_getTransactionReceipt" -> hashes.receipt(exchange, call.takingAtMost(1));
            default -> {
                if (!FORWARDED.contains(call.method())) {
                    throw call.unknownMethod();
                }
                yield node.forward(exchange, call);
            }
        };
    }

    private Uni<?> transactionCount(Exchange exchange, RpcCall call) {
        if (!call.param(1, JsonNode::asText).equals("pending")) {
            return node.forward(exchange, call);
        }
        return accounts.find(exchange, call.param(0, JsonValues::address))
                .<Object>chain(wallet -> wallet.isEmpty()
                        ? node.forward(exchange, call)
                        : transactions
                                .nextNonce(wallet.get(), exchange.network())
                                .map(Quantity::hex));
    }
}
