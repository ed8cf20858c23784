package io.keystead.signing.gate;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.keystead.evm.Bytes;
import io.keystead.evm.Text;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.guardians.ApprovalDescription;
import io.keystead.platform.json.Json;
import io.keystead.signing.approvals.ApprovalKind;
import io.keystead.signing.approvals.ApprovalRequest;
import io.keystead.signing.approvals.ApprovalRequests;
import io.keystead.signing.approvals.ApprovalStore;
import io.keystead.signing.keys.ExportRecipient;
import io.keystead.signing.model.Call;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.model.Principal;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;

/** Finds the guardians' approval of what a credential may not do alone. Each method answers the approval's id. */
@Singleton
public class ApprovalCheck {
    private static final int MAX_SHOWN = 64 * 1024;
    /** Enough of a public key that nobody can make another with the same. */
    private static final int FINGERPRINT_DIGITS = 24;

    private final ApprovalRequests requests;
    private final ApprovalStore approvals;
    private final RepeatApprovals repeats;

    ApprovalCheck(ApprovalRequests requests, ApprovalStore approvals, RepeatApprovals repeats) {
        this.repeats = repeats;
        this.requests = requests;
        this.approvals = approvals;
    }

    /** What the approval of a transaction covers. */
    public static String subjectOf(AnyNetwork network, List<Call> calls) {
        return network.id() + ":" + Bytes.of(Json.bytes(Call.contents(calls))).keccak();
    }

    /** What the approval of a signature covers. */
    static String subjectOf(Signable.Requested signable) {
        return signable.network().id() + ":" + Bytes.of(signable.digest());
    }

    Uni<UUID> require(KeyIdentity key, Signable signable, Verdict verdict) {
        if (signable instanceof Signable.Document typed) {
            return requireSignature(key, typed, ApprovalKind.TYPED_DATA, verdict, details(typed, verdict));
        }
        if (signable instanceof EvmSignable.Message message) {
            return requireSignature(key, message, ApprovalKind.MESSAGE, verdict, details(message.bytes()));
        }
        if (signable instanceof EvmSignable.UnsentTransaction unsent) {
            return repeats.require(new RepeatApprovals.Wanted(
                            RepeatApprovals.Purpose.SIGN,
                            unsent.principal(),
                            key,
                            unsent.network(),
                            unsent.calls(),
                            unsent.maxFee(),
                            RepeatApprovals.describe(verdict, verdict.explanation(), unsent.details())))
                    .map(RepeatApprovals.Spent::id);
        }
        var spending = (Signable.Spending) signable;
        return approvals
                .released(spending.txnId(), key, subjectOf(spending.network(), spending.calls()))
                .map(approval -> approval.orElseThrow(() -> Permissions.refusal(verdict.explanation())));
    }

    private Uni<UUID> requireSignature(
            KeyIdentity key,
            Signable.Requested signable,
            ApprovalKind kind,
            Verdict verdict,
            List<ApprovalDescription.Detail> details) {
        return requests.require(ApprovalRequest.of(
                signable.principal(),
                key,
                kind,
                subjectOf(signable),
                new ApprovalDescription(verdict.summary(), verdict.explanation(), details)));
    }

    /** Bytes that are not text are shown only as bytes. */
    private static List<ApprovalDescription.Detail> details(Bytes message) {
        String text = new String(message.toArray(), UTF_8);
        var bytes = new ApprovalDescription.Detail("As bytes", message.toString());
        return Bytes.of(text.getBytes(UTF_8)).equals(message)
                ? List.of(
                        new ApprovalDescription.Detail("Message", Text.printable(text, MAX_SHOWN)), bytes.asTechnical())
                : List.of(bytes);
    }

    private static List<ApprovalDescription.Detail> details(Signable.Document typed, Verdict verdict) {
        String signed = typed.signedValues();
        if (signed.length() > MAX_SHOWN) {
            throw ApiException.invalid(
                    "typedData",
                    "needs approval, and is longer than the " + MAX_SHOWN + " characters that guardians are shown");
        }
        List<ApprovalDescription.Detail> details = new ArrayList<>(verdict.untrustedParties());
        details.addAll(typed.details());
        details.add(new ApprovalDescription.Detail("Signed data", Text.printable(signed, MAX_SHOWN)).asTechnical());
        return details;
    }

    Uni<UUID> requireExport(Principal principal, KeyIdentity key, ExportRecipient recipient) {
        String publicKey = recipient.publicKey().toString();
        var description = new ApprovalDescription(
                "Hand over the wallet's private key to the holder of the key that ends in "
                        + publicKey.substring(publicKey.length() - FINGERPRINT_DIGITS),
                "Whoever gets the key can take everything in the wallet, on every network, and nobody can stop them.",
                List.of(new ApprovalDescription.Detail("Encrypted to", publicKey).asTechnical()));
        return requests.require(ApprovalRequest.of(principal, key, ApprovalKind.EXPORT, publicKey, description));
    }
}
