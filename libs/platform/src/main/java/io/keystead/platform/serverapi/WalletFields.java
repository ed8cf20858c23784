package io.keystead.platform.serverapi;

import io.keystead.platform.config.Family;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.json.Inputs;
import java.util.Locale;

/** Reads the fields about a wallet that routes of more than one service take. */
public final class WalletFields {
    private static final int ETHEREUM_ADDRESS_LENGTH = 42;

    private WalletFields() {}

    public static Family family(String field, String written) {
        return Family.named(written)
                .orElseThrow(() -> new ApiException(
                                ErrorCode.UNSUPPORTED_WALLET_TYPE,
                                Reason.INVALID_REQUEST,
                                field + " must be ethereum or starknet. Keystead has no wallets of other chains.")
                        .with("field", field));
    }

    /** In lower case, as an address of either family is stored. A Starknet address may lack its leading zeros. */
    public static String address(String written) {
        String text = written.strip();
        Family family = text.length() <= ETHEREUM_ADDRESS_LENGTH ? Family.ETHEREUM : Family.STARKNET;
        return Inputs.parse("address", () -> family.address(text)).toString().toLowerCase(Locale.ROOT);
    }
}
