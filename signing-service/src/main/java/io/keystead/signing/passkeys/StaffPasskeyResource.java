package io.keystead.signing.passkeys;

import io.keystead.platform.errors.Reason;
import io.keystead.platform.passkeys.StaffAnswer;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;

/** Verifies answers for the passkeys of staff. It stores nothing, and such a passkey approves nothing here. */
@Path("/internal/passkeys/staff")
public class StaffPasskeyResource {
    private final WebAuthn webAuthn;

    StaffPasskeyResource(WebAuthn webAuthn) {
        this.webAuthn = webAuthn;
    }

    @POST
    public Uni<StaffAnswer.Verified> verify(StaffAnswer request) {
        var answer = new WebAuthn.Answer("credential", Reason.INVALID_REQUEST, request.credential());
        String passkey = request.passkey();
        if (passkey == null) {
            return webAuthn.register(answer, request.challenge())
                    .map(made -> new StaffAnswer.Verified(made.data(), made.signCount()));
        }
        // auth-service keeps the counter, and compares it.
        return webAuthn.verify(answer, request.challenge(), passkey, 0, null)
                .map(count -> new StaffAnswer.Verified(passkey, count));
    }
}
