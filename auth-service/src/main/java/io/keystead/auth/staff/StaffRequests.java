package io.keystead.auth.staff;

import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.internal.ServerScope;
import io.keystead.platform.json.Inputs;
import io.keystead.platform.limits.RequestLimits;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Admits a request of staff to the server API: it proves the session, records the request, and checks the role. */
@Singleton
public class StaffRequests {
    /** The parameters that choose whose data is shown. */
    private static final List<String> ID_PARAMETERS = List.of("wallet_id", "user_id", "subject_id");

    private static final int MAX_RECORDED_SEGMENTS = 8;

    private final StaffSessions sessions;
    private final StaffAudit audit;
    private final RequestLimits limits;

    StaffRequests(StaffSessions sessions, StaffAudit audit, RequestLimits limits) {
        this.sessions = sessions;
        this.audit = audit;
        this.limits = limits;
    }

    /** The scopes are only those that this one request needs. */
    public record Admitted(String projectId, UUID staffId, Set<ServerScope> scopes) {}

    public Uni<Admitted> admit(RoutingContext context) {
        HttpServerRequest request = context.request();
        Optional<StaffAction> action = StaffAction.of(request.method().name(), request.path());
        return signedIn(context)
                .call(member -> audit.record(
                        context,
                        member.project(),
                        member,
                        action.map(StaffAction::wireName).orElse("other"),
                        describe(context)))
                .map(member -> action.filter(StaffAction.allowedTo(member.role())::contains)
                        .map(allowed -> new Admitted(member.project().id(), member.id(), allowed.scopes()))
                        .orElseThrow(() -> refusal(member, action.isPresent())));
    }

    /** Also counts the request against the member's limit, which is that of a server key. */
    private Uni<Member> signedIn(RoutingContext context) {
        return sessions.member(context)
                .map(found -> found.orElseThrow(() -> new ApiException(
                        ErrorCode.UNAUTHORIZED, Reason.AUTH_REQUIRED, "Sign in to this project's console first.")))
                .invoke(member -> limits.countServerKey(member.project(), member.id()));
    }

    /** Leaves out whatever is neither an id nor a word, since it could be a user's email. */
    private static String describe(RoutingContext context) {
        String path = Stream.of(context.request().path().split("/", -1))
                .limit(MAX_RECORDED_SEGMENTS)
                .map(segment -> segment.matches("[a-z_]{0,24}|v?\\d{1,3}|" + StaffAction.ID) ? segment : "*")
                .collect(Collectors.joining("/"));
        String query = ID_PARAMETERS.stream()
                .flatMap(name -> context.queryParams().getAll(name).stream()
                        .flatMap(value -> Inputs.id(value).stream())
                        .limit(1)
                        .map(id -> name + "=" + id))
                .collect(Collectors.joining("&"));
        return context.request().method().name() + " " + path + (query.isEmpty() ? "" : "?" + query);
    }

    private static ApiException refusal(Member member, boolean openToAnotherRole) {
        String role = member.role().wireName();
        return new ApiException(
                        ErrorCode.ACCESS_ERROR,
                        Reason.CALL_NOT_ALLOWED,
                        openToAnotherRole
                                ? "The role " + role + " may not do this."
                                : "Staff may not do this. It needs a server key.")
                .with("role", role)
                .withStatus(403);
    }
}
