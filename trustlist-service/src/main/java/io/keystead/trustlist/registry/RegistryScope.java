package io.keystead.trustlist.registry;

import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Network;
import io.keystead.platform.config.Project;
import io.keystead.platform.errors.ApiException;

/** One project on one network: the unit that has a registry of its own. */
public record RegistryScope(Project project, AnyNetwork network) {
    public Key key() {
        return new Key(project.id(), network.id());
    }

    /** For what Starknet does not have, such as a registry contract. */
    public Network evmNetwork() {
        if (network instanceof Network evm) {
            return evm;
        }
        throw ApiException.invalid("network", "is a Starknet network, and this is for EVM networks");
    }

    public record Key(String projectId, String network) {}
}
