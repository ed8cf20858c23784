package io.keystead.signing.kms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.vertx.core.Vertx;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import org.assertj.core.api.AbstractStringAssert;

/** Calls a KMS with an environment of the test's own. */
final class KmsCalls {
    private static final Vertx VERTX = Vertx.vertx();

    final Map<String, String> environment = new HashMap<>();
    final MeterRegistry metrics = new SimpleMeterRegistry();

    /** In base64. */
    String decrypt(KmsEntry entry) {
        return Base64.getEncoder().encodeToString(new Kms(VERTX, environment, metrics).decrypt(entry));
    }

    AbstractStringAssert<?> assertRefused(KmsEntry entry) {
        return assertFails(entry, false);
    }

    AbstractStringAssert<?> assertUnavailable(KmsEntry entry) {
        return assertFails(entry, true);
    }

    long count(String kms, String outcome) {
        return metrics.timer("keystead.kms.calls", "kms", kms, "outcome", outcome)
                .count();
    }

    private AbstractStringAssert<?> assertFails(KmsEntry entry, boolean temporary) {
        KmsException failure = catchThrowableOfType(KmsException.class, () -> decrypt(entry));
        assertThat(failure).isNotNull().hasNoCause();
        assertThat(failure.isTemporary()).as(failure.getMessage()).isEqualTo(temporary);
        return assertThat(failure.getMessage());
    }
}
