package io.keystead.devstack.dev;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The reply of {@code GET /dev/info}. */
public record StackInfo(
        Evm evm,
        @Nullable Starknet starknet,
        Oidc oidc,
        String postgresUrl,
        String kafka,
        Map<String, Running> services) {
    /** The local chain, and the addresses of its test tokens and of the examples' contracts. */
    public record Evm(long chainId, String rpcUrl, String token, String game, String shop, String usdc) {}

    public record Starknet(String rpcUrl) {}

    public record Oidc(String issuer, String clientId, String authorizationUrl) {}

    public record Running(long pid, String url) {}
}
