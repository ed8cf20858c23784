package io.keystead.indexer.evm;

import io.keystead.evm.Address;
import io.keystead.evm.node.EvmNode;
import io.keystead.evm.node.NodeException;
import io.keystead.evm.node.Quantity;
import io.keystead.evm.node.RpcRequest;
import io.keystead.evm.node.RpcResult;
import io.keystead.indexer.chain.Holding;
import io.keystead.indexer.chain.Id;
import io.keystead.indexer.chain.LiveChain;
import io.keystead.indexer.chain.TokenStandard;
import io.keystead.platform.config.Family;
import io.keystead.platform.json.Inputs;
import io.smallrye.mutiny.Uni;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An EVM chain, as requests and background jobs see it. */
public final class EvmLiveChain implements LiveChain {

    private static final Id ZERO_ADDRESS = Id.wrap(Address.ZERO.toArray());
    private static final String TOKEN_URI = "0xc87b56dd";
    private static final String URI_OF_ID = "0x0e89341c";
    private static final String LATEST_ROUND_DATA = "0xfeaf968c";
    /** Collections that draw their art on chain need far more than a balance does. */
    private static final long METADATA_GAS = 15_000_000;

    private static final int MAX_TIMESTAMP_BITS = 40;

    private final EvmNode node;
    private final CallBatch calls;

    public EvmLiveChain(EvmNode node) {
        this.node = node;
        this.calls = new CallBatch(node.rpc());
    }

    public static Id id(Address address) {
        return Id.wrap(address.toArray());
    }

    @Override
    public String family() {
        return Family.ETHEREUM.wireName();
    }

    @Override
    public Id address(String field, String text) {
        return id(Inputs.parse(field, () -> Address.parseAnyCase(text)));
    }

    @Override
    public Id zeroAddress() {
        return ZERO_ADDRESS;
    }

    /** Retries because, behind a load balancer, the balance may be asked of a node that lacks the block. */
    @Override
    public Uni<Reading> nativeBalance(Id account) {
        return node.latestBlock()
                .map(Headers::of)
                .chain(block -> node.rpc()
                        .call("eth_getBalance", account, Map.of("blockHash", block.hash()))
                        .map(amount -> new Reading(Quantity.parse(amount), block)))
                .onFailure(NodeException::isRefusal)
                .retry()
                .atMost(2);
    }

    @Override
    public Uni<Optional<TokenReading>> tokenBalance(Id account, Id contract) {
        return call(contract, TokenCalls.balanceOf(Holding.fungible(account, contract)), TokenCalls.GAS)
                .chain(balance -> call(contract, TokenCalls.DECIMALS, TokenCalls.GAS)
                        .map(decimals -> TokenCalls.number(balance, 0)
                                .map(amount -> new TokenReading(amount, TokenCalls.decimals(decimals)))));
    }

    @Override
    public Uni<Described> describe(List<Id> contracts) {
        return node.latestBlock()
                .map(Headers::of)
                .chain(block -> ContractReads.describe(calls, contracts, Map.of("blockHash", block.hash()))
                        .map(details -> new Described(details, block)));
    }

    @Override
    public Uni<Optional<String>> metadataUri(Id contract, TokenStandard standard, BigInteger tokenId) {
        String id = TokenCalls.word(tokenId);
        return call(contract, (standard == TokenStandard.ERC721 ? TOKEN_URI : URI_OF_ID) + id, METADATA_GAS)
                .map(output -> standard.resolveUri(TokenCalls.text(output), tokenId));
    }

    @Override
    public Uni<Optional<Price>> price(Id feed) {
        return call(feed, LATEST_ROUND_DATA, TokenCalls.GAS)
                .chain(round -> call(feed, TokenCalls.DECIMALS, TokenCalls.GAS)
                        .map(decimals -> price(round, TokenCalls.decimals(decimals))));
    }

    private static Optional<Price> price(byte[] round, @Nullable Integer decimals) {
        BigInteger answer = TokenCalls.number(round, 1).orElse(BigInteger.ZERO);
        BigInteger updatedAt = TokenCalls.number(round, 3).orElse(BigInteger.ZERO);
        boolean positive = answer.signum() > 0 && !answer.testBit(255);
        return decimals == null || !positive || updatedAt.bitLength() > MAX_TIMESTAMP_BITS
                ? Optional.empty()
                : Optional.of(
                        new Price(new BigDecimal(answer, decimals), Instant.ofEpochSecond(updatedAt.longValue())));
    }

    private Uni<byte[]> call(Id contract, String data, long gas) {
        RpcRequest request = TokenCalls.call(contract, data, gas, "latest");
        return node.rpc()
                .call(request.method(), request.params().toArray())
                .map(RpcResult::of)
                .onFailure(NodeException::isRefusal)
                .recoverWithItem(refusal -> RpcResult.failed((NodeException) refusal))
                .map(TokenCalls::output);
    }
}
