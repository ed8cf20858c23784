package io.keystead.indexer.starknet;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.keystead.indexer.chain.Activity;
import io.keystead.indexer.chain.Announcements;
import io.keystead.indexer.chain.BlockRef;
import io.keystead.indexer.chain.BlockSearch;
import io.keystead.indexer.chain.Chain;
import io.keystead.indexer.chain.ContractDetails;
import io.keystead.indexer.chain.Holding;
import io.keystead.indexer.chain.Id;
import io.keystead.indexer.chain.InconsistentNodeException;
import io.keystead.indexer.chain.PrunedHistoryException;
import io.keystead.indexer.chain.Retraced;
import io.keystead.indexer.chain.Transfer;
import io.keystead.starknet.Felt;
import io.keystead.starknet.Felts;
import io.keystead.starknet.node.BlockId;
import io.keystead.starknet.node.EventPage;
import io.keystead.starknet.node.NodeError;
import io.keystead.starknet.node.StarknetBlock;
import io.keystead.starknet.node.StarknetNode;
import io.smallrye.mutiny.Uni;
import java.math.BigInteger;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Starknet, as the follower sees it. Events are filtered by name only, since many tokens put no address in the keys.
 */
public final class StarknetChain implements Chain {
    private static final int BLOCKS_PER_SCAN = 200;
    /** One read stops at the end of the block in which it reaches this many events. */
    private static final int EVENTS_PER_READ = 10_000;

    private static final int MAX_PAGES = 10_000;
    /** Contracts beyond this many in one step are not asked what they are, and count as fungible. */
    private static final int CONTRACTS_ASKED = 128;

    private static final int CONCURRENT_CALLS = 8;

    /** Starknet has no call that runs code which is not deployed, so each balance takes a call of its own. */
    private static final int CALLS_PER_READ = 2 * CONCURRENT_CALLS;

    private static final List<Felt> EVENT_NAMES = Felts.joined(List.of(TransferEvents.NAMES, ChangeEvents.NAMES));

    private final StarknetNode node;

    private final Felt feeToken;
    private final Cache<Id, Boolean> isCollection = Caffeine.newBuilder()
            .maximumSize(10_000)
            .expireAfterWrite(Duration.ofDays(1))
            .executor(Runnable::run)
            .build();

    public StarknetChain(StarknetNode node, Felt feeToken) {
        this.feeToken = feeToken;
        this.node = node;
    }

    @Override
    public BlockRef head() {
        return FeltIds.ref(node.block(BlockId.LATEST).await().indefinitely());
    }

    @Override
    public List<BlockRef> blocks(long from, long to) {
        return callEach(LongStream.rangeClosed(from, to).boxed().toList(), this::block).stream()
                .map(FeltIds::ref)
                .toList();
    }

    /** No filter on the node can pick out accounts, so this gives everyone's activity. */
    @Override
    public Activity scan(long from, long to, Set<Id> accounts, boolean withNative) {
        try {
            return read(blocks(from, Math.min(to, from + BLOCKS_PER_SCAN - 1)));
        } catch (InconsistentNodeException e) {
            if (!has(from) && has(to + 1)) {
                throw new PrunedHistoryException(BlockSearch.first(from, to, this::has));
            }
            throw e;
        }
    }

    @Override
    public Activity read(List<BlockRef> blocks) {
        var builder = new ActivityBuilder();
        return builder.through(collect(blocks, builder));
    }

