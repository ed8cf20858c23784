package io.keystead.signing.sending;

import io.keystead.platform.config.Network;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;

@Singleton
public class Chains {
    private final Instance<ChainDriver> drivers;

    Chains(Instance<ChainDriver> drivers) {
        this.drivers = drivers;
    }

    public ChainDriver of(Network network) {
        return drivers.stream()
                .filter(driver -> driver.drives(network))
                .findFirst()
                .orElseThrow();
    }
}
