package io.keystead.indexer.starknet;

import io.keystead.indexer.chain.Id;
import io.keystead.indexer.chain.TokenStandard;
import io.keystead.indexer.chain.Transfer;
import io.keystead.starknet.Felt;
import io.keystead.starknet.Felts;
import io.keystead.starknet.node.EventPage;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads token events. Tokens differ in which values they put in the keys, but not in the order of the values. */
final class TransferEvents {
    private static final Felt TRANSFER = Felt.selector("Transfer");
    private static final Felt SINGLE = Felt.selector("TransferSingle");
    private static final Felt BATCH = Felt.selector("TransferBatch");
    static final List<Felt> NAMES = List.of(TRANSFER, SINGLE, BATCH);

    private static final int ERC721_KEY_COUNT = 5;

    private TransferEvents() {}

    /** Whether this is a Transfer with all its values in the data, which looks the same for ERC-20 and ERC-721. */
    static boolean isAmbiguous(EventPage.Emitted event) {
        return event.keys().equals(List.of(TRANSFER)) && event.data().size() == 4;
    }

    /**
     * Decodes an event, or returns nothing if its layout is unknown. An ambiguous one is read as fungible.
     */
    static List<Transfer> read(EventPage.Emitted event, Transfer.Origin origin) {
        List<Felt> values = Stream.concat(event.keys().stream(), event.data().stream())
                .skip(1)
                .toList();
        Felt name = event.keys().isEmpty() ? Felt.ZERO : event.keys().get(0);
        Id contract = FeltIds.id(event.contract());
        if (name.equals(TRANSFER) && values.size() == 4) {
            boolean item = event.keys().size() == ERC721_KEY_COUNT;
            return Felts.u256(values, 2).stream()
                    .map(number -> new Transfer(
                            origin,
                            0,
                            contract,
                            item ? TokenStandard.ERC721 : TokenStandard.ERC20,
                            party(values.get(0)),
                            party(values.get(1)),
                            item ? number : BigInteger.ZERO,
                            item ? BigInteger.ONE : number))
                    .toList();
        }
        if (name.equals(SINGLE) && values.size() == 7) {
            return erc1155Transfers(origin, contract, values, 1, 3, 5);
        }
        int count = (values.size() - 5) / 4;
        boolean batch = name.equals(BATCH)
                && count > 0
                && values.size() == 5 + 4 * count
                && values.get(3).equals(Felt.of(count))
                && values.get(4 + 2 * count).equals(Felt.of(count));
        return batch ? erc1155Transfers(origin, contract, values, count, 4, 5 + 2 * count) : List.of();
    }

    /** Decodes an ERC-1155 event, whose values start with the operator, the sender and the recipient. */
    private static List<Transfer> erc1155Transfers(
            Transfer.Origin origin, Id contract, List<Felt> values, int count, int idsAt, int amountsAt) {
        List<Transfer> transfers = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Optional<BigInteger> id = Felts.u256(values, idsAt + 2 * i);
            Optional<BigInteger> amount = Felts.u256(values, amountsAt + 2 * i);
            if (id.isEmpty() || amount.isEmpty()) {
                return List.of();
            }
            transfers.add(new Transfer(
                    origin,
                    i,
                    contract,
                    TokenStandard.ERC1155,
                    party(values.get(1)),
                    party(values.get(2)),
                    id.get(),
                    amount.get()));
        }
        return transfers;
    }

    private static @Nullable Id party(Felt address) {
        return address.equals(Felt.ZERO) ? null : FeltIds.id(address);
    }
}
