package io.keystead.platform.config;

import static io.keystead.platform.config.InvalidConfigException.require;
import static io.keystead.platform.config.InvalidConfigException.requireDistinct;

import io.keystead.starknet.Felt;
import java.net.URI;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The YAML file that all four services read. Its lists of networks also hold the built-in ones that it leaves out. */
public record SettingsFile(
        URI publicUrl,
        @Default("[]") List<String> trustedProxies,
        @Default("{}") Settings.Outbound outbound,
        @Default("1024") int maxConcurrentRequests,
        @Default("{}") Retention retention,
        @Default("{}") WebhookSettings webhooks,
        List<Project> projects,
        @Default("[]") List<Network> networks,
        @Default("[]") List<StarknetNetwork> starknetNetworks,

        @Default("0x036078334509b514626504edc9fb252328d1a240e4e948bef8d0c08dff45927f")
        Felt starknetAccountClass,

        @Nullable ParadexSettings paradex) {
    public SettingsFile {
        require(
                maxConcurrentRequests >= 1 && maxConcurrentRequests <= 65_536,
                "maxConcurrentRequests must be from 1 to 65536");
        require(!projects.isEmpty(), "projects must list at least one project");
        requireDistinct(projects, Project::id, "project id");
        requireDistinct(projects.stream().flatMap(Project::accessKeys).toList(), key -> key, "accessKey");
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

    /** Fails if the projects do not fit the rest, as when one sponsors a network that is not here. */
    SettingsFile withProjects(List<Project> others) {
        return new SettingsFile(
                publicUrl,
                trustedProxies,
                outbound,
                maxConcurrentRequests,
                retention,
                webhooks,
                others,
                networks,
                starknetNetworks,
                starknetAccountClass,
                paradex);
    }
}
