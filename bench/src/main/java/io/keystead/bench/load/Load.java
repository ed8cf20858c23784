package io.keystead.bench.load;

import io.keystead.bench.measure.Work;
import io.keystead.client.errors.OmsSdkException;
import io.keystead.client.server.ServerClient;
import io.keystead.devstack.LocalStack;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** The work that goes on during an outage or an upgrade. */
public final class Load implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(90);

    private final LocalStack stack;
    private final Chain chain;
    private final Users users;
    private final Signing signing;
    private final Payments payments;
    private final List<Activity> activities = new ArrayList<>();
    private final List<Thread> threads = new ArrayList<>();
    private final AtomicLong steps = new AtomicLong();
    private final Map<String, Integer> surprises = new ConcurrentHashMap<>();
    private @Nullable Webhooks webhooks;
    private volatile boolean stopped;

    /** Starts all that release 0.1.0 can do: sign-ins, signatures, replays, payments, a session, approvals and indexing. */
    public Load(LocalStack stack) {
        this.stack = stack;
        chain = new Chain(stack.node(), stack.info().evm().token());
        users = new Users(stack);
        signing = new Signing(stack, users);
        payments = new Payments(users, chain);
        start(
                users,
                signing,
                payments,
                new SessionPayments(stack.url(), users, chain),
                new HeldPayments(stack.dev(), chain),
                new Indexing(stack.dev(), users, chain));
    }

    /** Adds a backend's payouts, its webhook and deposits. These users, who must hold nothing yet, get deposits too. */
    public void addBackend(ServerClient server, List<User> depositors) {
        var endpoint = new Webhooks(server);
        webhooks = endpoint;
        start(new Payouts(server, chain), new Deposits(server, chain, depositors, endpoint::ledger));
    }

    /** Every user of the project {@code dev} whose sign-up has been acknowledged. */
    public List<User> users() {
        return users.all();
    }

    /** The users who have only signed up, and so hold nothing. */
    public List<User> idleUsers() {
        return users.idle();
    }

    /** The payments that users have made with their own credentials. */
    public List<Payment> payments() {
        return payments.all();
    }

    public Chain chain() {
        return chain;
    }

    /** Makes a change, waits until every kind of work has succeeded anew, and prints the longest pause in signing. */
    public void during(String what, Runnable change) {
        long started = System.nanoTime();
        signing.takeLongestGap();
        change.run();
        awaitService();
        System.out.printf(
                "%s (%.0f s). The longest pause in signing: %,d ms%n",
                what, Work.secondsSince(started), signing.takeLongestGap().toMillis());
    }

    /** Returns once every kind of work has succeeded anew. */
    public void awaitService() {
        List<Integer> before = activities.stream().map(Activity::progress).toList();
        for (int i = 0; i < activities.size(); i++) {
            Activity activity = activities.get(i);
            // Each thread may have had one answer on its way.
            int enough = before.get(i) + activity.steps().size() + 1;
            Work.until(
                    activity.getClass().getSimpleName() + " to go on", PATIENCE, () -> activity.progress() >= enough);
        }
    }

    /** Stops the work, and holds all that was acknowledged against the database, Kafka and the chain. */
    public List<Check> finish() {
        stopped = true;
        Work.until("the load to stop", PATIENCE, () -> threads.stream().noneMatch(Thread::isAlive));
        long failed = surprises.values().stream().mapToLong(Integer::longValue).sum();
        List<Check> checks = new ArrayList<>();
        checks.add(new Check("steps met no refusal that forbids a retry", steps.get() - failed, steps.get()));
        activities.forEach(activity -> checks.addAll(activity.settle()));
        Events events = Events.read(stack);
        if (webhooks != null) {
            checks.addAll(webhooks.reconcile(events));
        }
        activities.forEach(activity -> checks.addAll(activity.reconcile(events)));
        checks.add(events.noDeadLetters());
        return checks;
    }

    @Override
    public void close() {
        stopped = true;
        if (webhooks != null) {
            webhooks.close();
        }
    }

    private void start(Activity... added) {
        for (Activity activity : added) {
            activities.add(activity);
            for (Runnable step : activity.steps()) {
                var thread = new Thread(() -> repeat(activity, step));
                thread.setDaemon(true);
                threads.add(thread);
                thread.start();
            }
        }
    }

    private void repeat(Activity activity, Runnable step) {
        while (!stopped) {
            steps.incrementAndGet();
            try {
                step.run();
            } catch (RuntimeException failure) {
                // A failure that may be retried promised nothing, so there is nothing to remember.
                if (!(failure instanceof OmsSdkException refusal && refusal.retryable())) {
                    String surprise = activity.getClass().getSimpleName() + " failed: " + failure;
                    if (surprises.merge(surprise, 1, Integer::sum) == 1) {
                        System.out.println(surprise);
                    }
                }
                Work.pause(250);
            }
        }
    }
}
