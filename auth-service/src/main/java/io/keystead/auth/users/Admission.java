package io.keystead.auth.users;

import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a proved identity may sign in as the user that it is listed under.
 *
 * <p>A server key may name several identities for a new user, and a stolen one may name a victim's beside a thief's. So
 * whichever signs in first claims the user, and the others stay reserved until something besides that key shows them to be
 * the same person's: a link, or an issuer that vouches for the user's email.
 */
final class Admission {
    private Admission() {}

    /** The identities that this sign-in makes active. It fails if {@code own}, which is among {@code all}, may not sign in. */
    static List<UserIdentity> activatedBy(
            UserIdentity own, List<UserIdentity> all, @Nullable String vouchedEmail, boolean trustsServerKeys) {
        Optional<UserIdentity> vouchedFor = all.stream()
                .filter(each -> each.type.equals(Identity.EMAIL) && each.subject.equals(vouchedEmail))
                .findFirst();
        boolean mayClaim = trustsServerKeys
                || all.stream().noneMatch(UserIdentity::isActive)
                || vouchedFor.filter(UserIdentity::isActive).isPresent();
        if (!own.active && !(own.isReserved() && mayClaim)) {
            throw refusal(own);
        }
        return (trustsServerKeys ? all.stream() : Stream.concat(Stream.of(own), vouchedFor.stream()))
                .filter(UserIdentity::isReserved)
                .distinct()
                .toList();
    }

    private static ApiException refusal(UserIdentity own) {
        boolean pending = own.changeId != null;
        return new ApiException(
                        ErrorCode.PRECONDITION_FAILED,
                        Reason.AUTH_FAILED,
                        pending
                                ? "This way to sign in is being linked to an account, and works once that is approved."
                                : "The app listed this way to sign in for an account that is in use. Sign in the way that"
                                        + " you did before, and link this one. If you never have, ask the app's support.")
                .with("identity", pending ? "pending" : "reserved");
    }
}
