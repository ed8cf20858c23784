package io.keystead.client.transactions;

import com.fasterxml.jackson.annotation.JsonEnumDefaultValue;
import com.fasterxml.jackson.annotation.JsonProperty;

/** Where a transaction stands, in more detail than its {@link TransactionStatus}. */
public enum TransactionState {
    @JsonProperty("quoted")
    QUOTED,
    @JsonProperty("expired")
    EXPIRED,
    @JsonProperty("held")
    HELD,
    @JsonProperty("queued")
    QUEUED,
    @JsonProperty("sent")
    SENT,
    @JsonProperty("included")
    INCLUDED,
    @JsonProperty("executed")
    EXECUTED,
    @JsonProperty("failed")
    FAILED,
    /** A state that is newer than this client. */
    @JsonEnumDefaultValue
    UNKNOWN
}
