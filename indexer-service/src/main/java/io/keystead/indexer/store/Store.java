package io.keystead.indexer.store;

import io.keystead.platform.events.Event;
import java.util.List;
import java.util.function.Function;

/**
 * One network's index, open for writing. The advisory lock that makes a replica the follower is held by the same
 * connection that all writes use, so a replica that has lost the lock cannot write.
 */
public final class Store implements AutoCloseable {
    private final JdbcSession session;
    private final String network;
    private final Function<Event, String> payload;

    /** {@code payload} writes an event as the outbox holds it. */
    public Store(Database database, String network, Function<Event, String> payload) {
        this.session = new JdbcSession(database);
        this.network = network;
        this.payload = payload;
    }

    /** Tries to take the network's advisory lock. Nothing may be written until this has returned true. */
    public boolean tryLead() {
        return session.first(
                        "select pg_try_advisory_lock('cursors'::regclass::oid::int, hashtext(?))",
                        row -> row.getBoolean(1),
                        network)
                .orElseThrow();
    }

    public void transaction(Runnable work) {
        session.transaction(work);
    }

    public CursorTable cursor() {
        return new CursorTable(session, network);
    }

    public CheckpointTable checkpoints() {
        return new CheckpointTable(session, network);
    }

    public TransferTable transfers() {
        return new TransferTable(session, network);
    }

    public BalanceTable balances() {
        return new BalanceTable(session, network);
    }

    public ContractTable contracts() {
        return new ContractTable(session, network);
    }

    public AccountTable accounts() {
        return new AccountTable(session, network);
    }

    public StaleBalanceTable staleBalances() {
        return new StaleBalanceTable(session, network);
    }

    public RefreshTable refreshes() {
        return new RefreshTable(session, network);
    }

    public DepositCheckTable depositChecks() {
        return new DepositCheckTable(session, network);
    }

    public WalletTransferTable walletTransfers() {
        return new WalletTransferTable(session, network);
    }

    public UntracedBlockTable untracedBlocks() {
        return new UntracedBlockTable(session, network);
    }

    public DepositTable deposits() {
        return new DepositTable(session, network);
    }

    public void addToOutbox(List<Event> events) {
        if (!events.isEmpty()) {
            session.update(
                    "insert into outbox (topic, key, payload) select * from unnest(?, ?, ?)",
                    JdbcSession.Column.of("text", events, Event::topic),
                    JdbcSession.Column.of("text", events, Event::key),
                    JdbcSession.Column.of("text", events, payload::apply));
        }
    }

    @Override
    public void close() {
        session.close();
    }
}
