package io.keystead.bench.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.keystead.bench.measure.Database;
import io.keystead.bench.measure.Work;
import io.keystead.client.credentials.CredentialSigner;
import io.keystead.client.credentials.P256CredentialSigner;
import io.keystead.client.credentials.RequestSignature;
import io.keystead.devstack.LocalStack;
import io.keystead.evm.Bytes;
import io.keystead.evm.crypto.PersonalMessage;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicLong;

/** Users who sign messages, and a client that replays their requests. */
final class Signing implements Activity {
    private static final int SIGNERS = 16;
    private static final String PATH = "/rpc/Wallet/SignMessage";
    private static final Set<Integer> UNAVAILABLE = Set.of(0, 502, 503);
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private record Signed(String digest, HttpRequest request) {}

    private final LocalStack stack;
    private final List<Runnable> steps = new ArrayList<>();
    private final List<Signed> signatures = Collections.synchronizedList(new ArrayList<>());
    private final AtomicLong messages = new AtomicLong();
    private final AtomicLong replays = new AtomicLong();
    private final AtomicLong replaysPassed = new AtomicLong();
    private final AtomicLong lastSignature = new AtomicLong(System.nanoTime());
    private final AtomicLong longestGap = new AtomicLong();

    /** How often each status other than 200 answered a request to sign. Zero stands for no answer. */
    private final Map<Integer, Integer> refusals = new ConcurrentSkipListMap<>();

    Signing(LocalStack stack, Users users) {
        this.stack = stack;
        steps.add(this::replay);
        for (int i = 0; i < SIGNERS; i++) {
            var key = new P256CredentialSigner();
            String walletId = users.signUp(key).walletId();
            steps.add(() -> sign(key, walletId));
        }
    }

    /** The longest time without a signature since this was last asked. */
    Duration takeLongestGap() {
        return Duration.ofNanos(longestGap.getAndSet(0));
    }

    @Override
    public List<Runnable> steps() {
        return steps;
    }

    @Override
    public int progress() {
        return signatures.size();
    }

    @Override
    public List<Check> settle() {
        System.out.println("Refusals to sign, by status: " + refusals);
        long unavailable = UNAVAILABLE.stream()
                .mapToLong(status -> refusals.getOrDefault(status, 0))
                .sum();
        return List.of(
                new Check(
                        "requests to sign were served, or met an unavailable service",
                        signatures.size() + unavailable,
                        messages.get()),
                new Check("replays were refused", replays.get() - replaysPassed.get(), replays.get()));
    }

    @Override
    public List<Check> reconcile(Events events) {
        List<String> digests = signatures.stream().map(Signed::digest).toList();
        try (Database database = new Database(stack.postgres())) {
            Set<String> recordedOnce = Set.of(database.value("""
                    select string_agg('0x' || encode(digest, 'hex'), ' ')
                    from (select digest from signing.audit_record group by digest having count(*) = 1) once""").split(" ", -1));
            return List.of(
                    Check.of("signatures have one audit record", digests, recordedOnce::contains),
                    Check.of(
                            "signatures have their event",
                            digests,
                            events.values("signature.created", "digest")::contains));
        }
    }

    private void sign(CredentialSigner key, String walletId) {
        String message = "message " + messages.incrementAndGet();
        byte[] body = "{\"network\":\"local\",\"walletId\":\"%s\",\"message\":\"%s\"}"
                .formatted(walletId, message)
                .getBytes(UTF_8);
        HttpRequest request = HttpRequest.newBuilder(URI.create(stack.url() + PATH))
                .timeout(Duration.ofMinutes(1))
                .header("X-Access-Key", "dev-access-key")
                .header(RequestSignature.HEADER, RequestSignature.of(key, "dev", PATH, body))
                .POST(HttpRequest.BodyPublishers.ofByteArray(body))
                .build();
        int status = send(request);
        if (status == 200) {
            signatures.add(new Signed(Bytes.of(PersonalMessage.digest(message)).toString(), request));
            long now = System.nanoTime();
            longestGap.accumulateAndGet(now - lastSignature.getAndSet(now), Math::max);
        } else {
            refusals.merge(status, 1, Integer::sum);
        }
        // This leaves two cores the time to start a replica beside the load.
        Work.pause(500);
    }

    /** Half are the very latest, which a crash would be the first to forget. */
    private void replay() {
        int count = signatures.size();
        if (count > 0) {
            var dice = ThreadLocalRandom.current();
            replays.incrementAndGet();
            Signed signed = signatures.get(dice.nextBoolean() ? count - 1 : dice.nextInt(count));
            if (send(signed.request()) == 200) {
                replaysPassed.incrementAndGet();
            }
        }
        Work.pause(100);
    }

    private static int send(HttpRequest request) {
        return HTTP.sendAsync(request, HttpResponse.BodyHandlers.discarding())
                .thenApply(HttpResponse::statusCode)
                .exceptionally(unanswered -> 0)
                .join();
    }
}
