package io.keystead.signing.sessions;

import io.keystead.evm.Text;
import io.keystead.platform.background.Contexts;
import io.keystead.platform.background.Sequence;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.internal.Scope;
import io.keystead.platform.json.Inputs;
import io.keystead.signing.approvals.Approval;
import io.keystead.signing.approvals.ApprovalScheduler;
import io.keystead.signing.approvals.ApprovalStore;
import io.keystead.signing.limits.Session;
import io.keystead.signing.limits.SessionStore;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.model.Owner;
import io.keystead.signing.model.Principal;
import io.keystead.signing.sending.family.ChainFamilies;
import io.keystead.signing.transactions.Cancellations;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Starts and ends agents. An agent is a session that has no key: auth-service gives it a bearer token instead. */
@Singleton
public class AgentGrants {
    private final Pool database;
    private final ChainFamilies chains;
    private final SessionGrants grants;
    private final ApprovalStore approvals;
    private final ApprovalScheduler scheduler;
    private final Cancellations cancellations;

    AgentGrants(
            Pool database,
            ChainFamilies chains,
            SessionGrants grants,
            ApprovalStore approvals,
            ApprovalScheduler scheduler,
            Cancellations cancellations) {
        this.database = database;
        this.chains = chains;
        this.grants = grants;
        this.approvals = approvals;
        this.scheduler = scheduler;
        this.cancellations = cancellations;
    }

    /** An agent's terms, as they were written. */
    public record Wanted(
            String name,
            @Nullable String origin,
            Instant expiresAt,
            List<TermsReader.LimitRequest> spendLimits,
            @Nullable List<String> recipients,
            @Nullable List<TermsReader.MethodRequest> allowedMethods) {}

    /** Checks the terms, and stores nothing. */
    public Uni<Session> read(Principal granter, KeyIdentity wallet, AnyNetwork network, Wanted wanted) {
        Instant expiresAt = grants.cappedExpiry(granter, wanted.expiresAt());
        var app = new Session.App(name(wanted.name()), SessionResource.origin("origin", wanted.origin()));
        List<TermsReader.LimitRequest> limits = TermsReader.withSymbolsResolved(wanted.spendLimits(), network);
        UUID id = UUID.randomUUID();
        return Contexts.offload(() -> new Session(
                id,
                0,
                wallet,
                network.id(),
                Scope.AGENT_PREFIX + id,
                null,
                app,
                Inputs.parse(
                        "",
                        () -> new TermsReader(chains.callFormat(network), wallet)
                                .readOfAgent(
                                        Objects.requireNonNullElse(wanted.allowedMethods(), List.of()),
                                        limits,
                                        wanted.recipients())),
                false,
                expiresAt));
    }

    /** Answers the request to the guardians, if they were asked to approve the terms. */
    public Uni<Optional<Approval>> start(Principal granter, Session agent, AnyNetwork network, boolean askGuardians) {
        return grants.start(granter, agent, network, askGuardians);
    }

    /** Also cancels all that it started and that is not signed. */
    public Uni<?> end(Session agent) {
        Owner owner = agent.wallet().owner();
        return approvals
                .serially(
                        owner.id(), transaction -> cancellations.ofCredential(transaction, owner, agent.credentialId()))
                .invoke(scheduler::wake);
    }

    /** Those that are live, oldest first. */
    public Uni<List<Session>> of(KeyIdentity wallet) {
        return SessionStore.ofWallet(database, wallet)
                .map(all -> all.stream().filter(each -> each.terms().agent()).toList());
    }

    public Uni<Void> endAll(KeyIdentity wallet) {
        return of(wallet).chain(agents -> Sequence.forEach(agents, this::end));
    }

    private static String name(String written) {
        int most = SessionResource.MAX_NAME_LENGTH;
        String name = Text.printable(Inputs.line("name", Text.trim(written), most), most);
        if (name.isEmpty()) {
            throw ApiException.invalid("name", "is blank");
        }
        return name;
    }
}
