package io.keystead.indexer.evm;

import static io.keystead.indexer.evm.TokenEvents.topic;

import io.keystead.evm.Words;
import io.keystead.indexer.chain.Id;
import io.keystead.indexer.chain.MetadataChange;
import io.keystead.indexer.chain.MetadataChange.Subject;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Decodes the logs by which a contract announces that its metadata has changed. */
final class ChangeEvents {
    /** EIP-1967. */
    private static final Id UPGRADED = topic("Upgraded(address)");

    private static final Id BEACON_UPGRADED = topic("BeaconUpgraded(address)");
    /** ERC-4906. */
    private static final Id METADATA_UPDATE = topic("MetadataUpdate(uint256)");

    private static final Id BATCH_METADATA_UPDATE = topic("BatchMetadataUpdate(uint256,uint256)");
    /** ERC-1155. */
    private static final Id URI = topic("URI(string,uint256)");
    /** ERC-7572. */
    private static final Id CONTRACT_URI_UPDATED = topic("ContractURIUpdated()");

    static final List<Id> ALL =
            List.of(UPGRADED, BEACON_UPGRADED, METADATA_UPDATE, BATCH_METADATA_UPDATE, URI, CONTRACT_URI_UPDATED);

    private ChangeEvents() {}

    /** Empty for another event, or one without the ids that it should have. */
    static Optional<MetadataChange> read(RawLog log) {
        Id event = log.topics().get(0);
        if (event.equals(UPGRADED) || event.equals(BEACON_UPGRADED)) {
            return Optional.of(MetadataChange.of(log.contract(), Subject.EVERYTHING));
        }
        if (event.equals(CONTRACT_URI_UPDATED)) {
            return Optional.of(MetadataChange.of(log.contract(), Subject.DETAILS));
        }
        if (event.equals(METADATA_UPDATE) || (event.equals(URI) && log.topics().size() == 2)) {
            return items(log, 1);
        }
        return event.equals(BATCH_METADATA_UPDATE) ? items(log, 2) : Optional.empty();
    }

    /** The ids are the first values, whether or not the contract indexes them. */
    private static Optional<MetadataChange> items(RawLog log, int count) {
        List<BigInteger> ids = Stream.concat(
                        log.topics().stream().skip(1).map(topic -> new BigInteger(1, topic.bytes())),
                        IntStream.range(0, Math.min(count, log.data().length / Words.LENGTH))
                                .mapToObj(i -> TokenEvents.word(log.data(), i * Words.LENGTH)))
                .toList();
        return ids.size() < count
                ? Optional.empty()
                : Optional.of(MetadataChange.ofItems(log.contract(), ids.get(0), ids.get(count - 1)));
    }
}
