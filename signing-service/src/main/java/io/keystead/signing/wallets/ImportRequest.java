package io.keystead.signing.wallets;

import io.keystead.evm.Address;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.serverapi.UserImports.Status;
import io.keystead.signing.keys.ImportEnvelope;
import io.keystead.signing.model.Owner;
import org.jspecify.annotations.Nullable;

/**
 * One wallet to import.
 *
 * @param ownerHasSignedIn true for a user who may be given no further key that someone else knows
 * @param envelope null in a dry run
 */
public record ImportRequest(
        Owner owner,
        boolean ownerHasSignedIn,
        Address address,
        @Nullable ImportEnvelope envelope,
        boolean neverDelegate,
        @Nullable String externalId,
        @Nullable String displayName,
        NewOwner ownerKeys) {

    /** What became of a request. */
    public record Outcome(
            Status status,
            @Nullable WalletDetails wallet,
            @Nullable ApiException refusal) {

        static final Outcome READY = new Outcome(Status.READY, null, null);

        public static Outcome refused(ApiException refusal) {
            return new Outcome(Status.REFUSED, null, refusal);
        }
    }
}
