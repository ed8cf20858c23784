package io.keystead.evm.node;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.Bytes;
import io.keystead.evm.Text;
import io.keystead.evm.node.NodeException.Kind;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Classifies a node's error by code, phrase and HTTP status together, since providers agree on none of them. */
final class NodeErrors {
    private static final int MAX_MESSAGE = 500;
    private static final int EXECUTION_REVERTED = 3;
    private static final int INVALID_PARAMS = -32602;
    private static final int HISTORY_EXPIRED = 4444;
    /** The errors that Starknet's JSON-RPC specification defines have codes below this. */
    private static final int STARKNET_CODE_LIMIT = 100;

    private static final Pattern REVERT = anyOf("\\brevert");
    private static final Pattern REVERT_DATA = Pattern.compile("(?:[Rr]evert(?:ed)? )?(0x[0-9a-fA-F]*)");
    private static final Pattern RATE =
            anyOf("rate.?limit|rate exceeded|too many requests|request (limit|count)|requests? per|per second|/second"
                    + "|compute units|quota|throughput|capacity (limit )?exceeded");
    private static final Pattern LOG_RANGE =
            anyOf("range|results|too (big|large|wide)|response size|logs matched|no backend is currently healthy");

    private static final Pattern OUTAGE = anyOf("request timed out|upstream|bad gateway|unavailable|no backend"
            + "|deadline exceeded|connection (refused|reset)|is syncing|api key");
    private static final Pattern OUTCOME_UNKNOWN = anyOf("internal (server )?error|timeout|timed out|try again");

    private static final Pattern PRUNED =
            anyOf("pruned|missing trie node|historical state|history.*(not available|unavailable)"
                    + "|state.*(not available|unavailable)|older than");
    private static final Pattern READS_OLD_BLOCKS =
            Pattern.compile("eth_call|eth_getBlock(ByNumber|ByHash|Receipts)|debug_traceBlockByHash|trace_block");
    private static final Pattern BATCH = anyOf("batch");
    private static final Pattern BATCH_LIMIT = anyOf(
            "too (large|big|many)|limit|size|exceed|more than|max" + "|not (supported|allowed)|unsupported|disabled");
    private static final Pattern PER_TIME = anyOf("\\brate|(per |/)(sec|min|day)");
    private static final Pattern BYTES =
            anyOf("response.*(too (large|big)|size)|(request is|entity|body) too (large|big)");

    private NodeErrors() {}

    static boolean mentionsBatches(NodeException error) {
        return error.revertData().isEmpty()
                && !quotesTheCaller(error.code(), error.getMessage())
                && BATCH.matcher(error.getMessage()).find();
    }

    /** Only the words tell: Nethermind sends this with HTTP 503, dRPC with 500, and geth, Erigon and reth with 200. */
    static boolean isAboutBatchSize(NodeException error) {
        return mentionsBatches(error)
                && BATCH_LIMIT.matcher(error.getMessage()).find()
                && !PER_TIME.matcher(error.getMessage()).find();
    }

    static boolean isAboutPruning(int code, String message) {
        return code == HISTORY_EXPIRED || PRUNED.matcher(message).find();
    }

    /** Whether a request or its reply had too many bytes. */
    static boolean isAboutBytes(NodeException error) {
        return error.revertData().isEmpty()
                && (BYTES.matcher(error.getMessage()).find() || (error.httpStatus() == 413 && !mentionsBatches(error)));
    }

    /** @param message the error's text, already free of the URL's secrets */
    static NodeException classify(String method, int httpStatus, JsonNode error, String message) {
        int code = error.path("code").asInt();
        String line = Text.printable(message, MAX_MESSAGE);
        if (method.startsWith("starknet_") && code > 0 && code < STARKNET_CODE_LIMIT && httpStatus < 429) {
            return new NodeException(Kind.REFUSED, line, code, httpStatus, null, error.path("data"));
        }
        // A contract chooses its revert text, so that text must never be read as the provider's.
        if (code == EXECUTION_REVERTED
                || REVERT.matcher(line).find()
                || REVERT.matcher(error.path("data").asText()).lookingAt()) {
            return new NodeException(Kind.REFUSED, line, code, httpStatus, revertData(error));
        }
        Kind kind =
                quotesTheCaller(code, line) && httpStatus < 401 ? Kind.REFUSED : kind(method, httpStatus, error, line);
        return new NodeException(kind, line, code, httpStatus, null);
    }

    /** geth repeats a parameter that it cannot read, whose text must not be taken for the provider's either. */
    private static boolean quotesTheCaller(int code, String message) {
        return code == INVALID_PARAMS && message.startsWith("invalid argument");
    }

    private static Kind kind(String method, int httpStatus, JsonNode error, String message) {
        if (RATE.matcher(message).find()) {
            return Kind.RATE_LIMITED;
        }
        if (httpStatus == 413
                || (method.equals("eth_getLogs") && LOG_RANGE.matcher(message).find())) {
            return Kind.REFUSED;
        }
        if (httpStatus == 429 || error.path("code").asInt() == 429) {
            return Kind.RATE_LIMITED;
        }
        // A node that calls old data "unavailable" is not down.
        boolean pruned = READS_OLD_BLOCKS.matcher(method).matches()
                && isAboutPruning(error.path("code").asInt(), message);
        if (!pruned && isOutage(method, message)) {
            return Kind.UNREACHABLE;
        }
        // Any other status is a problem of the endpoint (a bad API key, a failing gateway) and not of the request.
        boolean aboutTheRequest = httpStatus == 200 || httpStatus == 400;
        return aboutTheRequest && !error.isMissingNode() ? Kind.REFUSED : Kind.UNREACHABLE;
    }

    /** Gateways also report their own outages as JSON-RPC errors with HTTP 200, so the message has to be read. */
    private static boolean isOutage(String method, String message) {
        return switch (method) {
            // A query that times out needs a smaller range, which only the caller can choose.
            case "eth_getLogs" -> false;
            // After a timeout the node may still hold the transaction, so that must not count as a refusal.
            case "eth_sendRawTransaction" ->
                Broadcast.ofPhrase(message) == Broadcast.REFUSED
                        && (OUTAGE.matcher(message).find()
                                || OUTCOME_UNKNOWN.matcher(message).find());
            default -> OUTAGE.matcher(message).find();
        };
    }

    private static Bytes revertData(JsonNode error) {
        return Stream.of("/data", "/data/data", "/data/originalError/data")
                .map(pointer -> REVERT_DATA.matcher(error.at(pointer).asText()))
                .filter(data -> data.matches() && data.group(1).length() % 2 == 0)
                .map(data -> Bytes.parse(data.group(1)))
                .findFirst()
                .orElse(Bytes.EMPTY);
    }

    private static Pattern anyOf(String phrases) {
        return Pattern.compile(phrases, Pattern.CASE_INSENSITIVE);
    }
}
