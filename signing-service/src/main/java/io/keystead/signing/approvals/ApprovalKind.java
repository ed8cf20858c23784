package io.keystead.signing.approvals;

import java.util.Locale;

/** What guardians can be asked about. */
public enum ApprovalKind {
    TRANSACTION,
    /** Of a transaction that is not held. Its caller repeats the request. */
    TRANSACTION_SIGNATURE,
    TYPED_DATA,
    MESSAGE,
    EXPORT,
    CONTACT,
    TRUSTLIST,
    GUARDIANS,
    UNLOCK,
    PAYOUT,
    SWEEP_DESTINATION,
    ALLOWANCE,
    OWNER_REMOVAL,
    PASSKEY,
    PASSKEY_REMOVAL,
    IDENTITY,
    IDENTITY_REMOVAL,
    SESSION;

    /** A change of protection also goes through when the security period passes with no objection. */
    boolean mayWaitOut() {
        return this == CONTACT
                || this == TRUSTLIST
                || this == SWEEP_DESTINATION
                || this == ALLOWANCE
                || this == PASSKEY
                || this == PASSKEY_REMOVAL
                || this == IDENTITY
                || this == IDENTITY_REMOVAL
                || this == GUARDIANS;
    }

    /** A lost passkey may be all that could unlock a wallet, so a lock must not keep it from being removed. */
    boolean mayWaitOutALock() {
        return this == PASSKEY_REMOVAL;
    }

    boolean isOpenUnderGuardianLock() {
        // Unlocking needs the signatures of a wallet's owner, so a hostile owner must be removable first.
        return this == UNLOCK
                || this == GUARDIANS
                || this == OWNER_REMOVAL
                || this == PASSKEY_REMOVAL
                || this == IDENTITY_REMOVAL;
    }

    /**
     * The column {@code kind} holds only what release 0.1.0 can read. It acts on no typed data by itself, but would
     * poll without pause for one that has waited out its period. It cannot read such a request's payload as a list of
     * guardians, and so leaves it for a later try.
     */
    String storedName() {
        return switch (this) {
            case TRANSACTION, EXPORT, CONTACT, TRUSTLIST, GUARDIANS, UNLOCK, SESSION -> name();
            default -> (mayWaitOut() ? GUARDIANS : TYPED_DATA).name();
        };
    }

    String wireName() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
