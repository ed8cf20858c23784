package io.keystead.devstack;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.keystead.devstack.dev.Faucet;
import io.keystead.testbed.Anvil;
import java.io.IOException;
import java.math.BigInteger;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Set;

/** Funds signing-service's relayer accounts on the local chain. */
final class Relayers {
    private static final BigInteger FULL = Faucet.ether("100");

    private Relayers() {}

    /** Returns how many relayers the local chain has. */
    static int fund(Replica signing, LocalChain chain) {
        List<String> addresses = list(signing)
                .valueStream()
                .filter(relayer -> Set.of("local", Long.toString(Anvil.CHAIN_ID))
                        .contains(relayer.path("network").asText()))
                .map(relayer -> relayer.path("address").asText())
                .toList();
        for (String address : addresses) {
            BigInteger lacking = FULL.subtract(chain.node().balance(address));
            if (lacking.compareTo(FULL.shiftRight(1)) > 0) {
                chain.node().pay(address, lacking);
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
