package io.keystead.signing.keys;

/** Which of an account's keys sign. */
public enum KeyRole {
    /** All that the account needs to accept the signature. */
    ACCOUNT,
    /** Only the guardian key of a Starknet account, to co-sign with a session's key. */
    GUARDIAN
}
