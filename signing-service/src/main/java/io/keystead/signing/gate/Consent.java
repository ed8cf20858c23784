package io.keystead.signing.gate;

import io.keystead.evm.Bytes;
import io.keystead.evm.Text;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.guardians.ApprovalDescription;
import io.keystead.platform.internal.Caller;
import io.keystead.platform.json.Json;
import io.keystead.signing.approvals.ApprovalStore;
import io.keystead.signing.approvals.Kind;
import io.keystead.signing.approvals.Petition;
import io.keystead.signing.approvals.Petitions;
import io.keystead.signing.keys.ExportRecipient;
import io.keystead.signing.keys.KeyIdentity;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;

/** Finds the guardians' approval of what a credential may not do alone. Each method answers the approval's id. */
@Singleton
public class Consent {
    private static final int MAX_SHOWN = 64 * 1024;
    /** Enough of a public key that nobody can make another with the same. */
    private static final int FINGERPRINT_DIGITS = 24;

    private final Petitions petitions;
    private final ApprovalStore approvals;

    Consent(Petitions petitions, ApprovalStore approvals) {
        this.petitions = petitions;
        this.approvals = approvals;
    }

    /** What the approval of a transaction covers. */
    public static String subjectOf(AnyNetwork network, List<? extends Record> calls) {
        return network.id() + ":" + Bytes.of(Json.bytes(calls)).keccak();
    }

    Uni<UUID> require(KeyIdentity key, AnyNetwork network, Signable signable, Verdict verdict) {
        if (signable instanceof Signable.Document typed) {
            List<ApprovalDescription.Detail> details = new ArrayList<>(verdict.untrustedParties());
            details.addAll(typed.details());
            String signed = typed.signedValues();
            if (signed.length() > MAX_SHOWN) {
                throw ApiException.invalid(
                        "typedData",
                        "needs approval, and is longer than the " + MAX_SHOWN + " characters that guardians are shown");
            }
            details.add(new ApprovalDescription.Detail("Signed data", Text.printable(signed, MAX_SHOWN)));
            return petitions.require(Petition.of(
                    typed.caller(),
                    key,
                    Kind.TYPED_DATA,
                    network.id() + ":" + Bytes.of(typed.digest()),
                    new ApprovalDescription(verdict.summary(), verdict.explanation(), details)));
        }
        var spending = (Signable.Spending) signable;
        return approvals
                .released(spending.txnId(), key, subjectOf(network, spending.calls()))
                .map(released -> {
                    if (!released) {
                        throw new ApiException(ErrorCode.ACCESS_ERROR, Reason.CALL_NOT_ALLOWED, verdict.explanation());
                    }
                    return spending.txnId();
                });
    }

    Uni<UUID> requireExport(Caller caller, KeyIdentity key, ExportRecipient recipient) {
        String publicKey = recipient.publicKey().toString();
        var description = new ApprovalDescription(
                "Hand over the wallet's private key to the holder of the key that ends in "
                        + publicKey.substring(publicKey.length() - FINGERPRINT_DIGITS),
                "Whoever gets the key can take everything in the wallet, on every network, and nobody can stop them.",
                List.of(new ApprovalDescription.Detail("Encrypted to", publicKey)));
        return petitions.require(Petition.of(caller, key, Kind.EXPORT, publicKey, description));
    }
}
