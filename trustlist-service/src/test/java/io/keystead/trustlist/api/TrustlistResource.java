package io.keystead.trustlist.api;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.testbed.Anvil;
import io.keystead.testbed.FaultProxy;
import io.keystead.testbed.ServiceResource;
import io.keystead.trustlist.Fixtures;

/** The service on real Postgres, Kafka and anvil. Each test takes a project of its own, and so a fresh registry. */
public class TrustlistResource extends ServiceResource {
    static final int SPARE_PROJECTS = 50;
    static final long TIMELOCK = 100;

    private String nodeUrl;

    @Override
    protected void startParts() {
        nodeUrl = keep(FaultProxy.before(keep(Anvil.start()).url())).url();
    }

    @Override
    protected String configYaml() {
        StringBuilder yaml = new StringBuilder("""
                publicUrl: http://127.0.0.1:8080
                outbound: {timeout: 3s, attempts: 1}
                networks:
                  - {name: local, chainId: 31337, rpcUrls: ["%s"]}
                projects:
                  - {id: ownerless, accessKey: ownerless-key}
                """.formatted(nodeUrl));
        for (int i = 0; i < SPARE_PROJECTS; i++) {
            yaml.append(project("spare" + i, TIMELOCK));
        }
        JsonNode cases = Fixtures.vectors("registry").get("cases");
        for (int i = 0; i < cases.size(); i++) {
            yaml.append(project("vector" + i, cases.get(i).get("timelock").asLong()));
        }
        return yaml.toString();
    }

    private static String project(String id, long timelock) {
        return "  - {id: ID, accessKey: ID-access-key, trustlists: {adminToken: ID-admin, timelock: %ds}}\n"
                .formatted(timelock)
                .replace("ID", id);
    }
}
