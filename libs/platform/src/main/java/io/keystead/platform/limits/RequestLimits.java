package io.keystead.platform.limits;

import io.keystead.platform.config.ChecksSettings;
import io.keystead.platform.config.Project;
import io.keystead.platform.config.Settings;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.framework.HttpFilters;
import io.keystead.platform.http.AccessKeys;
import io.micrometer.core.instrument.MeterRegistry;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Limits the rate of requests to a service's public paths, by client address, project and credential. */
@Singleton
@ChecksSettings
public class RequestLimits {
    private static final String ADDRESS_KEY = ClientAddresses.class.getName();
    private static final int WRONG_KEYS_PER_MINUTE = 120;
    private static final int REGISTRATIONS_PER_MINUTE = 60;

    private final RateLimiter addresses = new RateLimiter(System::nanoTime);
    private final RateLimiter projects = new RateLimiter(System::nanoTime);
    private final RateLimiter credentials = new RateLimiter(System::nanoTime);
    private final RateLimiter codes = new RateLimiter(System::nanoTime);
    private final RateLimiter addressReads = new RateLimiter(System::nanoTime);
    private final RateLimiter projectReads = new RateLimiter(System::nanoTime);
    private final RateLimiter serverKeys = new RateLimiter(System::nanoTime);
    private final RateLimiter serverProjects = new RateLimiter(System::nanoTime);
    private final RateLimiter wrongKeys = new RateLimiter(System::nanoTime);
    private final RateLimiter registrations = new RateLimiter(System::nanoTime);
    private final List<String> publicPaths;
    private final AccessKeys accessKeys;
    private final MeterRegistry metrics;
    private final ClientAddresses clientAddresses;
    private final Supplier<Integer> addressLimitWithoutProject;

    RequestLimits(
            @ConfigProperty(name = "keystead.public-paths") Optional<List<String>> publicPaths,
            Settings settings,
            AccessKeys accessKeys,
            MeterRegistry metrics) {
        this.publicPaths = publicPaths.orElse(List.of());
        this.accessKeys = accessKeys;
        this.metrics = metrics;
        this.clientAddresses = new ClientAddresses(settings.trustedProxies());
        this.addressLimitWithoutProject = settings.derive(all -> all.stream()
                .mapToInt(project -> project.limits().addressRequestsPerMinute())
                .max()
                .orElseThrow());
    }

    /** Call it only after verifying the request's signature, or anyone could use up the credential's limit. */
    public void countCredential(Project project, String credentialId) {
        take(
                credentials,
                Limit.CREDENTIAL,
                project.id() + " " + credentialId,
                project.limits().credentialRequestsPerMinute());
    }

    /** Keeps one client from mailing, or guessing at, a great many email addresses, each within its own budget. */
    public void countCode(Project project, String clientAddress) {
        take(
                codes,
                Limit.CODES,
                project.id() + " " + clientAddress,
                project.limits().addressCodesPerMinute());
    }

    /** Bounds what strangers can cost the operator's nodes. A client over its own limit takes nothing from its project's. */
    public void countRead(Project project, RoutingContext context) {
        if (project.readsPerMinute() == 0) {
            throw new ApiException(
                            ErrorCode.ACCESS_ERROR,
                            Reason.CALL_NOT_ALLOWED,
                            "This project does not offer reads of the chain. Set its limits.projectReadsPerMinute above 0.")
                    .with("limit", Limit.PROJECT_READS.setting);
        }
        take(
                addressReads,
                Limit.ADDRESS_READS,
                project.id() + " " + clientAddress(context),
                project.limits().addressReadsPerMinute());
        take(projectReads, Limit.PROJECT_READS, project.id(), project.readsPerMinute());
    }

    /** A project's server keys share a budget apart from that of its access key, which anyone can use up. */
    public void countServerKey(Project project, UUID keyId) {
        take(serverKeys, Limit.SERVER_KEY, keyId.toString(), project.limits().serverKeyRequestsPerMinute());
        take(serverProjects, Limit.PROJECT, project.id(), project.limits().projectRequestsPerMinute());
    }

