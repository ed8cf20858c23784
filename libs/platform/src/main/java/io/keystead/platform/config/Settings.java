package io.keystead.platform.config;

import static io.keystead.platform.config.InvalidConfigException.require;
import static io.keystead.platform.config.InvalidConfigException.requireDistinct;

import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.keystead.starknet.Felt;
import java.net.URI;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The YAML file that all four services read. Its lists of networks also hold the built-in ones that it leaves out. */
public record Settings(
        URI publicUrl,
        @Default("[]") List<String> trustedProxies,
        @Default("{}") Outbound outbound,
        @Default("1024") int maxConcurrentRequests,
        @Default("{}") Retention retention,
        @Default("{}") WebhookSettings webhooks,
        List<Project> projects,
        @Default("[]") List<Network> networks,
        @Default("[]") List<StarknetNetwork> starknetNetworks,

        @Default("0x036078334509b514626504edc9fb252328d1a240e4e948bef8d0c08dff45927f")
        Felt starknetAccountClass,

        @Nullable ParadexSettings paradex) {
    public Settings {
        require(
                maxConcurrentRequests >= 1 && maxConcurrentRequests <= 65_536,
                "maxConcurrentRequests must be from 1 to 65536");
        require(!projects.isEmpty(), "projects must list at least one project");
        requireDistinct(projects, Project::id, "project id");
        requireDistinct(projects, Project::accessKey, "accessKey");
        requireDistinct(networks, Network::name, "network name");
        requireDistinct(networks, Network::id, "chainId");
        networks = BuiltInNetworks.addedTo(networks);
        requireDistinct(starknetNetworks, StarknetNetwork::name, "Starknet network name");
        requireDistinct(starknetNetworks, StarknetNetwork::id, "Starknet chainId");
        starknetNetworks = BuiltInNetworks.addedToStarknet(starknetNetworks);
        Set<String> names = new HashSet<>(networks.stream().map(Network::name).toList());
        require(
                starknetNetworks.stream().allMatch(network -> names.add(network.name())),
                "a Starknet network cannot have an EVM network's name");
        require(
                paradex == null || projects.stream().map(Project::id).anyMatch(paradex.project()::equals),
                "paradex.project is not the id of a project");
        for (Project project : projects) {
            StarknetSignInSettings starknet = project.starknet();
            require(
                    starknet == null
                            || starknetNetworks.stream()
                                    .filter(AnyNetwork::hasNode)
                                    .map(StarknetNetwork::name)
                                    .anyMatch(starknet.network()::equals),
                    "starknet.network of project " + project.id() + " is not one of the starknetNetworks with rpcUrls");
            AllowanceSettings.requireValid(
                    project,
                    Stream.<AnyNetwork>concat(networks.stream(), starknetNetworks.stream())
                            .toList());
            for (Project.Sponsorship budget : project.sponsorship()) {
                require(
                        names.contains(budget.network()),
                        "project " + project.id() + " sponsors " + budget.network() + ", which is not a network");
            }
        }
    }

    public Optional<Project> project(String id) {
        return projects.stream().filter(project -> project.id().equals(id)).findFirst();
    }

    /** The EVM networks, and then Starknet's. */
    public List<AnyNetwork> allNetworks() {
        return Stream.<AnyNetwork>concat(networks.stream(), starknetNetworks.stream())
                .toList();
    }

    /** Finds a network by its name or its chain id, as text, decimal or hex, in any letter case. */
    public Optional<AnyNetwork> findAnyNetwork(String nameOrId) {
        return Stream.<AnyNetwork>concat(networks.stream(), starknetNetworks.stream())
                .filter(AnyNetwork.calledBy(nameOrId))
                .findFirst();
    }

    public AnyNetwork anyNetwork(String nameOrId) {
        return findAnyNetwork(nameOrId)
                .orElseThrow(() -> unsupported("is not the chain id or name of a network that this server knows"));
    }

    public Optional<Network> findNetwork(String nameOrId) {
        return networks.stream().filter(AnyNetwork.calledBy(nameOrId)).findFirst();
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
