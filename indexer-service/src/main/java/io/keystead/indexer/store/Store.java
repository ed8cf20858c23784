package io.keystead.indexer.store;

import io.keystead.platform.events.Event;
import java.util.List;
import java.util.function.Function;

/**
 * One network's index, open for writing. The lock that makes a replica the follower belongs to the connection that all
 * writes go through, so a replica that has lost the one cannot use the other.
 */
public final class Store implements AutoCloseable {
    private final Session session;
    private final String network;
    private final Function<Event, String> payload;

    /** {@code payload} writes an event as the outbox holds it. */
    public Store(Database database, String network, Function<Event, String> payload) {
        this.session = new Session(database);
        this.network = network;
        this.payload = payload;
    }

    /** Nothing may be written until this has answered true. */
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

    public void announce(List<Event> events) {
        if (!events.isEmpty()) {
            session.update(
                    "insert into outbox (topic, key, payload) select * from unnest(?, ?, ?)",
                    Session.Column.of("text", events, Event::topic),
                    Session.Column.of("text", events, Event::key),
                    Session.Column.of("text", events, payload::apply));
        }
    }

    @Override
    public void close() {
        session.close();
    }
}
