package io.keystead.bench.deposits;

/** The kinds of transaction that the run sends to wallets. */
enum Kind {
    TOKEN(true),
    FEE_TAKING_TOKEN(true),
    UNLISTED_TOKEN(true),
    ETHER_FROM_A_KEY(true),
    ETHER_FROM_A_CONTRACT(true),
    /** The same amount three times to one wallet, so that only their places tell the transfers apart. */
    SEVERAL_IN_ONE(true),
    FLOOD_OF_TOKENS(true),
    FLOOD_OF_LOGS(false),
    LOG_ONLY_TOKEN(false),
    LOOPING_TOKEN(false),
    REVERTED_INNER_CALL(false),
    FAILED_TRANSACTION(false);

    /** Whether anything arrives. No deposit may ever be announced for the others. */
    final boolean pays;

    Kind(boolean pays) {
        this.pays = pays;
    }
}
