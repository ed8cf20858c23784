package io.keystead.signing.approvals;

import io.smallrye.mutiny.Uni;
import java.util.Set;

/** Acts on decided approvals. Each method is repeated until it succeeds, so it must be safe to repeat. */
public interface ApprovalHandler {
    Set<ApprovalKind> kinds();

    /** Must do its work together with {@link ApprovalStore#use}, so that a cancellation either stops it or comes after. */
    Uni<?> granted(Approval approval);

    /** It was rejected, expired or was cancelled. */
    Uni<?> refused(Approval approval);
}
