package io.keystead.indexer.evm;

import io.keystead.indexer.chain.Activity;
import io.keystead.indexer.chain.Announcements;
import io.keystead.indexer.chain.Announcements.Form;
import io.keystead.indexer.chain.Announcements.Unconfirmed;
import io.keystead.indexer.chain.Id;
import io.keystead.indexer.chain.TokenStandard;
import io.keystead.indexer.chain.Transfer;
import io.keystead.indexer.evm.TokenKinds.Kind;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Settles what logs leave open: whether a number is an amount or an item's id, and which items a range stands for. It
 * makes at most five reads, and adds at most {@link #MAX_CONSECUTIVE} transfers beyond one for each log.
 */
final class TransferConfirmation {
    static final int MAX_CONSECUTIVE = 10_000;

    private static final int READS_FOR_UNCONFIRMED = 4;
    private static final BigInteger MAX_PER_LOG = BigInteger.valueOf(TransferBatches.MAX_IDS_PER_LOG);

    private final TokenKinds tokenKinds;

    TransferConfirmation(CallBatch calls) {
        this.tokenKinds = new TokenKinds(calls);
    }

    Activity confirm(Activity activity, Collection<Id> configured, Object block) {
        Predicate<Transfer> inDoubt = each -> !each.isNative() && !configured.contains(each.contract());
        Activity standard = withEarlyCollections(activity, inDoubt, block);
        List<Unconfirmed> unconfirmed = activity.announcements().unconfirmed();
        if (unconfirmed.isEmpty()) {
            return standard;
        }
        Map<Id, Kind> kinds = tokenKinds.of(
                unconfirmed.stream()
                        .filter(each -> each.form() != Form.CONSECUTIVE)
                        .map(Unconfirmed::transfer)
                        .filter(inDoubt),
                READS_FOR_UNCONFIRMED,
                block);
        List<Transfer> confirmed = consecutive(unconfirmed);
        for (Unconfirmed each : unconfirmed) {
            Transfer transfer = each.transfer();
            Kind kind = inDoubt.test(transfer) ? kinds.get(transfer.contract()) : Kind.FUNGIBLE;
            if (each.form() == Form.UNINDEXED && kind == Kind.COLLECTION) {
                confirmed.add(transfer.asItem(0, transfer.amount()));
            } else if ((each.form() == Form.UNINDEXED && kind == Kind.FUNGIBLE)
                    || (each.form() == Form.PUNK && kind == Kind.PUNKS)) {
                confirmed.add(transfer);
            }
        }
        return standard.adding(confirmed)
                .withAnnouncements(
                        new Announcements(List.of(), activity.announcements().changes()));
    }

    /**
     * Collections from before ERC-721 was final do not index the id, so their Transfer looks like a fungible one.
     * CryptoPunks emits one of the amount 1 beside its own event. A contract that does not say stays fungible.
     */
    private Activity withEarlyCollections(Activity activity, Predicate<Transfer> inDoubt, Object block) {
        Map<Id, Kind> kinds = tokenKinds.of(
                activity.transfers().stream()
                        .filter(each -> each.standard() == TokenStandard.ERC20 && inDoubt.test(each)),
                1,
                block);
        if (kinds.values().stream().allMatch(Kind.FUNGIBLE::equals)) {
            return activity;
        }
        return activity.withTransfers(activity.transfers().stream()
                .flatMap(each -> switch (each.standard() == TokenStandard.ERC20
                        ? kinds.getOrDefault(each.contract(), Kind.FUNGIBLE)
                        : Kind.FUNGIBLE) {
                    case FUNGIBLE -> Stream.of(each);
                    case COLLECTION -> Stream.of(each.asItem(0, each.amount()));
                    case PUNKS -> Stream.<Transfer>empty();
                })
                .toList());
    }

    /** The ranges share the limit evenly, and what a short one does not need goes to the longer ones. */
    private static List<Transfer> consecutive(List<Unconfirmed> unconfirmed) {
        List<Unconfirmed> ranges = unconfirmed.stream()
                .filter(each -> each.form() == Form.CONSECUTIVE)
                .sorted(Comparator.comparing(Unconfirmed::count))
                .toList();
        List<Transfer> transfers = new ArrayList<>();
        for (int i = 0; i < ranges.size(); i++) {
            int share = Math.max(1, (MAX_CONSECUTIVE - transfers.size()) / (ranges.size() - i));
            int count = Math.min(share, ranges.get(i).count().min(MAX_PER_LOG).intValue());
            Transfer first = ranges.get(i).transfer();
            for (int offset = 0; offset < count; offset++) {
                transfers.add(first.asItem(offset, first.tokenId().add(BigInteger.valueOf(offset))));
            }
        }
        return transfers;
    }
}
