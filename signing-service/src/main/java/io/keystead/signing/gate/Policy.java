package io.keystead.signing.gate;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Project;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.internal.Caller;
import io.keystead.platform.internal.InternalAuth;
import io.keystead.signing.keys.KeyIdentity;
import io.keystead.signing.sessions.SessionLimits;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Applies a project's policy. When trustlist-service cannot be asked, under monitor too, the answer is a failure. */
@Singleton
public class Policy {
    private final InternalAuth projects;
    private final Trustlists trustlists;
    private final SessionLimits sessions;

    Policy(InternalAuth projects, Trustlists trustlists, SessionLimits sessions) {
        this.sessions = sessions;
        this.projects = projects;
        this.trustlists = trustlists;
    }

    private record Question(
            String projectId,
            String network,
            String wallet,
            @Nullable List<? extends Record> calls,
            @Nullable JsonNode typedData) {}

    /** A session is held to its terms under every policy. */
    public Uni<Judgement> judge(Caller caller, KeyIdentity key, AnyNetwork network, List<? extends Record> calls) {
        return sessions.requireAllowed(caller, network, calls)
                .chain(vouched ->
                        ask(new Question(caller.projectId(), network.id(), key.address(), calls, null), vouched));
    }

    /** A message, a no-op and a relayer's envelope cannot move a wallet's funds. */
    Uni<Judgement> judge(KeyIdentity key, AnyNetwork network, Signable signable) {
        if (signable instanceof Signable.Document typed) {
            return ask(
                    new Question(typed.caller().projectId(), network.id(), key.address(), null, typed.document()),
                    false);
        }
        return signable instanceof Signable.Spending spending
                ? judge(spending.caller(), key, network, spending.calls())
                : Uni.createFrom().item(Judgement.UNASKED);
    }

    private Uni<Judgement> ask(Question question, boolean vouched) {
        Project project = projects.project(question.projectId());
        if (project.policy() == Project.Policy.OFF) {
            return Uni.createFrom().item(Judgement.UNASKED);
        }
        return trustlists.ask("verdicts", project, question, Verdict.class).map(verdict -> {
            if (verdict.forbidden()) {
                throw new ApiException(ErrorCode.ACCESS_ERROR, Reason.CALL_NOT_ALLOWED, verdict.explanation());
            }
            return new Judgement(verdict, project.policy() == Project.Policy.ENFORCE, vouched);
        });
    }
}
