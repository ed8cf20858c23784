package io.keystead.client.server;

import com.fasterxml.jackson.annotation.JsonEnumDefaultValue;
import com.fasterxml.jackson.annotation.JsonProperty;

/** What a server key may do. No scope implies another. */
public enum Scope {
    @JsonProperty("wallets:read")
    WALLETS_READ,
    @JsonProperty("wallets:write")
    WALLETS_WRITE,
    @JsonProperty("wallets:sign")
    WALLETS_SIGN,
    @JsonProperty("wallets:import")
    WALLETS_IMPORT,
    @JsonProperty("users:read")
    USERS_READ,
    @JsonProperty("users:write")
    USERS_WRITE,
    @JsonProperty("users:support")
    USERS_SUPPORT,
    @JsonProperty("users:erase")
    USERS_ERASE,
    @JsonProperty("webhooks")
    WEBHOOKS,
    @JsonProperty("keys")
    KEYS,
    @JsonProperty("audit:read")
    AUDIT_READ,
    @JsonProperty("x402")
    X402,
    /** A scope that is newer than this client. */
    @JsonEnumDefaultValue
    UNKNOWN
}
