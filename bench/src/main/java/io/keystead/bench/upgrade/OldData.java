package io.keystead.bench.upgrade;

import io.keystead.bench.load.Chain;
import io.keystead.bench.load.Check;
import io.keystead.bench.load.Payment;
import io.keystead.bench.load.User;
import io.keystead.client.Network;
import io.keystead.client.activity.ActivityPage;
import io.keystead.client.activity.ActivityQuery;
import io.keystead.client.server.ServerClient;
import io.keystead.client.transactions.CallBatch;
import io.keystead.client.transactions.ListedTransaction;
import io.keystead.client.transactions.SendOptions;
import io.keystead.client.transactions.TransactionFilter;
import io.keystead.client.wallet.TransactionsClient;
import io.keystead.devstack.LocalStack;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Checks that what the old release stored still works, also with features that it did not have.
 *
 * @param delegate version 2 of the account contract
 */
record OldData(LocalStack stack, Chain chain, ServerClient server, String delegate) {
    static boolean isFound(ServerClient server, User user) {
        return server.users().withEmail(user.email()).wallets().stream()
                .anyMatch(wallet -> user.address().equalsIgnoreCase(wallet.address()));
    }

    List<Check> checks(List<User> users, List<Payment> payments) {
        List<User> payers = payments.stream().map(Payment::payer).distinct().toList();
        Set<String> listed = payers.stream()
                .flatMap(payer -> payer.wallet().transactions().list(Network.LOCAL, TransactionFilter.ALL))
                .map(ListedTransaction::txnId)
                .collect(Collectors.toSet());
        Set<String> inFeeds = payers.stream().flatMap(OldData::feed).collect(Collectors.toSet());
        return List.of(
                Check.of("old credentials still sign", users, User::canSign),
                Check.of("old users sign in again, and sign", users, user -> user.canSignInAndSign(stack.dev())),
                Check.of("old payments are in the paged list", payments, each -> listed.contains(each.txnId())),
                Check.of(
                        "old payments are in the activity feed",
                        payments,
                        each -> inFeeds.contains(each.payer()
                                .wallet()
                                .getTransactionStatus(each.txnId())
                                .txnHash())),
                Check.of("old wallets send a repeated batch once, on the new contract", payers, this::sendsBatchOnce));
    }

    /** The hashes of all of a wallet's activity. */
    private static Stream<String> feed(User user) {
        TransactionsClient transactions = user.wallet().transactions();
        List<ActivityPage> pages = new ArrayList<>();
        String cursor = null;
        do {
            ActivityPage page =
                    transactions.activity(ActivityQuery.ALL.on(Network.LOCAL).from(cursor));
            pages.add(page);
            cursor = page.nextCursor();
        } while (cursor != null);
        return pages.stream().flatMap(page -> page.items().stream()).flatMap(item -> Stream.ofNullable(item.txnHash()));
    }

    private boolean sendsBatchOnce(User user) {
        List<String> payees = List.of(chain.newPayee(), chain.newPayee());
        var batch = new CallBatch(
                Network.LOCAL,
                payees.stream()
                        .map(payee -> CallBatch.Call.payment(payee, BigInteger.ONE))
                        .toList());
        SendOptions options = SendOptions.DEFAULT.withIdempotencyKey("after-the-upgrade");
        TransactionsClient transactions = user.wallet().transactions();
        String first = transactions.send(batch, options).txnId();
        String code = stack.node().rpc("eth_getCode", user.address(), "latest").asText();
        return transactions.send(batch, options).txnId().equals(first)
                && payees.stream().map(chain::etherOf).allMatch(BigInteger.ONE::equals)
                && code.equalsIgnoreCase("0xef0100" + delegate.substring(2));
    }
}
