package io.keystead.auth.tokens;

import io.keystead.auth.secrets.AuthSecret;
import io.keystead.platform.doctor.Check;
import io.keystead.platform.doctor.Findings;
import io.keystead.platform.doctor.PostgresCheck;
import io.keystead.platform.doctor.PostgresCheck.Schema;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.util.List;

/** Checks that {@code KEYSTEAD_AUTH_SECRET} is the one that sealed this database's ID token keys. */
@Singleton
class SealedSecretsCheck implements Check {
    private static final String SUBJECT = "KEYSTEAD_AUTH_SECRET";

    private final PostgresCheck database;
    private final Instance<AuthSecret> secret;

    SealedSecretsCheck(PostgresCheck database, Instance<AuthSecret> secret) {
        this.database = database;
        this.secret = secret;
    }

    @Override
    public Area area() {
        return Area.KEYS;
    }

    @Override
    public void run(Findings findings) {
        if (database.schema() != Schema.CURRENT && database.schema() != Schema.BEHIND) {
            return;
        }
        findings.run(SUBJECT, "Correct it, so that it can be compared with the stored keys", () -> {
            List<String> sealers = database.query("select sealed_by from token_keys", row -> row.getString(0));
            if (sealers.contains(new KeySeal(secret.get()).fingerprint())) {
                findings.ok(SUBJECT, "It opens the stored ID token keys");
            } else if (!sealers.isEmpty()) {
                findings.warn(
                        SUBJECT,
                        "It is not the one that sealed this database's ID token keys and webhooks' secrets",
                        "Put the old one back, unless you mean to replace it and then rotate each webhook's secret");
            }
        });
    }
}
