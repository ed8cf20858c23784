package io.keystead.indexer.starknet;

import io.keystead.indexer.chain.Holding;
import io.keystead.indexer.chain.Id;
import io.keystead.indexer.chain.LiveChain;
import io.keystead.indexer.chain.TokenStandard;
import io.keystead.platform.background.Sequence;
import io.keystead.platform.config.Family;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.json.Inputs;
import io.keystead.starknet.Felt;
import io.keystead.starknet.node.BlockId;
import io.keystead.starknet.node.NodeError;
import io.keystead.starknet.node.StarknetNode;
import io.smallrye.mutiny.Uni;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/** Starknet, as requests and background jobs see it. Its native token is a contract like any other. */
public record StarknetLiveChain(StarknetNode node, Felt feeToken) implements LiveChain {
    /** Each takes four calls. */
    private static final int DESCRIBED_AT_ONCE = 10;

    public static Id id(Felt address) {
        return FeltIds.id(address);
    }

    @Override
    public String family() {
        return Family.STARKNET.wireName();
    }

    @Override
    public Id address(String field, String text) {
        return id(Inputs.parse(field, () -> Felt.address(text)));
    }

    @Override
    public Id zeroAddress() {
        return id(Felt.ZERO);
    }

    /** Retries because, behind a load balancer, the balance may be asked of a node that lacks the block. */
    @Override
    public Uni<Reading> nativeBalance(Id account) {
        return node.block(BlockId.LATEST)
                .chain(block -> node.balance(feeToken, FeltIds.felt(account), BlockId.of(block.hash()))
                        .map(amount -> new Reading(
                                amount.orElseThrow(() ->
                                        ApiException.unavailable("The network's STRK contract gives no balance.")),
                                FeltIds.ref(block))))
                .onFailure(NodeError.BLOCK_NOT_FOUND::is)
                .retry()
                .atMost(2);
    }

    @Override
    public Uni<Optional<TokenReading>> tokenBalance(Id account, Id contract) {
        return latest().balance(Holding.fungible(account, contract))
                .chain(balance -> latest().decimals(FeltIds.felt(contract))
                        .map(decimals -> balance.map(amount -> new TokenReading(amount, decimals.orElse(null)))));
    }

    @Override
    public Uni<Described> describe(List<Id> contracts) {
        List<Id> first = contracts.subList(0, Math.min(contracts.size(), DESCRIBED_AT_ONCE));
        return node.block(BlockId.LATEST)
                .chain(block -> Sequence.together(
                                first, new TokenContracts(node, feeToken, BlockId.of(block.hash()))::describe)
                        .map(details -> new Described(details, FeltIds.ref(block))));
    }

    @Override
    public Uni<Optional<String>> metadataUri(Id contract, TokenStandard standard, BigInteger tokenId) {
        return latest().uri(FeltIds.felt(contract), standard, tokenId).map(uri -> standard.resolveUri(uri, tokenId));
    }

    /** No feed can be configured on Starknet. */
    @Override
    public Uni<Optional<Price>> price(Id feed) {
        return Uni.createFrom().item(Optional.empty());
    }

    private TokenContracts latest() {
        return new TokenContracts(node, feeToken, BlockId.LATEST);
    }
}
