package io.keystead.trustlist.registry;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A scope's lists, in ascending id, as they were at one version. It never changes, so verdicts need no lock. */
public record Registry(long version, Timelock timelock, List<Trustlist> lists) {
    static final Registry EMPTY = new Registry(0, new Timelock(null, null, null), List.of(Trustlist.DEFAULT));

    /** Until {@code seconds} is set, the project's configured timelock holds. The others are a requested change. */
    public record Timelock(
            @Nullable Long seconds,
            @Nullable Long nextSeconds,
            @Nullable Long nextDue) {
        public long secondsIn(RegistryScope scope) {
            return seconds == null ? scope.project().trustlists().timelock().toSeconds() : seconds;
        }
    }

    public Optional<Trustlist> find(int id) {
        return lists.stream().filter(list -> list.id() == id).findFirst();
    }

    public Trustlist list(int id) {
        return find(id).orElseThrow(() -> Refusals.notFound("unknown-list", "There is no list " + id + "."));
    }
}
