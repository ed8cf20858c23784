package io.keystead.indexer.filter;

import io.keystead.indexer.chain.Id;
import io.keystead.indexer.chain.Transfer;
import io.keystead.indexer.metadata.SpamFilter;
import io.keystead.indexer.networks.IndexedNetwork;
import io.keystead.indexer.store.Ids;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Leaves tokens out of a listing. The native token and the configured ones are verified.
 *
 * @param alwaysShown contracts that neither of the other two options leaves out
 */
public record TokenFilter(Verification verification, boolean excludeSpam, List<Id> alwaysShown) {
    public static final TokenFilter NONE = new TokenFilter(Verification.ANY, false, List.of());

    public enum Verification {
        ANY,
        VERIFIED,
        UNVERIFIED
    }

    /**
     * The SQL for one kind of row. The statement has the account as its first parameter, and the filter's four as its last.
     *
     * @param shown the condition that a row passes the filter
     * @param spam the condition that a row is likely spam
     */
    public record Conditions(String shown, String spam) {}

    public static TokenFilter withoutSpam(List<Id> alwaysShown) {
        return new TokenFilter(Verification.ANY, true, alwaysShown);
    }

    /** {@code row} is the alias of {@code balances}, and {@code first} the number of the filter's first parameter. */
    public static Conditions onBalances(String row, int first) {
        return conditions(row, first, SpamFilter.balance(row, "$1", "$" + first));
    }

    /** The same as {@link #onBalances}, for {@code transfers}. */
    public static Conditions onTransfers(String row, int first) {
        return conditions(row, first, SpamFilter.transfer(row, "$1", "$" + first));
    }

    /** A statement's own arguments, followed by the filter's. */
    public @Nullable Object[] withArguments(IndexedNetwork network, @Nullable Object... own) {
        List<Id> verified = Stream.concat(
                        Stream.of(Transfer.NATIVE), network.tokens().stream().map(IndexedNetwork.Token::address))
                .toList();
        @Nullable Object[] all = Arrays.copyOf(own, own.length + 4);
        all[own.length] = Ids.array(verified);
        all[own.length + 1] = Ids.array(alwaysShown);
        all[own.length + 2] = verification == Verification.ANY ? null : verification == Verification.VERIFIED;
        all[own.length + 3] = excludeSpam;
        return all;
    }

    private static Conditions conditions(String row, int first, String spam) {
        String shown = """
                (%1$s.contract = any($%3$d::bytea[]) or (
                    ($%4$d::boolean is null or $%4$d = (%1$s.contract = any($%2$d::bytea[])))
                    and not ($%5$d::boolean and %6$s)))
                """.formatted(row, first, first + 1, first + 2, first + 3, spam);
        return new Conditions(shown, spam);
    }
}
