package io.keystead.bench.deposits;

/** What the run does to deposits. Each is counted by its effect, so one that found nothing to harm counts as missing. */
enum Harm {
    KILL(false),
    NEW_WALLET_WHILE_DOWN(false),
    ENDPOINT_DOWN(false),
    RATE_LIMIT(false),
    PRUNED_STATE(false),
    PRUNED_HISTORY(false),
    /** geth with Amsterdam logs ether, so nothing is traced there. */
    PRUNED_TRACES(true),
    SEEN_DEPOSIT_REVERTED(true),
    CONFIRMED_DEPOSIT_REVERTED(true),
    DEPOSIT_MINED_AGAIN(true);

    final boolean onlyOnAnvil;

    Harm(boolean onlyOnAnvil) {
        this.onlyOnAnvil = onlyOnAnvil;
    }
}
