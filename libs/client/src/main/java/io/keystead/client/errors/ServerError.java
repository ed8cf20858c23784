package io.keystead.client.errors;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Keystead's error body.
 *
 * @param error the name, such as {@code AnswerIncorrect}
 * @param code the number, such as 7003
 * @param reason the stable word to branch on, such as {@code AUTH_FAILED}
 * @param details a missing node if there are none
 * @param retryAfter from the {@code Retry-After} header
 */
public record ServerError(
        String error,
        int code,
        int status,
        String message,
        String reason,
        boolean retryable,
        JsonNode details,
        @Nullable Duration retryAfter) {}
