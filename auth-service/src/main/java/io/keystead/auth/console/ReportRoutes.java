package io.keystead.auth.console;

import io.keystead.auth.server.ServerRoutes;
import io.keystead.auth.staff.StaffAudit;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.internal.ServerScope;
import io.keystead.platform.json.Inputs;
import io.keystead.platform.mail.EmailAddress;
import io.keystead.platform.serverapi.DailyCounts;
import io.keystead.platform.serverapi.Listing;
import io.keystead.platform.serverapi.Query;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.Router;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/** The server API's count of sign-ups, and its record of what staff did. */
@Singleton
class ReportRoutes {
    private static final String SIGN_UPS = "select created_at from users where project_id = $1 and created_at >= $2";
    private static final int USUAL_PAGE = 50;
    private static final int MAX_PAGE = 1000;

    private final ServerRoutes routes;
    private final StaffAudit audit;
    private final Pool database;

    ReportRoutes(ServerRoutes routes, StaffAudit audit, Pool database) {
        this.routes = routes;
        this.audit = audit;
        this.database = database;
    }

    void install(@Observes Router router) {
        routes.add(
                router,
                HttpMethod.GET,
                "/server/v1/statistics/sign_ups",
                ServerScope.USERS_READ,
                (context, caller) -> DailyCounts.read(database, SIGN_UPS, caller.projectId(), Query.checked(context)),
                "days");
        routes.add(
                router,
                HttpMethod.GET,
                "/server/v1/staff_audit",
                ServerScope.AUDIT_READ,
                (context, caller) -> page(caller.projectId(), Query.checked(context)),
                "staff_email",
                "subject_id",
                "cursor",
                "limit");
    }

    private Uni<Listing<StaffAudit.Entry>> page(String projectId, Query query) {
        return audit.page(
                projectId,
                query.text("staff_email")
                        .map(written -> EmailAddress.parse(written)
                                .orElseThrow(() -> ApiException.invalid("staff_email", "is not an email address"))
                                .text()),
                query.text("subject_id")
                        .map(written -> Inputs.id(written)
                                .orElseThrow(() -> ApiException.invalid("subject_id", "is not an id"))),
                query.position().orElse(Long.MAX_VALUE),
                query.limit(USUAL_PAGE, MAX_PAGE));
    }
}
