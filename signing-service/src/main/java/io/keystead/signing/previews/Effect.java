package io.keystead.signing.previews;

import io.keystead.evm.AccountAddress;
import java.math.BigInteger;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a transaction does to a wallet.
 *
 * @param token null for ether
 * @param party the recipient, the sender or the spender
 * @param amount of a permission: zero if it is taken away
 * @param itemId null for a fungible token
 * @param mayBeItem whether {@code amount} is an item's id if the token turns out to be a collection
 */
public record Effect(
        Kind kind,
        @Nullable AccountAddress token,
        AccountAddress party,
        BigInteger amount,
        @Nullable BigInteger itemId,
        boolean mayBeItem) {
    public enum Kind {
        OUT,
        /** The value of a deployment. Its contract has no address until the transaction has a nonce. */
        OUT_TO_NEW_CONTRACT,
        IN,
        ALLOW,
        /** Apart from {@link #ALLOW}, since a spender can hold both and neither replaces the other. */
        ALLOW_THROUGH_PERMIT2,
        ALLOW_ALL;

        boolean isTransfer() {
            return this == OUT || this == OUT_TO_NEW_CONTRACT || this == IN;
        }
    }

    public static Effect of(Kind kind, @Nullable AccountAddress token, AccountAddress party, BigInteger amount) {
        return new Effect(kind, token, party, amount, null, false);
    }

    /** Empty unless exactly one side is the wallet. */
    public static Optional<Effect> transfer(
            AccountAddress wallet,
            @Nullable AccountAddress token,
            AccountAddress from,
            AccountAddress to,
            BigInteger amount) {
        if (wallet.equals(from) == wallet.equals(to)) {
            return Optional.empty();
        }
        return Optional.of(wallet.equals(from) ? of(Kind.OUT, token, to, amount) : of(Kind.IN, token, from, amount));
    }

    /** That many of one item of a collection. */
    public Effect ofItem(BigInteger id) {
        return new Effect(kind, token, party, amount, id, false);
    }

    /** The one item whose id was read as the amount. */
    public Effect asItem() {
        return new Effect(kind, token, party, BigInteger.ONE, amount, false);
    }

    /** For a call or an event that looks the same for a fungible token and for a collection. */
    public Effect orItem() {
        return new Effect(kind, token, party, amount, null, true);
    }

    Effect withAmount(BigInteger next) {
        return new Effect(kind, token, party, next, itemId, mayBeItem);
    }

    /** Whether the party is the address zero, in any family. */
    boolean namesNobody() {
        return party.lowerHex().matches("0x0+");
    }
}
