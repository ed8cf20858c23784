package io.keystead.trustlist.filters;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Allows typed data that Keystead cannot read. A null version, like an empty list of types, stands for any. */
public record DomainRule(String name, @Nullable String version, List<String> primaryTypes) {
    /** Only what the signature covers. */
    public record Domain(@Nullable String name, @Nullable String version, String primaryType) {}

    boolean allows(Domain domain) {
        return name.equals(domain.name())
                && (version == null || version.equals(domain.version()))
                && (primaryTypes.isEmpty() || primaryTypes.contains(domain.primaryType()));
    }
}
