package io.keystead.signing.support;

import io.keystead.platform.json.Json;
import java.util.Map;

/** Answers approval requests as auth-service does for a guardian who follows a link. */
public final class Guardian {
    private Guardian() {}

    public static Reply vote(User owner, String linkId, String vote) {
        return owner.post("/internal/approvals/vote", Json.text(Map.of("id", linkId, "vote", vote)));
    }
}
