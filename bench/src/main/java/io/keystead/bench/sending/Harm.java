package io.keystead.bench.sending;

/** What the fault run does to sending. */
enum Harm {
    KILL,
    DROPPED_REQUEST,
    DROPPED_REPLY,
    DELAYED_REPLY,
    RATE_LIMIT,
    BATCH_CAP,
    EVICTION,
    FEE_SPIKE,
    /** Of fewer blocks than {@code confirmations}. */
    REORG,
    /** Undoes a transaction that had all its confirmations, in a block that was not final yet. */
    DEEP_REORG
}
