package io.keystead.devstack;

import java.util.Locale;

/** The programs that can run the local chain. */
public enum EvmNode {
    ANVIL("chain.json"),
    GETH("geth");

    /** Where in the data folder it keeps the chain. */
    final String storage;

    EvmNode(String storage) {
        this.storage = storage;
    }

    public String program() {
        return name().toLowerCase(Locale.ROOT);
    }
}
