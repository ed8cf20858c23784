package io.keystead.signing.approvals;

import io.smallrye.mutiny.Uni;
import java.util.Set;

/** Acts on decided approvals. Each method is repeated until it succeeds, so it must be safe to repeat. */
public interface ApprovalHandler {
    Set<ApprovalKind> kinds();

    /** Must do its work together with {@link ApprovalStore#use}, in one database transaction, so that a cancelled approval has no effect. */
    Uni<?> granted(Approval approval);

    /** It was rejected, expired or was cancelled. */
    Uni<?> refused(Approval approval);
}
