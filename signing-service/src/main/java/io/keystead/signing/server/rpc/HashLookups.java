package io.keystead.signing.server.rpc;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.JsonValues;
import io.keystead.evm.Words;
import io.keystead.evm.node.PendingTransactions;
import io.keystead.evm.node.RpcClient;
import io.keystead.evm.node.RpcRequest;
import io.keystead.evm.node.RpcResult;
import io.keystead.evm.transactions.SignedTransaction;
import io.keystead.platform.database.Sql;
import io.keystead.platform.json.Json;
import io.keystead.platform.nodes.EvmNodes;
import io.keystead.signing.queue.QueuedNonce;
import io.keystead.signing.reads.RpcCall;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/**
 * Finds a server wallet's transaction by the hash of any of its attempts, since a fee bump changes the hash that a client is
 * polling. The answer carries the hash that was asked for, by which forge matches receipts, and the chain's as
 * {@code actualHash}. Any other hash is the node's to answer.
 */
@Singleton
class HashLookups {
    private static final String ATTEMPTS = """
            select attempt.hash, attempt.no_op, txn.id, txn.wallet
            from txn_hash asked join txn on txn.id = asked.txn_id join txn_hash attempt on attempt.txn_id = txn.id
            where asked.hash = $1 and not asked.no_op and txn.project_id = $2 and txn.network = $3
            order by attempt.attempt desc""";

    private final Pool database;
    private final EvmNodes nodes;

    HashLookups(Pool database, EvmNodes nodes) {
        this.database = database;
        this.nodes = nodes;
    }

    private record Signed(String hash, boolean noOp, UUID txnId, String wallet) {}

    /** What the node has for one attempt. */
    private record Known(Signed attempt, ObjectNode json) {
        boolean isMined() {
            return json.hasNonNull("blockNumber");
        }
    }

    /** A cancelled transaction has the receipt of the no-op that took its nonce, marked as failed. */
    Uni<JsonNode> receipt(Exchange exchange, RpcCall call) {
        return lookUp(
                exchange,
                call,
                (asked, attempts, known) -> Uni.createFrom()
                        .item(known.stream()
                                .filter(Known::isMined)
                                .findFirst()
                                .map(mined -> mined.attempt().noOp()
                                        ? mined.json().put("status", "0x0").put("cancelled", true)
                                        : mined.json())
                                .map(receipt -> answering(asked, receipt, "transactionHash"))));
    }

    /** A no-op is never shown in the place of what it cancels. */
    Uni<JsonNode> transaction(Exchange exchange, RpcCall call) {
        return lookUp(exchange, call, (asked, attempts, known) -> {
            Optional<Known> current = known.stream()
                    .filter(Known::isMined)
                    .findFirst()
                    .or(() -> known.stream().findFirst());
            Uni<Optional<ObjectNode>> found = current.isEmpty()
                    ? stored(attempts.get(0))
                    : Uni.createFrom()
                            .item(current.filter(each -> !each.attempt().noOp()).map(Known::json));
            return found.map(json -> json.map(transaction -> answering(asked, transaction, "hash")));
        });
    }

    private interface Choice {
        /** Both lists have the newest first. */
        Uni<Optional<JsonNode>> among(String asked, List<Signed> attempts, List<Known> known);
    }

    private Uni<JsonNode> lookUp(Exchange exchange, RpcCall call, Choice choice) {
        String asked =
                call.param(0, value -> JsonValues.bytes(value, Words.LENGTH)).toString();
        RpcClient node = nodes.require(exchange.network()).rpc();
        return attempts(exchange, asked)
                .chain(attempts -> attempts.isEmpty()
                        ? node.call(call.method(), asked)
                        : node.batch(attempts.stream()
                                        .map(attempt -> RpcRequest.of(call.method(), attempt.hash()))
                                        .toList())
                                .chain(results -> choice.among(asked, attempts, known(attempts, results)))
                                .map(found -> found.orElse(NullNode.getInstance())));
    }

    private Uni<List<Signed>> attempts(Exchange exchange, String hash) {
        return Sql.list(
                database,
                ATTEMPTS,
                row -> new Signed(
                        row.getString("hash"), row.getBoolean("no_op"), row.getUUID("id"), row.getString("wallet")),
                hash,
                exchange.caller().projectId(),
                exchange.network().id());
    }

    private static List<Known> known(List<Signed> attempts, List<RpcResult> results) {
        List<Known> known = new ArrayList<>();
        for (int i = 0; i < attempts.size(); i++) {
            if (results.get(i).value() instanceof ObjectNode json) {
                known.add(new Known(attempts.get(i), json));
            }
        }
        return known;
    }

    /** Signed bytes are stored before they are broadcast, and a client takes an unknown transaction for a dropped one. */
    private Uni<Optional<ObjectNode>> stored(Signed newest) {
        return Sql.first(
                        database,
                        "select body from slot where txn_id = $1",
                        row -> Json.readTrusted(row.getString("body"), QueuedNonce.class),
                        newest.txnId())
                .map(found -> found.filter(entry -> !entry.last().noOp() && entry.taken() == null)
                        .flatMap(entry -> SignedTransaction.decode(Bytes.parse(entry.raw())))
                        .map(signed -> PendingTransactions.toRpc(signed, Address.parse(newest.wallet()))));
    }

    private static JsonNode answering(String asked, ObjectNode json, String field) {
        String actual = json.path(field).asText();
        return actual.equalsIgnoreCase(asked) ? json : json.put(field, asked).put("actualHash", actual);
    }
}
