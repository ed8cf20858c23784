package io.keystead.signing.server.wallets;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.platform.config.Family;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.json.Inputs;
import io.keystead.platform.serverapi.WalletFields;
import io.keystead.signing.wallets.KeyQuorums;
import io.keystead.signing.wallets.NewOwner;
import io.keystead.signing.wallets.OwnerKey;
import io.smallrye.mutiny.Uni;
import org.jspecify.annotations.Nullable;

/** Reads the fields that several wallet routes share. */
final class WalletInputs {
    private static final int MAX_NAME_LENGTH = 100;

    private WalletInputs() {}

    static Family family(String written) {
        return WalletFields.family("chain_type", written);
    }

    static String externalId(String written) {
        String id = written.strip();
        if (!id.matches("[A-Za-z0-9_-]{1,64}")) {
            throw ApiException.invalid("external_id", "must be 1 to 64 letters, digits, hyphens or underscores");
        }
        return id;
    }

    /** Null if it is absent or blank. */
    static @Nullable String displayName(@Nullable String written) {
        return written == null || written.isBlank()
                ? null
                : Inputs.line("display_name", written.strip(), MAX_NAME_LENGTH);
    }

    /** In lower case, as an address of either family is stored. A Starknet address may lack its leading zeros. */
    static String address(String written) {
        return WalletFields.address(written);
    }

    static Uni<NewOwner> owner(
            KeyQuorums quorums,
            String projectId,
            WalletChangeResource.@Nullable OwnerInput owner,
            @Nullable String quorumId) {
        if (owner == null) {
            return quorumId == null
                    ? Uni.createFrom().item(NewOwner.NONE)
                    : quorums.get(projectId, "owner_id", quorumId).map(NewOwner::of);
        }
        if (quorumId != null) {
            throw ApiException.invalid("owner_id", "cannot be given together with owner");
        }
        refuse("owner.user_id", owner.userId(), "Users create their own wallets when they sign in.");
        if (owner.publicKey() == null) {
            throw ApiException.invalid("owner.public_key", "is required");
        }
        return Uni.createFrom().item(NewOwner.of(OwnerKey.parse("owner.public_key", owner.publicKey())));
    }

    static void refuseUnsupported(
            @Nullable JsonNode policyIds, @Nullable JsonNode additionalSigners, @Nullable JsonNode entity) {
        refuse("policy_ids", policyIds, UnsupportedRoutes.INSTEAD_OF_POLICIES);
        refuse(
                "additional_signers",
                additionalSigners,
                "Make the wallet's owner a key quorum that holds every signer's key.");
        refuse("entity", entity, "Use external_id to tie a wallet to a customer.");
    }

    /** Refuses a field of Privy's API that Keystead has no counterpart for. An empty list asks for nothing. */
    static void refuse(String field, @Nullable JsonNode value, String instead) {
        if (value != null && !value.isNull() && !(value.isArray() && value.isEmpty())) {
            throw ApiException.invalid(field, "is not supported. " + instead);
        }
    }
}
