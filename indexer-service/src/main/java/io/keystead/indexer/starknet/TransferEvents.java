package io.keystead.indexer.starknet;

import io.keystead.indexer.chain.Id;
import io.keystead.indexer.chain.Standard;
import io.keystead.indexer.chain.Transfer;
import io.keystead.starknet.Felt;
import io.keystead.starknet.Felts;
import io.keystead.starknet.node.EventPage;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads token events. Tokens differ in which values they put in the keys, but not in the order of the values. */
final class TransferEvents {
    private static final Felt TRANSFER = Felt.selector("Transfer");
    private static final Felt SINGLE = Felt.selector("TransferSingle");
    private static final Felt BATCH = Felt.selector("TransferBatch");
    static final List<Felt> NAMES = List.of(TRANSFER, SINGLE, BATCH);

    private static final int KEYS_OF_AN_ITEM = 5;

    private TransferEvents() {}

    /** With no keyed values, a fungible token's event and a collection's look alike. */
    static boolean isAmbiguous(EventPage.Emitted event) {
        return event.keys().equals(List.of(TRANSFER)) && event.data().size() == 4;
    }

    /** Empty for an event of another shape. {@code collections} settles those that are ambiguous. */
    static List<Transfer> read(EventPage.Emitted event, Transfer.Origin origin, Set<Felt> collections) {
        List<Felt> values = Stream.concat(event.keys().stream(), event.data().stream())
                .skip(1)
                .toList();
        Felt name = event.keys().isEmpty() ? Felt.ZERO : event.keys().get(0);
        Id contract = FeltIds.id(event.contract());
        if (name.equals(TRANSFER) && values.size() == 4) {
            boolean item = event.keys().size() == KEYS_OF_AN_ITEM
                    || (isAmbiguous(event) && collections.contains(event.contract()));
            return Felts.u256(values, 2).stream()
                    .map(number -> new Transfer(
                            origin,
                            0,
                            contract,
                            item ? Standard.ERC721 : Standard.ERC20,
                            party(values.get(0)),
                            party(values.get(1)),
                            item ? number : BigInteger.ZERO,
                            item ? BigInteger.ONE : number))
                    .toList();
        }
        if (name.equals(SINGLE) && values.size() == 7) {
            return multiples(origin, contract, values, 1, 3, 5);
        }
        int count = (values.size() - 5) / 4;
        boolean batch = name.equals(BATCH)
                && count > 0
                && values.size() == 5 + 4 * count
                && values.get(3).equals(Felt.of(count))
                && values.get(4 + 2 * count).equals(Felt.of(count));
        return batch ? multiples(origin, contract, values, count, 4, 5 + 2 * count) : List.of();
    }

    /** The values start with the operator, the sender and the recipient. */
    private static List<Transfer> multiples(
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
                    Standard.ERC1155,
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
