package io.keystead.signing.sending;

import io.keystead.platform.config.AnyNetwork;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;

@Singleton
public class Chains {
    private final Instance<ChainDriver> drivers;

    Chains(Instance<ChainDriver> drivers) {
        this.drivers = drivers;
    }

    public ChainDriver of(AnyNetwork network) {
        return drivers.stream()
                .filter(driver -> driver.drives(network))
                .findFirst()
                .orElseThrow();
    }
}
