package io.keystead.bench.load;

import static io.keystead.bench.sending.Payer.persist;

import io.keystead.bench.measure.Work;
import io.keystead.client.Network;
import io.keystead.client.server.Gas;
import io.keystead.client.server.NewWallet;
import io.keystead.client.server.Payout;
import io.keystead.client.server.ServerClient;
import io.keystead.client.server.ServerWallet;
import io.keystead.devstack.dev.Faucet;
import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.stream.Stream;

/** A backend that pays rows from a treasury. After any doubt it sends the payout again, and it also repeats known rows. */
final class Payouts implements Activity {
    private static final int NEW_ROWS = 4;
    private static final int REPEATED_ROWS = 2;

    private final ServerClient server;
    private final Chain chain;
    private final ServerWallet treasury;
    private final List<Payout.Order> rows = new CopyOnWriteArrayList<>();
    private final List<String> payouts = new CopyOnWriteArrayList<>();

    Payouts(ServerClient server, Chain chain) {
        this.server = server;
        this.chain = chain;
        treasury = server.wallets().create(NewWallet.ethereum());
        chain.giveEther(treasury.address(), Faucet.ether("10"));
        chain.giveTokens(treasury.address(), 1_000_000_000_000L);
    }

    static List<Check> paidOnce(List<Payout.Order> rows, Function<String, BigInteger> balanceOf, Events events) {
        Set<String> announced = events.values("payout.row.paid", "key");
        return List.of(
                Check.of(
                        "payout rows were paid exactly once",
                        rows,
                        row -> balanceOf.apply(row.to()).equals(row.amount())),
                Check.of("payout rows have their event", rows, row -> announced.contains(row.key())));
    }

    @Override
    public List<Runnable> steps() {
        return List.of(this::pay);
    }

    @Override
    public int progress() {
        return payouts.size();
    }

    @Override
    public List<Check> settle() {
        return List.of(Check.eventually(
                "payouts ended with every row paid",
                payouts,
                id -> server.payouts().rows(id).stream().allMatch(row -> row.state() == Payout.RowState.PAID)));
    }

    @Override
    public List<Check> reconcile(Events events) {
        return paidOnce(rows, chain::tokensOf, events);
    }

    private void pay() {
        List<Payout.Order> fresh = Stream.generate(chain::newPayee)
                .limit(NEW_ROWS)
                .map(payee -> new Payout.Order("to-" + payee, payee, "TEST", BigInteger.valueOf(payouts.size() + 1L)))
                .toList();
        List<Payout.Order> orders = Stream.concat(
                        rows.stream().skip(Math.max(0, rows.size() - REPEATED_ROWS)), fresh.stream())
                .toList();
        Gas gas = payouts.size() % 2 == 0 ? Gas.SPONSORED : Gas.FROM_WALLET;
        payouts.add(persist(() -> server.payouts().create(treasury.id(), Network.LOCAL, orders, gas))
                .id());
        rows.addAll(fresh);
        Work.pause(1500);
    }
}
