package io.keystead.platform.config;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Compares two settings files. It names settings and never gives their values, which may be secrets. */
final class SettingsChange {
    private SettingsChange() {}

    /** Every setting that differs and that a running service cannot take. A setting added later counts as one. */
    static List<String> needingRestart(SettingsFile running, SettingsFile next) {
        var names = new ArrayList<>(differing(running, next, Set.of("projects", "networks", "starknetNetworks")));
        for (AnyNetwork network : running.allNetworks()) {
            AnyNetwork other = counterpart(network, next).orElse(null);
            if (other == null || other.hasNode() != network.hasNode()) {
                names.add("network " + network.name());
            } else {
                differing(network, other, Set.of("rpcUrls"))
                        .forEach(name -> names.add(name + " of network " + network.name()));
            }
        }
        next.allNetworks().stream()
                .filter(network -> counterpart(network, running).isEmpty())
                .forEach(network -> names.add("network " + network.name()));
        return names.stream().distinct().toList();
    }

    /** The same chain under the same name. */
    static Optional<AnyNetwork> counterpart(AnyNetwork network, SettingsFile file) {
        return file.allNetworks().stream()
                .filter(other -> other.family() == network.family()
                        && other.name().equals(network.name())
                        && other.id().equals(network.id()))
                .findFirst();
    }

    private static List<String> differing(Object record, Object other, Set<String> ignored) {
        return Stream.of(record.getClass().getRecordComponents())
                .filter(setting -> !ignored.contains(setting.getName()) && !same(setting, record, other))
                .map(RecordComponent::getName)
                .toList();
    }

    private static boolean same(RecordComponent setting, Object record, Object other) {
        try {
            return Objects.equals(
                    setting.getAccessor().invoke(record), setting.getAccessor().invoke(other));
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
