package io.keystead.signing.server.rpc;

import io.keystead.evm.Address;
import io.keystead.platform.config.Network;
import io.keystead.platform.internal.ServerCaller;
import io.keystead.signing.server.ServerAccess;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;

/**
 * What the calls of one HTTP request share.
 *
 * @param deadline when sends give up, early enough that their answer still reaches the caller
 * @param accounts the wallets that the URL names for {@code eth_accounts}
 * @param signedAsObject whether {@code eth_signTransaction} answers as geth does
 * @param acting by address. A request that owner keys have signed passes once for each wallet, however many calls it has
 */
record Exchange(
        RoutingContext context,
        ServerCaller caller,
        Network network,
        Instant deadline,
        List<Address> accounts,
        boolean signedAsObject,
        Map<Address, Uni<ServerAccess.Acting>> acting) {

    Duration timeLeft() {
        return Duration.between(Instant.now(), deadline);
    }

    boolean isLate() {
        return timeLeft().isNegative();
    }
}
