package io.keystead.indexer.evm;

import io.keystead.evm.Keccak;
import io.keystead.evm.Text;
import io.keystead.evm.node.EvmNode;
import io.keystead.evm.node.RpcRequest;
import io.keystead.indexer.chain.Activity;
import io.keystead.indexer.chain.BlockRef;
import io.keystead.indexer.chain.Chain;
import io.keystead.indexer.chain.ContractDetails;
import io.keystead.indexer.chain.Holding;
import io.keystead.indexer.chain.Id;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** An EVM chain, as the follower sees it. */
public final class EvmChain implements Chain {
    private static final int MAX_NAME = 128;
    private static final int MAX_SYMBOL = 32;
    private static final int CALLS_PER_CONTRACT = 4;
    private static final int CONTRACTS_PER_BATCH = 5;

    private final EvmNode node;
    private final RpcBatches batches;
    private final BlockLogs blockLogs;
    private final RangeLogs rangeLogs;

    public EvmChain(EvmNode node) {
        this.node = node;
        this.batches = new RpcBatches(node.rpc());
        this.blockLogs = new BlockLogs(node.rpc(), batches);
        this.rangeLogs = new RangeLogs(node.rpc(), batches, blockLogs);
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
    public Activity scan(long from, long to, Set<Id> accounts) {
        return rangeLogs.scan(from, to, accounts);
    }

    @Override
    public Activity read(List<BlockRef> blocks) {
        return blockLogs.read(blocks);
    }

    @Override
    public List<Optional<BigInteger>> balances(List<Holding> holdings, BlockRef at) {
        return batches.send(
                holdings.stream()
                        .map(holding -> TokenCalls.call(holding.contract(), TokenCalls.balanceOf(holding), at))
                        .toList(),
                (index, result) -> TokenCalls.balance(holdings.get(index), TokenCalls.output(result)));
    }

    @Override
    public List<ContractDetails> describe(List<Id> contracts, BlockRef at) {
        List<ContractDetails> details = new ArrayList<>();
        while (details.size() < contracts.size()) {
            List<Id> some =
                    contracts.subList(details.size(), Math.min(contracts.size(), details.size() + CONTRACTS_PER_BATCH));
            List<byte[]> outputs = batches.send(
                    some.stream()
                            .flatMap(contract -> detailRequests(contract, at))
                            .toList(),
                    (index, result) -> TokenCalls.output(result));
            for (int i = 0; i < some.size(); i++) {
                details.add(
                        details(some.get(i), outputs.subList(i * CALLS_PER_CONTRACT, (i + 1) * CALLS_PER_CONTRACT)));
            }
        }
        return details;
    }

    private static Stream<RpcRequest> detailRequests(Id contract, BlockRef at) {
        return Stream.of(
                TokenCalls.call(contract, TokenCalls.NAME, at),
                TokenCalls.call(contract, TokenCalls.SYMBOL, at),
                TokenCalls.call(contract, TokenCalls.DECIMALS, at),
                RpcRequest.of("eth_getCode", contract, Map.of("blockHash", at.hash())));
    }

    private static ContractDetails details(Id contract, List<byte[]> answers) {
        byte[] code = answers.get(3);
        return new ContractDetails(
                contract,
                Text.printable(TokenCalls.text(answers.get(0)), MAX_NAME),
                Text.printable(TokenCalls.text(answers.get(1)), MAX_SYMBOL),
                TokenCalls.decimals(answers.get(2)),
                code.length == 0 ? null : Id.wrap(Keccak.hash(code)));
    }
}
