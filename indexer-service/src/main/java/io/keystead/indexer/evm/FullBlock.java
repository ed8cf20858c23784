package io.keystead.indexer.evm;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.keystead.evm.Address;
import io.keystead.evm.node.Quantity;
import io.keystead.evm.node.RpcRequest;
import io.keystead.indexer.chain.BlockRef;
import io.keystead.indexer.chain.Id;
import io.keystead.indexer.chain.TokenStandard;
import io.keystead.indexer.chain.Transfer;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What the native transfers of a block are read from.
 *
 * @param attempted the transactions that carry value to another address, whether or not they succeeded
 * @param isAmsterdam whether the header has the fields of the fork that brought EIP-7708
 */
record FullBlock(BlockRef ref, List<Id> transactions, List<Transfer> attempted, boolean isAmsterdam) {
    static RpcRequest request(long number) {
        return RpcRequest.of("eth_getBlockByNumber", Quantity.hex(number), true);
    }

    static FullBlock read(JsonNode json, long number) {
        var block = new FullBlock(
                Headers.read(json, number),
                new ArrayList<>(),
                new ArrayList<>(),
                json.hasNonNull("blockAccessListHash") && json.hasNonNull("slotNumber"));
        for (JsonNode transaction : json.path("transactions")) {
            block.transactions.add(
                    Id.wrap(Quantity.bytes(transaction.path("hash")).toArray()));
            block.transfer(
                            block.transactions.size() - 1,
                            0,
                            transaction.path("from").textValue(),
                            transaction.path("to").textValue(),
                            transaction.path("value").textValue())
                    .ifPresent(block.attempted::add);
        }
        return block;
    }

    /**
     * A transfer in one of the block's transactions, from a node's hex. Empty if nothing moves between two addresses.
     *
     * @param position 0 for the transaction's own value, and from 1 for those inside it
     */
    Optional<Transfer> transfer(
            int transaction, int position, @Nullable String from, @Nullable String to, @Nullable String value) {
        BigInteger amount =
                value == null || value.equals("0x") ? BigInteger.ZERO : Quantity.parse(TextNode.valueOf(value));
        if (amount.signum() == 0 || from == null || to == null || from.equalsIgnoreCase(to)) {
            return Optional.empty();
        }
        var origin = new Transfer.Origin(
                ref.number(), ref.hash(), ref.time(), transactions.get(transaction), transaction, Transfer.NO_LOG);
        return Optional.of(new Transfer(
                origin,
                position,
                Transfer.NATIVE,
                TokenStandard.ERC20,
                party(from),
                party(to),
                BigInteger.ZERO,
                amount));
    }

    private static @Nullable Id party(String hex) {
        Address address = Quantity.address(TextNode.valueOf(hex));
        return address.equals(Address.ZERO) ? null : Id.wrap(address.toArray());
    }
}
