package io.keystead.auth.guardians;

import io.keystead.auth.access.Credentials;
import io.keystead.auth.http.Endpoints;
import io.keystead.auth.users.Users;
import io.keystead.auth.wallets.SigningService;
import io.keystead.platform.guardians.ApprovalDescription;
import io.keystead.platform.guardians.ApprovalView;
import io.keystead.platform.guardians.Vote;
import io.keystead.platform.internal.InternalAuth;
import io.keystead.platform.json.Json;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What the approval page calls. The link's token is the only credential. */
@Singleton
class ApprovalRoutes {
    private static final String PREFIX = "/v1/approvals/";

    private final Map<String, Function<UUID, Uni<ApprovalView>>> actions;
    private final ApprovalLinks links;
    private final InternalAuth projects;
    private final Users users;

    ApprovalRoutes(
            ApprovalLinks links, InternalAuth projects, SigningService signing, Credentials credentials, Users users) {
        this.users = users;
        this.links = links;
        this.projects = projects;
        // Locking comes last because it uses the link up: if anything fails before it, the guardian can try again.
        this.actions = Map.of(
                PREFIX + "view", signing::question,
                PREFIX + "approve", ballot -> signing.vote(ballot, Vote.APPROVE),
                PREFIX + "reject", ballot -> signing.vote(ballot, Vote.REJECT),
                PREFIX + "lock",
                        ballot -> signing.question(ballot)
                                .chain(asked ->
                                        credentials.revokeAll(asked.projectId(), asked.userId(), asked.walletId()))
                                .chain(revoked -> signing.lock(ballot, revoked)));
    }

    record Request(String token) {}

    record Response(
            String app,
            String wallet,
            @Nullable String owner,
            @Nullable String ownerEmail,
            ApprovalDescription description,
            String state,
            int approvalsNeeded,
            boolean waits,
            Instant deadline,
            @Nullable Boolean needsPasskey) {}

    void install(@Observes Router router) {
        actions.forEach((path, action) -> Endpoints.add(
                router,
                path,
                Set.of(HttpMethod.POST),
                context -> action.apply(links.ballotOf(Json.read(Endpoints.body(context), Request.class)
                                .token()))
                        .chain(question -> users.guardianEmail(question.userId())
                                .invoke(email -> Endpoints.reply(context, shown(question, email.orElse(null)))))));
    }

    private Response shown(ApprovalView question, @Nullable String ownerEmail) {
        return new Response(
                projects.project(question.projectId()).displayName(),
                question.wallet(),
                question.owner(),
                ownerEmail,
                question.description(),
                question.state(),
                question.approvalsNeeded(),
                question.waits(),
                question.deadline(),
                question.needsPasskey());
    }
}
