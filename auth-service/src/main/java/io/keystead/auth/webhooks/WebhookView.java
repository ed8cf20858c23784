package io.keystead.auth.webhooks;

import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import io.keystead.platform.config.Secret;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A webhook as the API shows it. Only the answer that makes a secret has it. */
@JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
record WebhookView(
        UUID id,
        URI url,
        List<String> events,
        @Nullable String secret,
        boolean enabled,
        @Nullable String disabledReason,
        @Nullable Long failingSince,
        UUID serverKeyId,
        long createdAt) {

    static WebhookView of(Webhook webhook) {
        return of(webhook, null);
    }

    static WebhookView of(Webhook webhook, @Nullable Secret secret) {
        Instant failingSince = webhook.health().failingSince();
        return new WebhookView(
                webhook.id(),
                webhook.url(),
                webhook.filter().patterns(),
                secret == null ? null : secret.reveal(),
                webhook.disabledReason() == null,
                webhook.disabledReason(),
                failingSince == null ? null : failingSince.toEpochMilli(),
                webhook.serverKeyId(),
                webhook.createdAt().toEpochMilli());
    }

    /** Leaves out the secret. */
    @Override
    public String toString() {
        return "webhook " + id;
    }
}
