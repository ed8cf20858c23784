package io.keystead.devstack;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.keystead.devstack.dev.Faucet;
import io.keystead.devstack.errors.StackException;
import io.keystead.testbed.Anvil;
import io.keystead.testbed.StarknetRpc;
import java.io.IOException;
import java.math.BigInteger;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** Funds signing-service's relayer accounts on the local chains. */
final class Relayers {
    private static final BigInteger FULL = Faucet.ether("100");

    private Relayers() {}

    /** Returns how many relayers the local chains have. */
    static int fund(Replica signing, LocalChain chain, Optional<StarknetRpc> starknet) {
        JsonNode all = list(signing);
        return topUp(on(all, Set.of("local", Long.toString(Anvil.CHAIN_ID))), chain.node()::balance, chain.node()::pay)
                + starknet.map(node -> topUp(on(all, Set.of("starknet-local")), node::balance, node::mint))
                        .orElse(0);
    }

    private static List<String> on(JsonNode relayers, Set<String> names) {
        return relayers.valueStream()
                .filter(relayer -> names.contains(relayer.path("network").asText()))
                .map(relayer -> relayer.path("address").asText())
                .toList();
    }

    private static int topUp(
            List<String> addresses, Function<String, BigInteger> balance, BiConsumer<String, BigInteger> pay) {
        for (String address : addresses) {
            BigInteger lacking = FULL.subtract(balance.apply(address));
            if (lacking.compareTo(FULL.shiftRight(1)) > 0) {
                pay.accept(address, lacking);
            }
        }
        return addresses.size();
    }

    private static JsonNode list(Replica signing) {
        HttpRequest request = HttpRequest.newBuilder(URI.create(signing.url() + "/q/relayers"))
                .version(HttpClient.Version.HTTP_1_1)
                .timeout(Duration.ofMinutes(2))
                .build();
        try {
            HttpResponse<String> response =
                    HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString());
            if (response.statusCode() != 200) {
                throw new StackException("signing-service did not list its relayers: " + response.body());
            }
            return new ObjectMapper().readTree(response.body());
        } catch (IOException e) {
            throw new StackException("signing-service did not list its relayers. See " + signing.log(), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new StackException("The start was interrupted.", e);
        }
    }
}
