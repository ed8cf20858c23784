package io.keystead.signing.approvals;

import java.util.Locale;

/** What guardians can be asked about. */
public enum ApprovalKind {
    TRANSACTION,
    TYPED_DATA,
    MESSAGE,
    EXPORT,
    CONTACT,
    TRUSTLIST,
    GUARDIANS,
    UNLOCK,
    SESSION;

    /** A change of protection also goes through when the security period passes with no objection. */
    boolean mayWaitOut() {
        return this == CONTACT || this == TRUSTLIST || this == GUARDIANS;
    }

    boolean isOpenUnderGuardianLock() {
        return this == UNLOCK || this == GUARDIANS;
    }

    /** The column {@code kind} holds only what the previous release can read. It treats a message as it does typed data. */
    String storedName() {
        return (this == MESSAGE ? TYPED_DATA : this).name();
    }

    String wireName() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
