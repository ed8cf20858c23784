package io.keystead.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.keystead.client.credentials.RequestSignature;
import io.keystead.client.wallet.WalletClient;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;

/** Records requests and answers them from a script. The acceptance tests run the client against the real services. */
final class ScriptedServer implements AutoCloseable {
    record Request(String path, String accessKey, String signature, String body) {
        String method() {
            return path.substring(path.lastIndexOf('/') + 1);
        }
    }

    private record Reply(int status, String body) {}

    static final String ADDRESS = "0x70997970C51812dc3A010C7d01b50e0d17dc79C8";
    static final String WALLET = wallet("w1", "ethereum");
    static final String CREDENTIAL = "{'credentialId':'0x04ab','expiresAt':'2999-01-01T00:00:00Z','isCaller':true}";
    static final String ETHER_FEE =
            "{'token':{'symbol':'ETH','type':'native'},'value':'21000','displayValue':'0.000000000000021'}";

    private static final Map<String, String> USUAL = Map.ofEntries(
            Map.entry("CommitVerifier", "{'verifier':'v-1','challenge':'ch-4f9a'}"),
            Map.entry("CompleteAuth", signedIn("'wallets':[]")),
            Map.entry("CreateWallet", "{'wallet':" + WALLET + "}"),
            Map.entry("UseWallet", "{'wallet':" + WALLET + "}"),
            Map.entry("ListWallets", "{'wallets':[" + WALLET + "]}"),
            Map.entry("SignMessage", "{'signature':'0x01'}"),
            Map.entry("SignTypedData", "{'signature':'0x02'}"),
            Map.entry("GetIDToken", "{'idToken':'a.b.c'}"),
            Map.entry("PrepareEthereumTransaction", quote("t1", false, ETHER_FEE)),
            Map.entry("PrepareEthereumContractCall", quote("t2", true, "")),
            Map.entry("Execute", "{'status':'pending'}"),
            Map.entry("TransactionStatus", "{'status':'executed','txnHash':'0xaa'}"),
            Map.entry("ListAccess", "{'credentials':[" + CREDENTIAL + "]}"),
            Map.entry("RevokeAccess", "{'ok':true}"),
            Map.entry("IsValidMessageSignature", "{'isValid':true}"),
            Map.entry("IsValidTypedDataSignature", "{'isValid':false}"),
            Map.entry("GetTokenBalances", "{'page':{'page':0,'pageSize':40,'more':false},'balances':[]}"),
            Map.entry("GetNativeTokenBalance", "{'balance':{'balance':'7'}}"));

    private final List<Request> requests = new CopyOnWriteArrayList<>();
    private final Map<String, Queue<Reply>> script = new ConcurrentHashMap<>();
    private final HttpServer server;

    ScriptedServer() {
        System.setProperty("sun.net.httpserver.nodelay", "true");
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.createContext("/", this::serve);
        server.start();
    }

    static String wallet(String id, String type) {
        return "{'id':'%s','type':'%s','address':'%s'}".formatted(id, type, ADDRESS);
    }

    static String signedIn(String wallets) {
        return "{'identity':{'type':'email','sub':'user@example.com'},'credential':" + CREDENTIAL + "," + wallets + "}";
    }

    static String quote(String txnId, boolean sponsored, String feeOptions) {
        return "{'txnId':'%s','status':'quoted','sponsored':%s,'feeOptions':[%s],'expiresAt':'2999-01-01T00:00:00Z'}"
                .formatted(txnId, sponsored, feeOptions);
    }

    InetSocketAddress address() {
        return server.getAddress();
    }

    KeysteadClient.Builder client() {
        return KeysteadClient.builder(
                "http://127.0.0.1:" + server.getAddress().getPort() + "/", "dev", "dev-access-key");
    }

    WalletClient signedInWallet() {
        WalletClient wallet = client().build().wallet();
        wallet.startEmailAuth("user@example.com");
        wallet.completeEmailAuth("042917");
        return wallet;
    }

    /** Queues one reply, in JSON with single quotes. When the queue is empty the method has its usual reply. */
    void answer(String method, int status, String body) {
        script.computeIfAbsent(method, unused -> new ConcurrentLinkedQueue<>()).add(new Reply(status, body));
    }

    void refuse(String method, int status, int code, String reason, boolean retryable) {
        answer(
                method,
                status,
                "{'error':'Refused','code':%d,'message':'Because','reason':'%s','retryable':%s}"
                        .formatted(code, reason, retryable));
    }

    List<Request> requests() {
        return List.copyOf(requests);
    }

    List<String> bodies(String method) {
        return requests.stream()
                .filter(request -> request.method().equals(method))
                .map(request -> request.body().replace('"', '\''))
                .toList();
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private void serve(HttpExchange exchange) throws IOException {
        try (exchange) {
            var request = new Request(
                    exchange.getRequestURI().getPath(),
                    exchange.getRequestHeaders().getFirst("X-Access-Key"),
                    exchange.getRequestHeaders().getFirst(RequestSignature.HEADER),
                    new String(exchange.getRequestBody().readAllBytes(), UTF_8));
            requests.add(request);
            Reply scripted =
                    script.getOrDefault(request.method(), new ArrayDeque<>()).poll();
            Reply reply = scripted == null ? new Reply(200, USUAL.get(request.method())) : scripted;
            if (reply.status() == 429) {
                exchange.getResponseHeaders().set("Retry-After", "3");
            }
            exchange.sendResponseHeaders(reply.status(), 0);
            exchange.getResponseBody().write(reply.body().replace('\'', '"').getBytes(UTF_8));
        }
    }
}
