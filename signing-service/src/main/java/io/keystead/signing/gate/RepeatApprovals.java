package io.keystead.signing.gate;

import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.database.Sql;
import io.keystead.platform.guardians.ApprovalDescription;
import io.keystead.signing.approvals.ApprovalKind;
import io.keystead.signing.approvals.ApprovalRequest;
import io.keystead.signing.approvals.ApprovalRequests;
import io.keystead.signing.model.Call;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.model.NativeAmounts;
import io.keystead.signing.model.Principal;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.math.BigInteger;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * Approves a transaction that is not held: its request fails, and succeeds once when it is repeated after the approval.
 * Clients choose a new nonce and price each time, so an approval names the calls and a bound on the fee.
 */
@Singleton
public class RepeatApprovals {
    private final Pool database;
    private final ApprovalRequests requests;

    RepeatApprovals(Pool database, ApprovalRequests requests) {
        this.database = database;
        this.requests = requests;
    }

    /** An approval for one of these does not serve for the other. */
    public enum Purpose {
        SEND("Keystead, when the request is repeated"),
        SIGN("Whoever gets the signed transaction, at any later time");

        private final String sender;

        Purpose(String sender) {
            this.sender = sender;
        }
    }

    /**
     * One transaction that needs approval.
     *
     * @param description says what the calls do, and nothing of the fee
     */
    public record Wanted(
            Purpose purpose,
            Principal principal,
            KeyIdentity wallet,
            AnyNetwork network,
            List<Call> calls,
            BigInteger fee,
            ApprovalDescription description) {}

    /** An approval that has just been spent. */
    public record Spent(UUID id, BigInteger maxFee) {}

    public static ApprovalDescription describe(Verdict verdict, String reason, List<ApprovalDescription.Detail> calls) {
        return new ApprovalDescription(
                verdict.summary(),
                reason,
                Stream.concat(
                                verdict.untrustedParties().stream(),
                                calls.stream().map(ApprovalDescription.Detail::asTechnical))
                        .toList());
    }

    /** Spends an approval that covers it. If there is none, it asks for one with room for the fee to double, and fails. */
    public Uni<Spent> require(Wanted wanted) {
        String calls = subjectWithoutFee(wanted.purpose(), wanted.network(), wanted.calls());
        return Sql.list(
                        database,
                        """
                        select subject from approval where wallet_id = $1 and starts_with(subject, $2)
                            and state in ('PENDING', 'GRANTED', 'REJECTED') and deadline > now()
                        order by state = 'GRANTED' desc, created_at desc""",
                        row -> new BigInteger(row.getString("subject").substring(calls.length())),
                        wanted.wallet().id(),
                        calls)
                .map(bounds -> bounds.stream()
                        .filter(bound -> bound.compareTo(wanted.fee()) >= 0)
                        .findFirst()
                        .orElse(wanted.fee().shiftLeft(1)))
                .chain(maxFee -> requests.require(ApprovalRequest.of(
                                wanted.principal(),
                                wanted.wallet(),
                                ApprovalKind.TRANSACTION_SIGNATURE,
                                calls + maxFee,
                                withFee(wanted, maxFee)))
                        .map(id -> new Spent(id, maxFee)));
    }

    /** Whether {@link #require} would find an approval to spend on signing it. */
    Uni<Boolean> isGranted(KeyIdentity wallet, EvmSignable.UnsentTransaction unsent) {
        String calls = subjectWithoutFee(Purpose.SIGN, unsent.network(), unsent.calls());
        return Sql.list(
                        database,
                        "select subject from approval where wallet_id = $1 and starts_with(subject, $2)"
                                + " and state = 'GRANTED' and deadline > now()",
                        row -> new BigInteger(row.getString("subject").substring(calls.length())),
                        wallet.id(),
                        calls)
                .map(bounds -> bounds.stream().anyMatch(bound -> bound.compareTo(unsent.maxFee()) >= 0));
    }

    private static String subjectWithoutFee(Purpose purpose, AnyNetwork network, List<Call> calls) {
        return purpose + ":" + ApprovalCheck.subjectOf(network, calls) + ":";
    }

    private static ApprovalDescription withFee(Wanted wanted, BigInteger maxFee) {
        ApprovalDescription about = wanted.description();
        String fee = NativeAmounts.show(wanted.network(), maxFee);
        Stream<ApprovalDescription.Detail> terms = Stream.of(
                new ApprovalDescription.Detail("Network fee", "Up to " + fee),
                new ApprovalDescription.Detail("Sent by", wanted.purpose().sender));
        return new ApprovalDescription(
                about.summary() + ", for a fee of up to " + fee,
                about.reason(),
                Stream.concat(terms, about.details().stream()).toList());
    }
}
