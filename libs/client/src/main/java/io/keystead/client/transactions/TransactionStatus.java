package io.keystead.client.transactions;

import com.fasterxml.jackson.annotation.JsonEnumDefaultValue;
import com.fasterxml.jackson.annotation.JsonProperty;

/** There is no failed status: a failure is an error. */
public enum TransactionStatus {
    @JsonProperty("quoted")
    QUOTED,
    @JsonProperty("pending")
    PENDING,
    @JsonProperty("executed")
    EXECUTED,
    /** A status that is newer than this client. */
    @JsonEnumDefaultValue
    UNKNOWN
}
