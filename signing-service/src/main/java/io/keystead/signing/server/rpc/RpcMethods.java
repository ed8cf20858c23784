package io.keystead.signing.server.rpc;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.JsonValues;
import io.keystead.evm.node.Quantity;
import io.keystead.platform.internal.ServerScope;
import io.keystead.signing.reads.ForwardedCalls;
import io.keystead.signing.reads.RpcCall;
import io.keystead.signing.signatures.EvmTransactions;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Set;

/** Every method of the remote signer. */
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
            case "eth_sendRawTransaction" -> node.broadcast(exchange.network(), call);
            default -> read(exchange, call);
        };
    }

    private Uni<JsonNode> read(Exchange exchange, RpcCall call) {
        return node.read(ForwardedCalls.Audience.SERVERS, exchange.network(), call, exchange.deadline());
    }

    private Uni<?> transactionCount(Exchange exchange, RpcCall call) {
        if (!call.param(1, JsonNode::asText).equals("pending")) {
            return read(exchange, call);
        }
        return accounts.find(exchange, call.param(0, JsonValues::address))
                .<Object>chain(wallet -> wallet.isEmpty()
                        ? read(exchange, call)
                        : transactions
                                .nextNonce(wallet.get(), exchange.network())
                                .map(Quantity::hex));
    }
}
