package io.keystead.platform.internal;

import io.keystead.platform.tracing.Trace;
import java.util.Base64;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Several users' calls of one method, which travel in one request. Each succeeds or fails by itself. */
public record Bundle(List<Call> calls) {

    static final int MAX_CALLS = 32;

    /** Where bundles go for the method that has this route of its own. */
    static String pathFor(String methodPath) {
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
    public record Answer(int status, String body) {}
}
