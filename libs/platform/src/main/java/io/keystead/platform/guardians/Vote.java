package io.keystead.platform.guardians;

/** What a guardian can do with a link. */
public enum Vote {
    APPROVE,
    REJECT,
    /** Stops everything that the wallet has asked for, and all signing until the guardians unlock it. */
    LOCK
}
