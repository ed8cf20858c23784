package io.keystead.signing.chains.starknet;

import io.keystead.evm.node.NodeException;
import io.keystead.signing.sending.family.Block;
import io.keystead.signing.sending.family.Blocks;
import io.keystead.starknet.Felt;
import io.keystead.starknet.node.BlockId;
import io.keystead.starknet.node.NodeError;
import io.keystead.starknet.node.StarknetBlock;
import io.keystead.starknet.node.StarknetNode;
import io.smallrye.mutiny.Uni;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Collectors;

record StarknetBlocks(StarknetNode node) implements Blocks {
    private static final BlockId ACCEPTED_ON_L1 = new BlockId("l1_accepted");

    @Override
    public Uni<Block> latest() {
        return node.block(BlockId.LATEST).map(StarknetBlocks::read);
    }

    @Override
    public Uni<Optional<Block>> find(long number) {
        return node.block(BlockId.of(number))
                .map(block -> Optional.of(read(block)))
                .onFailure(NodeError.BLOCK_NOT_FOUND::is)
                .recoverWithItem(Optional.empty());
    }

    /** A node that knows the term and finds no such block is on a chain where none is final yet. */
    @Override
    public Uni<OptionalLong> finalized() {
        return node.block(ACCEPTED_ON_L1)
                .map(block -> OptionalLong.of(block.number()))
                .onFailure(NodeError.BLOCK_NOT_FOUND::is)
                .recoverWithItem(OptionalLong.of(-1))
                .onFailure(NodeException::isRefusal)
                .recoverWithItem(OptionalLong.empty());
    }

    private static Block read(StarknetBlock block) {
        return new Block(
                block.number(),
                block.hash().padded(),
                block.parentHash().padded(),
                block.time(),
                block.transactions().stream().map(Felt::padded).collect(Collectors.toSet()));
    }
}
