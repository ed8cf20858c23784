package io.keystead.signing.server.payments;

import io.keystead.platform.config.Settings;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.internal.ServerCaller;
import io.keystead.platform.json.Inputs;
import io.keystead.signing.sending.family.ChainFamilies;
import io.keystead.signing.server.PaymentView;
import io.keystead.signing.transactions.TransactionPages;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

/** Finds a project's transactions, and shows them with their calls. */
@Singleton
class PaymentViews {
    private final Settings settings;
    private final ChainFamilies chains;
    private final TransactionPages pages;

    PaymentViews(Settings settings, ChainFamilies chains, TransactionPages pages) {
        this.settings = settings;
        this.chains = chains;
        this.pages = pages;
    }

    /** It checks no scope. */
    Uni<TransactionPages.Listed> find(ServerCaller caller, String id) {
        return find(caller.projectId(), id);
    }

    Uni<TransactionPages.Listed> find(String projectId, String id) {
        return pages.inProject(projectId, Inputs.id(id).orElseThrow(PaymentViews::notFound))
                .map(found -> found.orElseThrow(PaymentViews::notFound));
    }

    Uni<PaymentView> of(ServerCaller caller, String id) {
        return find(caller, id).map(this::of);
    }

    /** The calls are left out once the settings no longer have the network. */
    PaymentView of(TransactionPages.Listed listed) {
        return PaymentView.of(
                listed,
                settings.findAnyNetwork(listed.txn().network())
                        .map(network -> chains.callsOf(listed.txn(), network))
                        .orElse(null));
    }

    private static ApiException notFound() {
        return new ApiException(
                        ErrorCode.TRANSACTION_NOT_FOUND,
                        Reason.TX_NOT_FOUND,
                        "transaction_id names no such transaction")
                .with("field", "transaction_id");
    }
}
