package io.keystead.indexer.starknet;

import io.keystead.evm.Text;
import io.keystead.evm.node.NodeException;
import io.keystead.indexer.chain.ContractDetails;
import io.keystead.indexer.chain.Holding;
import io.keystead.indexer.chain.Id;
import io.keystead.indexer.chain.TokenStandard;
import io.keystead.starknet.Felt;
import io.keystead.starknet.Felts;
import io.keystead.starknet.node.BlockId;
import io.keystead.starknet.node.NodeError;
import io.keystead.starknet.node.StarknetNode;
import io.smallrye.mutiny.Uni;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Calls token contracts, trying both the snake-case and the camel-case name of an entry point. If the node fails, so
 * does the call.
 */
record TokenContracts(StarknetNode node, Felt referenceToken, BlockId at) {
    private static final int MAX_NAME = 128;
    private static final int MAX_SYMBOL = 32;
    private static final Felt MAX_DECIMALS = Felt.of(255);

    Uni<Optional<BigInteger>> balance(Holding holding) {
        Felt contract = FeltIds.felt(holding.contract());
        Felt account = FeltIds.felt(holding.account());
        List<Felt> id = Felts.ofU256(holding.tokenId());
        return switch (holding.standard()) {
            case ERC20 ->
                ask(contract, List.of("balanceOf", "balance_of"), List.of(account))
                        .map(answer -> Felts.u256(answer, 0));
            // This fails for an item that was burnt.
            case ERC721 ->
                ask(contract, List.of("owner_of", "ownerOf"), id)
                        .map(owner -> Optional.of(owner.equals(List.of(account)) ? BigInteger.ONE : BigInteger.ZERO));
            case ERC1155 ->
                ask(contract, List.of("balance_of", "balanceOf"), Felts.joined(List.of(List.of(account), id)))
                        .map(answer -> Felts.u256(answer, 0));
        };
    }

    Uni<Optional<Integer>> decimals(Felt contract) {
        return ask(contract, "decimals")
                .map(answer -> answer.stream()
                        .findFirst()
                        .filter(felt -> felt.compareTo(MAX_DECIMALS) <= 0)
                        .map(felt -> felt.value().intValue()));
    }

    /** Tells an NFT contract from a fungible token, which has no {@code isApprovedForAll}. */
    Uni<Boolean> isCollection(Felt contract) {
        return ask(contract, List.of("isApprovedForAll", "is_approved_for_all"), List.of(Felt.ONE, Felt.of(2)))
                .map(answer -> !answer.isEmpty());
    }

    Uni<ContractDetails> describe(Id id) {
        Felt contract = FeltIds.felt(id);
        return Uni.combine()
                .all()
                .unis(ask(contract, "name"), ask(contract, "symbol"), decimals(contract), node.classOf(contract, at))
                .with((name, symbol, decimals, code) -> new ContractDetails(
                        id,
                        Text.printable(Felts.text(name), MAX_NAME),
                        Text.printable(Felts.text(symbol), MAX_SYMBOL),
                        decimals.orElse(null),
                        code.map(FeltIds::id).orElse(null)));
    }

    Uni<String> uri(Felt contract, TokenStandard standard, BigInteger tokenId) {
        List<String> names = standard == TokenStandard.ERC721 ? List.of("token_uri", "tokenURI") : List.of("uri");
        return ask(contract, names, Felts.ofU256(tokenId)).map(Felts::text);
    }

    private Uni<List<Felt>> ask(Felt contract, String name) {
        return ask(contract, List.of(name), List.of());
    }

    /**
     * A contract can make a node fail without a specific error code, for example by returning too much. To tell that
     * from a broken node, a known token is called at the same block. If that works and the first call fails again, the
     * contract is at fault and the result is empty.
     */
    private Uni<List<Felt>> ask(Felt contract, List<String> names, List<Felt> calldata) {
        Predicate<Throwable> unexplained = failure -> NodeException.isRefusal(failure)
                && !NodeError.BLOCK_NOT_FOUND.is(failure)
                && !contract.equals(referenceToken);
        return node.ask(contract, names, calldata, at)
                .onFailure(unexplained)
                .recoverWithUni(() -> node.call(referenceToken, "decimals", List.of(), at)
                        .chain(() -> node.ask(contract, names, calldata, at)
                                .onFailure(unexplained)
                                .recoverWithItem(List.of())));
    }
}
