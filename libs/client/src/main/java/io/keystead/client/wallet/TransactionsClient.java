package io.keystead.client.wallet;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.keystead.client.Network;
import io.keystead.client.activity.ActivityPage;
import io.keystead.client.activity.ActivityQuery;
import io.keystead.client.internal.WalletRpc;
import io.keystead.client.transactions.ListedTransaction;
import io.keystead.client.transactions.PreparedTransaction;
import io.keystead.client.transactions.SendOptions;
import io.keystead.client.transactions.Sendable;
import io.keystead.client.transactions.StatusPolling;
import io.keystead.client.transactions.TransactionDetails;
import io.keystead.client.transactions.TransactionFilter;
import io.keystead.client.transactions.TransactionPage;
import io.keystead.client.transactions.TransactionStatus;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Sends, follows, cancels and lists transactions. A transaction that failed is thrown, as server error 7306. A wait
 * that runs out of time returns the latest status, so check what it returns.
 */
public final class TransactionsClient {
    private static final int MAX_PAGE = 100;

    private record Listing(String walletId, String network, TransactionFilter filter, Cursor page) {}

    private record Listed(
            @JsonProperty(required = true) List<ListedTransaction> transactions,
            @JsonProperty(required = true) Cursor page) {}

    private record Activity(
            String walletId,
            @Nullable String network,
            @Nullable String cursor,
            int limit,
            boolean includeSpam) {}

    private final WalletRpc rpc;
    private final SessionState state;
    private final Quotes quotes;
    private final Transactions transactions;

    TransactionsClient(WalletRpc rpc, SessionState state, Transactions transactions) {
        this.rpc = rpc;
        this.state = state;
        this.quotes = new Quotes(rpc);
        this.transactions = transactions;
    }

    /** Simulates and quotes. Nothing is sent before {@link WalletClient#execute}. */
    public PreparedTransaction prepare(Sendable what, SendOptions options) {
        return quotes.prepare(state.activeWallet(), what, options);
    }

    /** Prepares, executes, and waits for a block. */
    public TransactionDetails send(Sendable what) {
        return send(what, SendOptions.DEFAULT);
    }

    public TransactionDetails send(Sendable what, SendOptions options) {
        Wallet from = state.activeWallet();
        return transactions.send(from, what.network(), quotes.prepare(from, what, options), options);
    }

    public TransactionDetails get(String txnId) {
        state.signedIn();
        return transactions.status(txnId);
    }

    /** The status is {@code CANCELLED} if nothing was signed. Otherwise it stays pending, and may still run. */
    public TransactionDetails cancel(String txnId) {
        state.signedIn();
        return transactions.ask("CancelTransaction", txnId);
    }

    /** Has a higher fee offered, under the same nonce. */
    public TransactionDetails speedUp(String txnId) {
        state.signedIn();
        return transactions.ask("SpeedUpTransaction", txnId);
    }

    /** Polls until the transaction has the network's confirmations. */
    public TransactionDetails waitForConfirmations(String txnId, StatusPolling polling) {
        state.signedIn();
        return transactions.await(txnId, polling, details -> details.status() == TransactionStatus.EXECUTED);
    }

    /** Polls until no reorg can undo the transaction, which takes many minutes on most networks. */
    public TransactionDetails waitForFinality(String txnId, StatusPolling polling) {
        state.signedIn();
        return transactions.await(txnId, polling, TransactionDetails::isFinal);
    }

    /** The active wallet's transactions, newest first. Pages after the first are fetched as the stream reaches them. */
    public Stream<ListedTransaction> list(Network network, TransactionFilter filter) {
        Wallet wallet = state.activeWallet();
        return Stream.iterate(
                        Optional.of(fetch(wallet, network, filter, new Cursor(MAX_PAGE, null))),
                        Optional::isPresent,
                        last -> last.map(TransactionPage::nextCursor)
                                .map(cursor -> fetch(wallet, network, filter, new Cursor(MAX_PAGE, cursor))))
                .flatMap(page -> page.orElseThrow().transactions().stream());
    }

    /**
     * One page of {@link #list}.
     *
     * @param limit cut to 100
     * @param cursor null for the first page
     */
    public TransactionPage listPage(Network network, TransactionFilter filter, int limit, @Nullable String cursor) {
        return fetch(state.activeWallet(), network, filter, new Cursor(limit, cursor));
    }

    /** One page of what the active wallet sent and received, newest first. */
    public ActivityPage activity(ActivityQuery query) {
        Network network = query.network();
        var request = new Activity(
                state.activeWallet().id(),
                network == null ? null : network.wireName(),
                query.cursor(),
                query.limit(),
                query.includeSpam());
        return rpc.signed("ListActivity", request, ActivityPage.class);
    }

    private TransactionPage fetch(Wallet wallet, Network network, TransactionFilter filter, Cursor page) {
        Listed listed = rpc.signed(
                "ListTransactions", new Listing(wallet.id(), network.wireName(), filter, page), Listed.class);
        return new TransactionPage(listed.transactions(), Cursor.next(listed.page()));
    }
}
