package io.keystead.trustlist.registry;

import io.keystead.evm.AccountAddress;
import io.keystead.platform.config.Secret;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The rules for changing a registry. It collects the changes, which are then stored together or not at all. */
public final class RegistryEdit {
    public static final long MAX_TIMELOCK_SECONDS = Duration.ofDays(3650).toSeconds();

    final RegistryScope scope;
    final Registry registry;
    final long now;
    final RegistryEvents events;
    final Map<Integer, Trustlist> changedLists = new TreeMap<>();
    final List<ListEdit> entryEdits = new ArrayList<>();
    Registry.Timelock timelock;
    private final @Nullable Secret token;

    RegistryEdit(RegistryScope scope, Registry registry, long now, @Nullable Secret token) {
        this.scope = scope;
        this.registry = registry;
        this.now = now;
        this.token = token;
        this.events = new RegistryEvents(scope);
        this.timelock = registry.timelock();
    }

    /** A list with the token of its new owner, which is never available again. */
    public record IssuedToken(Trustlist list, Secret token) {}

    public long now() {
        return now;
    }

    public RegistryScope scope() {
        return scope;
    }

    public Registry.Timelock timelock() {
        return timelock;
    }

    /** Fails unless the request holds the token of list 0. */
    public void requireAdministrator() {
        OwnerTokens.requireOwner(scope, registry.list(0), token);
    }

    /** Fails unless the list exists and the request holds its token. */
    public ListEdit asOwnerOf(int id) {
        OwnerTokens.requireOwner(scope, registry.list(id), token);
        return open(id);
    }

    /** Anyone may confirm. */
    public Entry confirmUpdate(int list, AccountAddress dapp) {
        return open(list).confirmUpdate(dapp);
    }

    public IssuedToken createList(int id, String name, String owner) {
        requireAdministrator();
        if (registry.find(id).isPresent()) {
            throw Refusals.conflict("list-exists", "List " + id + " exists already.");
        }
        return issueToken("list.created", new Trustlist(id, name, owner, null, null, Map.of()), owner);
    }

    public void requestTimelock(long seconds) {
        requireAdministrator();
        timelock = new Registry.Timelock(timelock.seconds(), seconds, afterTimelock());
        events.timelock("timelock.requested", seconds, afterTimelock());
    }

    /** Anyone may confirm. Deadlines that are already set do not move. */
    public void confirmTimelock() {
        Long seconds = timelock.nextSeconds();
        Long due = timelock.nextDue();
        if (seconds == null || due == null) {
            throw Refusals.conflict("no-pending-update", "No change of the timelock has been requested.");
        }
        requireDue(due);
        timelock = new Registry.Timelock(seconds, null, null);
        events.timelock("timelock.changed", seconds, now);
    }

    IssuedToken issueToken(String eventType, Trustlist list, String owner) {
        Secret next = OwnerTokens.generate();
        Trustlist owned =
                new Trustlist(list.id(), list.name(), owner, OwnerTokens.hash(next), list.contract(), list.entries());
        changedLists.put(list.id(), owned);
        events.list(eventType, owned, now);
        return new IssuedToken(owned, next);
    }

    long afterTimelock() {
        return now + registry.timelock().secondsIn(scope);
    }

    void requireDue(long due) {
        if (now < due) {
            throw Refusals.conflict(
                    "too-early", "The change can be confirmed from " + Instant.ofEpochSecond(due) + ".");
        }
    }

    private ListEdit open(int id) {
        ListEdit edit = new ListEdit(this, registry.list(id));
        entryEdits.add(edit);
        return edit;
    }
}
