package io.keystead.signing.server;

import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Family;
import io.keystead.platform.config.Settings;
import io.keystead.platform.serverapi.Caip2;
import io.keystead.signing.model.KeyIdentity;
import jakarta.inject.Singleton;

/** Reads and writes a network as CAIP-2 does, such as {@code eip155:8453} or {@code starknet:SN_MAIN}. */
@Singleton
public class Networks {
    private final Settings settings;

    Networks(Settings settings) {
        this.settings = settings;
    }

    public static String caip2(AnyNetwork network) {
        return caip2(network.family(), network.id());
    }

    /** For a stored network, which the settings may no longer have. */
    public static String caip2(Family family, String networkId) {
        return Caip2.of(family, networkId);
    }

    /** A network's name or bare chain id is accepted too. */
    public AnyNetwork parse(String field, String written) {
        return Caip2.parse(settings, field, written);
    }

    /** Also refuses a network of another family than the wallet's. */
    public AnyNetwork parse(String field, String written, KeyIdentity wallet) {
        AnyNetwork network = parse(field, written);
        if (network.family() != wallet.family()) {
            throw Caip2.unsupported(
                    field,
                    "is not a network for a wallet of type " + wallet.family().wireName());
        }
        return network;
    }
}
