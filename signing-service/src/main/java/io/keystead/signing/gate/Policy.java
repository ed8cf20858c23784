package io.keystead.signing.gate;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.Call;
import io.keystead.platform.config.Network;
import io.keystead.platform.config.Project;
import io.keystead.platform.config.Settings;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.internal.Caller;
import io.keystead.platform.internal.InternalAuth;
import io.keystead.platform.internal.InternalClient;
import io.keystead.platform.json.Json;
import io.keystead.signing.keys.KeyIdentity;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.core.Vertx;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Applies a project's policy. When trustlist-service cannot be asked, under monitor too, the answer is a failure. */
@Singleton
public class Policy {
    private final InternalAuth projects;
    private final InternalClient trustlists;

    Policy(Vertx vertx, Settings settings, InternalAuth projects) {
        this.projects = projects;
        this.trustlists = new InternalClient(vertx, settings, "signing", "trustlist");
    }

    private record Question(
            String projectId,
            String network,
            String wallet,
            @Nullable List<Call> calls,
            @Nullable JsonNode typedData) {}

    /** The verdict is empty when the policy is off. */
    public Uni<Optional<Verdict>> requireCalls(Caller caller, String wallet, Network network, List<Call> calls) {
        return ask(new Question(caller.projectId(), network.id(), wallet, calls, null));
    }

    /** The verdict is also empty for what cannot move a wallet's funds: a message, a no-op, a relayer's envelope. */
    Uni<Optional<Verdict>> require(KeyIdentity key, Network network, Signable signable) {
        if (signable instanceof Signable.Typed typed) {
            return ask(new Question(
                    typed.caller().projectId(),
                    network.id(),
                    key.address(),
                    null,
                    typed.data().json()));
        }
        if (signable instanceof Signable.Transaction own) {
            return requireCalls(
                    own.caller(),
                    key.address(),
                    network,
                    List.of(own.transaction().call()));
        }
        if (signable instanceof Signable.RelayOrder relayed) {
            // The fee is left out: the service chooses its amount, and it goes to the operator.
            return requireCalls(
                    relayed.caller(), key.address(), network, relayed.order().calls());
        }
        if (signable instanceof Signable.Delegation delegation) {
            return requireCalls(delegation.caller(), key.address(), network, delegation.calls());
        }
        return Uni.createFrom().item(Optional.empty());
    }

    private Uni<Optional<Verdict>> ask(Question question) {
        Project project = projects.project(question.projectId());
        if (project.policy() == Project.Policy.OFF) {
            return Uni.createFrom().item(Optional.empty());
        }
        return trustlists
                .post("/internal/verdicts", project, Json.bytes(question), InternalClient.Repeat.SAFE)
                .map(reply -> {
                    if (reply.status() == 401 || reply.status() == 404) {
                        throw ApiException.unavailable("trustlist-service does not accept this service's requests.");
                    }
                    Verdict verdict = reply.as(Verdict.class);
                    if (verdict.forbidden() || (!verdict.authorised() && project.policy() == Project.Policy.ENFORCE)) {
                        throw new ApiException(ErrorCode.ACCESS_ERROR, Reason.CALL_NOT_ALLOWED, verdict.explanation());
                    }
                    return Optional.of(verdict);
                });
    }
}
