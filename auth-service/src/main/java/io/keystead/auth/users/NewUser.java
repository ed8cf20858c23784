package io.keystead.auth.users;

import java.util.List;

/**
 * A user as the app's backend describes them, before any sign-in.
 *
 * @param accounts the identities. An {@code email} in one is only shown, since nobody has verified it
 */
public record NewUser(List<Profile> accounts, CustomMetadata metadata) {
    List<Identity> identities() {
        return accounts.stream().map(Profile::identity).toList();
    }
}
