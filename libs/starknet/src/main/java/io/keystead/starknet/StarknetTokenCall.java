package io.keystead.starknet;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * A decoded call that transfers a token on Starknet, or changes who may transfer it.
 *
 * @param party who gets the tokens, or the right to take them
 * @param quantity an amount or an item's id; zero where the call has neither
 */
public record StarknetTokenCall(Kind kind, Felt party, BigInteger quantity) {
    public enum Kind {
        SEND,
        SEND_ITEMS,
        ALLOW,
        ALLOW_ALL,
        REVOKE,
        /** An {@code approve} of zero: it revokes on a fungible token, but on a collection it hands over item 0. */
        REVOKE_OR_ALLOW_ITEM,
        /** The entry point is a token's, but the calldata does not have the standard layout. */
        MALFORMED
    }

    private static final StarknetTokenCall MALFORMED =
            new StarknetTokenCall(Kind.MALFORMED, Felt.ZERO, BigInteger.ZERO);
    private static final Map<Felt, Function<List<Felt>, StarknetTokenCall>> READERS = new HashMap<>();

    private static final Map<Felt, String> NAMES = new HashMap<>();

    static {
        define(data -> amount(Kind.SEND, data, 0), "transfer");
        define(data -> amount(Kind.SEND, data, 1), "transfer_from", "transferFrom");
        define(StarknetTokenCall::approval, "approve");
        define(data -> amount(Kind.ALLOW, data, 0), "increase_allowance", "increaseAllowance");
        define(data -> amount(Kind.REVOKE, data, 0), "decrease_allowance", "decreaseAllowance");
        define(StarknetTokenCall::operator, "set_approval_for_all", "setApprovalForAll");
        define(
                StarknetTokenCall::items,
                "safe_transfer_from",
                "safeTransferFrom",
                "safe_batch_transfer_from",
                "safeBatchTransferFrom");
    }

    /** Decodes a token's transfer or approval. Empty for any other entry point. */
    public static Optional<StarknetTokenCall> read(Felt selector, List<Felt> calldata) {
        return Optional.ofNullable(READERS.get(selector)).map(reader -> reader.apply(calldata));
    }

    /** The name of a token's entry point that {@link #read} knows. Empty for any other selector. */
    public static Optional<String> nameOf(Felt selector) {
        return Optional.ofNullable(NAMES.get(selector));
    }

    private static void define(Function<List<Felt>, StarknetTokenCall> reader, String... names) {
        for (String name : names) {
            READERS.put(Felt.selector(name), reader);
            NAMES.put(Felt.selector(name), name);
        }
    }

    /** Reads calldata that ends with the party, at {@code partyAt}, and a u256. */
    private static StarknetTokenCall amount(Kind kind, List<Felt> data, int partyAt) {
        return Felts.u256(data, partyAt + 1)
                .filter(quantity -> data.size() == partyAt + 3)
                .map(quantity -> new StarknetTokenCall(kind, data.get(partyAt), quantity))
                .orElse(MALFORMED);
    }

    private static StarknetTokenCall approval(List<Felt> data) {
        StarknetTokenCall call = amount(Kind.ALLOW, data, 0);
        if (call.kind == Kind.MALFORMED) {
            return call;
        }
        Kind kind = call.party.equals(Felt.ZERO)
                ? Kind.REVOKE
                : call.quantity.signum() == 0 ? Kind.REVOKE_OR_ALLOW_ITEM : Kind.ALLOW;
        return new StarknetTokenCall(kind, call.party, call.quantity);
    }

    /** Cairo reads any felt but zero as true. */
    private static StarknetTokenCall operator(List<Felt> data) {
        return data.size() == 2
                ? new StarknetTokenCall(
                        data.get(1).equals(Felt.ZERO) ? Kind.REVOKE : Kind.ALLOW_ALL, data.get(0), BigInteger.ZERO)
                : MALFORMED;
    }

    /** ERC-721 and ERC-1155 share these entry points, and in both the recipient is the second argument. */
    private static StarknetTokenCall items(List<Felt> data) {
        return data.size() >= 5 ? new StarknetTokenCall(Kind.SEND_ITEMS, data.get(1), BigInteger.ZERO) : MALFORMED;
    }
}
