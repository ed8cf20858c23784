package io.keystead.signing.sessions;

import io.keystead.platform.background.Sequence;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Settings;
import io.keystead.signing.limits.Periods;
import io.keystead.signing.limits.Session;
import io.keystead.signing.limits.SessionCharges;
import io.keystead.signing.limits.SessionTerms;
import io.keystead.signing.sending.family.ChainFamilies;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.math.BigInteger;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What a session's credential, and its user, are shown of it. */
@Singleton
public class SessionViews {
    private final Settings settings;
    private final Pool database;
    private final ChainFamilies chains;

    SessionViews(Settings settings, Pool database, ChainFamilies chains) {
        this.settings = settings;
        this.database = database;
        this.chains = chains;
    }

    public record Sessions(List<SessionInfo> sessions) {}

    public record SessionInfo(
            UUID id, long position, String credentialId, Instant expiresAt, boolean isToken, View scope) {}

    public record View(
            UUID walletId,
            String address,
            String network,
            List<TermsReader.MethodRequest> allowedMethods,
            List<LimitView> spendLimits,
            @Nullable List<String> recipients,
            Session.@Nullable App app,
            @Nullable Boolean agent,
            boolean approvedByGuardians,
            TermsWording.Summary summary) {}

    /** With a {@code period}, {@code spent} is what counts now. */
    public record LimitView(
            String token, String amount, @Nullable String period, String spent) {}

    /** One on a network that is no longer configured can do nothing, and is left out. */
    public Uni<Sessions> of(List<Session> sessions) {
        return Sequence.map(
                        sessions.stream()
                                .filter(session -> settings.findAnyNetwork(session.network())
                                        .isPresent())
                                .toList(),
                        this::withSpending)
                .map(Sessions::new);
    }

    Uni<SessionInfo> withSpending(Session session) {
        return SessionCharges.spent(database, session).map(spent -> info(session, spent));
    }

    SessionPreview preview(Session session) {
        AnyNetwork network = settings.anyNetwork(session.network());
        return SessionPreview.of(network, chains.callFormat(network), session.terms(), session.expiresAt());
    }

    public SessionInfo info(Session session, Map<String, BigInteger> spent) {
        SessionTerms terms = session.terms();
        return new SessionInfo(
                session.id(),
                session.position(),
                session.credentialId(),
                session.expiresAt(),
                session.tokenKey() != null,
                new View(
                        session.wallet().id(),
                        session.wallet().address(),
                        session.network(),
                        terms.allowedMethods().stream()
                                .map(method -> new TermsReader.MethodRequest(method.contract(), method.selector()))
                                .toList(),
                        terms.spendLimits().stream()
                                .map(limit -> new LimitView(
                                        limit.token(),
                                        limit.amount().toString(),
                                        limit.period().map(Periods::write).orElse(null),
                                        spent.getOrDefault(limit.token(), BigInteger.ZERO)
                                                .toString()))
                                .toList(),
                        terms.recipients(),
                        session.app(),
                        terms.agent() ? true : null,
                        session.approved(),
                        preview(session).summary()));
    }
}
