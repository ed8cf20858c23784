package io.keystead.signing.keys;

import io.smallrye.health.api.Wellness;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.HealthCheckResponseBuilder;

/**
 * Reports a failing KMS at {@code /q/health/well}. It is no part of liveness, as a restart would lose the key in memory, nor
 * of readiness, as locks and revocations need no key.
 */
@Wellness
@Singleton
class MasterKeyHealth implements HealthCheck {
    private final MasterKeys masterKeys;

    MasterKeyHealth(MasterKeys masterKeys) {
        this.masterKeys = masterKeys;
    }

    @Override
    public HealthCheckResponse call() {
        HealthCheckResponseBuilder health =
                HealthCheckResponse.named("Master keys").up();
        for (KmsKey key : masterKeys.kmsKeys()) {
            String problem = key.problem();
            String state = key.isForgotten() ? "forgotten" : problem == null ? "confirmed" : "unconfirmed";
            health.withData("version " + key.version(), problem == null ? state : state + ": " + problem);
            if (problem != null || key.isForgotten()) {
                health.down();
            }
        }
        return health.build();
    }
}