    public void countWrongKey(RoutingContext context) {
        take(wrongKeys, Limit.WRONG_KEYS, clientAddress(context), WRONG_KEYS_PER_MINUTE);
    }

    /** Refuses a client that has sent too many wrong server keys, before another is looked up. */
    public void requireFewWrongKeys(RoutingContext context) {
        refuseUnlessZero(
                wrongKeys.peek(clientAddress(context), WRONG_KEYS_PER_MINUTE), Limit.WRONG_KEYS, WRONG_KEYS_PER_MINUTE);
    }

    /** Bounds the OAuth clients that a stranger can have stored. */
    public void countRegistration(RoutingContext context) {
        take(registrations, Limit.REGISTRATIONS, clientAddress(context), REGISTRATIONS_PER_MINUTE);
    }

    public String clientAddress(RoutingContext context) {
        String address = context.get(ADDRESS_KEY);
        if (address == null) {
            HttpServerRequest request = context.request();
            address = clientAddresses.of(
                    request.remoteAddress().hostAddress(), request.headers().getAll("X-Forwarded-For"));
            context.put(ADDRESS_KEY, address);
        }
        return address;
    }

    /** The {@link ConcurrencyLimiter} group of the request. Internal calls are made for many clients, and have none. */
    List<String> clientGroups(RoutingContext context) {
        return context.request().path().startsWith("/internal/") ? List.of() : List.of(clientAddress(context));
    }

    void install(@Observes HttpFilters filters) {
        filters.register(this::admit, HttpFilters.BEFORE_BODY);
    }

    private void admit(RoutingContext context) {
        if (publicPaths.stream().anyMatch(context.request().path()::startsWith)) {
            String address = clientAddress(context);
            accessKeys
                    .find(context)
                    .ifPresentOrElse(
                            project -> count(project, address),
                            () -> take(addresses, Limit.ADDRESS, address, addressLimitWithoutProject.get()));
        }
        context.next();
    }

    /** The address comes first, so that a client over its own limit takes nothing from its project's. */
    private void count(Project project, String address) {
        take(
                addresses,
                Limit.ADDRESS,
                project.id() + " " + address,
                project.limits().addressRequestsPerMinute());
        take(projects, Limit.PROJECT, project.id(), project.limits().projectRequestsPerMinute());
    }

    private void take(RateLimiter limiter, Limit limit, String key, int perMinute) {
        refuseUnlessZero(limiter.take(key, perMinute), limit, perMinute);
    }

    private void refuseUnlessZero(Duration wait, Limit limit, int perMinute) {
        if (!wait.isZero()) {
            metrics.counter("keystead.requests.limited", "limit", limit.setting).increment();
            throw ApiException.rateLimited(
                            "This " + limit.holder + " is over its limit of " + perMinute + " " + limit.unit
                                    + " a minute.",
                            wait)
                    .with("limit", limit.setting);
        }
    }

    private enum Limit {
        ADDRESS("addressRequestsPerMinute", "client address", "requests"),
        PROJECT("projectRequestsPerMinute", "project", "requests"),
        CREDENTIAL("credentialRequestsPerMinute", "credential", "requests"),
        SERVER_KEY("serverKeyRequestsPerMinute", "server key", "requests"),
        WRONG_KEYS("wrongServerKeys", "client address", "wrong server keys"),
        REGISTRATIONS("oauthRegistrations", "client address", "new OAuth clients"),
        ADDRESS_READS("addressReadsPerMinute", "client address", "reads of the chain"),
        PROJECT_READS("projectReadsPerMinute", "project", "reads of the chain"),
        CODES("addressCodesPerMinute", "client address", "sign-in codes");

        final String setting;
        final String holder;
        final String unit;

        Limit(String setting, String holder, String unit) {
            this.setting = setting;
            this.holder = holder;
            this.unit = unit;
        }
    }
}
