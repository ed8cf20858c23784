package io.keystead.platform.internal;

import com.fasterxml.jackson.annotation.JsonValue;

/** What a server key may do. No scope implies another. */
public enum ServerScope {
    /** Reads the project's own wallets, their payments and the chain. */
    WALLETS_READ("wallets:read"),
    /** Creates and updates the project's own wallets, and asks to change their protection. */
    WALLETS_WRITE("wallets:write"),
    /** Signs and sends with the project's own wallets. */
    WALLETS_SIGN("wallets:sign"),
    /** Brings in keys that were made elsewhere: as the project's own wallets, or for users who have not signed in. */
    WALLETS_IMPORT("wallets:import"),
    /** Reads the project's users, with their wallets and payments. No scope signs with those. */
    USERS_READ("users:read"),
    /** Creates users and their wallets, and sets their metadata. It adds no way to sign in to a user who exists. */
    USERS_WRITE("users:write"),
    WEBHOOKS("webhooks"),
    /** Freezes users, begins changes of their email, and cancels or speeds up any payment. */
    USERS_SUPPORT("users:support"),
    /** Begins the erasure of a user. */
    USERS_ERASE("users:erase"),
    KEYS("keys"),
    /** Reads the record of what staff did. */
    AUDIT_READ("audit:read"),
    /** Verifies and settles x402 payments, with sponsored gas. It moves no wallet's funds but by its holder's signature. */
    X402("x402");

    private final String wireName;

    ServerScope(String wireName) {
        this.wireName = wireName;
    }

    @JsonValue
    public String wireName() {
        return wireName;
    }
}
