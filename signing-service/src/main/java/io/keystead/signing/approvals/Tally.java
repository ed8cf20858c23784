package io.keystead.signing.approvals;

/** The guardians' votes on one approval. */
record Tally(int guardians, int approvals, int rejections) {

    /** Half, rounded up. With no guardian, nobody can approve. */
    static int needed(int guardians) {
        return Math.max(1, (guardians + 1) / 2);
    }

    State result() {
        if (approvals >= needed(guardians)) {
            return State.GRANTED;
        }
        return guardians - rejections < needed(guardians) ? State.REJECTED : State.PENDING;
    }
}
