package io.keystead.signing.transactions;

import io.keystead.platform.background.Sequence;
import io.keystead.platform.database.Sql;
import io.keystead.platform.errors.Reason;
import io.keystead.signing.approvals.ApprovalStore;
import io.keystead.signing.limits.Session;
import io.keystead.signing.limits.SessionStore;
import io.keystead.signing.model.Failure;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.model.Owner;
import io.keystead.signing.model.Principal;
import io.keystead.signing.model.Transaction;
import io.keystead.signing.model.TransactionState;
import io.keystead.signing.sending.Endings;
import io.keystead.signing.sending.QueueWakes;
import io.keystead.signing.sending.TransactionStore;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Cancels all that stolen credentials may have started and that is not signed yet, on every wallet of their owner: requests to
 * guardians, held and queued transactions, quotes, and sessions. Call each method within {@link ApprovalStore#serially}.
 * Locks are taken in the order that the rest of the service takes them: approvals, queues, transactions, limits, sessions.
 */
@Singleton
public class Cancellations {
    private static final Failure REVOKED = Failure.of(
            Reason.CALL_NOT_ALLOWED, "The credential that sent this transaction was revoked, so it was not signed.");
    private static final Failure LOCKED = Failure.of(
            Reason.WALLET_LOCKED,
            "A guardian has locked one of this user's wallets, so the transaction was not signed.");
    private static final Failure LOCKED_BY_APPROVER =
            Failure.of(Reason.WALLET_LOCKED, "An approver has locked this wallet, so the transaction was not signed.");

    private final ApprovalStore approvals;
    private final TransactionStore transactions;
    private final SessionStore sessions;
    private final Endings endings;

    Cancellations(ApprovalStore approvals, TransactionStore transactions, SessionStore sessions, Endings endings) {
        this.approvals = approvals;
        this.transactions = transactions;
        this.sessions = sessions;
        this.endings = endings;
    }

    /**
     * What was cancelled.
     *
     * @param others how many requests, quotes and transactions were cancelled
     */
    public record Cancelled(List<Session> sessions, int others) {}

    /** A condition on transactions that the partial indexes on open ones can serve. */
    private record Among(String condition, List<?> arguments) {
        static Among walletsOf(Owner owner) {
            if (!(owner instanceof Owner.User user)) {
                return new Among("user_id = $1", List.of(owner.id()));
            }
            return new Among(
                    "wallet_id = any (array (select id from wallet w where w.project_id = $1 and w.user_id = $2))",
                    List.of(user.projectId(), user.userId()));
        }
    }

    /** Cancels those of a wallet's transactions that are queued and not signed. */
    public Uni<?> ofTransactions(SqlClient transaction, List<UUID> ids) {
        var among = new Among("id = any($1)", List.<Object[]>of(ids.toArray(UUID[]::new)));
        return cancelTransactions(transaction, among, principal -> true, Failure.CANCELLED);
    }

    /** The project's other wallets go on working. */
    public Uni<?> ofServerWallet(SqlClient transaction, KeyIdentity wallet) {
        return approvals
                .cancelAll(transaction, wallet)
                .chain(() -> cancelTransactions(
                        transaction,
                        new Among("wallet_id = $1", List.of(wallet.id())),
                        principal -> true,
                        LOCKED_BY_APPROVER))
                .chain(() -> sessions.endAllOf(transaction, wallet));
    }

    /** What the live sessions that it granted have started counts as the credential's. */
    public Uni<Cancelled> ofCredential(SqlClient transaction, Owner owner, String credentialId) {
        return SessionStore.grantedBy(transaction, owner.id(), credentialId)
                .map(granted -> Stream.concat(
                                Stream.of(credentialId), granted.stream().map(Session::credentialId))
                        .toList())
                .chain(ids -> approvals
                        .cancelAskedBy(transaction, owner.id(), ids)
                        .chain(requests -> cancelTransactions(
                                        transaction,
                                        Among.walletsOf(owner),
                                        principal -> ids.contains(principal.credentialId()),
                                        REVOKED)
                                .map(count -> count + requests.size())))
                .chain(others -> sessions.end(transaction, owner.id(), credentialId, true)
                        .map(ended -> new Cancelled(ended, others)));
    }

    /** Nobody knows which credential a thief has, so this cancels the work of all. */
    public Uni<?> ofUser(SqlClient transaction, Owner.User user) {
        return approvals
                .cancelAllOfUser(transaction, user.userId())
                .chain(() -> cancelTransactions(transaction, Among.walletsOf(user), principal -> true, LOCKED))
                .chain(() -> sessions.endAllOf(transaction, user.userId()));
    }

    /** A held transaction is failed by the handler of its cancelled approval. */
    private Uni<Integer> cancelTransactions(
            SqlClient transaction, Among among, Predicate<Principal> startedIt, Failure why) {
        Supplier<Uni<List<Transaction>>> unsigned = () -> find(transaction, among, "state = 'QUEUED'")
                .map(queued -> queued.stream()
                        .filter(txn -> txn.isUnsignedInQueue()
                                && startedIt.test(txn.accepted().principal()))
                        .toList());
        return unsigned.get()
                .call(seen -> interruptQueues(transaction, seen))
                // A queue may have signed some of them before it was interrupted.
                .chain(seen -> unsigned.get()
                        .map(still -> still.stream()
                                .filter(txn -> seen.stream()
                                        .anyMatch(before -> Queue.of(before).equals(Queue.of(txn))))
                                .toList()))
                .chain(cancelled -> expireQuotes(transaction, among, startedIt)
                        .call(() -> endings.fail(transaction, cancelled, why))
                        .map(quotes -> quotes + cancelled.size()));
    }

    private record Queue(String network, String sender) {
        static Queue of(Transaction txn) {
            return new Queue(txn.network(), txn.wallet());
        }
    }

    private static Uni<Void> interruptQueues(SqlClient transaction, List<Transaction> queued) {
        List<Queue> inOrder = queued.stream()
                .map(Queue::of)
                .distinct()
                .sorted(Comparator.comparing(Queue::network).thenComparing(Queue::sender))
                .toList();
        return Sequence.forEach(inOrder, queue -> QueueWakes.interrupt(transaction, queue.network(), queue.sender()));
    }

    private Uni<Integer> expireQuotes(SqlClient transaction, Among among, Predicate<Principal> startedIt) {
        return find(transaction, among, "state = 'QUOTED' for update of txn skip locked")
                .map(quotes -> quotes.stream()
                        .filter(quote -> startedIt.test(quote.preparedBy()))
                        .map(quote -> new TransactionStore.Change(quote, quote.in(TransactionState.EXPIRED)))
                        .toList())
                .call(changes -> transactions.update(transaction, changes))
                .map(List::size);
    }

    private static Uni<List<Transaction>> find(SqlClient transaction, Among among, String condition) {
        return Sql.list(
                transaction,
                TransactionStore.SELECT + among.condition() + " and " + condition,
                TransactionStore::read,
                among.arguments().toArray());
    }
}
