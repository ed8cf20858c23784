package io.keystead.indexer.starknet;

import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.starknet.Felt;
import io.keystead.starknet.node.EventPage;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChangeEventsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Upgraded               |         | 9          | EVERYTHING 0-0
            ImplementationReplaced |         | 9 1 0      | EVERYTHING 0-0
            ContractURIUpdated     |         |            | DETAILS 0-0
            MetadataUpdate         | 7 0     |            | ITEMS 7-7
            MetadataUpdate         |         | 7 0        | ITEMS 7-7
            MetadataUpdate         | 7       |            | ''
            BatchMetadataUpdate    | 7 0 9 0 |            | ITEMS 7-9
            BatchMetadataUpdate    |         | 7 0 9      | ''
            URI                    | 7 0     | 0 65 1     | ITEMS 7-7
            URI                    |         | 0 65 1 7 0 | ITEMS 7-7
            URI                    |         |            | ''
            """)
    void idsAreReadFromTheKeysOrTheData(String name, String keys, String data, String expected) {
        var event = new EventPage.Emitted(
                1,
                Felt.ONE,
                Felt.ONE,
                Felt.of(99),
                Stream.concat(Stream.of(Felt.selector(name)), felts(keys).stream())
                        .toList(),
                felts(data));

        assertThat(ChangeEvents.isChange(event)).isTrue();
        assertThat(ChangeEvents.read(event)
                        .map(change -> change.subject() + " " + change.firstId() + "-" + change.lastId())
                        .orElse(""))
                .isEqualTo(expected);
    }

    private static List<Felt> felts(String text) {
        return text == null
                ? List.of()
                : Stream.of(text.split(" ", -1)).map(Felt::parse).toList();
    }
}
