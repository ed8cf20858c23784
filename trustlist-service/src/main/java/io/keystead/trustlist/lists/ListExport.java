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
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.Yaml;

/** A list as a file. Entries that differ only in their address share an item, and requested updates are left out. */
public record ListExport(String network, @Nullable Address contract, List<Group> entries) {
    public record Group(
            @Nullable String label,
            JsonNode filter,
            @Nullable JsonNode params,
            List<AccountAddress> dapps) {}

    private record Likeness(@Nullable String label, Definition definition) {}

    static ListExport of(AnyNetwork network, Trustlist list) {
        Map<Likeness, List<AccountAddress>> groups = new LinkedHashMap<>();
        list.sortedEntries()
                .forEach(entry -> groups.computeIfAbsent(
                                new Likeness(entry.label(), entry.filter().definition()), key -> new ArrayList<>())
                        .add(entry.dapp()));
        List<Group> entries = new ArrayList<>();
        groups.forEach((like, dapps) -> entries.add(new Group(
                like.label(), like.definition().filter(), like.definition().params(), dapps)));
        return new ListExport(
                network.name(), list.contract() == null ? null : list.contract().address(), entries);
    }

    String toYaml() {
        DumperOptions options = new DumperOptions();
        options.setDefaultFlowStyle(DumperOptions.FlowStyle.BLOCK);
        options.setSplitLines(false);
        return new Yaml(options).dump(Json.readTrusted(Json.text(this), Object.class));
    }
}
