package io.keystead.platform.config;

import static io.keystead.platform.config.InvalidConfigException.require;
import static java.nio.charset.StandardCharsets.US_ASCII;

import io.keystead.evm.Bytes;
import java.net.URI;
import java.util.List;
import java.util.Locale;

/**
 * A Starknet chain.
 *
 * @param chainId as text, such as {@code SN_MAIN}
 */
public record StarknetNetwork(String name, String chainId, List<URI> rpcUrls) {

    public StarknetNetwork {
        name = Network.requireName(name);
        chainId = requireChainId(chainId);
        require(!rpcUrls.isEmpty(), "rpcUrls must list a node");
    }

    /** Hex is turned back into text, which is how wallets expect it in a domain. */
    static String requireChainId(String written) {
        String text = written.matches("0[xX](\\p{XDigit}{2})+")
                ? new String(Bytes.parse(written).toArray(), US_ASCII)
                : written;
        require(text.matches("[A-Za-z][\\w-]{0,30}"), "chainId must be a name such as SN_MAIN, or its hex");
        return text.toUpperCase(Locale.ROOT);
    }

    /** Node URLs hold API keys, so only the name prints. */
    @Override
    public String toString() {
        return name;
    }
}
