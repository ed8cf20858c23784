package io.keystead.testbed;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What a {@link FaultProxy} does with a request. */
public sealed interface Fault {
    record Pass() implements Fault {}

    record Drop(boolean forwarded) implements Fault {}

    record Delay(Duration before, Duration after) implements Fault {}

    record Answer(int status, String body, @Nullable String retryAfter) implements Fault {
        public Answer(int status, String body) {
            this(status, body, null);
        }
    }

    record Refuse(int code, String message) implements Fault {}

    record Rewrite(UnaryOperator<ObjectNode> change) implements Fault {}

    static Fault pass() {
        return new Pass();
    }

    /** Closes the connection; the node never sees the request. */
    static Fault dropRequest() {
        return new Drop(false);
    }

    /** Lets the node act on the request, then closes the connection. */
    static Fault dropReply() {
        return new Drop(true);
    }

    /** Holds the request back from the node. */
    static Fault delay(Duration time) {
        return new Delay(time, Duration.ZERO);
    }

    /** Lets the node act at once, and holds its reply back. */
    static Fault delayReply(Duration time) {
        return new Delay(Duration.ZERO, time);
    }

    /** Answers with exactly this, without asking the node. */
    static Fault answer(int status, String body) {
        return new Answer(status, body);
    }

    /** Answers with a JSON-RPC error under the request's id, without asking the node. */
    static Fault error(int code, String message) {
        return new Refuse(code, message);
    }

    /** Changes the node's whole reply object: {@code jsonrpc}, {@code id}, and {@code result} or {@code error}. */
    static Fault rewrite(UnaryOperator<ObjectNode> change) {
        return new Rewrite(change);
    }
}
