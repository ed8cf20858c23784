package io.keystead.signing.server;

import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Family;
import io.keystead.platform.config.Settings;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.json.Inputs;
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
        return namespace(family) + ":" + networkId;
    }

    /** A network's name or bare chain id is accepted too. */
    public AnyNetwork parse(String field, String written) {
        String[] parts = Inputs.keyword(written).split(":", 2);
        return settings.findAnyNetwork(parts[parts.length - 1])
                .filter(network -> parts.length == 1 || parts[0].equals(namespace(network.family())))
                .orElseThrow(() -> unsupported(field, "is not a network that this server knows, such as eip155:8453"));
    }

    /** Also refuses a network of another family than the wallet's. */
    public AnyNetwork parse(String field, String written, KeyIdentity wallet) {
        AnyNetwork network = parse(field, written);
        if (network.family() != wallet.family()) {
            throw unsupported(
                    field,
                    "is not a network for a wallet of type " + wallet.family().wireName());
        }
        return network;
    }

    private static String namespace(Family family) {
        return family == Family.ETHEREUM ? "eip155" : "starknet";
    }

    private static ApiException unsupported(String field, String problem) {
        return new ApiException(ErrorCode.UNSUPPORTED_NETWORK, Reason.INVALID_REQUEST, field + " " + problem)
                .with("field", field);
    }
}
