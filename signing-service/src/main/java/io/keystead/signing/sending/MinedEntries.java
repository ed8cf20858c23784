package io.keystead.signing.sending;

import static java.util.Objects.requireNonNull;

import io.keystead.platform.background.Sequence;
import io.keystead.signing.queue.Attempt;
import io.keystead.signing.queue.Inclusion;
import io.keystead.signing.queue.QueuedNonce;
import io.keystead.signing.sending.blocks.HeadWatcher;
import io.keystead.signing.sending.family.Block;
import io.keystead.signing.sending.family.ChainFamily;
import io.keystead.signing.sending.family.History;
import io.smallrye.mutiny.Uni;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds which of a queue's entries are in blocks of the chain as it is now, and records that. */
final class MinedEntries {
    private final QueueState state;
    private final HeadWatcher watcher;
    private final History history;
    private final Outcomes outcomes;

    /** By nonce, and only those whose block is on the chain now. */
    private final Map<Long, Inclusion> found = new HashMap<>();

    private @Nullable Block head;

    MinedEntries(QueueState state, HeadWatcher watcher, ChainFamily family) {
        this.state = state;
        this.watcher = watcher;
        this.history = family.history(state.queue().network(), state.queue().signer());
        this.outcomes = new Outcomes(state, history, family.anyoneCanSubmitOrders());
    }

    Block head() {
        return requireNonNull(head);
    }

    HeadWatcher watcher() {
        return watcher;
    }

    Outcomes outcomes() {
        return outcomes;
    }

    History history() {
        return history;
    }

    /**
     * Goes by the blocks that the watcher has read, so it asks the node only for new receipts. Answers false if that leaves a
     * doubt: an inclusion is undone, or a block lists an attempt that has no receipt.
     */
    Uni<Boolean> recordSeen(Block atLeast) {
        List<History.Sought> seen = state.withoutInclusion().stream()
                .flatMap(this::attemptsOf)
                .filter(attempt -> attempt.seenIn() != null)
                .toList();
        head = watcher.lastHead().orElse(atLeast);
        List<History.Receipted> known = state.entries().stream()
                .filter(entry -> entry.inclusion() != null)
                .map(entry -> new History.Receipted(entry.nonce(), requireNonNull(entry.inclusion())))
                .toList();
        return keepThose(known, this::stillOnChain)
                .chain(() -> history.receipts(seen))
                .chain(receipts -> keepThose(receipts, this::listing))
                .chain(() -> Sequence.forEach(state.entries(), this::record))
                .map(done -> found.size()
                        == known.size()
                                + seen.stream()
                                        .map(attempt -> attempt.entry().nonce())
                                        .distinct()
                                        .count());
    }

    /** Also asks about every attempt for a nonce that the chain shows as used. Answers all inclusions, by nonce. */
    Uni<Map<Long, Inclusion>> findUsed(long minedNonce) {
        List<History.Sought> used = state.entries().stream()
                .filter(entry -> entry.nonce() < minedNonce && !found.containsKey(entry.nonce()))
                .flatMap(this::attemptsOf)
                .toList();
        // The nonce is from the node's latest block, which may be newer than the watcher's.
        return used.isEmpty()
                ? Uni.createFrom().item(found)
                : watcher.poll()
                        .invoke(latest -> head = latest)
                        .chain(() -> history.receipts(used.stream()
                                .map(old -> sought(old.entry(), old.attempt()))
                                .toList()))
                        .chain(receipts -> keepThose(receipts, this::listing))
                        .replaceWith(found);
    }

    private Uni<?> record(QueuedNonce entry) {
        Inclusion inclusion = found.get(entry.nonce());
        return Optional.ofNullable(inclusion)
                .flatMap(mined -> state.planner().mined(entry, mined, head().number()))
                .<Uni<?>>map(outcomes::record)
                .orElse(Uni.createFrom().voidItem());
    }

    private Stream<History.Sought> attemptsOf(QueuedNonce entry) {
        return entry.attempts().stream().map(attempt -> sought(entry, attempt));
    }

    private History.Sought sought(QueuedNonce entry, Attempt attempt) {
        return new History.Sought(
                entry, attempt, watcher.blockHolding(attempt.hash()).orElse(null));
    }

    /** {@code onChain} is asked once for each block, and tests the inclusions that claim to be in it. */
    private Uni<Void> keepThose(
            List<History.Receipted> candidates, Function<List<Inclusion>, Uni<Predicate<Inclusion>>> onChain) {
        Map<Long, List<History.Receipted>> byBlock = candidates.stream()
                .collect(Collectors.groupingBy(each -> each.inclusion().block()));
        return Sequence.together(
                        List.copyOf(byBlock.values()),
                        inBlock -> onChain.apply(inBlock.stream()
                                        .map(History.Receipted::inclusion)
                                        .toList())
                                .map(test -> inBlock.stream()
                                        .filter(each -> test.test(each.inclusion()))
                                        .toList()))
                .invoke(kept -> kept.stream()
                        .flatMap(List::stream)
                        // A node may still serve another attempt's receipt from a block that was undone.
                        .forEach(each ->
                                found.merge(each.nonce(), each.inclusion(), (a, b) -> a.block() > b.block() ? a : b)))
                .replaceWithVoid();
    }

    /** Another replica may have recorded it from a newer head, so the node is asked before an inclusion is undone. */
    private Uni<Predicate<Inclusion>> stillOnChain(List<Inclusion> inBlock) {
        long number = inBlock.get(0).block();
        return watcher.hashAt(number).chain(hash -> {
            if (hash.isEmpty() && number <= head().number()) {
                throw HeadWatcher.lagging(number);
            }
            if (!inBlock.stream().allMatch(each -> hash.equals(Optional.of(each.blockHash())))) {
                return askNode(inBlock, false);
            }
            return state.queue().recheckAbove() == null || areListed(inBlock)
                    ? Uni.createFrom().<Predicate<Inclusion>>item(each -> true)
                    : askNode(inBlock, true);
        });
    }

    /** A receipt counts only if the chain's block lists its transaction. */
    private Uni<Predicate<Inclusion>> listing(List<Inclusion> inBlock) {
        return areListed(inBlock) ? Uni.createFrom().item(each -> true) : askNode(inBlock, false);
    }

    private boolean areListed(List<Inclusion> inBlock) {
        return inBlock.stream().allMatch(each -> lists(watcher.blockHolding(each.hash()), each));
    }

    private Uni<Predicate<Inclusion>> askNode(List<Inclusion> inBlock, boolean ifItLacksTheBlock) {
        return watcher.read(
                        inBlock.get(0).block(),
                        inBlock.stream().map(Inclusion::hash).collect(Collectors.toSet()))
                .map(block -> each -> block.isEmpty() ? ifItLacksTheBlock : lists(block, each));
    }

    private static boolean lists(Optional<Block> block, Inclusion inclusion) {
        return block.filter(found -> found.hash().equals(inclusion.blockHash())
                        && found.transactions().contains(inclusion.hash()))
                .isPresent();
    }
}
