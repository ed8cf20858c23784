package io.keystead.trustlist.verdicts;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.Text;
import io.keystead.evm.Words;
import io.keystead.evm.node.EvmNode;
import io.keystead.platform.background.Contexts;
import io.keystead.platform.config.Network;
import io.keystead.platform.nodes.EvmNodes;
import io.keystead.trustlist.calldata.MalformedCalldataException;
import io.keystead.trustlist.calldata.Method;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** What tokens say of themselves. It only improves a summary, so a slow or failing node changes no verdict. */
@Singleton
class TokenNames {
    private static final Duration READ_TIMEOUT = Duration.ofSeconds(2);
    private static final int MAX_TOKENS_PER_VERDICT = 16;
    private static final int MAX_DECIMALS = 77;
    private static final int MAX_SYMBOL_LENGTH = 32;
    static final Bytes SYMBOL = Method.of("symbol()").call().bytes();
    private static final Bytes DECIMALS = Method.of("decimals()").call().bytes();
    private static final Method STRING = Method.of("result(string)");

    private record Key(String network, Address token) {}

    private final EvmNodes nodes;
    private final Cache<Key, Optional<Wording.TokenName>> cache = Caffeine.newBuilder()
            .maximumSize(10_000)
            .expireAfterWrite(Duration.ofMinutes(10))
            .build();

    TokenNames(EvmNodes nodes) {
        this.nodes = nodes;
    }

    /** Runs the work, and once more if it met tokens whose names had to be read. */
    Uni<Verdict> withNames(Network network, Function<Wording, Uni<Verdict>> work) {
        Set<Address> unnamed = ConcurrentHashMap.newKeySet();
        Wording wording = new Wording(network, token -> {
            Key key = new Key(network.id(), token);
            if (!cache.asMap().containsKey(key)) {
                unnamed.add(token);
            }
            return cache.asMap().getOrDefault(key, Optional.empty());
        });
        return work.apply(wording).chain(verdict -> {
            Optional<EvmNode> node = nodes.find(network);
            if (unnamed.isEmpty() || node.isEmpty()) {
                return Uni.createFrom().item(verdict);
            }
            List<Uni<Void>> readings = unnamed.stream()
                    .limit(MAX_TOKENS_PER_VERDICT)
                    .map(token -> learn(node.get(), new Key(network.id(), token)))
                    .toList();
            return Contexts.resumeHere(Uni.join().all(readings).andFailFast()).chain(() -> work.apply(wording));
        });
    }

    private Uni<Void> learn(EvmNode node, Key key) {
        return Uni.combine()
                .all()
                .unis(ChainReads.read(node, key.token(), SYMBOL), ChainReads.read(node, key.token(), DECIMALS))
                .with((symbol, decimals) -> symbol.flatMap(text -> decimals.flatMap(word -> name(text, word))))
                .invoke(name -> cache.put(key, name))
                .replaceWithVoid()
                .ifNoItem()
                .after(READ_TIMEOUT)
                .fail()
                .onFailure()
                .recoverWithNull();
    }

    private static Optional<Wording.TokenName> name(Bytes symbol, Bytes decimals) {
        if (decimals.length() != Words.LENGTH
                || decimals.toUnsigned().compareTo(BigInteger.valueOf(MAX_DECIMALS)) > 0) {
            return Optional.empty();
        }
        return symbol(symbol)
                .map(text -> new Wording.TokenName(text, decimals.toUnsigned().intValue()));
    }

    /** Reads the output of {@code symbol()}. Old tokens, such as MKR, answer with a bytes32. */
    static Optional<String> symbol(Bytes output) {
        try {
            Bytes text = output.length() == Words.LENGTH
                    ? output
                    : STRING.decode(output).get(0).bytes();
            return Optional.of(Text.printable(new String(text.toArray(), UTF_8), MAX_SYMBOL_LENGTH));
        } catch (MalformedCalldataException e) {
            return Optional.empty();
        }
    }
}
