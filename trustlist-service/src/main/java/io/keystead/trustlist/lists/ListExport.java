package io.keystead.trustlist.lists;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.AccountAddress;
import io.keystead.evm.Address;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.json.Json;
import io.keystead.trustlist.filters.Definition;
import io.keystead.trustlist.registry.Trustlist;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.representer.Representer;

/**
 * A list as a file. Entries that differ only in their address share an item, and requested updates are left out.
 *
 * @param part such as "1 of 2", if the list is too large for one file that can be imported
 */
public record ListExport(
        String network, @Nullable String part, @Nullable Address contract, List<Group> entries) {
    private static final int ENTRY_DEPTH = 1;

    public record Group(
            @Nullable String label,
            JsonNode filter,
            @Nullable JsonNode params,
            List<AccountAddress> dapps) {}

    private record GroupKey(@Nullable String label, Definition definition) {}

    /** One file, or as many as it takes for each to be within the limits of an import. */
    static List<ListExport> of(AnyNetwork network, Trustlist list) {
        List<List<Group>> parts = new ArrayList<>(List.of(new ArrayList<>()));
        FileSize size = FileSize.HEADER;
        for (Group group : groups(list)) {
            FileSize own = FileSize.of(Json.MAPPER.valueToTree(group), ENTRY_DEPTH);
            size = size.plus(own);
            if (!size.canBeImported()) {
                parts.add(new ArrayList<>());
                size = FileSize.HEADER.plus(own);
            }
            parts.get(parts.size() - 1).add(group);
        }
        Address contract = list.contract() == null ? null : list.contract().address();
        return IntStream.range(0, parts.size())
                .mapToObj(i -> new ListExport(
                        network.name(),
                        parts.size() == 1 ? null : (i + 1) + " of " + parts.size(),
                        contract,
                        parts.get(i)))
                .toList();
    }

    String toYaml() {
        DumperOptions options = new DumperOptions();
        options.setDefaultFlowStyle(DumperOptions.FlowStyle.BLOCK);
        options.setSplitLines(false);
        // By default, text with an unprintable character is written in base64, and would be imported as that.
        options.setNonPrintableStyle(DumperOptions.NonPrintableStyle.ESCAPE);
        return new Yaml(new QuotingRepresenter(options), options).dump(Json.MAPPER.convertValue(this, Object.class));
    }

    /** YAML takes Unicode's line and paragraph separators for line breaks, unless they are escaped within quotes. */
    private static final class QuotingRepresenter extends Representer {
        QuotingRepresenter(DumperOptions options) {
            super(options);
            setDefaultFlowStyle(options.getDefaultFlowStyle());
        }

        @Override
        protected Node representScalar(Tag tag, String value, DumperOptions.@Nullable ScalarStyle style) {
            boolean breaks = value.chars().anyMatch(c -> c == 0x2028 || c == 0x2029);
            return super.representScalar(tag, value, breaks ? DumperOptions.ScalarStyle.DOUBLE_QUOTED : style);
        }
    }

    private static List<Group> groups(Trustlist list) {
        Map<GroupKey, List<AccountAddress>> dapps = new LinkedHashMap<>();
        list.sortedEntries()
                .forEach(entry -> dapps.computeIfAbsent(
                                new GroupKey(entry.label(), entry.filter().definition()), key -> new ArrayList<>())
                        .add(entry.dapp()));
        List<Group> groups = new ArrayList<>();
        dapps.forEach((key, addresses) -> groups.add(new Group(
                key.label(), key.definition().filter(), key.definition().params(), addresses)));
        return groups;
    }
}