    @Override
    public Activity confirm(Activity activity, Set<Id> configured, BlockRef at) {
        List<Transfer> ambiguous = activity.announcements().unconfirmed().stream()
                .map(Announcements.Unconfirmed::transfer)
                .toList();
        List<Id> contracts = ambiguous.stream()
                .map(Transfer::contract)
                .distinct()
                .filter(each -> !configured.contains(each))
                .toList();
        Map<Id, Boolean> collections = new HashMap<>(isCollection.getAllPresent(contracts));
        List<Id> unknown = contracts.stream()
                .filter(each -> !collections.containsKey(each))
                .limit(CONTRACTS_ASKED)
                .toList();
        var tokens = new TokenContracts(node, feeToken, BlockId.LATEST);
        List<Boolean> answers = callEach(unknown, contract -> tokens.isCollection(FeltIds.felt(contract)));
        for (int i = 0; i < unknown.size(); i++) {
            collections.put(unknown.get(i), answers.get(i));
            isCollection.put(unknown.get(i), answers.get(i));
        }
        return activity.adding(ambiguous.stream()
                        .map(each ->
                                collections.getOrDefault(each.contract(), false) ? each.asItem(0, each.amount()) : each)
                        .toList())
                .withAnnouncements(
                        new Announcements(List.of(), activity.announcements().changes()));
    }

    /** The native token is a contract, so all its transfers have events. */
    @Override
    public List<Transfer> succeeded(List<Transfer> attempted) {
        return attempted;
    }

    @Override
    public Retraced retrace(long block, @Nullable List<Integer> remaining) {
        return new Retraced(blocks(block, block).get(0), List.of(), List.of());
    }

    @Override
    public int balancesPerRead() {
        return CALLS_PER_READ;
    }

    @Override
    public List<Optional<BigInteger>> balances(List<Holding> holdings, BlockRef at) {
        return callEach(
                holdings.stream().limit(CALLS_PER_READ).toList(),
                new TokenContracts(node, feeToken, FeltIds.byHash(at))::balance);
    }

    @Override
    public List<ContractDetails> describe(List<Id> contracts, BlockRef at) {
        return callEach(
                contracts.stream().limit(CALLS_PER_READ).toList(),
                new TokenContracts(node, feeToken, FeltIds.byHash(at))::describe);
    }

    /**
     * Collects the events of whole blocks, and returns the last block collected. The range's end is given by hash, so a
     * node that lacks that block refuses the request.
     */
    private BlockRef collect(List<BlockRef> blocks, ActivityBuilder builder) {
        BlockRef last = blocks.get(blocks.size() - 1);
        String next = null;

        for (int pages = 0; pages < MAX_PAGES; pages++) {
            EventPage page = node.events(BlockId.of(blocks.get(0).number()), FeltIds.byHash(last), EVENT_NAMES, next)
                    .await()
                    .indefinitely();
            for (EventPage.Emitted event : page.events()) {
                long index = event.block() - blocks.get(0).number();
                if (index < 0
                        || index >= blocks.size()
                        || !blocks.get((int) index).hash().equals(FeltIds.id(event.blockHash()))
                        || event.block() < builder.block()) {
                    throw new InconsistentNodeException(
                            "The node gave an event of block " + event.block() + " that is out of place");
                }
                if (builder.size() >= EVENTS_PER_READ && event.block() > builder.block()) {
                    return blocks.get((int) index - 1);
                }
                builder.add(event, blocks.get((int) index));
            }
            next = page.next();
            if (next == null) {
                return last;
            }
        }
        throw new InconsistentNodeException("The node's pages of events do not end");
    }

    private boolean has(long number) {
        return block(number)
                .replaceWith(true)
                .onFailure(InconsistentNodeException.class)
                .recoverWithItem(false)
                .await()
                .indefinitely();
    }

    private Uni<StarknetBlock> block(long number) {
        return node.block(BlockId.of(number))
                .onFailure(NodeError.BLOCK_NOT_FOUND::is)
                .transform(missing -> new InconsistentNodeException("The node does not have block " + number))
                .invoke(block -> {
                    if (block.number() != number) {
                        throw new InconsistentNodeException(
                                "The node gave block " + block.number() + " for block " + number);
                    }
                });
    }

    private static <Q, A> List<A> callEach(List<Q> inputs, Function<Q, Uni<A>> call) {
        return inputs.isEmpty()
                ? List.of()
                : Uni.join()
                        .all(inputs.stream().map(call).toList())
                        .usingConcurrencyOf(CONCURRENT_CALLS)
                        .andFailFast()
                        .await()
                        .indefinitely();
    }
}
