package io.keystead.signing.server.wallets;

import io.keystead.platform.config.Family;
import io.smallrye.mutiny.Uni;
import java.util.Map;
import java.util.function.Function;

/** What the wallets of one chain family answer at {@code /wallets/{id}/rpc}. */
public interface WalletMethods {
    Family family();

    /** Each method gives the {@code data} of its reply. Repeating a request must do nothing more than it did. */
    Map<String, Function<WalletCall, Uni<?>>> byName();
}
