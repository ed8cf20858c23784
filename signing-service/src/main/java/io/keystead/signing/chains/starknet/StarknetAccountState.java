package io.keystead.signing.chains.starknet;

import io.keystead.platform.config.StarknetNetwork;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.starknet.Felt;
import io.keystead.starknet.StarknetAddress;
import io.keystead.starknet.account.ArgentAccount;
import io.keystead.starknet.node.BlockId;
import io.keystead.starknet.node.StarknetBlock;
import io.keystead.starknet.node.StarknetNode;
import io.smallrye.mutiny.Uni;
import java.math.BigInteger;

/**
 * An account at the latest block.
 *
 * @param contract what the account is deployed with, which is read only if it is subscribed to
 * @param pooledNonce the next nonce, counting pre-confirmed transactions too
 * @param balance of the token that fees are paid in
 */
record StarknetAccountState(
        StarknetNetwork network,
        StarknetNode node,
        KeyIdentity key,
        Uni<ArgentAccount> contract,
        StarknetBlock head,
        boolean deployed,
        long minedNonce,
        long pooledNonce,
        BigInteger balance) {

    static Uni<StarknetAccountState> read(
            StarknetNetwork network, StarknetNode node, KeyIdentity key, Uni<ArgentAccount> contract) {
        Felt address = Felt.parse(key.address());
        return node.block(BlockId.LATEST).chain(head -> {
            BlockId at = BlockId.of(head.hash());
            return Uni.combine()
                    .all()
                    .unis(
                            node.nonce(address, at),
                            node.nonce(address, BlockId.PRE_CONFIRMED),
                            node.balance(network.feeToken(), address, at))
                    .with((mined, pooled, balance) -> new StarknetAccountState(
                            network,
                            node,
                            key,
                            contract,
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

    ResourcePrices prices() {
        return new ResourcePrices(network, head.prices());
    }
}
