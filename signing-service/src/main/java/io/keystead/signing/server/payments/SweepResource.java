package io.keystead.signing.server.payments;

import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import io.keystead.evm.AccountAddress;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Settings;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.Failures;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.internal.InternalAuth;
import io.keystead.platform.internal.ServerScope;
import io.keystead.platform.json.Inputs;
import io.keystead.platform.json.StrictFields;
import io.keystead.platform.serverapi.Query;
import io.keystead.signing.model.Call;
import io.keystead.signing.model.Failure;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.sending.family.ChainFamilies;
import io.keystead.signing.server.Networks;
import io.keystead.signing.server.ServerAccess;
import io.keystead.signing.server.Tokens;
import io.keystead.signing.transactions.ApprovalNeededException;
import io.keystead.signing.transactions.Payments;
import io.keystead.signing.transactions.PrepareRequest;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.math.BigInteger;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Moves the whole balance of one token out of many wallets, with sponsored gas. Each wallet has an outcome of its own. */
@Path("/internal/server/v1")
public class SweepResource {
    private static final int MAX_WALLETS = 100;
    private static final int AT_ONCE = 10;

    private final InternalAuth auth;
    private final Settings settings;
    private final ServerAccess access;
    private final Networks networks;
    private final Tokens tokens;
    private final ChainFamilies chains;
    private final Payments payments;

    SweepResource(
            InternalAuth auth,
            Settings settings,
            ServerAccess access,
            Networks networks,
            Tokens tokens,
            ChainFamilies chains,
            Payments payments) {
        this.auth = auth;
        this.settings = settings;
        this.access = access;
        this.networks = networks;
        this.tokens = tokens;
        this.chains = chains;
        this.payments = payments;
    }

    @StrictFields
    @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
    public record Request(
            String caip2,
            String token,
            String to,
            List<String> walletIds,
            @Nullable String minAmount) {}

    public record Response(List<Outcome> data) {}

    /** One wallet's {@code status} is {@code sending}, {@code empty}, {@code busy} or {@code refused}. */
    @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
    public record Outcome(
            UUID walletId,
            String status,
            @Nullable String amount,
            @Nullable UUID transactionId,
            @Nullable Failure failure) {

        static Outcome refused(UUID walletId, Failure why) {
            return new Outcome(walletId, "refused", null, null, why);
        }
    }

    /** @param deadline after which no further wallet is begun, so that the reply reaches the caller */
    private record Sweep(AnyNetwork network, String token, AccountAddress to, BigInteger least, Instant deadline) {}

    @POST
    @Path("sweeps")
    public Uni<Response> sweep(Request request, RoutingContext context) {
        auth.serverCaller(context, ServerScope.WALLETS_SIGN);
        Query.of(context);
        AnyNetwork network = networks.parse("caip2", request.caip2());
        chains.of(network).requireNode(network);
        String token = tokens.parse("token", request.token(), network);
        String least = request.minAmount();
        var sweep = new Sweep(
                network,
                token,
                Tokens.recipient("to", request.to(), network, token),
                least == null ? BigInteger.ONE : Tokens.amount("min_amount", least),
                Instant.now().plus(settings.outbound().timeout().dividedBy(2)));
        List<UUID> wallets = walletIds(request.walletIds());
        return Multi.createFrom()
                .iterable(wallets)
                .onItem()
                .transformToUni(wallet -> outcomeOf(context, sweep, wallet))
                .merge(AT_ONCE)
                .collect()
                .asMap(Outcome::walletId)
                .map(outcomes ->
                        new Response(wallets.stream().map(outcomes::get).toList()));
    }

    private Uni<Outcome> outcomeOf(RoutingContext context, Sweep sweep, UUID walletId) {
        return Uni.createFrom()
                .deferred(() -> {
                    if (Instant.now().isAfter(sweep.deadline())) {
                        throw ApiException.unavailable(
                                "The request ran out of time before this wallet. Sweep it again.");
                    }
                    return access.act(context, ServerScope.WALLETS_SIGN, walletId.toString());
                })
                .invoke(acting -> networks.parse("caip2", sweep.network().id(), acting.wallet()))
                .chain(acting -> payments.unfinished(acting.wallet(), sweep.network())
                        .chain(unfinished -> unfinished
                                .map(txnId -> Uni.createFrom().item(new Outcome(walletId, "busy", null, txnId, null)))
                                .orElseGet(() -> send(sweep, acting))))
                .onFailure(ApprovalNeededException.class)
                .recoverWithItem(needed -> Outcome.refused(
                        walletId,
                        Failure.of(
                                Reason.APPROVAL_REQUIRED,
                                needed.getMessage()
                                        + " A sweep is never held: make its recipient a sweep destination.")))
                .onFailure()
                .recoverWithItem(failure -> Outcome.refused(walletId, Failure.from(Failures.explain(failure))));
    }

    private Uni<Outcome> send(Sweep sweep, ServerAccess.Acting acting) {
        KeyIdentity wallet = acting.wallet();
        if (wallet.hasAddress(sweep.to())) {
            throw ApiException.invalid("to", "is this wallet's own address");
        }
        return tokens.balance("token", sweep.token(), sweep.network(), wallet).chain(balance -> {
            if (balance.compareTo(sweep.least()) < 0) {
                return Uni.createFrom().item(new Outcome(wallet.id(), "empty", balance.toString(), null, null));
            }
            Call transfer = chains.callFormat(sweep.network()).transfer(sweep.token(), sweep.to(), balance);
            var request = new PrepareRequest(
                    acting.principal(), wallet.id().toString(), sweep.network(), List.of(transfer), true, null, null);
            return payments.sendWithoutHolding(request, payments::requireOnlyUnfinished)
                    .map(txn -> txn.state().hasEnded()
                            ? Outcome.refused(
                                    wallet.id(),
                                    Objects.requireNonNullElse(txn.progress().failure(), Failure.CANCELLED))
                            : new Outcome(wallet.id(), "sending", balance.toString(), txn.id(), null));
        });
    }

    private static List<UUID> walletIds(List<String> written) {
        if (written.isEmpty() || written.size() > MAX_WALLETS) {
            throw ApiException.invalid("wallet_ids", "must hold from 1 to " + MAX_WALLETS + " ids");
        }
        return IntStream.range(0, written.size())
                .mapToObj(i -> Inputs.id(written.get(i))
                        .orElseThrow(() -> ApiException.invalid("wallet_ids[" + i + "]", "is not a wallet's id")))
                .distinct()
                .toList();
    }
}
