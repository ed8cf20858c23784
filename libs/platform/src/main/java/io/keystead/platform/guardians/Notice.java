package io.keystead.platform.guardians;

import java.util.List;
import java.util.UUID;

/**
 * A mail about what has happened to a user's wallet. It asks for no answer.
 *
 * @param guardians whom it is about
 * @param cancelled the summaries of the requests that ended with it
 */
public record Notice(UUID id, Kind kind, List<String> guardians, List<String> cancelled) {
    public enum Kind {
        /** To the owner. {@code guardians} has the one who locked the wallet. */
        LOCKED,
        /** To the owner. {@code guardians} has the new ones, and is empty if that is the owner again. */
        GUARDIANS_CHANGED,
        /** To the one address in {@code guardians}. */
        GUARDIAN_NAMED
    }
}
