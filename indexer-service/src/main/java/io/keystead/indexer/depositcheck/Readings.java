package io.keystead.indexer.depositcheck;

import io.keystead.indexer.chain.BlockRef;
import io.keystead.indexer.chain.Chain;
import io.keystead.indexer.chain.Holding;
import io.keystead.indexer.chain.Id;
import java.math.BigInteger;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Pairs the balances that holdings had before some transfers with those that they have after them. */
final class Readings {
    static final BigInteger LARGEST = BigInteger.TWO.pow(256).subtract(BigInteger.ONE);

    private static final SecureRandom RANDOM = new SecureRandom();

    private Readings() {}

    /** {@code after} is null if the token gives no balance. */
    record Pair(
            Holding holding, BigInteger before, @Nullable BigInteger after) {
        /** Counts what was credited in between as if it had been there before. */
        Pair having(BigInteger credited) {
            return new Pair(holding, before.add(credited), after);
        }

        BigInteger arrived(BigInteger announced, BigInteger left, boolean verified) {
            return after == null ? BigInteger.ZERO : Arrivals.total(before, after, announced, left, verified);
        }
    }

    /**
     * The pairs of as many of the first holdings as the round's reads give. A balance that is not known from before counts
     * as zero, but for a token that is not verified as whatever it says that a stranger holds: spam often gives every
     * address the same balance.
     */
    static List<Pair> complete(
            Chain chain, Round round, List<Holding> holdings, List<Optional<BigInteger>> before, BlockRef block) {
        List<Optional<BigInteger>> after = chain.balances(holdings.subList(0, before.size()), block, round.reads());
        List<Integer> unknown = IntStream.range(0, after.size())
                .filter(i -> !round.verified()
                        && before.get(i).isEmpty()
                        && after.get(i).isPresent())
                .boxed()
                .toList();
        List<Optional<BigInteger>> ofStrangers = chain.balances(
                unknown.stream().map(i -> ofStranger(holdings.get(i))).toList(), block, round.reads());
        List<Optional<BigInteger>> known = new ArrayList<>(before);
        IntStream.range(0, ofStrangers.size()).forEach(i -> known.set(unknown.get(i), ofStrangers.get(i)));
        int complete = ofStrangers.size() < unknown.size() ? unknown.get(ofStrangers.size()) : after.size();
        return IntStream.range(0, complete)
                .mapToObj(i -> new Pair(
                        holdings.get(i),
                        known.get(i).orElse(BigInteger.ZERO),
                        after.get(i).orElse(null)))
                .toList();
    }

    /** The first byte stays zero, which keeps a Starknet address in range. */
    private static Holding ofStranger(Holding holding) {
        byte[] address = new byte[holding.account().bytes().length];
        RANDOM.nextBytes(address);
        address[0] = 0;
        return new Holding(Id.wrap(address), holding.contract(), holding.standard(), holding.tokenId());
    }
}
