package io.keystead.trustlist.registry;

import io.keystead.evm.AccountAddress;
import io.keystead.platform.background.Contexts;
import io.keystead.platform.database.Sql;
import io.keystead.platform.json.Json;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.SqlClient;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Registries in Postgres. Every change in a scope, a wallet's own rules included, takes the scope's row lock and the
 * next version. Versions therefore commit in order, and "all that changed after version n" misses nothing.
 */
public final class RegistryStore {
    /** Past this many changed wallets, a replica clears its whole cache of wallets instead. */
    static final int MAX_CHANGED_WALLETS = 1000;

    // One statement, so that its parts see the same moment.
    private static final String CHANGES = """
            select json_build_object(
                'version', r.version,
                'timelock', json_build_object(
                    'seconds', r.timelock, 'nextSeconds', r.next_timelock, 'nextDue', r.next_timelock_due),
                'lists', array(
                    select json_build_object('id', id, 'name', name, 'owner', owner, 'tokenHash', token_hash,
                        'contract', contract, 'contractValidAfter', contract_valid_after)
                    from trustlist where project_id = $1 and network = $2),
                'entries', array(
                    select json_build_object('list', list_id, 'dapp', dapp, 'label', label, 'filter', filter,
                        'validAfter', valid_after, 'nextFilter', next_filter, 'nextDue', next_due)
                    from entry where project_id = $1 and network = $2 and changed_in > $3
                        and (filter is not null or $3 > 0)),
                'wallets', array(
                    select wallet from wallet_rules where project_id = $1 and network = $2 and changed_in > $3 limit $4)
            )::text
            from registry r where r.project_id = $1 and r.network = $2""";

    private static final String SAVE_LISTS = """
            insert into trustlist (project_id, network, id, name, owner, token_hash, contract, contract_valid_after)
            select $1::text, $2::text, l.* from json_to_recordset($3::text::json)
                as l(id int, name text, owner text, "tokenHash" text, contract text, "contractValidAfter" bigint)
            on conflict (project_id, network, id) do update set name = excluded.name, owner = excluded.owner,
                token_hash = excluded.token_hash, contract = excluded.contract,
                contract_valid_after = excluded.contract_valid_after""";

    private static final String SAVE_ENTRIES = """
            insert into entry
                (project_id, network, changed_in, list_id, dapp, label, filter, valid_after, next_filter, next_due)
            select $1::text, $2::text, $3::bigint, e.* from json_to_recordset($4::text::json)
                as e(list int, dapp text, label text, filter text, "validAfter" bigint, "nextFilter" text, "nextDue" bigint)
            on conflict (project_id, network, list_id, dapp) do update set changed_in = excluded.changed_in,
                label = excluded.label, filter = excluded.filter, valid_after = excluded.valid_after,
                next_filter = excluded.next_filter, next_due = excluded.next_due""";

    private RegistryStore() {}

    /** Holds the scope's lock until the transaction ends. */
    public static Uni<Void> lock(SqlClient transaction, RegistryScope.Key scope) {
        return Sql.update(transaction, """
                        insert into registry (project_id, network, version) values ($1, $2, 0)
                        on conflict (project_id, network) do update set version = registry.version""", scope.projectId(), scope.network()).replaceWithVoid();
    }

    /** The version that this transaction's changes belong to. */
    public static Uni<Long> nextVersion(SqlClient transaction, RegistryScope.Key scope) {
        return Sql.first(
                        transaction,
                        "update registry set version = version + 1 where project_id = $1 and network = $2 returning version",
                        row -> row.getLong(0),
                        scope.projectId(),
                        scope.network())
                .map(Optional::orElseThrow);
    }

    /** A registry that is up to date, and the wallets whose rules changed: null if it could be any of them. */
    record CaughtUp(Registry registry, @Nullable List<AccountAddress> wallets) {}

    static Uni<CaughtUp> catchUp(SqlClient client, RegistryScope.Key scope, Registry known) {
        return Sql.first(
                        client,
                        "select version from registry where project_id = $1 and network = $2",
                        row -> row.getLong(0),
                        scope.projectId(),
                        scope.network())
                .chain(stored -> {
                    long version = stored.orElse(0L);
                    if (version < known.version()) {
                        // The database was restored from a backup.
                        return catchUp(client, scope, Registry.EMPTY).map(all -> new CaughtUp(all.registry(), null));
                    }
                    return version == known.version()
                            ? Uni.createFrom().item(new CaughtUp(known, List.of()))
                            : load(client, scope, known);
                });
    }

    private static Uni<CaughtUp> load(SqlClient client, RegistryScope.Key scope, Registry known) {
        return Sql.first(
                        client,
                        CHANGES,
                        row -> row.getString(0),
                        scope.projectId(),
                        scope.network(),
                        known.version(),
                        (long) MAX_CHANGED_WALLETS)
                .chain(json -> Contexts.offload(() -> {
                    Changes changes = Json.readTrusted(json.orElseThrow(), Changes.class);
                    List<AccountAddress> wallets = changes.wallets();
                    return new CaughtUp(changes.applyTo(known), wallets.size() < MAX_CHANGED_WALLETS ? wallets : null);
                }));
    }

    /** An edit's rows as JSON. An import has thousands, so this is built off the event loop. */
    record Rows(Registry.Timelock timelock, String lists, String entries) {
        static Rows of(RegistryEdit edit) {
            List<Changes.EntryRow> entries = new ArrayList<>();
            for (ListEdit list : edit.entryEdits) {
                list.changed.forEach((dapp, state) ->
                        entries.add(Changes.EntryRow.of(list.list().id(), dapp, state)));
            }
            return new Rows(
                    edit.timelock,
                    Json.text(edit.changedLists.values().stream()
                            .map(Changes.ListRow::of)
                            .toList()),
                    Json.text(entries));
        }
    }

    static Uni<Void> save(SqlClient transaction, RegistryScope.Key scope, Rows rows) {
        String project = scope.projectId();
        String network = scope.network();
        return nextVersion(transaction, scope)
                .call(version -> Sql.update(transaction, SAVE_ENTRIES, project, network, version, rows.entries()))
                .call(() -> Sql.update(transaction, SAVE_LISTS, project, network, rows.lists()))
                .call(() -> Sql.update(
                        transaction,
                        "update registry set timelock = $3, next_timelock = $4, next_timelock_due = $5"
                                + " where project_id = $1 and network = $2",
                        project,
                        network,
                        rows.timelock().seconds(),
                        rows.timelock().nextSeconds(),
                        rows.timelock().nextDue()))
                .replaceWithVoid();
    }
}
