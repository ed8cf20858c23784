package io.keystead.indexer.api;

import io.keystead.indexer.support.Tokens;
import io.keystead.testbed.Anvil;
import io.keystead.testbed.ServiceResource;
import java.util.Map;

/** The service on a network that follows only wallets and addresses that were asked for, which is the default. */
public class IndexerResourceSetup extends ServiceResource {

    /** {@code listed} is configured as USDC, with {@code feed} as its price. */
    public record World(Tokens tokens, String listed, String feed, Gateway gateway) implements AutoCloseable {
        @Override
        public void close() {
            gateway.close();
        }
    }

    private World world;

    @Override
    protected void startParts() {
        var tokens = new Tokens(keep(Anvil.start()));
        world = keep(new World(tokens, tokens.deploy("Coin"), tokens.deploy("PriceFeed"), new Gateway()));
    }

    @Override
    protected String configYaml() {
        return """
                publicUrl: http://127.0.0.1:1
                retention: {audit: 400d, transactions: 90d, history: 365d}
                projects:
                  - {id: app, accessKey: app-access-key, limits: {addressRequestsPerMinute: 1000000}}
                networks:
                  - name: local
                    chainId: 31337
                    rpcUrls: ["%s"]
                    pollInterval: 30ms
                    tokens: [{symbol: USDC, address: "%s", decimals: 6, priceFeed: "%s"}]
                    indexer: {refreshInterval: 300ms, ipfsGateway: "%s", privateIpfsGateway: true, imageCacheMiB: 3}
                """.formatted(
                        world.tokens().anvil().url(),
                        world.listed(),
                        world.feed(),
                        world.gateway().url());
    }

    @Override
    protected Map<String, String> settings() {
        return Map.of("keystead.trustlist.url", "http://127.0.0.1:1");
    }
}
