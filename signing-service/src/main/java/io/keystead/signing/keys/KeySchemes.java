package io.keystead.signing.keys;

import static java.util.Objects.requireNonNull;

import io.keystead.platform.config.Family;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.util.EnumMap;
import java.util.Map;

@Singleton
class KeySchemes {
    private final Map<Family, KeyScheme> schemes = new EnumMap<>(Family.class);

    KeySchemes(Instance<KeyScheme> all) {
        all.forEach(scheme -> schemes.put(scheme.family(), scheme));
    }

    KeyScheme of(Family family) {
        return requireNonNull(schemes.get(family));
    }
}
