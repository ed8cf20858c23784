package io.keystead.auth.console;

import io.keystead.auth.oidc.OidcSignIn;
import io.keystead.auth.page.Chain;
import io.keystead.auth.staff.Member;
import io.keystead.auth.staff.StaffAction;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Settings;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What the console's page needs to draw itself.
 *
 * @param passkeyUrl the console on the one origin where passkeys work
 * @param staff absent unless someone is signed in
 */
record ConsoleView(
        String projectId,
        String name,
        @Nullable String logo,
        @Nullable String color,
        OidcSignIn.@Nullable Choice provider,
        String passkeyUrl,
        @Nullable SignedIn staff) {

    /** Lets the page say who froze a user or revoked a key, since those records keep only an id. */
    record Colleague(UUID id, String email) {}

    record SignedIn(
            String email, String role, List<StaffAction> actions, List<Colleague> colleagues, List<Chain> networks) {
        static SignedIn of(Member member, Settings settings) {
            return new SignedIn(
                    member.email(),
                    member.role().wireName(),
                    StaffAction.allowedTo(member.role()),
                    Member.all(member.project())
                            .map(each -> new Colleague(each.id(), each.email()))
                            .toList(),
                    settings.allNetworks().stream()
                            .filter(AnyNetwork::hasNode)
                            .map(Chain::of)
                            .toList());
        }
    }
}
