package io.keystead.trustlist.lists;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.evm.AccountAddress;
import io.keystead.evm.Address;
import io.keystead.evm.Text;
import io.keystead.platform.config.Network;
import io.keystead.platform.config.YamlFile;
import io.keystead.platform.json.Json;
import io.keystead.trustlist.Fixtures;
import io.keystead.trustlist.documents.Document;
import io.keystead.trustlist.documents.Documents;
import io.keystead.trustlist.filters.Filter;
import io.keystead.trustlist.filters.Filters;
import io.keystead.trustlist.registry.Entry;
import io.keystead.trustlist.registry.Trustlist;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class ListExportTest {
    private static final Network NETWORK = YamlFile.parse("{name: base, chainId: 8453}", Network.class);
    private static final Filter FILTER = Fixtures.filter(
            "{filter: [{method: 'pay(uint256)', where: [{arg: 0, atMost: $most}]}], params: {most: 7}}");

    /** Exports entries with these labels as one file of each format, and reads them back. */
    private static void assertSurvives(List<String> labels) {
        Map<AccountAddress, Entry> entries = new HashMap<>();
        for (String label : labels) {
            Address dapp = Address.parseAnyCase("0x%040x".formatted(entries.size()));
            entries.put(dapp, new Entry(dapp, label, FILTER, 0, null));
        }
        List<ListExport> parts = ListExport.of(NETWORK, new Trustlist(0, "List", "Owner", null, null, entries));
        assertThat(parts).hasSize(1);
        long bound = FileSize.of(Json.MAPPER.valueToTree(parts.get(0)), 0).bytes();

        for (String text : List.of(parts.get(0).toYaml(), Json.text(parts.get(0)))) {
            byte[] file = text.getBytes(UTF_8);
            List<Document> read = Documents.parse(file).get("entries").items();

            assertThat((long) file.length).isLessThanOrEqualTo(bound);
            assertThat(read.stream().map(ListRequests::label).toList()).isEqualTo(labels);
            assertThat(Filters.read(read.get(0).get("filter"), read.get(0).get("params"))
                            .definition())
                    .isEqualTo(FILTER.definition());
        }
    }

    @Test
    void theMostEntriesFitInOneFileWithTheLongestLabelsAndRulesOfTheirOwn() {
        assertSurvives(IntStream.range(0, 20_000).mapToObj("%0100d"::formatted).toList());
    }

    @Provide
    Arbitrary<String> labels() {
        Arbitrary<String> piece = Arbitraries.oneOf(
                Arbitraries.of(
                        "null", "~", "0x10", "1e3", "yes", "<<", "---", " ", ": ", " #", "- ", "'", "\"", "\\", "&a",
                        "*a", "!", "%", "|", "{", "é", "漢", "😀"),
                Arbitraries.of(0xa0, 0x200d, 0x2028, 0x2029, 0xfffe, 0xffff, 0xe000, 0x10ffff)
                        .map(Character::toString));
        return piece.list()
                .ofMinSize(1)
                .ofMaxSize(6)
                .map(pieces -> Text.trim(String.join("", pieces)))
                .filter(label -> !label.isEmpty());
    }

    @Property(seed = "11", tries = 500)
    void anyLabelSurvivesBothFormats(@ForAll("labels") String label) {
        assertSurvives(List.of(label));
    }
}
