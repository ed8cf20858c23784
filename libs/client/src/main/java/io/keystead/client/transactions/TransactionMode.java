package io.keystead.client.transactions;

import com.fasterxml.jackson.annotation.JsonProperty;

public enum TransactionMode {
    /** A relayer pays the gas, for a sponsor or against a fee. Where there is no relayer, the wallet pays. */
    @JsonProperty("relayer")
    RELAYER,
    /** The wallet pays its own gas. */
    @JsonProperty("native")
    NATIVE
}
