package io.keystead.signing.activity;

import io.keystead.platform.activity.Asset;
import io.keystead.platform.activity.Movement;
import io.keystead.platform.activity.Sending;
import io.keystead.platform.activity.SentPage;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.signing.model.Call;
import io.keystead.signing.model.Failure;
import io.keystead.signing.model.FeeOption;
import io.keystead.signing.model.Progress;
import io.keystead.signing.model.Transaction;
import io.keystead.signing.server.PaymentView;
import io.keystead.signing.transactions.Status;
import io.keystead.signing.transactions.TransactionPages.Listed;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Describes a transaction for the activity feed. */
final class SentEntries {
    private SentEntries() {}

    static SentPage.Entry of(Listed listed, AnyNetwork network, List<Call> calls) {
        Transaction txn = listed.txn();
        Progress.Mined mined = txn.progress().mined();
        Failure failure = txn.progress().failure();
        Status status = Status.describe(txn);
        String hash = PaymentView.hashOf(txn);
        return new SentPage.Entry(
                listed.position().cursor(),
                listed.preparedAt(),
                network.id(),
                hash == null ? null : Hashes.padded(hash),
                mined == null ? null : mined.block(),
                new Sending(
                        txn.id(),
                        Status.outcomeOf(txn),
                        status.state(),
                        status.isFinal(),
                        !txn.accepted().principal().scope().isFull(),
                        txn.quote().relayed(),
                        calls.stream()
                                .map(call -> new Sending.Call(
                                        target(call), call.spend().method()))
                                .toList(),
                        requested(txn, network, calls),
                        fee(txn, network),
                        failure == null
                                ? null
                                : new Sending.Failure(failure.reason().name(), failure.message()),
                        status.waitingFor(),
                        status.contractAddress()));
    }

    private static List<Movement> requested(Transaction txn, AnyNetwork network, List<Call> calls) {
        List<Movement> requested = new ArrayList<>();
        for (Call call : calls) {
            if (call.value().signum() > 0) {
                requested.add(payment(txn, target(call), Asset.of(network, Call.NATIVE_TOKEN), call.value()));
            }
            Call.Spend spend = call.spend();
            if ("transfer".equals(spend.method()) && spend.payee() != null) {
                requested.add(payment(txn, spend.payee(), Asset.of(network, spend.token()), spend.amount()));
            }
        }
        return requested;
    }

    private static Movement payment(Transaction txn, @Nullable String to, Asset token, BigInteger amount) {
        Movement.Direction direction =
                txn.wallet().equalsIgnoreCase(to) ? Movement.Direction.SELF : Movement.Direction.OUT;
        return new Movement(direction, to, token, null, amount.toString(), false, null);
    }

    private static @Nullable String target(Call call) {
        return call.selector().equals(Call.DEPLOYMENT) ? null : call.contract().lowerHex();
    }

    /** A wallet pays a relayer the fee that was quoted, or nothing. Anyone else pays what the gas cost. */
    private static Sending.Fee fee(Transaction txn, AnyNetwork network) {
        boolean ended = txn.state().hasEnded();
        String gas = txn.progress().feePaid().toString();
        FeeOption option = txn.accepted().fee();
        if (option == null) {
            return new Sending.Fee(
                    Sending.Payer.PROJECT,
                    Asset.of(network, Call.NATIVE_TOKEN),
                    txn.quote().nativeFee().toString(),
                    ended ? gas : null);
        }
        String contract = option.token().contractAddress();
        Asset token = contract == null
                ? Asset.of(network, Call.NATIVE_TOKEN)
                : new Asset(
                        "ERC20",
                        contract.toLowerCase(Locale.ROOT),
                        option.token().symbol(),
                        option.token().decimals(),
                        true);
        String toRelayer = txn.progress().paidItsRelayer() ? option.value() : "0";
        String paid = txn.quote().relayed() ? toRelayer : gas;
        return new Sending.Fee(Sending.Payer.WALLET, token, option.value(), ended ? paid : null);
    }
}
