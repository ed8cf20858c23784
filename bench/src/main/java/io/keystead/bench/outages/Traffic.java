package io.keystead.bench.outages;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.keystead.bench.measure.Calls;
import io.keystead.bench.measure.Work;
import io.keystead.bench.sending.Payer;
import io.keystead.client.KeysteadClient;
import io.keystead.client.credentials.CredentialSigner;
import io.keystead.client.credentials.P256CredentialSigner;
import io.keystead.client.credentials.RequestSignature;
import io.keystead.client.errors.OmsSdkException;
import io.keystead.client.transactions.TransactionMode;
import io.keystead.client.wallet.WalletClient;
import io.keystead.devstack.dev.DevApi;
import io.keystead.devstack.dev.Faucet;
import io.keystead.evm.Bytes;
import io.keystead.evm.crypto.PersonalMessage;
import java.math.BigInteger;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;

/** Users who sign, sign up and pay, and a thief who replays their requests. It remembers all that was acknowledged. */
final class Traffic {
    private static final int SIGNERS = 16;
    private static final int PAYERS = 4;
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    record User(String email, String walletId, String address) {}

    record Payment(Payer payer, String payee, String txnId) {}

    record Signed(String digest, HttpRequest request) {}

    final List<User> users = Collections.synchronizedList(new ArrayList<>());
    final List<Payment> payments = Collections.synchronizedList(new ArrayList<>());
    final List<Signed> signatures = Collections.synchronizedList(new ArrayList<>());
    final AtomicInteger replaysRefused = new AtomicInteger();
    final AtomicInteger replaysPassed = new AtomicInteger();

    /** How often each status other than 200 answered a request to sign. Zero stands for no answer. */
    final Map<Integer, Integer> refusals = new ConcurrentSkipListMap<>();

    private final DevApi dev;
    private final AtomicLong counter = new AtomicLong();
    private final AtomicLong lastSignature = new AtomicLong(System.nanoTime());
    private final AtomicLong longestGap = new AtomicLong();
    private final CompletableFuture<?> running;
    private volatile boolean stopped;

    Traffic(DevApi dev) {
        this.dev = dev;
        List<Runnable> steps = new ArrayList<>(List.of(this::signUp, this::replay));
        Stream.generate(this::signer).limit(SIGNERS).forEach(steps::add);
        Stream.generate(this::payer).limit(PAYERS).forEach(steps::add);
        running = CompletableFuture.runAsync(
                () -> Work.inParallel(steps.size(), i -> repeat(steps.get(i))), job -> new Thread(job).start());
    }

    /** The longest time without a signature since this was last asked. */
    Duration takeLongestGap() {
        return Duration.ofNanos(longestGap.getAndSet(0));
    }

    /** Returns once every kind of work has succeeded anew. */
    void awaitService() {
        int signed = signatures.size();
        int joined = users.size();
        int paid = payments.size();
        Work.until(
                "service to return",
                Duration.ofMinutes(2),
                () -> signatures.size() > signed + SIGNERS
                        && users.size() > joined + 1
                        && payments.size() > paid + PAYERS);
    }

    void stop() {
        stopped = true;
        running.join();
    }

    private boolean repeat(Runnable step) {
        while (!stopped) {
            step.run();
        }
        return true;
    }

    private WalletClient newUser(CredentialSigner key) {
        String email = "user-" + counter.incrementAndGet() + "@example.com";
        KeysteadClient client = dev.client("dev").credentialSigner(key).build();
        client.wallet().completeEmailAuth(dev.requestCode(client, email));
        users.add(new User(
                email,
                client.wallet().session().orElseThrow().wallet().id(),
                client.wallet().walletAddress()));
        return client.wallet();
    }

    private void signUp() {
        try {
            newUser(new P256CredentialSigner());
        } catch (OmsSdkException notAcknowledged) {
            // Nothing was promised, so there is nothing to remember.
        }
        Work.pause(250);
    }

    private Runnable signer() {
        var key = new P256CredentialSigner();
        String walletId = newUser(key).session().orElseThrow().wallet().id();
        String path = "/rpc/Wallet/SignMessage";
        return () -> {
            String message = "message " + counter.incrementAndGet();
            byte[] body = "{\"network\":\"local\",\"walletId\":\"%s\",\"message\":\"%s\"}"
                    .formatted(walletId, message)
                    .getBytes(UTF_8);
            HttpRequest request = HttpRequest.newBuilder(URI.create(dev.url() + path))
                    .timeout(Duration.ofMinutes(1))
                    .header("X-Access-Key", "dev-access-key")
                    .header(RequestSignature.HEADER, RequestSignature.of(key, "dev", path, body))
                    .POST(HttpRequest.BodyPublishers.ofByteArray(body))
                    .build();
            int status = send(request);
            if (status == 200) {
                signatures.add(
                        new Signed(Bytes.of(PersonalMessage.digest(message)).toString(), request));
                long now = System.nanoTime();
                longestGap.accumulateAndGet(now - lastSignature.getAndSet(now), Math::max);
            } else {
                refusals.merge(status, 1, Integer::sum);
            }
            Work.pause(status == 200 ? 20 : 100);
        };
    }

    private Runnable payer() {
        WalletClient wallet = newUser(new P256CredentialSigner());
        dev.faucet().giveEther(wallet.walletAddress(), Faucet.ether("10"));
        var payer = new Payer(wallet);
        return () -> {
            long number = counter.incrementAndGet();
            String payee = Calls.address(number);
            TransactionMode mode = number % 2 == 0 ? TransactionMode.NATIVE : TransactionMode.RELAYER;
            payments.add(new Payment(payer, payee, payer.pay(payee, BigInteger.ONE, mode)));
            Work.pause(1000);
        };
    }

    /** Half are the very latest, which a crash would be the first to forget. */
    private void replay() {
        int count = signatures.size();
        if (count > 0) {
            var dice = ThreadLocalRandom.current();
            int status = send(signatures
                    .get(dice.nextBoolean() ? count - 1 : dice.nextInt(count))
                    .request());
            (status == 200 ? replaysPassed : replaysRefused).incrementAndGet();
        }
        Work.pause(10);
    }

    private static int send(HttpRequest request) {
        return HTTP.sendAsync(request, HttpResponse.BodyHandlers.discarding())
                .thenApply(HttpResponse::statusCode)
                .exceptionally(unanswered -> 0)
                .join();
    }
}
