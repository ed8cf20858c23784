package io.keystead.indexer.evm;

import io.keystead.evm.Words;
import io.keystead.evm.node.EvmNode;
import io.keystead.indexer.chain.Activity;
import io.keystead.indexer.chain.BlockRef;
import io.keystead.indexer.chain.Chain;
import io.keystead.indexer.chain.ContractDetails;
import io.keystead.indexer.chain.Holding;
import io.keystead.indexer.chain.Id;
import io.keystead.indexer.chain.Retraced;
import io.keystead.indexer.chain.Transfer;
import io.keystead.platform.config.IndexerSettings;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** An EVM chain, as the follower sees it. */
public final class EvmChain implements Chain {
    /** A trace that is huge or gets no answer takes seconds, which the follower cannot spend on every block. */
    private static final Duration TRACE_PAUSE = Duration.ofSeconds(15);

    private final EvmNode node;
    private final RpcBatches batches;
    private final CallBatch calls;
    private final TransferConfirmation confirmation;
    private final BlockLogs blockLogs;
    private final RangeLogs rangeLogs;
    private final KeptHistory keptHistory;
    private final BlockTransfers blockTransfers;
    private final Retracer retracer;

    public EvmChain(EvmNode node, IndexerSettings.NativeTransfers nativeTransfers) {
        this.node = node;
        this.batches = new RpcBatches(node.rpc());
        this.calls = new CallBatch(node.rpc());
        this.confirmation = new TransferConfirmation(calls);
        this.blockLogs = new BlockLogs(node.rpc(), batches);
        this.rangeLogs = new RangeLogs(node.rpc(), batches, blockLogs);
        this.keptHistory = new KeptHistory(batches);
        this.blockTransfers = new BlockTransfers(batches, new Traces(node.rpc(), TRACE_PAUSE), nativeTransfers);
        this.retracer = new Retracer(node.rpc(), batches, blockLogs);
    }

    @Override
    public BlockRef head() {
        return Headers.of(node.latestBlock().await().indefinitely());
    }

    @Override
    public List<BlockRef> blocks(long from, long to) {
        return batches.send(
                LongStream.rangeClosed(from, to).mapToObj(Headers::byNumber).toList(),
                (index, result) -> Headers.read(result.value(), from + index));
    }

    @Override
    public Activity scan(long from, long to, Set<Id> accounts, boolean withNative) {
        return keptHistory.read(
                from,
                to,
                () -> withNative
                        ? blockTransfers.addTo(rangeLogs.scan(from, blockTransfers.limit(from, to), accounts), from)
                        : blockTransfers.loggedOnly(rangeLogs.scan(from, to, accounts)));
    }

    @Override
    public Activity read(List<BlockRef> blocks) {
        return blockTransfers.addTo(blockLogs.read(blocks), blocks.get(0).number());
    }

    @Override
    public List<Transfer> succeeded(List<Transfer> attempted) {
        return new Receipts(batches).succeeded(attempted);
    }

    @Override
    public Activity confirm(Activity activity, Set<Id> configured, BlockRef at) {
        return confirmation.confirm(activity, configured, byHash(at));
    }

    @Override
    public Retraced retrace(long block, @Nullable List<Integer> remaining) {
        return blockTransfers.wantsTraces()
                ? retracer.attempt(block, remaining)
                : new Retraced(blocks(block, block).get(0), List.of(), List.of());
    }

    @Override
    public int balancesPerRead() {
        return CallBatch.MAX_CALLS;
    }

    @Override
    public List<Optional<BigInteger>> balances(List<Holding> holdings, BlockRef at) {
        List<byte[]> answers = calls.run(
                        holdings.stream()
                                .limit(CallBatch.MAX_CALLS)
                                .map(holding -> new CallBatch.Call(holding.contract(), TokenCalls.balanceOf(holding)))
                                .toList(),
                        Words.LENGTH,
                        byHash(at))
                .await()
                .indefinitely();
        List<byte[]> outputs = PunkOwners.fillIn(calls, holdings, answers, byHash(at));
        return IntStream.range(0, outputs.size())
                .mapToObj(i -> TokenCalls.balance(holdings.get(i), outputs.get(i)))
                .toList();
    }

    @Override
    public List<ContractDetails> describe(List<Id> contracts, BlockRef at) {
        return ContractReads.describe(calls, contracts, byHash(at)).await().indefinitely();
    }

    /** Names a block by hash (EIP-1898), so that a node on another fork must refuse the call. */
    private static Object byHash(BlockRef block) {
        return Map.of("blockHash", block.hash());
    }
}
