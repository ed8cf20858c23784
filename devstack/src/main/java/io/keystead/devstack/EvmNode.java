package io.keystead.devstack;

import java.util.Locale;

/** The programs that can run the local chain. */
public enum EvmNode {
    ANVIL("chain.json"),
    GETH("geth"),
    GETH_AMSTERDAM("geth-amsterdam");

    /** Where in the data folder it keeps the chain. */
    final String storage;

    EvmNode(String storage) {
        this.storage = storage;
    }

    /** Its name after {@code --evm-node}. */
    public String program() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
