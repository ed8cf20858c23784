package io.keystead.client.server;

/** Who pays a transaction's fee. */
public enum Gas {
    FROM_WALLET,
    /** The project pays, out of its sponsorship budget. */
    SPONSORED
}
