package io.keystead.platform.limits;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class PlacesTest {
    private final Places places = new Places(16);

    @Test
    void oneShareStopsAtAQuarterAndTheOthersGoOn() {
        assertThat(places.take(3, List.of("a"))).isTrue();
        assertThat(places.take(1, List.of("a"))).isTrue();

        assertThat(places.take(1, List.of("a"))).isFalse();
        assertThat(places.take(1, List.of("b", "a"))).isFalse();
        assertThat(places.take(1, List.of("b"))).isTrue();
        assertThat(places.take(11, List.of())).isTrue();
        assertThat(places.take(1, List.of())).isFalse();
    }

    @Property(tries = 200, seed = "1")
    void whatIsGivenBackLeavesNoTrace(@ForAll List<@IntRange(min = 1, max = 9) Integer> counts) {
        var fresh = new Places(16);
        Function<Integer, List<String>> shares = count -> List.of("address " + count % 3, "method " + count % 2);
        List<Integer> admitted = counts.stream()
                .filter(count -> fresh.take(count, shares.apply(count)))
                .toList();
        assertThat(fresh.taken())
                .isEqualTo(admitted.stream().mapToInt(count -> count).sum())
                .isLessThan(16 + 9);

        admitted.forEach(count -> fresh.giveBack(count, shares.apply(count)));

        assertThat(fresh.taken()).isZero();
        assertThat(counts.stream().filter(count -> fresh.take(count, shares.apply(count))))
                .isEqualTo(admitted);
    }
}
