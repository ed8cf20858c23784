package io.keystead.signing.kms;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.vertx.core.Vertx;
import java.util.Map;

/** Has a key management service decrypt a master key, which is all that Keystead asks of one. */
public final class Kms {
    private final Vertx vertx;
    private final Map<String, String> environment;
    private final MeterRegistry metrics;

    public Kms(Vertx vertx, Map<String, String> environment, MeterRegistry metrics) {
        this.vertx = vertx;
        this.environment = environment;
        this.metrics = metrics;
    }

    /**
     * Makes one attempt, and blocks for it. Calls are rare, so each reads its credentials and connects anew. The caller wipes
     * the result.
     *
     * @throws KmsException whose message is fit for a log
     */
    public byte[] decrypt(KmsEntry entry) {
        Timer.Sample call = Timer.start(metrics);
        String outcome = "unavailable";
        try {
            byte[] key = entry instanceof VaultEntry vault
                    ? VaultTransit.decrypt(vertx, vault, environment)
                    : AwsKms.decrypt((AwsKmsEntry) entry, environment);
            outcome = "ok";
            return key;
        } catch (KmsException e) {
            outcome = e.isTemporary() ? "unavailable" : "refused";
            throw e;
        } catch (RuntimeException e) {
            throw KmsException.unanswered(entry.service(), e);
        } finally {
            String kms = entry instanceof VaultEntry ? "vault" : "aws";
            call.stop(metrics.timer("keystead.kms.calls", "kms", kms, "outcome", outcome));
        }
    }
}
