package io.keystead.signing.gate;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Project;
import io.keystead.platform.internal.InternalAuth;
import io.keystead.signing.limits.SessionLimits;
import io.keystead.signing.model.Call;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.model.Principal;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Applies a project's policy. If trustlist-service cannot be asked, the request fails, under {@code monitor} too. */
@Singleton
public class Policy {
    private final InternalAuth projects;
    private final SettlementPolicy settlements;
    private final Trustlists trustlists;
    private final SessionLimits sessions;
    private final FundingPolicy funding;
    private final PaymentCheck payments;
    private final SweepDestinations destinations;

    Policy(
            InternalAuth projects,
            SettlementPolicy settlements,
            Trustlists trustlists,
            SessionLimits sessions,
            FundingPolicy funding,
            PaymentCheck payments,
            SweepDestinations destinations) {
        this.destinations = destinations;
        this.funding = funding;
        this.payments = payments;
        this.sessions = sessions;
        this.projects = projects;
        this.settlements = settlements;
        this.trustlists = trustlists;
    }

    /** {@code alsoTrusted} count as contacts of the wallet. */
    private record Question(
            String projectId,
            String network,
            String wallet,
            @Nullable List<String> alsoTrusted,
            @Nullable List<Record> calls,
            @Nullable JsonNode typedData) {}

    /** A session is held to its terms under every policy. */
    public Uni<PolicyDecision> judge(Principal principal, KeyIdentity key, AnyNetwork network, List<Call> calls) {
        return sessions.requireAllowed(principal, calls)
                .chain(approved -> decideCalls(principal, approved, key, network, calls));
    }

    /** For calls that a live session asks the guardians to approve in place of its terms. */
    public Uni<PolicyDecision> judgeOutsideTerms(
            Principal principal, KeyIdentity key, AnyNetwork network, List<Call> calls) {
        return sessions.standing(principal, calls).chain(() -> decideCalls(principal, false, key, network, calls));
    }

    /** An ordinary message, a no-op and a relay cannot move a wallet's funds, so no project's policy judges them. */
    Uni<PolicyDecision> judge(KeyIdentity key, Signable signable) {
        if (signable instanceof Signable.Spending spending) {
            return spending.isHandedOut()
                    ? judge(spending.principal(), key, spending.network(), spending.calls())
                    : judgeQueued(key, spending);
        }
        if (signable instanceof Signable.Upkeep upkeep) {
            return funding.judge(key, upkeep);
        }
        if (signable instanceof EvmPayment payment) {
            Function<Project, Uni<Verdict>> judge =
                    project -> ask(project, key, payment.network(), null, payment.document());
            return payments.judge(payment, approved -> decide(payment.principal(), approved, judge));
        }
        if (signable instanceof Signable.Document typed) {
            return decide(
                    typed.principal(), false, project -> ask(project, key, typed.network(), null, typed.document()));
        }
        if (signable instanceof EvmSignable.Message message && HashLikeMessages.couldBeHash(message.bytes())) {
            return decide(
                    message.principal(), false, project -> Uni.createFrom().item(HashLikeMessages.VERDICT));
        }
        return Uni.createFrom().item(PolicyDecision.NOT_JUDGED);
    }

    /** What goes beyond a session's terms is signed only if the guardians approved that very transaction. */
    private Uni<PolicyDecision> judgeQueued(KeyIdentity key, Signable.Spending spending) {
        Principal principal = spending.principal();
        List<Call> calls = spending.calls();
        return sessions.standingOfQueued(principal, spending.txnId(), calls)
                .chain(session -> decideCalls(principal, session.approved(), key, spending.network(), calls)
                        .map(decision -> session.objection()
                                .map(decision::onlyIfApproved)
                                .orElse(decision)));
    }

    private Uni<PolicyDecision> decideCalls(
            Principal principal, boolean approved, KeyIdentity key, AnyNetwork network, List<Call> calls) {
        return decide(principal, approved, project -> ask(project, key, network, Call.contents(calls), null));
    }

    private Uni<PolicyDecision> decide(Principal principal, boolean approved, Function<Project, Uni<Verdict>> judge) {
        Project project = projects.project(principal.projectId());
        if (project.policy() == Project.Policy.OFF) {
            return Uni.createFrom().item(PolicyDecision.NOT_JUDGED);
        }
        return judge.apply(project).map(verdict -> {
            if (verdict.forbidden()) {
                throw Permissions.refusal(verdict.explanation());
            }
            return new PolicyDecision(verdict, project.policy() == Project.Policy.ENFORCE, approved);
        });
    }

    private Uni<Verdict> ask(
            Project project,
            KeyIdentity key,
            AnyNetwork network,
            @Nullable List<Record> calls,
            @Nullable JsonNode typedData) {
        return settlements
                .judge(key, network, calls)
                .chain(settlement -> settlement.isPresent()
                        ? Uni.createFrom().item(settlement.get())
                        : askTrustlists(project, key, network, calls, typedData));
    }

    private Uni<Verdict> askTrustlists(
            Project project,
            KeyIdentity key,
            AnyNetwork network,
            @Nullable List<Record> calls,
            @Nullable JsonNode typedData) {
        return destinations
                .trustedBy(key)
                .map(trusted -> new Question(
                        project.id(),
                        network.id(),
                        key.address(),
                        trusted.isEmpty() ? null : trusted,
                        calls,
                        typedData))
                .chain(question -> trustlists.ask("verdicts", project, question, Verdict.class));
    }
}
