package io.keystead.devstack.dev;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.keystead.client.KeysteadClient;
import io.keystead.devstack.errors.StackException;
import io.keystead.testbed.NodeRpc;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A client of a running stack's {@code /dev/} routes, in this process or another. */
public final class DevApi {
    public enum State {
        ABSENT,
        STARTING,
        READY
    }

    /** The proxy sets it on all of {@code /dev/}, which tells a stack from whatever else may hold the port. */
    public static final String MARK_HEADER = "Keystead-Local-Stack";

    private static final ObjectMapper JSON =
            new ObjectMapper().disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final Duration TIMEOUT = Duration.ofSeconds(60);

    private final String url;
    private @Nullable Faucet faucet;

    public DevApi(String url) {
        this.url = url;
    }

    public String url() {
        return url;
    }

    public State state() {
        try {
            HttpResponse<byte[]> response = get("/dev/info", Duration.ofSeconds(10));
            if (response.headers().firstValue(MARK_HEADER).isEmpty()) {
                return State.ABSENT;
            }
            return response.statusCode() == 200 ? State.READY : State.STARTING;
        } catch (IOException nothingListens) {
            return State.ABSENT;
        }
    }

    public StackInfo info() {
        return read("/dev/info", StackInfo.class);
    }

    /** Newest first. */
    public List<DevMail> mail(String address) {
        return List.of(read("/dev/mail?to=" + URLEncoder.encode(address, UTF_8), DevMail[].class));
    }

    public synchronized Faucet faucet() {
        if (faucet == null) {
            StackInfo.Evm evm = info().evm();
            faucet = new Faucet(new NodeRpc(evm.rpcUrl()), evm.token());
        }
        return faucet;
    }

    /** Gives the local USDC, which has EIP-3009, where {@link #faucet} gives TEST. */
    public Faucet usdcFaucet() {
        StackInfo.Evm evm = info().evm();
        return new Faucet(new NodeRpc(evm.rpcUrl()), evm.usdc());
    }

    /** A client of a project whose access key is its id followed by {@code -access-key}. */
    public KeysteadClient.Builder client(String project) {
        return KeysteadClient.builder(url, project, project + "-access-key");
    }

    /** A new device, signed in by email, with the user's oldest wallet active. */
    public KeysteadClient signIn(String project, String email) {
        KeysteadClient client = client(project).build();
        client.wallet().completeEmailAuth(requestCode(client, email));
        return client;
    }

    /** A new token of the project's own login, for the app's id of a user. It signs in once. */
    public String appToken(String project, String userId) {
        return read("/dev/jwt?project=" + project + "&sub=" + URLEncoder.encode(userId, UTF_8), DevToken.class)
                .token();
    }

    /** Starts an email sign-in, and reads the code from the mailbox. */
    public String requestCode(KeysteadClient client, String email) {
        int before = codes(email).size();
        client.wallet().startEmailAuth(email);
        return Polling.until("the sign-in mail", TIMEOUT, () -> codes(email), codes -> codes.size() > before)
                .get(0);
    }

    /** The sign-in codes among an address's mail, newest first. */
    public List<String> codes(String email) {
        return mail(email).stream()
                .map(DevMail::subject)
                .filter(subject -> subject.matches("\\d{6} .*"))
                .map(subject -> subject.substring(0, 6))
                .toList();
    }

    /** Waits for the newest mail with an approval link whose text holds these words, and returns the link. */
    public String approvalLink(String guardian, String words) {
        Pattern link = Pattern.compile(Pattern.quote(url) + "/wallet/approve/\\S+");
        return Polling.until(
                        "the approval mail",
                        TIMEOUT,
                        () -> mail(guardian).stream()
                                .map(DevMail::text)
                                .filter(text -> text.contains(words))
                                .flatMap(text -> link.matcher(text).results())
                                .map(MatchResult::group)
                                .findFirst(),
                        Optional::isPresent)
                .orElseThrow();
    }

    /** Does what the approval page's Approve button does. */
    public void approve(String link) {
        String body = JSON.createObjectNode()
                .put("token", URI.create(link).getFragment())
                .toString();
        HttpRequest request = HttpRequest.newBuilder(URI.create(url + "/v1/approvals/approve"))
                .timeout(TIMEOUT)
                .POST(HttpRequest.BodyPublishers.ofString(body))
                .build();
        HttpResponse<String> response =
                HTTP.sendAsync(request, HttpResponse.BodyHandlers.ofString()).join();
        if (response.statusCode() != 200) {
            throw new StackException("The approval was refused: " + response.body());
        }
    }

    private <T> T read(String path, Class<T> type) {
        try {
            HttpResponse<byte[]> response = get(path, TIMEOUT);
            if (response.statusCode() != 200) {
                throw new StackException(url + path + " answered " + new String(response.body(), UTF_8));
            }
            return JSON.readValue(response.body(), type);
        } catch (IOException e) {
            throw new StackException("The stack at " + url + " did not answer.", e);
        }
    }

    private HttpResponse<byte[]> get(String path, Duration limit) throws IOException {
        try {
            return HTTP.send(
                    HttpRequest.newBuilder(URI.create(url + path))
                            .timeout(limit)
                            .build(),
                    HttpResponse.BodyHandlers.ofByteArray());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new StackException("Interrupted while asking " + url, e);
        }
    }
}
