package io.keystead.signing.approvals;

import java.util.Locale;

/** What guardians can be asked about. */
public enum Kind {
    TRANSACTION,
    TYPED_DATA,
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

    boolean isOpenToLockedWallet() {
        return this == UNLOCK || this == GUARDIANS;
    }

    String wireName() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
