package io.keystead.signing.server.wallets;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.json.Page;
import io.keystead.platform.serverapi.Query;
import io.keystead.signing.model.Call;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.model.Transaction;
import io.keystead.signing.sending.family.ChainFamilies;
import io.keystead.signing.server.Networks;
import io.keystead.signing.server.PaymentView;
import io.keystead.signing.server.ServerAccess;
import io.keystead.signing.server.Tokens;
import io.keystead.signing.transactions.Conditions;
import io.keystead.signing.transactions.TransactionFilter;
import io.keystead.signing.transactions.TransactionPages;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lists what a wallet has sent, newest first, with one entry for each transfer. */
@Path("/internal/server/v1")
public class WalletHistoryResource {
    private final ServerAccess access;
    private final Assets assets;
    private final Tokens tokens;
    private final ChainFamilies chains;
    private final TransactionPages pages;

    WalletHistoryResource(
            ServerAccess access, Assets assets, Tokens tokens, ChainFamilies chains, TransactionPages pages) {
        this.access = access;
        this.assets = assets;
        this.tokens = tokens;
        this.chains = chains;
        this.pages = pages;
    }

    @JsonInclude(JsonInclude.Include.ALWAYS)
    @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
    public record Response(
            List<Entry> transactions, @Nullable String nextCursor) {}

    /** The {@code details} are null for a transaction that makes no plain transfer. */
    @JsonInclude(JsonInclude.Include.ALWAYS)
    @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
    public record Entry(
            String caip2,
            long createdAt,
            UUID privyTransactionId,
            String status,
            @Nullable String transactionHash,
            UUID walletId,
            boolean sponsored,
            @Nullable Details details) {}

    @JsonInclude(JsonInclude.Include.ALWAYS)
    @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
    public record Details(
            String type,
            String chain,
            String asset,
            String rawValue,
            int rawValueDecimals,
            Map<String, String> displayValues,
            String sender,
            String recipient,
            @Nullable UUID senderPrivyUserId,
            @Nullable UUID recipientPrivyUserId) {}

    /** With no {@code tokens}, every transaction is wanted. */
    private record Wanted(KeyIdentity wallet, String chain, AnyNetwork network, List<String> tokens) {}

    private record Transfer(String token, String recipient, BigInteger amount) {}

    @GET
    @Path("wallets/{id}/transactions")
    public Uni<Response> list(@PathParam("id") String walletId, RoutingContext context) {
        Query query = Query.of(
                context,
                "chain",
                "asset",
                "token",
                "tx_hash",
                "cursor",
                "limit",
                WalletLookupResource.INCLUDE_ARCHIVED);
        int limit = query.limit(Page.DEFAULT_LIMIT, Page.MAX_LIMIT);
        Optional<TransactionPages.Position> after =
                query.text("cursor").map(cursor -> TransactionPages.Position.parse("cursor", cursor));
        var tests = new Conditions();
        query.text("tx_hash").ifPresent(hash -> TransactionFilter.withHash(tests, "tx_hash", hash));
        return access.readable(context, walletId).chain(wallet -> {
            Wanted wanted = wanted(query, wallet);
            var range = new Conditions()
                    .and(
                            "wallet_id = ? and network = ? and acceptance is not null",
                            wallet.id(),
                            wanted.network().id());
            return pages.search(range, tests, limit, after)
                    .chain(found -> Multi.createFrom()
                            .iterable(found.transactions())
                            .onItem()
                            .transformToMultiAndConcatenate(listed -> entries(listed, wanted))
                            .collect()
                            .asList()
                            .map(entries -> new Response(
                                    entries, requireNonNull(found.next()).cursor())));
        });
    }

    private Wanted wanted(Query query, KeyIdentity wallet) {
        String chain = query.required("chain");
        AnyNetwork network = assets.network("chain", chain, wallet);
        List<String> keys = Stream.of("asset", "token")
                .flatMap(field -> query.list(field).stream().map(written -> tokens.parse(field, written, network)))
                .toList();
        return new Wanted(wallet, chain, network, keys);
    }

    private Multi<Entry> entries(TransactionPages.Listed listed, Wanted wanted) {
        List<Transfer> transfers = chains.callsOf(listed.txn(), wanted.network()).stream()
                .flatMap(call -> transferOf(call).stream())
                .filter(transfer -> wanted.tokens().isEmpty() || wanted.tokens().contains(transfer.token()))
                .toList();
        if (transfers.isEmpty() && wanted.tokens().isEmpty()) {
            return Multi.createFrom().item(entry(listed, null));
        }
        return Multi.createFrom()
                .iterable(transfers)
                .onItem()
                .transformToUniAndConcatenate(transfer -> assets.of(wanted.network(), transfer.token())
                        .map(asset -> entry(listed, details(transfer, asset, wanted))));
    }

    private static Optional<Transfer> transferOf(Call call) {
        Call.Spend spend = call.spend();
        if (call.selector().equals(Call.NO_SELECTOR)) {
            return Optional.of(new Transfer(Call.NATIVE_TOKEN, call.contract().lowerHex(), call.value()));
        }
        return Optional.ofNullable(spend.payee())
                .filter(payee -> "transfer".equals(spend.method()))
                .map(payee -> new Transfer(spend.token(), payee, spend.amount()));
    }

    private static Details details(Transfer transfer, Assets.Asset asset, Wanted wanted) {
        KeyIdentity wallet = wanted.wallet();
        return new Details(
                "transfer_sent",
                wanted.chain(),
                asset.name(),
                transfer.amount().toString(),
                asset.decimals(),
                asset.display(transfer.amount()),
                wallet.address(),
                wanted.network().family().address(transfer.recipient()).toString(),
                wallet.userId(),
                null);
    }

    private static Entry entry(TransactionPages.Listed listed, @Nullable Details details) {
        Transaction txn = listed.txn();
        return new Entry(
                Networks.caip2(txn.key().family(), txn.network()),
                listed.preparedAt().toEpochMilli(),
                txn.id(),
                PaymentView.statusOf(txn),
                PaymentView.hashOf(txn),
                txn.walletId(),
                txn.quote().sponsored(),
                details);
    }
}
