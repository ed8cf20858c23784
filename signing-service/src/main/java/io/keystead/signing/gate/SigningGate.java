package io.keystead.signing.gate;

import static java.util.Objects.requireNonNull;

import io.keystead.evm.Bytes;
import io.keystead.signing.approvals.Locks;
import io.keystead.signing.approvals.Revocations;
import io.keystead.signing.keys.ExportRecipient;
import io.keystead.signing.keys.KeySigner;
import io.keystead.signing.keys.NeverDelegatedWallets;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.model.Principal;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The one path to a key: scope, lock, policy, allowance or approval, audit record, sign. A step that fails ends the path. */
@Singleton
public class SigningGate {
    private final Pool database;
    private final Locks locks;
    private final Revocations revocations;
    private final NeverDelegatedWallets neverDelegated;
    private final Policy policy;
    private final PaymentCheck payments;
    private final PaymentApprovals paymentApprovals;
    private final UnsentFeeCheck unsentFees;
    private final AllowanceCheck allowances;
    private final ApprovalCheck approvals;
    private final AuditLog audit;
    private final KeySigner signer;

    SigningGate(
            Pool database,
            Locks locks,
            Revocations revocations,
            NeverDelegatedWallets neverDelegated,
            Policy policy,
            PaymentCheck payments,
            PaymentApprovals paymentApprovals,
            UnsentFeeCheck unsentFees,
            AllowanceCheck allowances,
            ApprovalCheck approvals,
            AuditLog audit,
            KeySigner signer) {
        this.database = database;
        this.locks = locks;
        this.revocations = revocations;
        this.neverDelegated = neverDelegated;
        this.policy = policy;
        this.payments = payments;
        this.paymentApprovals = paymentApprovals;
        this.unsentFees = unsentFees;
        this.allowances = allowances;
        this.approvals = approvals;
        this.audit = audit;
        this.signer = signer;
    }

    /** Answers the signature in the encoding of the key's scheme. */
    public Uni<Bytes> sign(KeyIdentity key, Signable signable) {
        return sign(key, signable, null);
    }

    /** {@code callersReservation} runs once the policy has agreed, and may still refuse. It must be safe to repeat. */
    public Uni<Bytes> sign(
            KeyIdentity key, Signable asked, @Nullable Function<SqlClient, Uni<Void>> callersReservation) {
        return Uni.createFrom().deferred(() -> {
            Signable signable = PaymentCheck.recognise(key, asked);
            Function<SqlClient, Uni<Void>> reservation = payments.withCharge(signable, callersReservation);
            Permissions.require(key, signable);
            byte[] digest = signable.digest();
            return requireUnlocked(key, signable)
                    .chain(() -> requireUnrevoked(signable))
                    .chain(() -> requireDelegable(key, signable))
                    .chain(() -> signer.requireMasterKey(key))
                    .chain(() -> policy.judge(key, signable))
                    .chain(decision -> unsentFees.apply(key, signable, decision))
                    .chain(decision -> allowances.apply(key, signable, decision, reservation))
                    .chain(decision -> approval(key, signable, decision, reservation)
                            .call(() -> unsentFees.charge(key, signable, decision))
                            .call(() -> reservation == null
                                    ? Uni.createFrom().voidItem()
                                    : database.withTransaction(reservation::apply))
                            .chain(approval -> audit.signature(key, signable, digest, decision, approval)))
                    .chain(stored -> signer.sign(key, stored, signable.role(), digest));
        });
    }

    /** Needs the guardians' approval under every policy. */
    public Uni<ExportRecipient.Envelope> export(Principal principal, KeyIdentity key, ExportRecipient recipient) {
        return Uni.createFrom().deferred(() -> {
            Permissions.requireFullAccess(principal, key);
            return locks.requireUnlocked(key.id())
                    .chain(() -> signer.requireMasterKey(key))
                    .chain(() -> approvals.requireExport(principal, key, recipient))
                    .chain(approval -> audit.export(principal, key, recipient, approval))
                    .chain(stored -> signer.export(key, stored, recipient));
        });
    }

    /**
     * The statement that writes the audit record checks the lock for every request. This earlier check only avoids asking
     * trustlist-service about a locked wallet, so a message, which is never sent there, skips it.
     */
    private Uni<Void> requireUnlocked(KeyIdentity key, Signable signable) {
        return signable instanceof Signable.Requested && !(signable instanceof EvmSignable.Message)
                ? locks.requireUnlocked(key.id())
                : Uni.createFrom().voidItem();
    }

    /** A transaction is signed some time after its request, and again for each fee bump, so its credential may be gone. */
    private Uni<?> requireUnrevoked(Signable signable) {
        if (!(signable instanceof Signable.Spending spending)) {
            return Uni.createFrom().voidItem();
        }
        return revocations.isRevoked(spending.principal()).invoke(revoked -> {
            if (revoked) {
                throw Permissions.refusal("The credential that sent this transaction was revoked.");
            }
        });
    }

    private Uni<?> requireDelegable(KeyIdentity key, Signable signable) {
        if (!(signable instanceof EvmSignable evm && evm.needsDelegation())) {
            return Uni.createFrom().voidItem();
        }
        return neverDelegated.contains(key).invoke(never -> {
            if (never) {
                throw Permissions.refusal("This wallet was created as one that is never delegated.");
            }
        });
    }

    private Uni<Optional<UUID>> approval(
            KeyIdentity key,
            Signable signable,
            PolicyDecision decision,
            @Nullable Function<SqlClient, Uni<Void>> reservation) {
        if (!decision.needsApproval()) {
            return Uni.createFrom().item(Optional.empty());
        }
        Verdict verdict = requireNonNull(decision.verdict());
        Uni<UUID> spent = signable instanceof EvmPayment payment
                ? paymentApprovals.require(key, payment, verdict, reservation)
                : approvals.require(key, signable, verdict);
        return spent.map(Optional::of);
    }
}
