package io.keystead.signing.starknet;

import io.keystead.platform.config.StarknetNetwork;
import io.keystead.signing.keys.KeyIdentity;
import io.keystead.starknet.Felt;
import io.keystead.starknet.StarknetAddress;
import io.keystead.starknet.node.BlockId;
import io.keystead.starknet.node.StarknetBlock;
import io.keystead.starknet.node.StarknetNode;
import io.smallrye.mutiny.Uni;
import java.math.BigInteger;

/**
 * An account at the latest block.
 *
 * @param pooledNonce the next nonce, counting pre-confirmed transactions too
 * @param balance of the token that fees are paid in
 */
record AccountState(
        KeyIdentity key, StarknetBlock head, boolean deployed, long minedNonce, long pooledNonce, BigInteger balance) {
    static Uni<AccountState> read(StarknetNode node, StarknetNetwork network, KeyIdentity key) {
        Felt address = Felt.parse(key.address());
        return node.block(BlockId.LATEST).chain(head -> {
            BlockId at = BlockId.of(head.hash());
            return Uni.combine()
                    .all()
                    .unis(
                            node.nonce(address, at),
                            node.nonce(address, BlockId.PRE_CONFIRMED),
                            node.balance(network.feeToken(), address, at))
                    .with((mined, pooled, balance) -> new AccountState(
                            key,
                            head,
                            mined.isPresent(),
                            mined.orElse(0L),
                            pooled.orElse(0L),
                            balance.orElse(BigInteger.ZERO)));
        });
    }

    StarknetAddress address() {
        return StarknetAddress.parse(key.address());
    }

    BlockId block() {
        return BlockId.of(head.hash());
    }
}
