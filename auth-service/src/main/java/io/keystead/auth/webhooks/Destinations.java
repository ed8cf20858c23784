package io.keystead.auth.webhooks;

import io.keystead.platform.addresses.AddressBlock;
import io.keystead.platform.addresses.PublicAddresses;
import io.keystead.platform.background.Contexts;
import io.keystead.platform.config.Settings;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.json.Inputs;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.net.InetAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;

/** Where a webhook may be sent: by HTTPS to a public address, or by HTTP too to one that the operator allows. */
@Singleton
class Destinations {
    static final Duration LOOKUP_LIMIT = Duration.ofSeconds(5);

    private static final int MAX_URL_LENGTH = 2048;
    private static final int MAX_PORT = 65_535;
    private static final int MAX_LOOKUPS_PER_PROJECT = 64;

    private final List<AddressBlock> allowed;
    private final Resolver resolver;

    /** A lookup keeps its thread until the resolver gives up, so lookups must not use the service's shared workers. */
    private final ExecutorService threads = Executors.newCachedThreadPool(task -> {
        var thread = new Thread(task, "webhook-lookup");
        thread.setDaemon(true);
        return thread;
    });

    private final Map<String, Semaphore> lookupsByProject = new ConcurrentHashMap<>();

    interface Resolver {
        /** May block. */
        InetAddress[] resolve(String host) throws UnknownHostException;
    }

    @Inject
    Destinations(Settings settings) {
        this(settings.webhooks().privateAddresses(), InetAddress::getAllByName);
    }

    Destinations(List<String> privateAddresses, Resolver resolver) {
        this.allowed = privateAddresses.stream().map(AddressBlock::parse).toList();
        this.resolver = resolver;
    }

    /** Checks a new URL. An HTTPS host that has no address yet is taken, since every delivery checks again. */
    Uni<URI> accept(String projectId, String written) {
        URI url = parse(written);
        return lookUp(projectId, url).map(addresses -> {
            if (addresses.isEmpty() ? isTls(url) : permits(url, addresses)) {
                return url;
            }
            throw ApiException.invalid(
                    "url",
                    addresses.stream().allMatch(PublicAddresses::isPublic)
                            ? "must be https, unless the operator allows its address in webhooks.privateAddresses"
                            : "is at a private address, which the operator does not allow in webhooks.privateAddresses");
        });
    }

    /** The host's addresses. There are none if DNS does not know it, or does not answer in time, or if it has yet to
     * answer too many of the project's other lookups.
     */
    Uni<List<InetAddress>> lookUp(String projectId, URI url) {
        Semaphore permits = lookupsByProject.computeIfAbsent(projectId, id -> new Semaphore(MAX_LOOKUPS_PER_PROJECT));
        return Uni.createFrom()
                .completionStage(() -> permits.tryAcquire()
                        ? CompletableFuture.supplyAsync(() -> resolve(url.getHost()), threads)
                                .whenComplete((addresses, failure) -> permits.release())
                                .copy()
                        : CompletableFuture.completedFuture(List.<InetAddress>of()))
                .ifNoItem()
                .after(LOOKUP_LIMIT)
                .recoverWithItem(List.of())
                .plug(Contexts::resumeHere);
    }

    boolean permits(URI url, List<InetAddress> addresses) {
        return addresses.stream()
                .allMatch(address -> (isTls(url) && PublicAddresses.isPublic(address))
                        || allowed.stream().anyMatch(block -> block.contains(address)));
    }

    private List<InetAddress> resolve(String host) {
        try {
            return List.of(resolver.resolve(host));
        } catch (UnknownHostException e) {
            return List.of();
        }
    }

    private static URI parse(String written) {
        URI url;
        try {
            url = new URI(new URI(Inputs.line("url", written.strip(), MAX_URL_LENGTH)).toASCIIString());
        } catch (URISyntaxException e) {
            throw ApiException.invalid("url", "is not a URL");
        }
        if (url.toString().length() > MAX_URL_LENGTH) {
            throw ApiException.invalid("url", "is longer than " + MAX_URL_LENGTH + " characters once it is escaped");
        }
        if (!(isTls(url) || "http".equalsIgnoreCase(url.getScheme())) || url.getHost() == null) {
            throw ApiException.invalid("url", "must be an https URL with a host");
        }
        if (url.getRawUserInfo() != null || url.getRawFragment() != null) {
            throw ApiException.invalid("url", "must have no login and no fragment");
        }
        if (url.getPort() == 0 || url.getPort() > MAX_PORT) {
            throw ApiException.invalid("url", "must have a port from 1 to " + MAX_PORT);
        }
        return url;
    }

    private static boolean isTls(URI url) {
        return "https".equalsIgnoreCase(url.getScheme());
    }
}
