package io.keystead.signing.queue;

/** What to do next about one nonce. */
public sealed interface Step {
    record Include(QueuedNonce entry, Inclusion inclusion) implements Step {}

    /** The inclusion has its confirmations. */
    record Finish(QueuedNonce entry, Inclusion inclusion) implements Step {}

    /** A reorg undid what the entry had recorded. */
    record Reopen(QueuedNonce entry) implements Step {}

    /** The nonce is used, and no attempt has a receipt. The node may only be slow to index one. */
    record Suspect(QueuedNonce entry) implements Step {}

    /** The nonce has been used, with no receipt of ours, for long enough to look for the transaction that took it. */
    record Investigate(QueuedNonce entry) implements Step {}

    record Rebroadcast(QueuedNonce entry) implements Step {}

    record Replace(QueuedNonce entry, Price price, boolean noOp) implements Step {}

    /** Replace it with a no-op now, whatever its age. */
    record Cancel(QueuedNonce entry) implements Step {}

    /** Offer more for it now, whatever its age. */
    record SpeedUp(QueuedNonce entry) implements Step {}

    record FillGap(long nonce, Price price) implements Step {}
}
