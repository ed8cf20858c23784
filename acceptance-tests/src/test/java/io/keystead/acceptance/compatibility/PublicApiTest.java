package io.keystead.acceptance.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.acceptance.compatibility.surface.Surface;
import java.io.IOException;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Programs that were written for a release keep working. {@link UpgradeTest} checks the metrics. */
class PublicApiTest {
    @ParameterizedTest
    @EnumSource
    void nothingThatWasReleasedIsGoneOrChanged(Surface surface) throws IOException {
        Set<String> today = surface.today();
        assertThat(PinnedRelease.all()).isNotEmpty();
        for (PinnedRelease release : PinnedRelease.all()) {
            Set<String> released = release.api(surface.fileName());
            assertThat(released).isNotEmpty();
            assertThat(String.join("\n", Surface.breaks(released, today)))
                    .as("what breaks %s of %s", surface.fileName(), release)
                    .isEmpty();
        }
    }
}
