package io.keystead.bench.load;

import io.keystead.bench.measure.Database;
import io.keystead.bench.measure.Work;
import io.keystead.client.credentials.CredentialSigner;
import io.keystead.client.credentials.P256CredentialSigner;
import io.keystead.devstack.LocalStack;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicLong;

/** People who sign up, and people who come back on a new device. */
final class Users implements Activity {
    private record Return(User before, String walletId) {}

    private final LocalStack stack;
    private final AtomicLong emails = new AtomicLong();
    private final List<User> all = new CopyOnWriteArrayList<>();
    private final List<User> idle = new CopyOnWriteArrayList<>();
    private final List<Return> returns = new CopyOnWriteArrayList<>();

    Users(LocalStack stack) {
        this.stack = stack;
    }

    User signUp(CredentialSigner key) {
        User user = User.signIn(stack.dev(), "dev", "user-" + emails.incrementAndGet() + "@example.com", key);
        all.add(user);
        return user;
    }

    User signUp() {
        return signUp(new P256CredentialSigner());
    }

    List<User> all() {
        return List.copyOf(all);
    }

    List<User> idle() {
        return List.copyOf(idle);
    }

    @Override
    public List<Runnable> steps() {
        return List.of(this::signUpAndComeBack);
    }

    @Override
    public int progress() {
        return returns.size();
    }

    @Override
    public List<Check> settle() {
        try (Database database = new Database(stack.postgres())) {
            return List.of(Check.eventually(
                    "wallets are known to the indexer, with their project",
                    all().stream().map(User::walletId).toList(),
                    id -> !database.value("select project_id from indexer.wallets where wallet_id = '" + id + "'")
                            .isEmpty()));
        }
    }

    @Override
    public List<Check> reconcile(Events events) {
        try (Database database = new Database(stack.postgres())) {
            return List.of(
                    Check.of(
                            "returning users got their own wallet",
                            returns,
                            each -> each.before().walletId().equals(each.walletId())),
                    Check.of(
                            "users have their event",
                            List.of(database.value("select string_agg(id::text, ' ') from auth.users")
                                    .split(" ", -1)),
                            events.values("user.created", "userId")::contains),
                    Check.of(
                            "wallets have their event",
                            all().stream().map(User::walletId).toList(),
                            events.values("wallet.created", "walletId")::contains));
        }
    }

    /** Half of those who come back have only just signed up, perhaps at a replica of another release. */
    private void signUpAndComeBack() {
        User newest = signUp();
        idle.add(newest);
        var dice = ThreadLocalRandom.current();
        User before = dice.nextBoolean() ? newest : idle.get(dice.nextInt(idle.size()));
        User after = User.signIn(stack.dev(), "dev", before.email(), new P256CredentialSigner());
        returns.add(new Return(before, after.walletId()));
        Work.pause(750);
    }
}
