package io.keystead.signing.previews;

import io.keystead.evm.AccountAddress;
import io.keystead.evm.Text;
import io.keystead.evm.node.NodeException;
import io.keystead.platform.background.Sequence;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.KnownToken;
import io.smallrye.mutiny.Uni;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The names of the tokens in one preview. */
public final class ShownTokens {
    /** Each costs two node calls. */
    private static final int MAX_ASKED = 20;

    private static final int MAX_SYMBOL_LENGTH = 24;

    /** A uint256 has 78 digits. */
    private static final BigInteger MAX_DECIMALS = BigInteger.valueOf(77);

    private final AnyNetwork network;
    private final Map<AccountAddress, Previewer.Claims> claims = new HashMap<>();

    private ShownTokens(AnyNetwork network) {
        this.network = network;
    }

    /** Asks the first few that are not listed for their names. One that cannot be asked has none. */
    public static Uni<ShownTokens> read(Previewer chain, AnyNetwork network, Stream<AccountAddress> tokens) {
        var shown = new ShownTokens(network);
        List<AccountAddress> asked = tokens.distinct()
                .filter(token -> network.hasNode() && !isListed(network, token))
                .limit(MAX_ASKED)
                .toList();
        return Sequence.together(
                        asked,
                        token -> chain.claimsOf(network, token)
                                .map(answer -> Map.of(token, answer))
                                .onFailure(NodeException.class)
                                .recoverWithItem(Map.of()))
                .invoke(answers -> answers.forEach(shown.claims::putAll))
                .replaceWith(shown);
    }

    static boolean isListed(AnyNetwork network, @Nullable AccountAddress token) {
        return listed(network, token).isPresent();
    }

    /** Null stands for ether. */
    public ShownToken of(@Nullable AccountAddress token) {
        return listed(network, token)
                .map(known -> new ShownToken(
                        known.key().equals(KnownToken.NATIVE) ? null : token, known.symbol(), known.decimals(), true))
                .orElseGet(() -> claimed(token));
    }

    /** Whether the contract was asked, and has no decimals. */
    boolean isCollection(@Nullable AccountAddress token) {
        Previewer.Claims claimed = claims.get(token);
        return claimed != null && claimed.decimals().isEmpty();
    }

    private ShownToken claimed(@Nullable AccountAddress token) {
        Previewer.Claims claimed = claims.getOrDefault(token, new Previewer.Claims("", Optional.empty()));
        String symbol = Text.printable(claimed.symbol(), MAX_SYMBOL_LENGTH);
        return new ShownToken(
                token,
                symbol.isEmpty() ? null : symbol,
                claimed.decimals()
                        .filter(decimals -> decimals.compareTo(MAX_DECIMALS) <= 0)
                        .map(BigInteger::intValue)
                        .orElse(null),
                false);
    }

    private static Optional<KnownToken> listed(AnyNetwork network, @Nullable AccountAddress token) {
        return KnownToken.named(network, token == null ? KnownToken.NATIVE : KnownToken.keyOf(network, token));
    }
}
