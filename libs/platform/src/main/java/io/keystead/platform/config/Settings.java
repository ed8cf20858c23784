package io.keystead.platform.config;

import static io.keystead.platform.config.InvalidConfigException.require;

import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.keystead.starknet.Felt;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The settings in force. The projects and the nodes' URLs follow the file, and the rest stays as it was at the start. So
 * keep no {@link Project} in a field: ask again, or use {@link #derive}.
 */
public final class Settings {
    /** Each checks new projects, and answers the step that puts them to use. */
    private final List<Function<List<Project>, Runnable>> derivations = new ArrayList<>();

    private final Map<String, NodeUrls> nodeUrls = new HashMap<>();
    private volatile SettingsFile current;

    public Settings(SettingsFile file) {
        current = file;
    }

    private static final class NodeUrls {
        final List<Consumer<List<URI>>> followers = new ArrayList<>();
        List<URI> urls;

        NodeUrls(List<URI> urls) {
            this.urls = urls;
        }
    }

    /**
     * A value that is made from the projects, now and whenever they change. If {@code make} throws an {@link
     * InvalidConfigException}, the new file is refused.
     */
    public synchronized <T> Supplier<T> derive(Function<List<Project>, T> make) {
        var value = new AtomicReference<>(make.apply(projects()));
        derivations.add(projects -> {
            T next = make.apply(projects);
            return () -> value.set(next);
        });
        return value::get;
    }

    /** Tells {@code follower} of the network's URLs if they have changed since the start, and whenever they do. */
    public synchronized void followRpcUrls(AnyNetwork network, Consumer<List<URI>> follower) {
        NodeUrls known = urlsOf(network);
        known.followers.add(follower);
        if (!known.urls.equals(network.rpcUrls())) {
            follower.accept(known.urls);
        }
    }

    /** Takes all that can change from {@code next}, or fails and takes nothing. */
    synchronized void reload(SettingsFile next) {
        SettingsFile merged = current.withProjects(next.projects());
        List<Runnable> steps = derivations.stream()
                .map(derivation -> derivation.apply(merged.projects()))
                .toList();
        // A derived value never names a project that is not known yet.
        current = merged;
        steps.forEach(Runnable::run);
        for (AnyNetwork network : allNetworks()) {
            SettingsChange.counterpart(network, next)
                    .filter(other -> network.hasNode() && other.hasNode())
                    .ifPresent(other -> move(urlsOf(network), other.rpcUrls()));
        }
    }

    /** The settings of {@code next} that {@link #reload} leaves out. */
    List<String> needingRestart(SettingsFile next) {
        return SettingsChange.needingRestart(current, next);
    }

    private NodeUrls urlsOf(AnyNetwork network) {
        return nodeUrls.computeIfAbsent(network.name(), name -> new NodeUrls(network.rpcUrls()));
    }

    private static void move(NodeUrls known, List<URI> urls) {
        if (!known.urls.equals(urls)) {
            known.urls = urls;
            known.followers.forEach(follower -> follower.accept(urls));
        }
    }

    public URI publicUrl() {
        return current.publicUrl();
    }

    public List<String> trustedProxies() {
        return current.trustedProxies();
    }

    public Outbound outbound() {
        return current.outbound();
    }

    public int maxConcurrentRequests() {
        return current.maxConcurrentRequests();
    }

    public Retention retention() {
        return current.retention();
    }

    public WebhookSettings webhooks() {
        return current.webhooks();
    }

    public List<Project> projects() {
        return current.projects();
    }

    public List<Network> networks() {
        return current.networks();
    }

    public List<StarknetNetwork> starknetNetworks() {
        return current.starknetNetworks();
    }

    public Felt starknetAccountClass() {
        return current.starknetAccountClass();
    }

    public @Nullable ParadexSettings paradex() {
        return current.paradex();
    }

    public List<AnyNetwork> allNetworks() {
        return current.allNetworks();
    }

    public Optional<Project> project(String id) {
        return current.project(id);
    }

    /** Finds a network by its name or its chain id, as text, decimal or hex, in any letter case. */
    public Optional<AnyNetwork> findAnyNetwork(String nameOrId) {
        return Stream.<AnyNetwork>concat(networks().stream(), starknetNetworks().stream())
                .filter(AnyNetwork.calledBy(nameOrId))
                .findFirst();
    }

    public AnyNetwork anyNetwork(String nameOrId) {
        return findAnyNetwork(nameOrId)
                .orElseThrow(() -> unsupported("is not the chain id or name of a network that this server knows"));
    }

    public Optional<Network> findNetwork(String nameOrId) {
        return networks().stream().filter(AnyNetwork.calledBy(nameOrId)).findFirst();
    }

    public Network network(String nameOrId) {
        if (anyNetwork(nameOrId) instanceof Network evm) {
            return evm;
        }
        throw unsupported("is a Starknet network, and this is for EVM networks");
    }

    public StarknetNetwork starknetNetwork(String nameOrId) {
        if (anyNetwork(nameOrId) instanceof StarknetNetwork starknet) {
            return starknet;
        }
        throw unsupported("is an EVM network, and this is for Starknet");
    }

    private static ApiException unsupported(String problem) {
        return new ApiException(ErrorCode.UNSUPPORTED_NETWORK, Reason.INVALID_REQUEST, "network " + problem)
                .with("field", "network");
    }

    /** Limits on every call that a service makes. The wait doubles after each attempt. */
    public record Outbound(
            @Default("15s") Duration timeout,
            @Default("3") int attempts,
            @Default("500ms") Duration firstDelay) {
        public Outbound {
            require(!timeout.isZero() && !firstDelay.isZero(), "timeout and firstDelay must be above zero");
            require(attempts >= 1 && attempts <= 10, "attempts must be from 1 to 10");
        }
    }
}
