package io.keystead.platform.config;

import static io.keystead.platform.config.InvalidConfigException.require;
import static io.keystead.platform.config.InvalidConfigException.requireDistinct;

import io.keystead.evm.Amounts;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.json.Inputs;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The YAML file that all four services read. {@code networks} also holds the built-in networks that it leaves out. */
public record Settings(
        URI publicUrl,
        @Default("[]") List<String> trustedProxies,
        @Default("{}") Outbound outbound,
        List<Project> projects,
        @Default("[]") List<Network> networks,
        @Default("[]") List<StarknetNetwork> starknetNetworks,
        @Nullable ParadexSettings paradex) {

    public Settings {
        require(!projects.isEmpty(), "projects must list at least one project");
        requireDistinct(projects, Project::id, "project id");
        requireDistinct(projects, Project::accessKey, "accessKey");
        requireDistinct(networks, Network::name, "network name");
        requireDistinct(networks, Network::id, "chainId");
        networks = BuiltInNetworks.addedTo(networks);
        Set<String> names = networks.stream().map(Network::name).collect(Collectors.toSet());
        requireDistinct(starknetNetworks, StarknetNetwork::name, "Starknet network name");
        require(
                starknetNetworks.stream().map(StarknetNetwork::name).noneMatch(names::contains),
                "a Starknet network cannot have an EVM network's name");
        require(
                paradex == null || projects.stream().map(Project::id).anyMatch(paradex.project()::equals),
                "paradex.project is not the id of a project");
        for (Project project : projects) {
            StarknetSignInSettings starknet = project.starknet();
            require(
                    starknet == null
                            || starknetNetworks.stream()
                                    .map(StarknetNetwork::name)
                                    .anyMatch(starknet.network()::equals),
                    "starknet.network of project " + project.id() + " is not one of the starknetNetworks");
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

    /** Finds a network by its name or its chain id, decimal or hex, in any letter case. */
    public Optional<Network> findNetwork(String nameOrId) {
        String wanted = Inputs.keyword(nameOrId);
        String id = wanted.matches("\\d{1,32}|0x\\p{XDigit}{1,32}")
                ? Amounts.parse(wanted).toString()
                : wanted;
        return networks.stream()
                .filter(network -> network.id().equals(id) || network.name().equals(wanted))
                .findFirst();
    }

    public Network network(String nameOrId) {
        return findNetwork(nameOrId)
                .orElseThrow(() -> new ApiException(
                                ErrorCode.UNSUPPORTED_NETWORK,
                                Reason.INVALID_REQUEST,
                                "network is not the chain id or name of a network that this server knows")
                        .with("field", "network"));
    }

    /** For a name that the settings themselves give. */
    public StarknetNetwork starknetNetwork(String name) {
        return starknetNetworks.stream()
                .filter(network -> network.name().equals(name))
                .findFirst()
                .orElseThrow();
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
