package io.keystead.signing.server.wallets;

import io.keystead.evm.InvalidValueException;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorBody;
import io.keystead.platform.errors.Failures;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Makes a refusal from code that the wallet protocol shares name its field as this API's caller wrote it. */
public final class FieldNames {
    private static final List<Map.Entry<String, String>> PREFIXES = List.of(
            Map.entry("typedData.primaryType", "params.typed_data.primary_type"),
            Map.entry("typedData", "params.typed_data"),
            Map.entry("idempotencyKey", "privy-idempotency-key"),
            Map.entry("gasLimit", "params.transaction.gas_limit"),
            Map.entry("walletId", "wallet_id"),
            Map.entry("network", "caip2"));

    private FieldNames() {}

    /** Runs a reader whose fields are those of {@code params}. */
    public static <T> T inParams(Supplier<T> reader) {
        try {
            return reader.get();
        } catch (ApiException | InvalidValueException failure) {
            throw renamed(Failures.explain(failure), "", "params.");
        }
    }

    static Throwable translate(Throwable failure) {
        if (failure instanceof ApiException refusal && refusal.body().details().get("field") instanceof String field) {
            for (Map.Entry<String, String> prefix : PREFIXES) {
                if (field.startsWith(prefix.getKey())) {
                    return renamed(refusal, prefix.getKey(), prefix.getValue());
                }
            }
        }
        return failure;
    }

    private static ApiException renamed(ApiException refusal, String prefix, String replacement) {
        ErrorBody body = refusal.body();
        if (!(body.details().get("field") instanceof String field)) {
            return refusal;
        }
        String name = replacement + field.substring(prefix.length());
        String message =
                body.message().startsWith(field) ? name + body.message().substring(field.length()) : body.message();
        var result = new ApiException(refusal.code(), refusal.reason(), message).withStatus(body.status());
        body.details().forEach(result::with);
        return result.with("field", name);
    }
}
