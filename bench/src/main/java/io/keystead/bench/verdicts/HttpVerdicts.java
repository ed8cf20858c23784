package io.keystead.bench.verdicts;

import io.keystead.bench.measure.Calls;
import io.keystead.bench.measure.HttpLoad;
import io.keystead.bench.measure.StandaloneService;
import io.keystead.evm.Bytes;
import io.keystead.evm.Words;
import io.keystead.testbed.Anvil;
import io.keystead.testbed.ServiceProcess;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;

/** Verdicts over HTTP, beside a registry contract's isAuthorised by eth_call. Both have 10,000 entries. */
public final class HttpVerdicts {
    private static final int CONNECTIONS = 16;
    private static final int LISTED_AT_ONCE = 250;
    private static final Duration WARM_UP = Duration.ofSeconds(45);
    private static final Duration TIME = Duration.ofSeconds(15);
    private static final List<String> POOLS = Deposits.pools(10_000);

    private HttpVerdicts() {}

    public static void run() throws Exception {
        try (Anvil anvil = Anvil.start()) {
            HttpLoad.Result ours = keystead(anvil);
            HttpLoad.Result peer = contract(anvil);
            System.out.printf(
                    "Keystead, %s%neth_call, %s%nKeystead to eth_call: %.2f times the rate%n",
                    ours, peer, (double) ours.perSecond() / peer.perSecond());
        }
    }

    private static HttpLoad.Result keystead(Anvil anvil) throws Exception {
        try (StandaloneService service = new StandaloneService()) {
            ServiceProcess trustlists = service.launch("trustlist-service", anvil.url(), List.of());
            trustlists.awaitReady();
            HttpRequest file = HttpRequest.newBuilder(
                            URI.create(trustlists.url() + "/trustlists/v1/networks/local/lists/0/file"))
                    .header("X-Access-Key", StandaloneService.ACCESS_KEY)
                    .header("Authorization", "Bearer " + StandaloneService.ADMIN_TOKEN)
                    .PUT(HttpRequest.BodyPublishers.ofString(
                            "entries: [{filter: " + Deposits.FILTER + ", dapps: " + POOLS + "}]"))
                    .build();
            System.out.println(HttpClient.newBuilder()
                    .version(HttpClient.Version.HTTP_1_1)
                    .build()
                    .send(file, HttpResponse.BodyHandlers.ofString())
                    .body());
            List<String> bodies = POOLS.stream()
                    .map(pool -> "{\"network\":\"local\",\"wallet\":\"%s\",\"calls\":[{\"to\":\"%s\",\"data\":\"%s\"}]}"
                            .formatted(Deposits.WALLET, pool, Deposits.DATA))
                    .toList();
            return new HttpLoad(
                            URI.create(trustlists.url() + "/trustlists/v1/evaluate"),
                            StandaloneService.ACCESS_KEY,
                            bodies,
                            "\"rule\":\"filter\"")
                    .measure(CONNECTIONS, WARM_UP, TIME);
        }
    }

    private static HttpLoad.Result contract(Anvil anvil) {
        String registry = anvil.deploy("TestRegistry", "");
        String filter = anvil.deploy("TestDepositFilter", "");
        for (int from = 0; from < POOLS.size(); from += LISTED_AT_ONCE) {
            Object[] words = Stream.concat(
                            Stream.of(64, filter, LISTED_AT_ONCE), POOLS.subList(from, from + LISTED_AT_ONCE).stream())
                    .toArray();
            anvil.send(registry, Calls.data("list(address[],address)", words));
        }
        Bytes deposit = Bytes.parse(Deposits.DATA);
        String padded = HexFormat.of().formatHex(Words.padRight(deposit.toArray()));
        List<String> bodies = POOLS.stream()
                .map(pool -> Calls.data(
                                "isAuthorised(address,address,address,bytes)",
                                Deposits.WALLET,
                                pool,
                                pool,
                                128,
                                deposit.length())
                        + padded)
                .map(data ->
                        "{\"jsonrpc\":\"2.0\",\"id\":1,\"method\":\"eth_call\",\"params\":[{\"to\":\"%s\",\"data\":\"%s\"},\"latest\"]}"
                                .formatted(registry, data))
                .toList();
        return new HttpLoad(URI.create(anvil.url() + "/"), "none", bodies, "0001\"")
                .measure(CONNECTIONS, Duration.ofSeconds(5), TIME);
    }
}
