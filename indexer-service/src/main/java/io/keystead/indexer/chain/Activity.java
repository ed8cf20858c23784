package io.keystead.indexer.chain;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The transfers and token events of a range of blocks, which ends with {@code through}.
 *
 * @param transfers in the order of their blocks
 * @param hints fungible balances that may have changed without a transfer, as when ether is wrapped
 * @param unwraps what left a balance by unwrapping. It explains that balance's change, and is not history
 * @param natives null unless native transfers were read
 * @param skipped how many logs had a token event's signature but not its layout
 */
public record Activity(
        List<Transfer> transfers,
        List<Holding> hints,
        List<Transfer> unwraps,
        @Nullable NativeTransfers natives,
        Announcements announcements,
        int skipped,
        BlockRef through) {

    public Activity(List<Transfer> transfers, List<Holding> hints, int skipped, BlockRef through) {
        this(transfers, hints, List.of(), null, Announcements.NONE, skipped, through);
    }

    /** Joins the logs of consecutive ranges. */
    public static Activity join(List<Activity> parts) {
        return new Activity(
                parts.stream().flatMap(part -> part.transfers().stream()).toList(),
                parts.stream().flatMap(part -> part.hints().stream()).toList(),
                parts.stream().flatMap(part -> part.unwraps().stream()).toList(),
                null,
                Announcements.join(parts.stream().map(Activity::announcements).toList()),
                parts.stream().mapToInt(Activity::skipped).sum(),
                parts.get(parts.size() - 1).through());
    }

    public int size() {
        return transfers.size() + hints.size() + announcements.size();
    }

    public List<Transfer> attempted() {
        return natives == null ? List.of() : natives.attempted();
    }

    public Set<Id> accounts() {
        Set<Id> accounts = new HashSet<>();
        Stream.concat(transfers.stream(), attempted().stream())
                .forEach(transfer -> transfer.forEachParty(accounts::add));
        announcements.unconfirmed().forEach(each -> each.transfer().forEachParty(accounts::add));
        hints.forEach(holding -> accounts.add(holding.account()));
        return accounts;
    }

    /** The token holdings on either side of the transfers. Native balances are not stored. */
    public Set<Holding> transferred() {
        Set<Holding> holdings = new LinkedHashSet<>();
        for (Transfer transfer : transfers) {
            if (!transfer.isNative()) {
                transfer.forEachParty(account -> holdings.add(transfer.holdingOf(account)));
            }
        }
        return holdings;
    }

    public Activity involving(Set<Id> accounts) {
        Predicate<Transfer> involved = each -> (each.sender() != null && accounts.contains(each.sender()))
                || (each.recipient() != null && accounts.contains(each.recipient()));
        return new Activity(
                transfers.stream().filter(involved).toList(),
                hints.stream().filter(hint -> accounts.contains(hint.account())).toList(),
                unwraps.stream().filter(involved).toList(),
                natives == null ? null : natives.keeping(involved),
                announcements.keeping(involved),
                skipped,
                through);
    }

    public Activity adding(List<Transfer> more) {
        return more.isEmpty()
                ? this
                : withTransfers(Stream.concat(transfers.stream(), more.stream())
                        .sorted(Comparator.comparingLong(each -> each.origin().blockNumber()))
                        .toList());
    }

    public Activity withTransfers(List<Transfer> others) {
        return new Activity(others, hints, unwraps, natives, announcements, skipped, through);
    }

    public Activity withNatives(NativeTransfers read) {
        return new Activity(transfers, hints, unwraps, read, announcements, skipped, through);
    }

    public Activity withAnnouncements(Announcements others) {
        return new Activity(transfers, hints, unwraps, natives, others, skipped, through);
    }

    public Activity withoutSkipped() {
        return new Activity(transfers, hints, unwraps, natives, announcements, 0, through);
    }
}
