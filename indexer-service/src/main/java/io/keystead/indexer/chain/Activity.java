package io.keystead.indexer.chain;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The token events of a range of blocks, which ends with {@code through}.
 *
 * @param hints fungible balances that may have changed without a transfer, as when ether is wrapped
 * @param skipped how many logs had a token event's signature but not its layout
 */
public record Activity(List<Transfer> transfers, List<Holding> hints, int skipped, BlockRef through) {

    public static Activity join(List<Activity> parts) {
        return new Activity(
                parts.stream().flatMap(part -> part.transfers().stream()).toList(),
                parts.stream().flatMap(part -> part.hints().stream()).toList(),
                parts.stream().mapToInt(Activity::skipped).sum(),
                parts.get(parts.size() - 1).through());
    }

    public int size() {
        return transfers.size() + hints.size();
    }

    public Set<Id> accounts() {
        Set<Id> accounts = new HashSet<>();
        transferred().forEach(holding -> accounts.add(holding.account()));
        hints.forEach(holding -> accounts.add(holding.account()));
        return accounts;
    }

    /** The holdings on either side of the transfers. */
    public Set<Holding> transferred() {
        Set<Holding> holdings = new LinkedHashSet<>();
        for (Transfer transfer : transfers) {
            if (transfer.sender() != null) {
                holdings.add(transfer.holdingOf(transfer.sender()));
            }
            if (transfer.recipient() != null) {
                holdings.add(transfer.holdingOf(transfer.recipient()));
            }
        }
        return holdings;
    }

    public Activity involving(Set<Id> accounts) {
        return new Activity(
                transfers.stream()
                        .filter(each -> (each.sender() != null && accounts.contains(each.sender()))
                                || (each.recipient() != null && accounts.contains(each.recipient())))
                        .toList(),
                hints.stream().filter(hint -> accounts.contains(hint.account())).toList(),
                skipped,
                through);
    }
}
