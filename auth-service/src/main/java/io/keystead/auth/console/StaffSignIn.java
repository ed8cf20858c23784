package io.keystead.auth.console;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.auth.oidc.StaffProviders;
import io.keystead.auth.staff.Member;
import io.keystead.auth.staff.StaffAudit;
import io.keystead.auth.staff.StaffSessions;
import io.keystead.auth.wallets.SigningService;
import io.keystead.platform.config.Project;
import io.keystead.platform.config.Secret;
import io.keystead.platform.database.Sql;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.json.Json;
import io.keystead.platform.passkeys.StaffAnswer;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.Cookie;
import io.vertx.ext.web.RoutingContext;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;

/** Turns a provider's code or a passkey's answer into a session. Each outcome that names someone is in the audit record. */
@Singleton
class StaffSignIn {
    /** One statement, so that two replicas cannot both accept one count. A synced passkey always counts zero. */
    private static final String COUNT_USE = """
            insert into staff_passkey_counters as known values ($1, $2)
            on conflict (proof) do update set sign_count = $2
            where known.sign_count < $2 or known.sign_count = 0""";

    private final StaffProviders providers;
    private final SigningService signing;
    private final StaffSessions sessions;
    private final StaffAudit audit;
    private final Pool database;

    StaffSignIn(
            StaffProviders providers, SigningService signing, StaffSessions sessions, StaffAudit audit, Pool database) {
        this.providers = providers;
        this.signing = signing;
        this.sessions = sessions;
        this.audit = audit;
        this.database = database;
    }

    Uni<Cookie> byProvider(RoutingContext context, Project project, Attempt attempt, Secret code, String redirectUri) {
        return providers
                .redeem(project, code, attempt.verifier(), redirectUri)
                .map(profile -> Member.signedInAs(project, profile))
                .call(found -> audit.record(context, project, found.orElse(null), "sign_in_oidc", null))
                .map(found -> found.orElseThrow(() -> notStaff("That account")))
                .chain(member -> sessions.open(
                        member,
                        member.providerProof().orElseThrow(() -> notStaff("That account")),
                        attempt.challenge()));
    }

    Uni<Cookie> byPasskey(RoutingContext context, Project project, Attempt attempt, JsonNode credential) {
        String id = credential.path("id").asText();
        Member member = Member.all(project)
                .filter(each -> each.passkeyWithId(id).isPresent())
                .findFirst()
                .orElseThrow(() -> notStaff("That passkey"));
        String passkey = member.passkeyWithId(id).orElseThrow();
        String proof = Member.proofOf(passkey);
        return audit.record(context, project, member, "sign_in_passkey", null)
                .chain(() -> signing.verify(new StaffAnswer(attempt.challenge(), Json.text(credential), passkey)))
                .chain(verified -> Sql.update(database, COUNT_USE, proof, verified.signCount()))
                .invoke(counted -> {
                    if (counted == 0) {
                        throw ApiException.invalid(
                                "credential", "has a counter that did not rise, so the passkey may have been copied");
                    }
                })
                .chain(() -> sessions.open(member, proof, attempt.challenge()));
    }

    /** The text by which the settings can name a new passkey. Until they do, it opens nothing. */
    Uni<String> describePasskey(Attempt attempt, JsonNode credential) {
        return signing.verify(new StaffAnswer(attempt.challenge(), Json.text(credential), null))
                .map(StaffAnswer.Verified::passkey);
    }

    private static ApiException notStaff(String what) {
        return new ApiException(
                        ErrorCode.ACCESS_ERROR,
                        Reason.CALL_NOT_ALLOWED,
                        what + " is not one of this project's staff. Ask your operator to add it to the settings.")
                .withStatus(403);
    }
}
