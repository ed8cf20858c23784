package io.keystead.auth.guardians;

import io.keystead.auth.http.PublicUrl;
import io.keystead.auth.secrets.AuthSecret;
import io.keystead.platform.config.Settings;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import jakarta.inject.Singleton;
import java.util.UUID;

/** A guardian's link: a ballot's id and a MAC of it. It is derived, so no table or event holds one. */
@Singleton
class ApprovalLinks {
    private static final String PURPOSE = "approval-link";

    private final AuthSecret secret;
    private final String page;

    ApprovalLinks(AuthSecret secret, Settings settings) {
        this.secret = secret;
        this.page = PublicUrl.of(settings) + "/wallet/approve/";
    }

    /** The token is in the fragment, which reaches no server's log and no Referer header. */
    String to(UUID ballot) {
        return page + "#" + secret.signId(PURPOSE, ballot);
    }

    UUID ballotOf(String token) {
        return secret.signedId(PURPOSE, token)
                .orElseThrow(() -> new ApiException(
                                ErrorCode.KEY_NOT_FOUND,
                                Reason.NOT_FOUND,
                                "This link is not valid. Open the whole link from the mail.")
                        .with("field", "token"));
    }
}
