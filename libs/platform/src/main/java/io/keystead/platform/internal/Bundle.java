package io.keystead.platform.internal;

import io.keystead.platform.tracing.Trace;
import java.util.Base64;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Several users' calls of one method, carried between services in one HTTP request. Each succeeds or fails by itself.
 * {@link InternalClient} packs them, and the receiver hands each to the method's ordinary REST resource.
 */
public record Bundle(List<Call> calls) {
    public static final int MAX_CALLS = 32;

    /**
     * The methods whose calls are bundled. A bundle is answered when its slowest call is, so these may wait for Postgres,
     * but for no node and no other service. They take only the caller and the project from their {@code RoutingContext}.
     */
    public static final Set<String> METHOD_PATHS = Set.of("/internal/Wallet/SignMessage");

    /** The path that takes bundles for the method at {@code methodPath}. */
    public static String pathFor(String methodPath) {
        return "/internal/bundles" + methodPath.substring(methodPath.lastIndexOf('/'));
    }

    /** The body is in base64, as it is the user's own and need not even be text. */
    public record Call(Caller caller, @Nullable String traceparent, String body) {
        public static Call of(Caller caller, byte[] body) {
            return new Call(caller, Trace.parent(), Base64.getEncoder().encodeToString(body));
        }

        public byte[] bodyBytes() {
            return Base64.getDecoder().decode(body);
        }
    }

    /** One for each call, in the calls' order. */
    public record Answers(List<Answer> answers) {}

    /** What the method's own route would have answered. */
    public record Answer(int status, String body, @Nullable String ignoredFields) {
        public Answer(int status, String body) {
            this(status, body, null);
        }
    }
}
