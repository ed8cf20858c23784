package io.keystead.signing.approvals;

/** The guardians' votes on one approval. */
record VoteCount(int guardians, int approvals, int rejections) {

    /** Half, rounded up. With no guardian, nobody can approve. */
    static int needed(int guardians) {
        return Math.max(1, (guardians + 1) / 2);
    }

    ApprovalState result() {
        if (approvals >= needed(guardians)) {
            return ApprovalState.GRANTED;
        }
        return guardians - rejections < needed(guardians) ? ApprovalState.REJECTED : ApprovalState.PENDING;
    }
}
