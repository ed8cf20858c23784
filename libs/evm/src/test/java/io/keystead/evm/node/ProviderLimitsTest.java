package io.keystead.evm.node;

import static io.keystead.evm.testing.Chain.failure;
import static io.keystead.evm.testing.Chain.get;
import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.evm.Bytes;
import io.keystead.evm.Words;
import io.keystead.evm.node.NodeException.Kind;
import io.keystead.evm.testing.Chain;
import io.keystead.evm.testing.Json;
import io.keystead.testbed.Fault;
import io.keystead.testbed.FaultProxy;
import io.smallrye.mutiny.Uni;
import java.math.BigInteger;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The client behind a provider's batch cap and rate limit. Each request hashes its own number. */
class ProviderLimitsTest {
    @RegisterExtension
    static final Chain chain = new Chain();

    private static final String HASH = "web3_sha3";
    private static final String BROADCAST = "eth_sendRawTransaction";

    @AutoClose
    private final FaultProxy proxy = FaultProxy.before(chain.anvil.url());

    private final RpcClient client = chain.client(1, proxy.url());

    @ParameterizedTest
    @CsvSource({"1, 150", "3, 50", "10, 15", "64, 3"})
    void theBatchCapIsLearnt(int cap, int requestsNeeded) {
        proxy.provider().batchCap(cap);
        for (int round = 0; round < 7; round++) {
            assertHashed(get(client.batch(hashes(150))), 150);
        }
        int before = proxy.httpRequests();

        assertHashed(get(client.batch(hashes(150))), 150);
        assertThat(proxy.httpRequests() - before).isEqualTo(requestsNeeded);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            200 | [{'id':0,'error':{'code':-32600,'message':'batch limit 2 exceeded (can increase by --rpc.batch.limit). Requested batch of size: 4'}}]
            200 | {'id':null,'error':{'code':-32010,'message':'The batch request was too large'}}
            503 | {'id':null,'error':{'code':-32005,'message':'Batch size limit exceeded'}}
            200 | {'id':null,'error':{'code':-32005,'message':'Number of requests exceeds max batch size'}}
            500 | [{'id':0,'error':{'code':31,'message':'Batch of more than 3 requests are not allowed on free tier'}}]
            200 | {'id':null,'error':{'code':-32011,'message':'The batch response was too large'}}
            400 | {'id':null,'error':{'code':-32600,'message':'Invalid request'}}
            413 | 'Request Entity Too Large'
            """)
    void everyKindOfRefusalSplitsTheBatch(int status, String reply) {
        var seen = new AtomicInteger();
        Fault refusal = Fault.answer(status, Json.parse(reply).toString());
        proxy.intercept(request -> request.is(HASH) && seen.incrementAndGet() == 1 ? refusal : Fault.pass());

        assertHashed(get(client.batch(hashes(4))), 4);
        assertThat(proxy.httpRequests()).as("chain id, refusal and two parts").isEqualTo(4);
    }

    @Test
    void oneCallThatSpoilsItsBatchDoesNotLowerTheCap() {
        get(client.batch(hashes(50)));
        Fault invalid = Fault.answer(400, "{\"id\":null,\"error\":{\"code\":-32602,\"message\":\"bad argument 1\"}}");
        proxy.intercept(request -> request.is("eth_gasPrice") ? invalid : Fault.pass());
        List<RpcRequest> spoilt = new ArrayList<>(hashes(7));
        spoilt.add(RpcRequest.of("eth_gasPrice"));

        List<RpcResult> results = get(client.batch(spoilt));
        assertHashed(results.subList(0, 7), 7);
        assertThat(results.get(7).error()).isPresent();

        int before = proxy.httpRequests();
        get(client.batch(hashes(50)));
        assertThat(proxy.httpRequests() - before).isEqualTo(1);
    }

    @Test
    void aPacedCallDoesNotGoBackToAUrlThatIsDown() {
        try (FaultProxy down = FaultProxy.before(chain.anvil.url())) {
            down.intercept(request -> Fault.dropRequest());
            var seen = new AtomicInteger();
            proxy.intercept(request ->
                    request.is(HASH) && seen.incrementAndGet() <= 3 ? new Fault.Answer(429, "", "0") : Fault.pass());

            assertHashed(get(chain.client(1, down.url(), proxy.url()).batch(hashes(1))), 1);
            assertThat(down.httpRequests()).isEqualTo(1);
        }
    }

    @Test
    void broadcastsReachTheNodeInOrder() {
        List<Bytes> arrived = new CopyOnWriteArrayList<>();
        proxy.provider().batchCap(3);
        proxy.intercept(request -> {
            if (request.is(BROADCAST)) {
                arrived.add(Quantity.bytes(request.params().path(0)));
            }
            return Fault.pass();
        });
        List<Bytes> sent =
                IntStream.range(0, 60).mapToObj(ProviderLimitsTest::input).toList();

        get(client.batch(sent.stream().map(raw -> RpcRequest.of(BROADCAST, raw)).toList()));

        assertThat(arrived).isEqualTo(sent);
    }

    @Test
    void concurrentCallsShareRequestsButLogQueriesDoNot() {
        proxy.provider().latency(Duration.ofMillis(100));

        assertHashed(get(separately(client, hashes(300))), 300);
        assertThat(proxy.httpRequests()).isLessThan(100);

        int before = proxy.httpRequests();
        get(separately(
                client,
                IntStream.range(0, 20)
                        .mapToObj(i -> RpcRequest.of("eth_getLogs", Map.of()))
                        .toList()));
        assertThat(proxy.httpRequests() - before).isEqualTo(20);
    }

    @ParameterizedTest
    @CsvSource({"false", "true"})
    void oneCallsOutageFailsNoOther(boolean takesTheWholeRequest) {
        proxy.provider().latency(Duration.ofMillis(100));
        Fault outage = takesTheWholeRequest ? Fault.dropRequest() : Fault.error(-32002, "request timed out");
        proxy.intercept(request -> request.is("eth_gasPrice") ? outage : Fault.pass());
        CompletableFuture<?> doomed = client.call("eth_gasPrice").subscribeAsCompletionStage();

        assertHashed(get(separately(client, hashes(20))), 20);
        assertThat(failure(Uni.createFrom().completionStage(doomed)).kind()).isEqualTo(Kind.UNREACHABLE);
        if (!takesTheWholeRequest) {
            assertThat(proxy.count(HASH)).isEqualTo(20);
        }
    }

    @Test
    void aRateLimitIsLearntAndUsesUpNoAttempt() {
        proxy.provider().callsPerSecond(25);

        assertHashed(get(separately(client, hashes(64))), 64);
        assertThat(proxy.provider().rateLimitedRequests()).isPositive();
        assertThat(proxy.count(HASH)).isLessThan(3 * 64);
    }

    @Test
    void onlyTheCallsThatWereRateLimitedAreRepeated() {
        var seen = new AtomicInteger();
        proxy.intercept(request -> request.is(HASH) && seen.incrementAndGet() % 5 == 0 && seen.get() <= 10
                ? Fault.error(429, "Your app has exceeded its compute units per second capacity.")
                : Fault.pass());

        assertHashed(get(client.batch(hashes(10))), 10);
        assertThat(proxy.count(HASH)).isEqualTo(12);
    }

    @Test
    void nothingIsSentUntilRetryAfterHasPassed() {
        List<Long> arrivals = new CopyOnWriteArrayList<>();
        proxy.intercept(request -> request.is(HASH) && arrivals.add(System.nanoTime()) && arrivals.size() == 1
                ? new Fault.Answer(429, "", "2")
                : Fault.pass());

        assertHashed(get(client.batch(hashes(1))), 1);
        assertThat(Duration.ofNanos(arrivals.get(1) - arrivals.get(0))).isGreaterThanOrEqualTo(Duration.ofSeconds(2));
    }

    @Test
    void aPauseLongerThanCallsMayWaitFailsThemOrSendsThemToTheNextUrl() {
        proxy.intercept(request -> request.is(HASH) ? new Fault.Answer(429, "", "3600") : Fault.pass());
        RpcClient patient = chain.client(5, proxy.url());

        assertThat(failure(patient.batch(hashes(1))).kind()).isEqualTo(Kind.RATE_LIMITED);
        assertThat(failure(patient.batch(hashes(1))).kind()).isEqualTo(Kind.RATE_LIMITED);
        assertThat(proxy.count(HASH)).isEqualTo(1);
        assertHashed(get(chain.client(1, proxy.url(), chain.anvil.url()).batch(hashes(5))), 5);
    }

    @Test
    void broadcastsAndHeadPollsPassAFloodAndItsExcessIsTurnedAway() {
        List<String> sent = new CopyOnWriteArrayList<>();
        RpcListener listener = new RpcListener() {
            @Override
            public void sent(String method) {
                sent.add(method);
            }
        };
        var options = new RpcClient.Options(Chain.PATIENCE, 1, Duration.ZERO, 10, listener);
        List<URI> urls = List.of(URI.create(proxy.url()));
        try (var budgeted = new RpcClient(chain.vertx, "eth_chainId", BigInteger.valueOf(chain.id), urls, options)) {
            var flood = hashes(300).stream()
                    .map(request -> budgeted.batch(List.of(request)).subscribeAsCompletionStage())
                    .toList();

            get(budgeted.call("eth_blockNumber"));
            get(budgeted.batch(List.of(RpcRequest.of(BROADCAST, input(0)))));

            assertThat(sent.indexOf(BROADCAST)).isBetween(1, 40);
            assertThat(flood.get(80)).isNotDone();
            assertThat(failure(Uni.createFrom().completionStage(flood.get(299))).kind())
                    .isEqualTo(Kind.RATE_LIMITED);
        }
    }

    private static Uni<List<RpcResult>> separately(RpcClient client, List<RpcRequest> requests) {
        return Uni.join()
                .all(requests.stream()
                        .map(request -> client.call(
                                        request.method(), request.params().toArray())
                                .map(RpcResult::of))
                        .toList())
                .andFailFast();
    }

    private static List<RpcRequest> hashes(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> RpcRequest.of(HASH, input(i)))
                .toList();
    }

    private static Bytes input(int number) {
        return Bytes.of(Words.of(number));
    }

    private static void assertHashed(List<RpcResult> results, int count) {
        assertThat(results.stream().map(result -> Quantity.bytes(result.value())))
                .containsExactlyElementsOf(IntStream.range(0, count)
                        .mapToObj(i -> input(i).keccak())
                        .toList());
    }
}
