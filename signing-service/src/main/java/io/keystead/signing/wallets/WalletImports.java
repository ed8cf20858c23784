package io.keystead.signing.wallets;

import static java.util.Objects.requireNonNull;

import io.keystead.platform.background.Sequence;
import io.keystead.platform.database.Sql;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.events.Outbox;
import io.keystead.platform.serverapi.UserImports.Status;
import io.keystead.signing.gate.ImportAudit;
import io.keystead.signing.keys.ImportedKey;
import io.keystead.signing.keys.KeyImporter;
import io.keystead.signing.model.Principal;
import io.keystead.signing.wallets.ImportRequest.Outcome;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Turns keys that were made elsewhere into wallets. A batch is one transaction, and a refused request does not stop it. */
@Singleton
public class WalletImports {

    /** Only an import can bring an address that is already known, so only imports wait for each other. */
    private static final String ONE_AT_A_TIME = "select from pg_advisory_xact_lock(hashtext('wallet imports'))";

    private static final String INSERT = """
            insert into wallet (project_id, imported_at, id, owner, user_id, type, address, never_delegate, external_id,
                                display_name, quorum_id, first_owner)
            select $1, date_trunc('milliseconds', now()), *
            from unnest($2::uuid[], $3::text[], $4::uuid[], $5::text[], $6::text[], $7::boolean[], $8::text[], $9::text[],
                        $10::uuid[], $11::text[])
            returning\s""" + WalletDetails.COLUMNS;

    private final Pool database;
    private final KeyImporter importer;
    private final ImportAudit audit;
    private final Outbox outbox;

    WalletImports(Pool database, KeyImporter importer, ImportAudit audit, Outbox outbox) {
        this.database = database;
        this.importer = importer;
        this.audit = audit;
        this.outbox = outbox;
    }

    /** A request on its way. One that is ready after its key was sealed has that key. */
    private record Item(ImportRequest request, @Nullable ImportedKey key, Outcome outcome) {

        boolean isReady() {
            return outcome.status() == Status.READY;
        }

        ImportedKey sealed() {
            return requireNonNull(key);
        }
    }

    /** Says what an import would do, as far as that can be told without the keys. */
    public Uni<List<Outcome>> check(String projectId, int walletsPerUser, List<ImportRequest> requests) {
        return ImportRules.read(database, projectId, walletsPerUser, requests)
                .map(rules -> requests.stream().map(rules::decide).toList());
    }

    /** Keys are sealed one after another, so that an import leaves the other cores to signing. */
    public Uni<List<Outcome>> run(Principal serverKey, int walletsPerUser, List<ImportRequest> requests) {
        return importer.sealerFor(serverKey.projectId())
                .chain(sealer -> Sequence.map(requests, request -> seal(sealer, request)))
                .chain(opened -> database.withTransaction(transaction -> Sql.update(transaction, ONE_AT_A_TIME)
                        .chain(() -> ImportRules.read(transaction, serverKey.projectId(), walletsPerUser, requests))
                        .map(rules ->
                                opened.stream().map(item -> decide(rules, item)).toList())
                        .chain(items -> store(transaction, serverKey, items))))
                .onFailure()
                .transform(ServerWallets::explain);
    }

    private static Uni<Item> seal(KeyImporter.Sealer sealer, ImportRequest request) {
        return sealer.seal(request.owner(), request.address(), requireNonNull(request.envelope()))
                .map(key -> new Item(request, key, Outcome.READY))
                .onFailure(ApiException::isFinal)
                .recoverWithItem(refusal -> new Item(request, null, Outcome.refused((ApiException) refusal)));
    }

    private static Item decide(ImportRules rules, Item item) {
        return item.isReady() ? new Item(item.request(), item.key(), rules.decide(item.request())) : item;
    }

    private Uni<List<Outcome>> store(SqlClient transaction, Principal serverKey, List<Item> items) {
        List<Item> ready = items.stream().filter(Item::isReady).toList();
        List<ImportedKey> keys = ready.stream().map(Item::sealed).toList();
        return Sequence.forEach(
                        ready,
                        item -> ServerWallets.storeQuorum(
                                transaction,
                                item.sealed().identity(),
                                item.request().ownerKeys()))
                .chain(() -> ImportedKey.store(transaction, keys))
                .chain(() -> insert(transaction, serverKey.projectId(), ready))
                .call(wallets -> outbox.append(
                        transaction, wallets.stream().map(WalletCreated::event).toList()))
                .call(() -> audit.record(transaction, serverKey, keys))
                .map(wallets -> outcomes(items, wallets));
    }

    private static List<Outcome> outcomes(List<Item> items, List<WalletDetails> made) {
        Map<UUID, WalletDetails> byId =
                made.stream().collect(Collectors.toMap(wallet -> wallet.key().id(), wallet -> wallet));
        return items.stream()
                .map(item -> item.isReady()
                        ? new Outcome(
                                Status.IMPORTED,
                                byId.get(item.sealed().identity().id()),
                                null)
                        : item.outcome())
                .toList();
    }

    private static Uni<List<WalletDetails>> insert(SqlClient transaction, String projectId, List<Item> items) {
        return Sql.list(
                transaction,
                INSERT,
                WalletDetails::read,
                projectId,
                column(items, item -> item.sealed().identity().id(), UUID[]::new),
                column(items, item -> item.request().owner().kind(), String[]::new),
                column(items, item -> item.sealed().identity().userId(), UUID[]::new),
                column(items, item -> item.sealed().identity().family().wireName(), String[]::new),
                column(items, item -> item.sealed().identity().address(), String[]::new),
                column(items, item -> item.request().neverDelegate() ? true : null, Boolean[]::new),
                column(items, item -> item.request().externalId(), String[]::new),
                column(items, item -> item.request().displayName(), String[]::new),
                column(items, item -> item.request().ownerKeys().quorumId(), UUID[]::new),
                column(items, item -> item.request().ownerKeys().asked(), String[]::new));
    }

    private static <T> T[] column(List<Item> items, Function<Item, @Nullable T> field, IntFunction<T[]> array) {
        return items.stream().map(field).toArray(array);
    }
}
