package io.keystead.auth.signin;

import static java.util.Objects.requireNonNull;

import io.keystead.auth.users.Identity;
import io.keystead.auth.users.Profile;
import io.keystead.evm.Text;
import io.keystead.platform.guardians.ApprovalDescription;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What guardians are told about a change of identities. */
final class IdentityWording {
    private IdentityWording() {}

    static ApprovalDescription link(Profile proved, @Nullable String guardian) {
        boolean becomesGuardian = guardian == null && proved.emailVerified();
        return new ApprovalDescription(
                "Add sign-in by " + name(proved)
                        + (becomesGuardian ? ", and make " + proved.email() + " the default guardian" : ""),
                "Whoever can sign in that way could then act as the owner, for all of their wallets. "
                        + (becomesGuardian
                                ? "That address would also approve for each wallet that names no guardians."
                                : "The guardians stay as they are."),
                details(proved));
    }

    static ApprovalDescription unlink(Profile stored) {
        return new ApprovalDescription(
                "Remove sign-in by " + name(stored),
                "The owner could no longer sign in that way. The guardians stay as they are.",
                details(stored));
    }

    /** Only an address that was verified is named, since anybody can write any other into an account. */
    private static String name(Profile profile) {
        Identity identity = profile.identity();
        return switch (identity.type()) {
            case Identity.EMAIL -> "the email " + identity.sub();
            case Identity.JWT -> "an account of the app";
            default ->
                "an account at " + requireNonNull(identity.iss()).replaceFirst("^https?://([^/]+).*", "$1")
                        + (profile.emailVerified() ? " (" + profile.email() + ")" : "");
        };
    }

    private static List<ApprovalDescription.Detail> details(Profile profile) {
        Identity identity = profile.identity();
        return identity.type().equals(Identity.EMAIL)
                ? List.of()
                : List.of(new ApprovalDescription.Detail("Account", Text.printable(identity.sub(), 255)));
    }
}
