package io.keystead.signing.passkeys;

import io.keystead.platform.errors.Reason;
import io.keystead.platform.passkeys.PasskeyAssertion;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;

/** Tells auth-service whose passkey answered the challenge of a sign-in. */
@Path("/internal/passkeys")
public class PasskeySignInResource {
    private final Assertions assertions;

    PasskeySignInResource(Assertions assertions) {
        this.assertions = assertions;
    }

    @POST
    @Path("holder")
    public Uni<PasskeyAssertion.Holder> holder(PasskeyAssertion assertion) {
        var answer = new WebAuthn.Answer("answer", Reason.AUTH_FAILED, assertion.credential());
        return assertions
                .holder(assertion.projectId(), answer, assertion.challenge())
                .map(PasskeyAssertion.Holder::new);
    }
}
