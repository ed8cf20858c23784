package io.keystead.signing.support;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.platform.json.Json;
import io.keystead.testbed.FaultProxy;
import io.keystead.testbed.RecordedStarknet;
import io.keystead.testbed.StarknetRpc;
import java.math.BigInteger;

/** The Starknet chain of the tests: real if starknet-devnet is installed, and otherwise a recording. */
public record Starknet(RecordedStarknet source, FaultProxy proxy, StarknetRpc node) implements AutoCloseable {
    public static final BigInteger STRK = BigInteger.TEN.pow(18);

    static Starknet start() {
        RecordedStarknet source = RecordedStarknet.start("signing-service", "sending");
        return new Starknet(source, FaultProxy.before(source.url()), new StarknetRpc(source.url()));
    }

    public String relayer() {
        return Json.readTrusted(User.get("/q/relayers"), JsonNode.class)
                .valueStream()
                .filter(relayer -> relayer.get("network").asText().equals("devnet"))
                .findFirst()
                .orElseThrow()
                .get("address")
                .asText();
    }

    @Override
    public void close() {
        proxy.close();
        source.close();
    }
}
