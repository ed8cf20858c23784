package io.keystead.indexer.chain;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Predicate;

/** What logs announce besides the standard transfers. */
public record Announcements(List<Unconfirmed> unconfirmed, List<MetadataChange> changes) {
    public static final Announcements NONE = new Announcements(List.of(), List.of());

    /** How an unconfirmed transfer was announced. */
    public enum Form {
        /** A Transfer with nothing indexed. It is read as fungible, but its amount may be an item's id. */
        UNINDEXED,
        /** One of CryptoPunks' own events. */
        PUNK,
        /** ERC-2309's transfer of consecutive ids, of which this is the first. */
        CONSECUTIVE
    }

    /** A log that {@link Chain#confirm} turns into {@code count} transfers, or fewer, if its accounts are followed. */
    public record Unconfirmed(Form form, Transfer transfer, BigInteger count) {}

    static Announcements join(List<Announcements> parts) {
        return new Announcements(
                parts.stream().flatMap(part -> part.unconfirmed.stream()).toList(),
                parts.stream().flatMap(part -> part.changes.stream()).toList());
    }

    int size() {
        return unconfirmed.size() + changes.size();
    }

    /** Changes of metadata concern every account, and are all kept. */
    Announcements keeping(Predicate<Transfer> wanted) {
        return new Announcements(
                unconfirmed.stream()
                        .filter(each -> wanted.test(each.transfer()))
                        .toList(),
                changes);
    }
}
