package io.keystead.indexer.starknet;

import io.keystead.indexer.chain.Id;
import io.keystead.indexer.chain.MetadataChange;
import io.keystead.indexer.chain.MetadataChange.Subject;
import io.keystead.starknet.Felt;
import io.keystead.starknet.Felts;
import io.keystead.starknet.node.EventPage;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads the events by which a contract announces that its metadata has changed. */
final class ChangeEvents {
    private static final Felt UPGRADED = Felt.selector("Upgraded");
    /** StarkGate's tokens announce an upgrade so. */
    private static final Felt IMPLEMENTATION_REPLACED = Felt.selector("ImplementationReplaced");

    private static final Felt METADATA_UPDATE = Felt.selector("MetadataUpdate");
    private static final Felt BATCH_METADATA_UPDATE = Felt.selector("BatchMetadataUpdate");
    private static final Felt URI = Felt.selector("URI");
    private static final Felt CONTRACT_URI_UPDATED = Felt.selector("ContractURIUpdated");
    static final List<Felt> NAMES = List.of(
            UPGRADED, IMPLEMENTATION_REPLACED, METADATA_UPDATE, BATCH_METADATA_UPDATE, URI, CONTRACT_URI_UPDATED);

    private ChangeEvents() {}

    static boolean isChange(EventPage.Emitted event) {
        return !event.keys().isEmpty() && NAMES.contains(event.keys().get(0));
    }

    /** Reads an event for which {@link #isChange} holds. Empty if it lacks the ids that it should have. */
    static Optional<MetadataChange> read(EventPage.Emitted event) {
        Felt name = event.keys().get(0);
        Id contract = FeltIds.id(event.contract());
        if (name.equals(UPGRADED) || name.equals(IMPLEMENTATION_REPLACED)) {
            return Optional.of(MetadataChange.of(contract, Subject.EVERYTHING));
        }
        if (name.equals(CONTRACT_URI_UPDATED)) {
            return Optional.of(MetadataChange.of(contract, Subject.DETAILS));
        }
        List<Felt> values = Stream.concat(event.keys().stream().skip(1), event.data().stream())
                .toList();
        // The id of a URI event follows its text, unless it is a key.
        int firstAt = name.equals(URI) && event.keys().size() == 1 ? Math.max(0, values.size() - 2) : 0;
        int lastAt = name.equals(BATCH_METADATA_UPDATE) ? 2 : firstAt;
        return Felts.u256(values, firstAt)
                .flatMap(
                        first -> Felts.u256(values, lastAt).map(last -> MetadataChange.ofItems(contract, first, last)));
    }
}
