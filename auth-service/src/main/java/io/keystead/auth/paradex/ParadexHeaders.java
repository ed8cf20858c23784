package io.keystead.auth.paradex;

import io.keystead.evm.Address;
import io.keystead.evm.InvalidValueException;
import io.keystead.platform.json.Inputs;
import io.keystead.starknet.Felt;
import io.keystead.starknet.crypto.StarkSignature;
import io.vertx.core.MultiMap;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;

/** Reads a Paradex request's headers. Each refusal has the code that Paradex gives. */
record ParadexHeaders(MultiMap headers) {

    Felt account() {
        return read("PARADEX-STARKNET-ACCOUNT", "INVALID_STARKNET_ADDRESS", Felt::address);
    }

    /** No signature covers this header, so only its format is checked, and it is not stored. */
    void checkEthereumAccount() {
        if (has("PARADEX-ETHEREUM-ACCOUNT")) {
            read("PARADEX-ETHEREUM-ACCOUNT", "INVALID_ETHEREUM_ADDRESS", Address::parseAnyCase);
        }
    }

    StarkSignature signature() {
        return read("PARADEX-STARKNET-SIGNATURE", "INVALID_STARKNET_SIGNATURE", text -> {
            String[] parts = text.replaceAll("^\\[|]$|\"", "").split(",", -1);
            if (parts.length != 2) {
                throw new InvalidValueException("is not of the form [\"r\",\"s\"]");
            }
            return new StarkSignature(Felt.parse(parts[0]), Felt.parse(parts[1]));
        });
    }

    long timestamp() {
        return read("PARADEX-TIMESTAMP", "INVALID_TIMESTAMP", ParadexHeaders::seconds);
    }

    OptionalLong expiration() {
        return has("PARADEX-SIGNATURE-EXPIRATION")
                ? OptionalLong.of(
                        read("PARADEX-SIGNATURE-EXPIRATION", "INVALID_SIGNATURE_EXPIRATION", ParadexHeaders::seconds))
                : OptionalLong.empty();
    }

    boolean authorizesIsolatedMarkets() {
        return Set.of("true", "1")
                .contains(Inputs.keyword(String.valueOf(headers.get("PARADEX-AUTHORIZE-ISOLATED-MARKETS"))));
    }

    private boolean has(String name) {
        return headers.contains(name) && !headers.get(name).isBlank();
    }

    private <T> T read(String name, String code, Function<String, T> parser) {
        if (!has(name)) {
            throw ParadexException.invalid(code, name + " is required");
        }
        try {
            return parser.apply(headers.get(name).strip());
        } catch (InvalidValueException e) {
            throw ParadexException.invalid(code, name + " " + e.problem());
        }
    }

    private static long seconds(String text) {
        if (!text.matches("\\d{1,11}")) {
            throw new InvalidValueException("is not a Unix time in seconds");
        }
        return Long.parseLong(text);
    }
}
