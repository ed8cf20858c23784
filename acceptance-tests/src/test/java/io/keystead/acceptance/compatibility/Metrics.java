package io.keystead.acceptance.compatibility;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.acceptance.compatibility.Manifest.Payer;
import io.keystead.acceptance.dsl.Chain;
import io.keystead.acceptance.dsl.Eventually;
import io.keystead.acceptance.dsl.Request;
import io.keystead.devstack.Replica;
import io.keystead.devstack.Service;
import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.Words;
import io.keystead.testbed.Anvil;
import io.keystead.testbed.Fault;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The metrics that the services expose. Many appear only once they have something to count, so each is given a cause. */
final class Metrics {
    static final String FILE_NAME = "metrics.txt";

    private static final Pattern TYPE = Pattern.compile("# TYPE ((?:keystead|http_server_requests)\\w+) (\\w+)");
    private static final Pattern SAMPLE = Pattern.compile("((?:keystead|http_server_requests)\\w+)\\{(.*)} .*");
    private static final Pattern LABEL = Pattern.compile("(\\w+)=\"(?:[^\"\\\\]|\\\\.)*+\"");

    private Metrics() {}

    static Set<String> of(Product product) {
        Account user = product.fundedUser("dev", "metrics-" + UUID.randomUUID());
        sendThroughANodeFailure(product, user);
        passARateLimit(product);
        fetchAnItemsMetadata(product, user);

        var lines = new TreeSet<String>();
        for (Replica replica : product.stack().replicas()) {
            scrape(replica).lines().flatMap(Metrics::facts).forEach(fact -> lines.add(replica.name() + " " + fact));
        }
        return lines;
    }

    private static Stream<String> facts(String line) {
        Matcher type = TYPE.matcher(line);
        if (type.matches()) {
            return Stream.of(type.group(1) + " is a " + type.group(2));
        }
        Matcher sample = SAMPLE.matcher(line);
        return sample.matches()
                ? LABEL.matcher(sample.group(2))
                        .results()
                        .map(label -> sample.group(1) + " has the label " + label.group(1))
                : Stream.empty();
    }

    private static void sendThroughANodeFailure(Product product, Account user) {
        String txnId = product.quoteEther(user, Payer.NATIVE, Chain.newAddress(), BigInteger.ONE);
        var failures = new AtomicInteger(1);
        product.stack()
                .faultProxy()
                .intercept(request -> request.is("eth_getTransactionCount")
                                && request.params().path(0).asText().equalsIgnoreCase(user.address())
                                && failures.getAndDecrement() > 0
                        ? Fault.error(-32000, "not now")
                        : Fault.pass());
        product.execute(user, Payer.NATIVE, txnId).ok();
        product.mineUntil(user, txnId, "executed");
    }

    private static void passARateLimit(Product product) {
        for (Request request : List.of(
                Request.post("/rpc/WalletPublic/IsValidMessageSignature", Map.of()),
                Request.get("/trustlists/v1/filters"),
                Request.post("/indexer/local/rpc/Indexer/GetTokenBalances", Map.of()))) {
            Eventually.get(
                    () -> request.as("limited").sendTo(product.stack().url()).status(),
                    status -> assertThat(status).as(request.path()).isEqualTo(429));
        }
    }

    private static void fetchAnItemsMetadata(Product product, Account user) {
        Anvil anvil = product.stack().anvil();
        String collection = anvil.deploy("Collection", "");
        Bytes give = Bytes.of("give(address,uint256)".getBytes(UTF_8)).keccak().slice(0, 4);
        anvil.send(
                collection,
                Bytes.concat(give.toArray(), Words.of(Address.parse(user.address())), Words.of(BigInteger.ONE))
                        .toString());
        Request balances = Request.post(
                        "/indexer/local/rpc/Indexer/GetTokenBalances",
                        Map.of(
                                "accountAddress",
                                user.address(),
                                "contractAddress",
                                collection,
                                "includeMetadata",
                                true))
                .as("dev");
        Eventually.get(
                () -> {
                    balances.sendTo(product.stack().url()).ok();
                    return scrape(product.stack().replicas(Service.INDEXER).get(0));
                },
                metrics -> assertThat(metrics).contains("keystead_indexer_metadata_fetches"));
    }

    private static String scrape(Replica replica) {
        return Request.get("/q/metrics")
                .with("Accept", "text/plain")
                .sendTo(replica.url())
                .body();
    }
}
