package io.keystead.client.transactions;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import java.util.List;

/** A quote. Unless it is sponsored, executing it takes one of its fee options. */
public record PreparedTransaction(
        @JsonProperty(required = true) String txnId,
        @JsonProperty(required = true) TransactionStatus status,
        @JsonProperty(required = true) List<FeeOption> feeOptions,
        @JsonProperty(required = true) boolean sponsored,
        @JsonProperty(required = true) Instant expiresAt) {}
