package io.keystead.signing.chains.evm;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.node.EvmNode;
import io.keystead.evm.node.NodeException;
import io.keystead.evm.node.Quantity;
import io.keystead.signing.sending.family.Block;
import io.keystead.signing.sending.family.Blocks;
import io.smallrye.mutiny.Uni;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Collectors;

record EvmBlocks(EvmNode node) implements Blocks {

    @Override
    public Uni<Block> latest() {
        return ask("latest").map(EvmBlocks::read);
    }

    @Override
    public Uni<Optional<Block>> find(long number) {
        return ask(Quantity.hex(number))
                .map(block -> Optional.of(block).filter(JsonNode::isObject).map(EvmBlocks::read));
    }

    @Override
    public Uni<OptionalLong> finalized() {
        return ask("finalized")
                .map(block -> block.isObject()
                        ? OptionalLong.of(Quantity.parseLong(block.path("number")))
                        : OptionalLong.empty())
                .onFailure(NodeException::isRefusal)
                .recoverWithItem(OptionalLong.empty());
    }

    private Uni<JsonNode> ask(String block) {
        return node.rpc().call("eth_getBlockByNumber", block, false);
    }

    private static Block read(JsonNode block) {
        var header = io.keystead.evm.node.Block.from(block);
        return new Block(
                header.number(),
                header.hash().toString(),
                header.parentHash().toString(),
                header.timestamp(),
                block.path("transactions")
                        .valueStream()
                        .map(hash -> Quantity.bytes(hash).toString())
                        .collect(Collectors.toSet()));
    }
}
