package io.keystead.trustlist.wallets;

import io.keystead.evm.AccountAddress;
import io.keystead.platform.background.Sequence;
import io.keystead.platform.database.Sql;
import io.keystead.trustlist.registry.RegistryEvents;
import io.keystead.trustlist.registry.RegistryScope;
import io.keystead.trustlist.registry.RegistryStore;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;

/** Forgets the contacts of an erased user's wallets, on every network that the project has ever used. It is safe to repeat. */
@Path("/internal/wallet-rules/erase")
public class WalletErasureResource {
    /** A label is a JSON string, in which a quote has a backslash before it. */
    private static final String UNSENT_LABELS = """
            update outbox set payload = regexp_replace(payload, ',"label":"([^"\\\\]|\\\\.)*"', '')
            where topic = $1 and key = any($2)""";

    private final Pool pool;

    WalletErasureResource(Pool pool) {
        this.pool = pool;
    }

    public record Wallet(String id, AccountAddress address) {}

    public record Request(String projectId, List<Wallet> wallets) {}

    public record Response(int networks) {}

    @POST
    public Uni<Response> erase(Request request) {
        String[] ids = request.wallets().stream().map(Wallet::id).toArray(String[]::new);
        return Sql.list(
                        pool,
                        "select network from registry where project_id = $1",
                        row -> new RegistryScope.Key(request.projectId(), row.getString("network")),
                        request.projectId())
                .call(scopes -> Sequence.forEach(
                        scopes,
                        scope -> Sequence.forEach(request.wallets(), wallet -> forget(scope, wallet.address()))))
                .call(() -> Sql.update(pool, UNSENT_LABELS, RegistryEvents.TOPIC, ids))
                .map(scopes -> new Response(scopes.size()));
    }

    /** The lists that it follows stay, since the default may be looser. */
    private Uni<?> forget(RegistryScope.Key scope, AccountAddress wallet) {
        return pool.withTransaction(transaction -> RegistryStore.lock(transaction, scope)
                .chain(() -> WalletRulesStore.read(transaction, scope, wallet))
                .call(rules -> rules.contacts().isEmpty()
                        ? Uni.createFrom().voidItem()
                        : WalletRulesStore.save(
                                transaction, scope, wallet, new WalletRules(List.of(), rules.lists()))));
    }
}
