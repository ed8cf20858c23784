package io.keystead.platform.doctor;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.keystead.platform.config.Environment;
import io.keystead.platform.config.Settings;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.internal.InternalClient;
import io.smallrye.mutiny.TimeoutException;
import io.vertx.mutiny.core.Vertx;
import jakarta.inject.Singleton;
import java.util.List;
import org.eclipse.microprofile.config.Config;
import org.jspecify.annotations.Nullable;

/** Checks that each service which this one calls answers, and admits its secret. */
@Singleton
class ServicesCheck implements Check {
    /** No service has this route. A caller that is admitted gets 404 for it, and any other 401. */
    private static final String NO_ROUTE = "/internal/doctor";

    private final Vertx vertx;
    private final Config config;
    private final SettingsCheck settings;

    ServicesCheck(Vertx vertx, Config config, SettingsCheck settings) {
        this.vertx = vertx;
        this.config = config;
        this.settings = settings;
    }

    @Override
    public Area area() {
        return Area.SERVICES;
    }

    @Override
    public void run(Findings findings) {
        List<String> optional = Needs.of("optional-calls");
        findings.inParallel(Needs.of("calls"), (call, own) -> check(call, false, own));
        findings.inParallel(optional, (call, own) -> check(call, true, own));
    }

    /** A call is written {@code TARGET} or {@code TARGET:CALLER}, in the terms of {@link InternalClient}. */
    private void check(String call, boolean optional, Findings findings) {
        String[] parts = call.split(":", 2);
        String target = parts[0];
        String caller = parts.length == 2 ? parts[1] : null;
        String property = "keystead." + target + ".url";
        String subject = Environment.variable(property);
        String remedy = "Set it to the address of " + target + "-service";
        if (!isSet(property)) {
            if (optional) {
                findings.warn(subject, "It is not set, so the routes that need it are off", remedy);
            } else {
                findings.fail(subject, "It is not set", remedy);
            }
        } else if (settings.settings().isEmpty() || (caller != null && !isSet(secretOf(caller)))) {
            findings.skip(subject, "It was not called, since that needs the YAML file and the caller's secret");
        } else {
            findings.run(
                    subject, remedy, () -> call(settings.settings().orElseThrow(), subject, target, caller, findings));
        }
    }

    private void call(Settings loaded, String subject, String target, @Nullable String caller, Findings findings) {
        int status;
        try {
            status = new InternalClient(vertx, loaded, caller, target)
                    .post(NO_ROUTE, "{}".getBytes(UTF_8), InternalClient.Repeat.UNSAFE)
                    .await()
                    .atMost(findings.options().timeLimit().dividedBy(2))
                    .status();
        } catch (ApiException | TimeoutException unanswered) {
            findings.warn(
                    subject,
                    target + "-service does not answer, as is expected before its first start",
                    "If it is running, check the address and the network policy");
            return;
        }
        if (caller == null) {
            findings.ok(subject, "A service answers there");
        } else if (status == 404) {
            findings.ok(subject, target + "-service answers, and admits this service");
        } else {
            findings.fail(
                    subject,
                    "The service there does not admit this one (HTTP " + status + ")",
                    "Check that it is %s-service, and has the same %s"
                            .formatted(target, Environment.variable(secretOf(caller))));
        }
    }

    private static String secretOf(String caller) {
        return "keystead." + caller + ".caller-secret";
    }

    private boolean isSet(String property) {
        return config.getOptionalValue(property, String.class)
                .filter(value -> !value.isBlank())
                .isPresent();
    }
}
