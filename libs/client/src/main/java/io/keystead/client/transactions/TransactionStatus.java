package io.keystead.client.transactions;

import com.fasterxml.jackson.annotation.JsonEnumDefaultValue;
import com.fasterxml.jackson.annotation.JsonProperty;

/** Reading the status of a transaction that failed gives an error, and not one of these. */
public enum TransactionStatus {
    @JsonProperty("quoted")
    QUOTED,
    @JsonProperty("pending")
    PENDING,
    @JsonProperty("executed")
    EXECUTED,
    /** A status that is newer than this client. */
    @JsonEnumDefaultValue
    UNKNOWN,
    @JsonProperty("cancelled")
    CANCELLED,
    /** Only in a list, or in a quote that an idempotency key found. */
    @JsonProperty("failed")
    FAILED
}
