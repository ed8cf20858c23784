package io.keystead.signing.approvals;

import java.util.Locale;

/** Where an approval stands. Each change is an event of the same name. */
public enum ApprovalState {
    PENDING,
    /** It may be acted on, once. */
    GRANTED,
    USED,
    REJECTED,
    EXPIRED,
    CANCELLED;

    String wireName() {
        return name().toLowerCase(Locale.ROOT);
    }
}
