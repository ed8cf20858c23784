package io.keystead.bench.load;

import static io.keystead.bench.sending.Payer.persist;

import io.keystead.bench.deposits.Holding;
import io.keystead.bench.measure.Work;
import io.keystead.client.server.NewWallet;
import io.keystead.client.server.ServerClient;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

/** Ether and tokens arrive in customers' wallets, some of them just made, and the backend keeps a ledger from webhooks. */
final class Deposits implements Activity {
    private static final int DEPOSITS_PER_NEW_CUSTOMER = 3;

    /** {@code name} is what the ledger knows the wallet by. */
    private record Customer(String name, String address) {}

    private final ServerClient server;
    private final Chain chain;
    private final Supplier<Map<Holding, BigInteger>> ledger;
    private final List<Customer> customers = new CopyOnWriteArrayList<>();
    private final AtomicInteger sent = new AtomicInteger();

    Deposits(ServerClient server, Chain chain, List<User> users, Supplier<Map<Holding, BigInteger>> ledger) {
        this.server = server;
        this.chain = chain;
        this.ledger = ledger;
        for (User user : users) {
            var customer = new Customer(user.walletId(), user.address());
            customers.add(customer);
            deposit(customer);
        }
    }

    static boolean isCredited(Map.Entry<Holding, BigInteger> held, Map<Holding, BigInteger> ledger) {
        return ledger.getOrDefault(held.getKey(), BigInteger.ZERO).equals(held.getValue());
    }

    @Override
    public List<Runnable> steps() {
        return List.of(() -> {
            deposit(
                    customers.isEmpty() || sent.get() % DEPOSITS_PER_NEW_CUSTOMER == 0
                            ? newCustomer()
                            : customers.get(ThreadLocalRandom.current().nextInt(customers.size())));
            Work.pause(500);
        });
    }

    @Override
    public int progress() {
        return sent.get();
    }

    @Override
    public List<Check> settle() {
        System.out.printf("%,d deposits were sent to %,d wallets%n", sent.get(), customers.size());
        return List.of(Check.eventually(
                "balances were credited by deposit webhooks",
                onChain().entrySet(),
                held -> isCredited(held, ledger.get())));
    }

    /** Every event has been delivered by now. A deposit that is announced twice would have passed through the right balance. */
    @Override
    public List<Check> reconcile(Events events) {
        Map<Holding, BigInteger> credited = ledger.get();
        return List.of(Check.of(
                "balances in the webhooks' ledger equal the chain's at the end",
                onChain().entrySet(),
                held -> isCredited(held, credited)));
    }

    private Map<Holding, BigInteger> onChain() {
        Map<Holding, BigInteger> held = new HashMap<>();
        for (Customer customer : customers) {
            held.put(new Holding(customer.name(), Holding.ETHER), chain.etherOf(customer.address()));
            held.put(new Holding(customer.name(), chain.token()), chain.tokensOf(customer.address()));
        }
        return held;
    }

    private Customer newCustomer() {
        String name = "customer-" + customers.size();
        var customer = new Customer(
                name,
                persist(() -> server.wallets().create(NewWallet.ethereum().withExternalId(name)))
                        .address());
        customers.add(customer);
        return customer;
    }

    private void deposit(Customer customer) {
        int amount = sent.incrementAndGet();
        if (amount % 2 == 0) {
            chain.giveEther(customer.address(), BigInteger.valueOf(amount));
        } else {
            chain.giveTokens(customer.address(), amount);
        }
    }
}
