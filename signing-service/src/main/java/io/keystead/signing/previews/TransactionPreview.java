package io.keystead.signing.previews;

import io.keystead.evm.AccountAddress;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.signing.transactions.OpenQuotes;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a quote would do to its wallet, fees apart.
 *
 * @param simulated if false, {@code changes} has only what the calls themselves say
 * @param omitted how many more changes there are
 */
public record TransactionPreview(
        boolean simulated, List<Change> changes, int omitted, List<Loss> losses, OpenQuotes.Approval approval) {
    static final int MAX_CHANGES = 50;

    /**
     * One change.
     *
     * @param party null for the contract that a deployment makes
     * @param amount in base units, or how many of the item. Null where the kind has none
     */
    public record Change(
            String kind,
            ShownToken token,
            @Nullable AccountAddress party,
            @Nullable String amount,
            @Nullable String tokenId) {
        static Change of(Effect read, ShownTokens tokens) {
            Effect effect = read.mayBeItem() && tokens.isCollection(read.token()) ? read.asItem() : read;
            boolean revokes = effect.amount().signum() == 0;
            String kind = switch (effect.kind()) {
                case OUT, OUT_TO_NEW_CONTRACT -> "out";
                case IN -> "in";
                case ALLOW, ALLOW_THROUGH_PERMIT2 -> revokes ? "revoke" : "allow";
                case ALLOW_ALL -> revokes ? "revoke" : "allow-all";
            };
            BigInteger itemId = effect.itemId();
            return new Change(
                    kind,
                    tokens.of(effect.token()),
                    effect.kind() == Effect.Kind.OUT_TO_NEW_CONTRACT ? null : effect.party(),
                    effect.kind() == Effect.Kind.ALLOW_ALL
                            ? null
                            : effect.amount().toString(),
                    itemId == null ? null : itemId.toString());
        }
    }

    /** A payment to an address from which nobody can be expected to get it back. */
    public record Loss(String kind, ShownToken token, AccountAddress party) {
        /** Only for what a call states: contracts burn tokens, and take their own, in their ordinary work. */
        static Optional<Loss> of(Effect stated, AnyNetwork network, ShownTokens tokens) {
            boolean toToken = stated.token() != null
                    && (stated.party().equals(stated.token()) || ShownTokens.isListed(network, stated.party()));
            if (stated.kind() != Effect.Kind.OUT || !(toToken || stated.namesNobody())) {
                return Optional.empty();
            }
            return Optional.of(
                    new Loss(toToken ? "token-contract" : "zero-address", tokens.of(stated.token()), stated.party()));
        }
    }
}
