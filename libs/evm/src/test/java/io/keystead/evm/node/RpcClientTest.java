package io.keystead.evm.node;

import static io.keystead.evm.testing.Chain.failure;
import static io.keystead.evm.testing.Chain.get;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.keystead.evm.Bytes;
import io.keystead.evm.Words;
import io.keystead.evm.node.NodeException.Kind;
import io.keystead.evm.testing.Chain;
import io.keystead.evm.testing.Json;
import io.keystead.testbed.Fault;
import io.keystead.testbed.FaultProxy;
import io.keystead.testbed.Loopback;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.core.Context;
import io.vertx.mutiny.core.Vertx;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class RpcClientTest {
    @RegisterExtension
    static final Chain chain = new Chain();

    private static final String METHOD = "eth_blockNumber";
    private static final RpcRequest REQUEST = RpcRequest.of(METHOD);

    private final FaultProxy first = FaultProxy.before(chain.anvil.url());
    private final FaultProxy second = FaultProxy.before(chain.anvil.url());

    @AfterEach
    void stopProxies() {
        first.close();
        second.close();
    }

    static List<Fault> outages() {
        return List.of(
                Fault.dropRequest(),
                Fault.dropReply(),
                Fault.answer(502, "<html>Bad Gateway</html>"),
                Fault.answer(401, "{\"error\":{\"code\":-32600,\"message\":\"Must be authenticated\"}}"),
                Fault.answer(429, ""),
                Fault.answer(302, ""),
                Fault.answer(200, ""),
                Fault.answer(200, "{\"jsonrpc\":\"2.0\",\"result\":\"0x"),
                Fault.answer(200, "{\"jsonrpc\":\"2.0\",\"id\":0}"),
                Fault.error(-32005, "project ID request rate exceeded"),
                Fault.error(-32002, "request timed out"),
                Fault.error(-32011, "no backend is currently healthy to serve traffic"));
    }

    @ParameterizedTest
    @MethodSource("outages")
    void anOutageMovesRequestsToTheNextUrlAndKeepsThemThere(Fault outage) {
        breakCalls(first, outage);
        RpcClient client = chain.client(1, first.url(), second.url());

        assertThat(get(client.call(METHOD)).asText()).isEqualTo("0x0");
        assertThat(get(client.call(METHOD)).asText()).isEqualTo("0x0");
        assertThat(first.count(METHOD)).isEqualTo(1);
        assertThat(second.count("eth_chainId")).isEqualTo(1);

        assertThat(get(chain.client(1, first.url(), second.url()).batch(List.of(REQUEST)))
                        .get(0)
                        .value()
                        .asText())
                .isEqualTo("0x0");
        assertThat(get(chain.client(1, first.url(), second.url()).callRaw(METHOD))
                        .toString())
                .contains("\"0x0\"");
        assertThat(second.count(METHOD)).isEqualTo(4);
    }

    @Test
    void everyUrlIsTriedInEveryAttemptAndThenTheFailureIsGiven() {
        breakCalls(first, Fault.answer(429, "slow down"));
        breakCalls(second, Fault.answer(429, "slow down"));

        assertThat(failure(chain.client(3, first.url(), second.url()).call(METHOD))
                        .kind())
                .isEqualTo(Kind.RATE_LIMITED);
        assertThat(List.of(first.count(METHOD), second.count(METHOD))).containsExactly(3, 3);
    }

    @Test
    void attemptsWaitTwiceAsLongEachTime() {
        List<Long> arrivals = new CopyOnWriteArrayList<>();
        first.intercept(request -> {
            if (request.is(METHOD)) {
                arrivals.add(System.nanoTime());
            }
            return request.is(METHOD) && arrivals.size() < 3 ? Fault.dropRequest() : Fault.pass();
        });

        assertThat(get(client(Chain.PATIENCE, 3, Duration.ofMillis(100)).call(METHOD))
                        .asText())
                .isEqualTo("0x0");
        assertThat(Duration.ofNanos(arrivals.get(1) - arrivals.get(0))).isGreaterThanOrEqualTo(Duration.ofMillis(100));
        assertThat(Duration.ofNanos(arrivals.get(2) - arrivals.get(1))).isGreaterThanOrEqualTo(Duration.ofMillis(200));
    }

    @Test
    void aRefusalIsNeitherRepeatedNorTakenElsewhere() {
        NodeException refusal =
                failure(chain.client(3, first.url(), second.url()).call("eth_noSuchMethod"));

        assertThat(refusal.kind()).isEqualTo(Kind.REFUSED);
        assertThat(refusal.code()).isEqualTo(-32601);
        assertThat(first.count("eth_noSuchMethod") + second.count("eth_noSuchMethod"))
                .isEqualTo(1);
    }

    @Test
    void aSilentNodeTimesOut() {
        first.intercept(request -> Fault.delay(Duration.ofHours(1)));
        NodeException failure =
                failure(client(Duration.ofMillis(200), 1, Duration.ZERO).call(METHOD));

        assertThat(failure.kind()).isEqualTo(Kind.UNREACHABLE);
        assertThat(failure).hasMessage("The node did not answer within 200 ms");
    }

    @Test
    void aNodeOfAnotherChainGetsNoRequest() {
        first.intercept(request -> Fault.rewrite(reply -> reply.put("result", "0x1")));

        assertThat(failure(chain.client(2, first.url()).call(METHOD)))
                .hasMessage("Node 1 serves chain 1, not chain 31337");
        assertThat(get(chain.client(1, first.url(), second.url()).call(METHOD)).asText())
                .isEqualTo("0x0");
        assertThat(first.count(METHOD)).isZero();
    }

    @Test
    void newUrlsTakeTheLaterCallsOnceTheirChainIsChecked() {
        RpcClient client = chain.client(1, first.url());
        get(client.call(METHOD));

        client.useUrls(List.of(URI.create(second.url())));
        get(client.call(METHOD));
        assertThat(List.of(first.count(METHOD), second.count(METHOD))).containsExactly(1, 1);

        first.intercept(request -> Fault.rewrite(reply -> reply.put("result", "0x1")));
        client.useUrls(List.of(URI.create(first.url())));
        assertThat(failure(client.call(METHOD))).hasMessageContaining("serves chain 1");
    }

    @Test
    void theChainIdIsCheckedAgainAfterAnOutage() {
        RpcClient client = chain.client(1, first.url());
        get(client.call(METHOD));
        first.intercept(request ->
                request.is(METHOD) ? Fault.dropRequest() : Fault.rewrite(reply -> reply.put("result", "0x1")));

        assertThat(failure(client.call(METHOD))).hasMessageContaining("connection");
        assertThat(failure(client.call(METHOD))).hasMessageContaining("serves chain 1");
    }

    @Test
    void aBatchKeepsItsOrderAndARefusalAffectsOnlyItself() {
        breakCalls(
                first,
                Fault.answer(
                        200,
                        Json.parse(
                                        "[{'id':2,'result':null},{'id':'1','error':{'code':-32000,'message':'no'}},{'id':0,'result':'0x7'}]")
                                .toString()));
        List<RpcResult> results = get(chain.client(1, first.url()).batch(List.of(REQUEST, REQUEST, REQUEST)));

        assertThat(results.get(0).value().asText()).isEqualTo("0x7");
        assertThatThrownBy(results.get(1)::value).hasMessage("no");
        assertThat(results.get(2).value().isNull()).isTrue();
        assertThat(get(chain.client(1, first.url()).batch(List.of()))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            [{'id':0,'result':'0x1'}]                                        | UNREACHABLE | malformed
            [{'id':null,'error':{'code':-32600,'message':'batch too large'}}] | REFUSED     | batch too large
            {'id':null,'error':{'code':-32600,'message':'no batches'}}        | REFUSED     | no batches
            """)
    void aBatchThatIsNotAnsweredInFullFails(String reply, Kind kind, String message) {
        breakCalls(first, Fault.answer(200, Json.parse(reply).toString()));
        NodeException failure = failure(chain.client(1, first.url()).batch(List.of(REQUEST, REQUEST)));

        assertThat(failure.kind()).isEqualTo(kind);
        assertThat(failure).hasMessageContaining(message);
    }

    @Test
    void anOversizedReplyIsRefusedAndTheClientGoesOn() {
        breakCalls(first, Fault.answer(200, " ".repeat(RpcClient.MAX_REPLY_BYTES + 1)));
        RpcClient client = chain.client(3, first.url());

        assertThat(failure(client.callRaw(METHOD))).hasMessageContaining("too big");
        assertThat(first.count(METHOD)).isEqualTo(1);
        assertThat(get(client.call("eth_getBlockByNumber", "0x99", false)).isNull())
                .isTrue();
    }

    @Test
    void onlyAStarknetCallHasTheLowerLimitOnItsReply() {
        first.intercept(request -> request.is("eth_chainId")
                ? Fault.pass()
                : Fault.rewrite(reply -> {
                    reply.remove("error");
                    return reply.put("result", "a".repeat(3 << 20));
                }));

        List<RpcResult> results = get(chain.client(1, first.url())
                .batch(List.of(RpcRequest.of("starknet_call"), RpcRequest.of("starknet_getEvents"))));

        assertThat(results.get(0).error())
                .hasValueSatisfying(
                        error -> assertThat(NodeException.isTooBig(error)).isTrue());
        assertThat(results.get(1).value().asText()).hasSize(3 << 20);
    }

    @Test
    void noFailureShowsTheUrlOrItsKeys() {
        String secrets = "/v2/path-secret?key=query%2Bsecret";
        String url = first.url().replace("//", "//user:pw1@") + secrets;
        String echo = "bad key path-secret, query%2Bsecret, query+secret or pw1 in " + url;
        List<NodeException> failures = new ArrayList<>();
        for (Fault fault : List.of(Fault.error(-32000, echo), Fault.answer(403, echo), Fault.dropRequest())) {
            first.reset();
            first.intercept(request -> fault);
            failures.add(failure(chain.client(1, url).call(METHOD)));
        }
        first.close();
        failures.add(failure(chain.client(1, url).call(METHOD)));

        assertThat(failures)
                .allSatisfy(failure -> assertThat(failure)
                        .hasNoCause()
                        .hasNoSuppressedExceptions()
                        .message()
                        .doesNotContain("secret", "pw1", Loopback.HOST));
    }

    @Test
    void moreCallsThanConnectionsAllGetTheirOwnAnswer() {
        RpcClient client = chain.node.rpc();
        List<Bytes> inputs =
                IntStream.range(0, 200).mapToObj(i -> Bytes.of(Words.of(i))).toList();
        List<Uni<Bytes>> calls = inputs.stream()
                .map(input -> client.call("web3_sha3", input).map(Quantity::bytes))
                .toList();

        assertThat(get(Uni.join().all(calls).andFailFast()))
                .isEqualTo(inputs.stream().map(Bytes::keccak).toList());
    }

    @Test
    void aResultArrivesOnTheSubscribersContextEvenAfterARetry() {
        first.intercept(request -> first.count(METHOD) == 1 && request.is(METHOD) ? Fault.dropRequest() : Fault.pass());
        RpcClient client = client(Chain.PATIENCE, 2, Duration.ofMillis(10));
        Context context = chain.vertx.getOrCreateContext();

        assertThat(get(client.call(METHOD)
                        .map(result -> Vertx.currentContext())
                        .runSubscriptionOn(context::runOnContext)))
                .isEqualTo(context);
    }

    @Test
    void aClosedClientFailsLikeAnUnreachableNode() {
        RpcClient client = chain.client(1, first.url());
        client.close();

        assertThat(failure(client.call(METHOD)).kind()).isEqualTo(Kind.UNREACHABLE);
    }

    private RpcClient client(Duration timeout, int attempts, Duration delay) {
        return new RpcClient(chain.vertx, chain.id, List.of(URI.create(first.url())), timeout, attempts, delay);
    }

    private static void breakCalls(FaultProxy proxy, Fault fault) {
        proxy.intercept(request -> request.is(METHOD) ? fault : Fault.pass());
    }
}
