package io.keystead.platform.serverapi;

import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Family;
import io.keystead.platform.config.Settings;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.json.Inputs;

/** Reads and writes a network as CAIP-2 does, such as {@code eip155:8453} or {@code starknet:SN_MAIN}. */
public final class Caip2 {
    private Caip2() {}

    public static String of(AnyNetwork network) {
        return of(network.family(), network.id());
    }

    /** For a stored network, which the settings may no longer have. */
    public static String of(Family family, String networkId) {
        return namespace(family) + ":" + networkId;
    }

    /** A network's name or bare chain id is accepted too. */
    public static AnyNetwork parse(Settings settings, String field, String written) {
        String[] parts = Inputs.keyword(written).split(":", 2);
        return settings.findAnyNetwork(parts[parts.length - 1])
                .filter(network -> parts.length == 1 || parts[0].equals(namespace(network.family())))
                .orElseThrow(() -> unsupported(field, "is not a network that this server knows, such as eip155:8453"));
    }

    public static ApiException unsupported(String field, String problem) {
        return new ApiException(ErrorCode.UNSUPPORTED_NETWORK, Reason.INVALID_REQUEST, field + " " + problem)
                .with("field", field);
    }

    private static String namespace(Family family) {
        return family == Family.ETHEREUM ? "eip155" : "starknet";
    }
}
