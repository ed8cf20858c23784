package io.keystead.signing.queue;

/** What to do next about one nonce. */
public sealed interface Step {
    record Include(Slot slot, Inclusion inclusion) implements Step {}

    /** The inclusion has its confirmations. */
    record Finish(Slot slot, Inclusion inclusion) implements Step {}

    /** A reorg undid what the slot had recorded. */
    record Reopen(Slot slot) implements Step {}

    /** The nonce is used, and no attempt has a receipt. The node may only be slow to index one. */
    record Suspect(Slot slot) implements Step {}

    /** That has stayed so for long enough to look for the transaction that took the nonce. */
    record Investigate(Slot slot) implements Step {}

    record Rebroadcast(Slot slot) implements Step {}

    record Replace(Slot slot, Price price, boolean noOp) implements Step {}

    record FillGap(long nonce, Price price) implements Step {}
}
