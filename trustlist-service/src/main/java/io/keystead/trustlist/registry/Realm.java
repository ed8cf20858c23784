package io.keystead.trustlist.registry;

import io.keystead.platform.config.Network;
import io.keystead.platform.config.Project;

/** One project on one network: the unit that has a registry of its own. */
public record Realm(Project project, Network network) {
    public Key key() {
        return new Key(project.id(), network.id());
    }

    public record Key(String projectId, String network) {}
}
