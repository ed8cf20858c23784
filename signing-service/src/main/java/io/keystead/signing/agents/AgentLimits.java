package io.keystead.signing.agents;

import io.keystead.evm.Amounts;
import io.keystead.platform.background.Sequence;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.Reason;
import io.keystead.signing.limits.Periods;
import io.keystead.signing.limits.Session;
import io.keystead.signing.limits.SessionCharges;
import io.keystead.signing.limits.SessionTerms;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Shows an agent its limits, in whole tokens. */
@Singleton
class AgentLimits {
    private final Pool database;
    private final TokenNames tokens;

    AgentLimits(Pool database, TokenNames tokens) {
        this.database = database;
        this.tokens = tokens;
    }

    /** Without a {@code period}, the limit is for the agent's whole life. */
    public record Limit(
            String token, String limit, @Nullable String period, String spent, String left) {}

    Uni<List<Limit>> of(AgentAccess.Agent agent) {
        return SessionCharges.spent(database, agent.session())
                .chain(spent ->
                        Sequence.together(agent.session().terms().spendLimits(), limit -> show(agent, limit, spent)));
    }

    /** A session's refusal for want of room counts in base units, which a model would take for whole tokens. */
    <T> Uni<T> explainRefusal(AgentAccess.Agent agent, Uni<T> attempt) {
        return attempt.onFailure(ApiException.class)
                .recoverWithUni(failure -> exceeded(agent, (ApiException) failure)
                        .map(limit -> SessionCharges.spent(database, agent.session())
                                .chain(spent -> show(agent, limit, spent))
                                .<Throwable>map(shown -> refusal(limit, shown)))
                        .orElse(Uni.createFrom().item(failure))
                        .chain(refusal -> Uni.createFrom().<T>failure(refusal)));
    }

    private static Optional<SessionTerms.Limit> exceeded(AgentAccess.Agent agent, ApiException refusal) {
        return agent.session().terms().spendLimits().stream()
                .filter(limit -> refusal.reason() == Reason.CALL_NOT_ALLOWED
                        && limit.token().equals(refusal.body().details().get("token")))
                .findFirst();
    }

    private static ApiException refusal(SessionTerms.Limit limit, Limit shown) {
        return Session.refusal("With any fee, this is above the agent's limit of %s %s %s, of which %s is left."
                        .formatted(
                                shown.limit(),
                                shown.token(),
                                limit.period().map(Periods::inWords).orElse("in all"),
                                shown.left()))
                .with("token", shown.token())
                .with("left", shown.left());
    }

    private Uni<Limit> show(AgentAccess.Agent agent, SessionTerms.Limit limit, Map<String, BigInteger> spent) {
        BigInteger used = spent.getOrDefault(limit.token(), BigInteger.ZERO);
        return tokens.of(agent.network(), limit.token())
                .map(token -> new Limit(
                        token.symbol(),
                        Amounts.format(limit.amount(), token.decimals()),
                        limit.period().map(Periods::write).orElse(null),
                        Amounts.format(used, token.decimals()),
                        Amounts.format(limit.amount().subtract(used).max(BigInteger.ZERO), token.decimals())));
    }
}
