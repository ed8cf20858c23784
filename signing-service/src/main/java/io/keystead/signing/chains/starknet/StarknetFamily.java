package io.keystead.signing.chains.starknet;

import static java.util.Objects.requireNonNull;

import io.keystead.platform.background.Sequence;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Family;
import io.keystead.platform.config.StarknetNetwork;
import io.keystead.platform.nodes.StarknetNodes;
import io.keystead.signing.gate.SigningGate;
import io.keystead.signing.keys.StarknetAccount;
import io.keystead.signing.limits.SponsorBudgets;
import io.keystead.signing.model.Call;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.model.Quote;
import io.keystead.signing.sending.UnminedTransactions;
import io.keystead.signing.sending.family.Block;
import io.keystead.signing.sending.family.Blocks;
import io.keystead.signing.sending.family.CallFormat;
import io.keystead.signing.sending.family.ChainFamily;
import io.keystead.signing.sending.family.History;
import io.keystead.signing.sending.family.Sender;
import io.keystead.signing.sending.relayers.RelayerPool;
import io.keystead.starknet.Felt;
import io.keystead.starknet.node.BlockId;
import io.keystead.starknet.node.StarknetNode;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

@Singleton
class StarknetFamily implements ChainFamily {
    private final StarknetNodes nodes;
    private final SigningGate gate;
    private final Pool database;
    private final RelayerPool relayers;
    private final SponsorBudgets budgets;
    private final UnminedTransactions unmined;

    StarknetFamily(
            StarknetNodes nodes,
            SigningGate gate,
            Pool database,
            RelayerPool relayers,
            SponsorBudgets budgets,
            UnminedTransactions unmined) {
        this.nodes = nodes;
        this.gate = gate;
        this.database = database;
        this.relayers = relayers;
        this.budgets = budgets;
        this.unmined = unmined;
    }

    @Override
    public Family family() {
        return Family.STARKNET;
    }

    @Override
    public CallFormat callFormat(AnyNetwork network) {
        return new StarknetCallFormat((StarknetNetwork) network);
    }

    @Override
    public void requireNode(AnyNetwork network) {
        nodes.require((StarknetNetwork) network);
    }

    @Override
    public Uni<Quote> quote(QuoteRequest request) {
        return unmined.quoteBehind(
                request.wallet(),
                request.network(),
                earlier -> read((StarknetNetwork) request.network(), request.wallet())
                        .chain(wallet -> new StarknetQuoter(wallet, request.principal(), relayers, budgets)
                                .quote(earlier, StarknetCallFormat.contents(request.calls()), request.relay())));
    }

    @Override
    public Uni<Sender> sender(AnyNetwork network, KeyIdentity key, Block head) {
        // State is read at a block's hash, and the watcher's head may be from before the wallet was funded.
        return read((StarknetNetwork) network, key).map(account -> new StarknetSender(account, gate));
    }

    @Override
    public boolean anyoneCanSubmitOrders() {
        return false;
    }

    @Override
    public Blocks blocks(AnyNetwork network) {
        return new StarknetBlocks(nodes.require((StarknetNetwork) network));
    }

    @Override
    public History history(AnyNetwork network, KeyIdentity key) {
        return new StarknetHistory(nodes.require((StarknetNetwork) network), Felt.parse(key.address()));
    }

    @Override
    public Uni<Optional<String>> relayerFault(AnyNetwork any) {
        var network = (StarknetNetwork) any;
        return nodes.require(network)
                .classOf(requireNonNull(network.relayer()).deployer(), BlockId.LATEST)
                .map(deployer -> deployer.isPresent()
                        ? Optional.empty()
                        : Optional.of("No contract is deployed at this network's relayer.deployer."));
    }

    @Override
    public Uni<List<BigInteger>> balances(AnyNetwork any, List<KeyIdentity> accounts) {
        var network = (StarknetNetwork) any;
        StarknetNode node = nodes.require(network);
        return Sequence.map(
                accounts,
                key -> node.balance(network.feeToken(), Felt.parse(key.address()), BlockId.LATEST)
                        .map(balance -> balance.orElse(BigInteger.ZERO)));
    }

    @Override
    public Uni<Optional<BigInteger>> tokenBalance(AnyNetwork any, KeyIdentity account, String token) {
        var network = (StarknetNetwork) any;
        Felt contract = token.equals(Call.NATIVE_TOKEN) ? network.feeToken() : Felt.parse(token);
        return nodes.require(network).balance(contract, Felt.parse(account.address()), BlockId.LATEST);
    }

    Uni<StarknetAccountState> read(StarknetNetwork network, KeyIdentity key) {
        return StarknetAccountState.read(
                network,
                nodes.require(network),
                key,
                Uni.createFrom().deferred(() -> StarknetAccount.of(database, key)));
    }
}
