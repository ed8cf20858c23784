package io.keystead.signing.server.support;

import io.keystead.platform.background.Contexts;
import io.keystead.platform.background.Sequence;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.KnownToken;
import io.keystead.platform.config.Settings;
import io.keystead.platform.serverapi.Caip2;
import io.keystead.platform.support.Holdings;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.sending.family.ChainFamilies;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.Stream;

/** Reads from the nodes what wallets hold of the native token, and of the tokens that the settings list. */
@Singleton
class NodeBalances {
    private final Settings settings;
    private final ChainFamilies chains;

    NodeBalances(Settings settings, ChainFamilies chains) {
        this.settings = settings;
        this.chains = chains;
    }

    Uni<Holdings> of(List<KeyIdentity> wallets) {
        List<AnyNetwork> networks =
                settings.allNetworks().stream().filter(AnyNetwork::hasNode).toList();
        return Sequence.together(networks, network -> on(network, wallets))
                .map(Holdings::join)
                .map(read -> new Holdings(read.data(), read.complete() && wallets.size() <= Holdings.MAX_WALLETS));
    }

    /** One node's failure hides no other network's balances. */
    private Uni<Holdings> on(AnyNetwork network, List<KeyIdentity> wallets) {
        List<KnownToken> tokens = Stream.concat(
                        KnownToken.named(network, KnownToken.NATIVE).stream(),
                        KnownToken.listed(network).filter(token -> !token.key().equals(KnownToken.NATIVE)))
                .toList();
        List<KeyIdentity> own = wallets.stream()
                .limit(Holdings.MAX_WALLETS)
                .filter(wallet -> wallet.family() == network.family())
                .toList();
        return Sequence.map(
                        tokens,
                        token -> Sequence.together(own, wallet -> read(network, wallet, token))
                                .map(Holdings::join))
                .map(Holdings::join)
                .ifNoItem()
                .after(settings.outbound().timeout().dividedBy(2))
                .fail()
                .onFailure()
                .recoverWithItem(Holdings.UNKNOWN)
                .plug(Contexts::resumeHere);
    }

    private Uni<Holdings> read(AnyNetwork network, KeyIdentity wallet, KnownToken token) {
        return chains.of(network)
                .tokenBalance(network, wallet, token.key())
                .map(balance -> new Holdings(
                        balance
                                .filter(amount -> amount.signum() > 0)
                                .map(amount -> new Holdings.Held(
                                        wallet.id(),
                                        Caip2.of(network),
                                        token.key(),
                                        amount.toString(),
                                        token.symbol(),
                                        token.decimals()))
                                .stream()
                                .toList(),
                        true));
    }
}
