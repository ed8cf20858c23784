package io.keystead.signing.passkeys;

import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.UUID;

/** The one check that an answer comes from an active passkey, for sign-ins and for approvals. */
@Singleton
class Assertions {
    private final WebAuthn webAuthn;

    Assertions(WebAuthn webAuthn) {
        this.webAuthn = webAuthn;
    }

    /** Answers the user whose passkey signed the challenge. */
    Uni<UUID> holder(String projectId, WebAuthn.Answer answer, String challenge) {
        return webAuthn.claimedCredentialId(answer)
                .chain(credentialId -> Passkey.withCredentialId(projectId, credentialId))
                .map(found -> found.orElseThrow(() -> answer.refused("is from a passkey that this app does not know")
                        .with("passkey", "unknown")))
                .call(passkey -> webAuthn.verify(answer, challenge, passkey).call(count -> use(answer, passkey, count)))
                .map(passkey -> passkey.userId);
    }

    private static Uni<Boolean> use(WebAuthn.Answer answer, Passkey passkey, long signCount) {
        if (!passkey.active) {
            throw answer.refused("is from a passkey that still waits for approval")
                    .with("passkey", "pending");
        }
        return Passkey.countUse(passkey.id, signCount).invoke(counted -> {
            if (!counted) {
                throw answer.refused(WebAuthn.STALE_COUNTER);
            }
        });
    }
}
