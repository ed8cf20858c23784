package io.keystead.signing.signatures;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.platform.config.AnyNetwork;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.util.List;

@Singleton
public class TypedDataSchemes {
    private final List<TypedDataScheme> all;

    TypedDataSchemes(Instance<TypedDataScheme> all) {
        this.all = all.stream().toList();
    }

    public TypedDataScheme of(AnyNetwork network) {
        return all.stream()
                .filter(scheme -> scheme.family() == network.family())
                .findFirst()
                .orElseThrow();
    }

    TypedDataScheme recognising(JsonNode document) {
        return all.stream()
                .filter(scheme -> scheme.recognises(document))
                .findFirst()
                .orElseThrow();
    }
}
