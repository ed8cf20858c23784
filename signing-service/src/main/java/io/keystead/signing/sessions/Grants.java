package io.keystead.signing.sessions;

import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Project;
import io.keystead.platform.config.StarknetNetwork;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.guardians.ApprovalDescription;
import io.keystead.platform.internal.Caller;
import io.keystead.platform.internal.InternalAuth;
import io.keystead.platform.json.Inputs;
import io.keystead.signing.approvals.Approval;
import io.keystead.signing.approvals.ApprovalStore;
import io.keystead.signing.approvals.Guard;
import io.keystead.signing.approvals.Kind;
import io.keystead.signing.approvals.Outcome;
import io.keystead.signing.approvals.Petition;
import io.keystead.signing.approvals.Petitions;
import io.keystead.signing.approvals.State;
import io.keystead.signing.keys.KeyIdentity;
import io.keystead.starknet.Felt;
import io.keystead.starknet.account.ArgentSession;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;

/** Starts sessions, and carries out what the guardians decide about one. A session's approval has the session's id. */
@Singleton
public class Grants implements Outcome {

    private static final int SECONDS_BITS = 34;

    private final Pool database;
    private final InternalAuth projects;
    private final SessionStore store;
    private final ApprovalStore approvals;
    private final Petitions petitions;

    Grants(Pool database, InternalAuth projects, SessionStore store, ApprovalStore approvals, Petitions petitions) {
        this.database = database;
        this.projects = projects;
        this.store = store;
        this.approvals = approvals;
        this.petitions = petitions;
    }

    /** No credential of a session outlasts what a signed-in device could. */
    Instant cut(Caller granter, Instant wanted) {
        Instant latest = Instant.now()
                .plus(projects.project(granter.projectId()).limits().credentialLifetime());
        return Collections.min(List.of(wanted, latest)).truncatedTo(ChronoUnit.MILLIS);
    }

    /** The session takes the place of any that its key had. It works at once, and the guardians' answer may widen or end it. */
    Uni<Optional<Approval>> start(Caller granter, Session session, AnyNetwork network, boolean askGuardians) {
        return approvals.serially(
                session.wallet(),
                transaction -> Guard.requireUnlocked(
                                transaction, session.wallet().id())
                        .chain(() -> store.end(transaction, granter.userId(), session.credentialId(), false))
                        .chain(() -> store.insert(transaction, session, granter))
                        .chain(() -> askGuardians && isEnforced(granter)
                                ? ask(transaction, granter, session, network)
                                : Uni.createFrom().item(Optional.empty())));
    }

    /**
     * Signs typed data. If it is an Argent session, that is kept for the co-signer, which is later told only its hash.
     * Under {@code enforce} the signature needs the guardians' approval, so they have vouched for the session.
     */
    public <T> Uni<T> keepingAnyToken(
            Caller granter,
            KeyIdentity wallet,
            StarknetNetwork network,
            Optional<ArgentSession> found,
            Felt hash,
            Supplier<Uni<T>> signer) {
        if (found.isEmpty()) {
            return signer.get();
        }
        ArgentSession token = found.get();
        var session = new Session(
                UUID.randomUUID(),
                0,
                wallet,
                network.id(),
                hash.padded(),
                token.keyGuid(),
                null,
                termsOf(wallet, network, token),
                isEnforced(granter),
                endOf(token));
        return signer.get()
                .call(() -> approvals.serially(
                        wallet,
                        transaction -> Guard.requireUnlocked(transaction, wallet.id())
                                .chain(() -> store.insert(transaction, session, granter))
                                .chain(() -> SessionStore.ofToken(transaction, hash))));
    }

    public static Preview preview(KeyIdentity wallet, StarknetNetwork network, ArgentSession token) {
        return new Preview(new TermsWording(network, termsOf(wallet, network, token)).summary(), endOf(token));
    }

    private static Terms termsOf(KeyIdentity wallet, StarknetNetwork network, ArgentSession token) {
        return Inputs.parse("typedData.message", () -> new TermsReader(network, wallet).read(token));
    }

    /** It is not cut short, since the account honours the time that was signed. */
    private static Instant endOf(ArgentSession token) {
        if (token.expiresAt().bitLength() > SECONDS_BITS) {
            throw ApiException.invalid("typedData.message.Expires At", "is not a time in seconds");
        }
        Instant end = Instant.ofEpochSecond(token.expiresAt().longValue());
        if (!end.isAfter(Instant.now())) {
            throw ApiException.invalid("typedData.message.Expires At", "has passed");
        }
        return end;
    }

    @Override
    public Set<Kind> kinds() {
        return Set.of(Kind.SESSION);
    }

    @Override
    public Uni<?> granted(Approval approval) {
        return database.withTransaction(transaction -> approvals
                .use(transaction, approval)
                .call(won -> won
                        ? store.vouch(transaction, approval.id())
                        : Uni.createFrom().voidItem()));
    }

    /** Silence leaves the session under the trustlists. */
    @Override
    public Uni<?> refused(Approval approval) {
        return approval.state() == State.REJECTED
                ? database.withTransaction(transaction -> store.end(transaction, approval.id()))
                : Uni.createFrom().voidItem();
    }

    /** A user with no guardian, or with too many requests, still gets the session. */
    private Uni<Optional<Approval>> ask(SqlClient transaction, Caller granter, Session session, AnyNetwork network) {
        Session.App app = session.app();
        List<ApprovalDescription.Detail> details = new ArrayList<>(
                new Preview(new TermsWording(network, session.terms()).summary(), session.expiresAt()).details());
        if (app != null) {
            details.add(new ApprovalDescription.Detail(
                    "Name given by the requester", app.name() + (app.origin() == null ? "" : " at " + app.origin())));
        }
        var description = new ApprovalDescription(
                "Let an app act for the wallet on " + network.name() + " without asking again",
                "With approval it can make the calls that it lists, within its limits, even if no trustlist allows them. Rejecting ends its access.",
                details);
        return petitions
                .open(
                        transaction,
                        new Petition(
                                session.id(),
                                granter,
                                session.wallet(),
                                Kind.SESSION,
                                session.id().toString(),
                                "{}",
                                description))
                .map(Optional::of)
                .onFailure(failure -> failure instanceof ApiException refusal
                        && (refusal.reason() == Reason.GUARDIAN_REQUIRED
                                || refusal.code() == ErrorCode.USAGE_LIMIT_EXCEEDED))
                .recoverWithItem(Optional.empty());
    }

    private boolean isEnforced(Caller caller) {
        return projects.project(caller.projectId()).policy() == Project.Policy.ENFORCE;
    }
}
