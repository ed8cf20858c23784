package io.keystead.signing.server.wallets;

import io.keystead.evm.Address;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.json.Inputs;
import io.keystead.platform.serverapi.WalletImport;
import io.keystead.signing.keys.ImportEnvelope;
import io.keystead.signing.model.Owner;
import io.keystead.signing.wallets.ImportRequest;
import io.keystead.signing.wallets.NewOwner;
import org.jspecify.annotations.Nullable;

/** Reads the fields of an import. */
final class ImportInputs {

    private static final String WHY_NOT_STARKNET =
            "A Starknet address is that of a contract, which a key alone does not"
                    + " give. Create a Starknet wallet, and move the funds to it.";

    private ImportInputs() {}

    static ImportRequest read(
            WalletImport request, Owner owner, boolean hasSignedIn, NewOwner ownerKeys, boolean dryRun) {
        WalletInputs.refuseUnsupported(request.policyIds(), request.additionalSigners(), request.entity());
        requireEthereum("wallet.chain_type", request.wallet().chainType());
        return new ImportRequest(
                owner,
                hasSignedIn,
                address("wallet.address", request.wallet().address()),
                dryRun ? null : ImportEnvelope.parse(request.wallet()),
                Boolean.TRUE.equals(request.neverDelegate()),
                request.externalId() == null ? null : WalletInputs.externalId(request.externalId()),
                WalletInputs.displayName(request.displayName()),
                ownerKeys);
    }

    static void requireEthereum(String field, @Nullable String chainType) {
        String type = chainType == null ? "ethereum" : Inputs.keyword(chainType);
        if (!type.equals("ethereum")) {
            throw new ApiException(
                            ErrorCode.UNSUPPORTED_WALLET_TYPE,
                            Reason.INVALID_REQUEST,
                            field + " must be ethereum. "
                                    + (type.equals("starknet")
                                            ? WHY_NOT_STARKNET
                                            : "No other chain's keys can be imported."))
                    .with("field", field);
        }
    }

    static Address address(String field, String written) {
        return Inputs.parse(field, () -> Address.parse(written));
    }
}
