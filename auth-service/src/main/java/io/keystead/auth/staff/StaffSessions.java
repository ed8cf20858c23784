package io.keystead.auth.staff;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import io.keystead.platform.config.Project;
import io.keystead.platform.config.Settings;
import io.keystead.platform.crypto.RandomTokens;
import io.keystead.platform.crypto.Sha256;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.internal.ServerCaller;
import io.quarkus.hibernate.reactive.panache.Panache;
import io.quarkus.hibernate.reactive.panache.PanacheRepositoryBase;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.hibernate.exception.ConstraintViolationException;

/**
 * Keeps staff signed in by a cookie that no script can read. The cookie counts only beside the header {@link
 * ServerCaller#STAFF_HEADER}, which a browser lets no other origin send, so another site cannot make a request as staff.
 */
@Singleton
public class StaffSessions implements PanacheRepositoryBase<StaffSession, String> {
    private static final Duration LIFETIME = Duration.ofHours(8);
    /** A replica may not have read the settings yet that added the member of a newer session. */
    private static final Duration SETTINGS_LAG = Duration.ofMinutes(2);

    private final Settings settings;

    StaffSessions(Settings settings) {
        this.settings = settings;
    }

    public static boolean isClaimedBy(RoutingContext context) {
        return context.request().headers().contains(ServerCaller.STAFF_HEADER);
    }

    /** The project that the request's header names, if it has staff. */
    public Optional<Project> project(RoutingContext context) {
        return Optional.ofNullable(context.request().getHeader(ServerCaller.STAFF_HEADER))
                .flatMap(id -> settings.project(id.strip()))
                .filter(project -> !project.console().staff().isEmpty());
    }

    /** Who is signed in. Nothing is cached, so a change of the settings or a sign-out holds at the next request. */
    public Uni<Optional<Member>> member(RoutingContext context) {
        Optional<Project> project = project(context);
        Optional<Cookie> cookie = project.map(named -> context.request().getCookie(cookieName(named)));
        if (project.isEmpty() || cookie.isEmpty()) {
            return Uni.createFrom().item(Optional.empty());
        }
        return Panache.withSession(() -> findById(Sha256.base64Url(cookie.get().getValue())))
                .map(found -> Optional.ofNullable(found)
                        .filter(session -> !session.ended && session.expiresAt.isAfter(Instant.now()))
                        .flatMap(session -> session.memberIn(project.get())));
    }

    public Uni<Void> requireUnused(String challenge) {
        return Panache.withSession(() -> count("challenge", challenge))
                .invoke(sessions -> {
                    if (sessions > 0) {
                        throw used();
                    }
                })
                .replaceWithVoid();
    }

    /** Answers the cookie of a new session. Of two that answer one challenge at the same moment, only one gets it. */
    public Uni<Cookie> open(Member member, String proof, String challenge) {
        String token = RandomTokens.base64Url();
        var session = new StaffSession();
        session.tokenHash = Sha256.base64Url(token);
        session.projectId = member.project().id();
        session.email = member.email();
        session.proof = proof;
        session.challenge = challenge;
        session.createdAt = Instant.now();
        session.expiresAt = session.createdAt.plus(LIFETIME);
        return Panache.withTransaction(() -> persist(session))
                .onFailure(ConstraintViolationException.class)
                .transform(duplicate -> used())
                .replaceWith(cookie(member.project(), token, LIFETIME));
    }

    /** Ends the member's sessions in every browser, a thief's included, and answers the cookie that clears this one's. */
    public Uni<Cookie> endAll(Member member) {
        return Panache.withTransaction(() -> update(
                        "ended = true where projectId = ?1 and email = ?2",
                        member.project().id(),
                        member.email()))
                .replaceWith(cookie(member.project(), "", Duration.ZERO));
    }

    /** A removed member's session is refused at once. Ending it too keeps it from working again if they are put back. */
    @Scheduled(identity = "Ending the sessions of former staff", every = "15s", concurrentExecution = SKIP)
    public Uni<Void> endStale() {
        Instant now = Instant.now();
        return Panache.withTransaction(() -> delete("expiresAt < ?1", now)
                        .chain(() -> list("ended = false and createdAt < ?1", now.minus(SETTINGS_LAG)))
                        .invoke(open -> open.forEach(session -> session.ended = settings.project(session.projectId)
                                .flatMap(session::memberIn)
                                .isEmpty())))
                .replaceWithVoid();
    }

    private Cookie cookie(Project project, String token, Duration lifetime) {
        return Cookie.cookie(cookieName(project), token)
                .setPath("/")
                .setMaxAge(lifetime.toSeconds())
                .setHttpOnly(true)
                .setSecure(isHttps())
                .setSameSite(CookieSameSite.STRICT);
    }

    /** The prefix keeps a sibling domain, such as the app's, from setting the cookie. Browsers accept it only with TLS. */
    private String cookieName(Project project) {
        return (isHttps() ? "__Host-" : "") + "keystead-staff-" + project.id();
    }

    private boolean isHttps() {
        return "https".equalsIgnoreCase(settings.publicUrl().getScheme());
    }

    private static ApiException used() {
        return ApiException.invalid("attempt", "has been used. Start the sign-in again");
    }
}
