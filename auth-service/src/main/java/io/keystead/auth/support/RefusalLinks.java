package io.keystead.auth.support;

import io.keystead.auth.http.PublicUrl;
import io.keystead.auth.secrets.AuthSecret;
import io.keystead.platform.config.Settings;
import io.keystead.platform.database.Sql;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.support.SupportedUser;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.util.UUID;

/**
 * The link in a warning: a change's id and a MAC of it. It is derived, so no table or event holds one. It speaks for the
 * change's user, and can do nothing but show and refuse what is pending for them.
 */
@Singleton
class RefusalLinks {
    private static final String PURPOSE = "refusal-link";

    private final AuthSecret secret;
    private final Pool database;
    private final String page;

    RefusalLinks(AuthSecret secret, Pool database, Settings settings) {
        this.secret = secret;
        this.database = database;
        this.page = PublicUrl.of(settings) + "/wallet/refuse/";
    }

    /** The token is in the fragment, which reaches no server's log and no Referer header. */
    String to(UUID change) {
        return page + "#" + secret.signId(PURPOSE, change);
    }

    /** A link outlasts its change by 30 days, unless the email changes or the user is erased. */
    Uni<SupportedUser> userOf(String token) {
        UUID id = secret.signedId(PURPOSE, token)
                .orElseThrow(() -> notFound("This link is not valid. Open the whole link from the mail."));
        return Sql.first(database, """
                        select * from account_changes
                        where id = $1 and not links_ended and (state = 'PENDING' or effective_at > now() - interval '30 days')""", AccountChange::read, id)
                .map(found -> found.orElseThrow(
                                () -> notFound(
                                        "This link has expired, or the change has taken effect. If you did not ask for it, tell the app's support now."))
                        .user());
    }

    private static ApiException notFound(String message) {
        return new ApiException(ErrorCode.KEY_NOT_FOUND, Reason.NOT_FOUND, message).with("field", "token");
    }
}
