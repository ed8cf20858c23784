package io.keystead.signing.server;

import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import io.keystead.signing.approvals.Approval;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A request to a wallet's approvers or guardians. Exactly one of the two last times is set. */
@JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
public record ApprovalSummary(
        UUID id,
        UUID walletId,
        String kind,
        String state,
        String summary,
        int approvalsNeeded,
        @Nullable Long effectiveAt,
        @Nullable Long expiresAt) {

    public static ApprovalSummary of(Approval.View view) {
        return new ApprovalSummary(
                view.id(),
                view.walletId(),
                view.kind(),
                view.state(),
                view.summary(),
                view.approvalsNeeded(),
                view.effectiveAt() == null ? null : view.effectiveAt().toEpochMilli(),
                view.expiresAt() == null ? null : view.expiresAt().toEpochMilli());
    }
}
