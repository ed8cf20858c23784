package io.keystead.auth.webhooks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.keystead.platform.events.CloudEvent;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EventFilterTest {
    @Test
    void theKnownTypesAreThoseThatNameAProject() throws IOException {
        assertThat(EventFilter.TYPES.stream().map(CloudEvent.TYPE_PREFIX::concat))
                .containsExactlyInAnyOrderElementsOf(DescribedTypes.read().stream()
                        .filter(DescribedTypes.Type::hasProject)
                        .map(DescribedTypes.Type::name)
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "transaction",
                "transaction.",
                "trans*",
                "*.paid",
                ".*",
                "transaction.sent.*",
                "balance.*",
                "%"
            })
    void aFilterThatCanMatchNothingIsRefused(String pattern) {
        assertThatThrownBy(() -> EventFilter.parse(List.of("*", pattern)))
                .hasMessageStartingWith("events[1] matches no");
    }

    @Test
    void eachTypeAndEachOfItsPrefixesTakesJustWhatItSays() {
        for (String type : EventFilter.TYPES) {
            assertThat(taken(type)).containsExactly(type);
            for (int dot = type.indexOf('.'); dot > 0; dot = type.indexOf('.', dot + 1)) {
                String prefix = type.substring(0, dot + 1);
                assertThat(taken("io.keystead." + prefix + "*"))
                        .isEqualTo(EventFilter.TYPES.stream()
                                .filter(other -> other.startsWith(prefix))
                                .toList());
            }
        }
        assertThat(taken("io.keystead.*")).isEqualTo(EventFilter.TYPES);
    }

    private static List<String> taken(String pattern) {
        EventFilter filter = EventFilter.parse(List.of(pattern));
        return EventFilter.TYPES.stream()
                .filter(type -> filter.takes(CloudEvent.TYPE_PREFIX + type))
                .toList();
    }
}
