package io.keystead.evm.node;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * The outcome of broadcasting a signed transaction. Each constant lists the error phrases that mean it in geth, reth,
 * Nethermind, Besu, Erigon and anvil. Phrases are compared without case, spaces or punctuation, and the first match
 * wins.
 */
public enum Broadcast {
    /** The node holds the transaction, from this broadcast or an earlier one. */
    ACCEPTED(
            "already known",
            "known transaction",
            "already imported",
            "already exists",
            "already in mempool",
            "existing tx with same hash",
            "existing txn with same hash"),
    /** The nonce is used, perhaps by this very transaction. */
    NONCE_TOO_LOW("nonce too low", "nonce is too low", "old nonce", "nonce has already been used"),
    /** The fee is below the base fee, the pool's minimum, or what a replacement must pay. */
    UNDERPRICED(
            "underpriced",
            "fee too low",
            "less than block base fee",
            "below current base fee",
            "below configured minimum",
            "gas price too low",
            "gas price is too low",
            "below minimum",
            "fee cap too low",
            "replacement not allowed",
            "could not replace existing",
            "insufficient gas price to replace",
            "minimum priority fee"),
    INSUFFICIENT_FUNDS(
            "insufficient funds",
            "insufficient balance",
            "upfront cost exceeds",
            "insufficient sender balance",
            "overdraft"),
    /** The same bytes may be accepted later, once earlier transactions are mined or the pool has room. */
    DEFERRED(
            "in-flight transaction limit",
            "already reserved",
            "gapped nonce",
            "nonce gap",
            "nonce too high",
            "nonce too far",
            "too distant",
            "too far in future",
            "pool is full",
            "pool overflow",
            "account limit exceeded",
            "future transaction tries to replace pending",
            "not current nonce for delegation"),
    REFUSED;

    private static final Pattern NOT_A_LETTER = Pattern.compile("[^a-z]");

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable, though its type does not say so.
    private final List<String> phrases;

    Broadcast(String... phrases) {
        this.phrases = List.of(phrases);
    }

    /**
     * Classifies an answer to eth_sendRawTransaction. An outage or a rate limit is thrown, since it does not say
     * whether the node holds the transaction.
     */
    public static Broadcast of(RpcResult result) {
        return result.error().map(Broadcast::of).orElse(ACCEPTED);
    }

    /**
     * Whether a broadcast was deferred because of the account that signed one of its EIP-7702 authorizations, which has
     * transactions of its own in the pool. The sender's other transactions are not affected.
     */
    public static boolean isAboutAnAuthority(NodeException error) {
        return NodeException.isRefusal(error)
                && error.revertData().isEmpty()
                && letters(error.getMessage()).contains("authorityalreadyreserved");
    }

    static Broadcast of(NodeException error) {
        if (error.kind() != NodeException.Kind.REFUSED) {
            throw error;
        }
        // Some sequencers refuse a transaction that reverts. The contract chooses that text, so it must not be matched
        // against the phrases.
        if (error.revertData().isPresent()) {
            return REFUSED;
        }
        return ofPhrase(error.getMessage());
    }

    static Broadcast ofPhrase(String text) {
        // "Unknown transaction type" must not be read as "known transaction".
        String message = letters(text).replace("unknown", "");
        return Arrays.stream(values())
                .filter(outcome ->
                        outcome.phrases.stream().map(Broadcast::letters).anyMatch(message::contains))
                .findFirst()
                .orElse(REFUSED);
    }

    private static String letters(String text) {
        return NOT_A_LETTER.matcher(text.toLowerCase(Locale.ROOT)).replaceAll("");
    }
}
