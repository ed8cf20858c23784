package io.keystead.indexer.metadata;

import io.keystead.indexer.chain.ContractDetails;
import io.keystead.indexer.chain.Id;
import io.keystead.indexer.networks.IndexedNetwork;
import io.keystead.indexer.store.Ids;
import io.keystead.platform.background.Contexts;
import io.keystead.platform.database.Sql;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Contracts' details, each with the verdict of the {@link SpamRules}. */
@Singleton
class StoredContracts {
    private static final int JUDGED_AT_ONCE = 500;

    private final Pool database;

    record Contract(ContractDetails details, boolean spam, Instant updatedAt) {}

    @SuppressWarnings("ArrayRecordComponent")
    private record Verdicts(int fingerprint, @Nullable String[] rules) {}

    StoredContracts(Pool database) {
        this.database = database;
    }

    Uni<List<Contract>> find(IndexedNetwork network, List<Id> contracts) {
        return Sql.list(
                database,
                "select * from contracts where network = $1 and contract = any($2)",
                row -> new Contract(details(row), row.getString("spam") != null, Sql.instant(row, "updated_at")),
                network.id(),
                Ids.array(contracts));
    }

    /** Writes in the order of the addresses, so that two writers cannot deadlock. */
    Uni<Integer> put(IndexedNetwork network, List<ContractDetails> details, long block) {
        return judge(network, details)
                .chain(verdicts -> Sql.update(
                        database,
                        """
                        insert into contracts (network, block_number, judged_by, contract, name, symbol, decimals, code_hash, spam)
                        select $1, $2, $3, contract, name, symbol, decimals, decode(substr(code_hash, 3), 'hex'), spam
                        from unnest($4::bytea[], $5::text[], $6::text[], $7::int[], $8::text[], $9::text[])
                            described (contract, name, symbol, decimals, code_hash, spam)
                        order by contract
                        on conflict (network, contract) do update set name = excluded.name, symbol = excluded.symbol,
                            decimals = excluded.decimals, code_hash = excluded.code_hash, spam = excluded.spam,
                            judged_by = excluded.judged_by, block_number = excluded.block_number, updated_at = now()
                        """,
                        network.id(),
                        block,
                        verdicts.fingerprint(),
                        addresses(details),
                        texts(details, ContractDetails::name),
                        texts(details, ContractDetails::symbol),
                        details.stream().map(ContractDetails::decimals).toArray(Integer[]::new),
                        texts(details, ContractDetails::codeHash),
                        verdicts.rules()));
    }

    /**
     * Judges a batch of the contracts that a follower stored, and returns whether more may be left. It calls no node.
     *
     * @param alsoOutdated whether to include those that were judged by other rules or configured tokens
     */
    Uni<Boolean> judgeBatch(IndexedNetwork network, boolean alsoOutdated) {
        String unjudged = "select * from contracts where network = $1 and (judged_by is null %s) limit $2";
        Uni<List<ContractDetails>> batch = alsoOutdated
                ? judge(network, List.of())
                        .chain(current -> Sql.list(
                                database,
                                unjudged.formatted("or judged_by < $3 or judged_by > $3"),
                                StoredContracts::details,
                                network.id(),
                                JUDGED_AT_ONCE,
                                current.fingerprint()))
                : Sql.list(database, unjudged.formatted(""), StoredContracts::details, network.id(), JUDGED_AT_ONCE);
        return batch.chain(details -> details.isEmpty()
                ? Uni.createFrom().item(false)
                : storeVerdicts(network, details).replaceWith(details.size() == JUDGED_AT_ONCE));
    }

    private Uni<Integer> storeVerdicts(IndexedNetwork network, List<ContractDetails> details) {
        return judge(network, details)
                .chain(verdicts -> Sql.update(
                        database,
                        """
                        update contracts c set spam = judged.spam, judged_by = $2
                        from unnest($3::bytea[], $4::text[], $5::text[], $6::text[]) judged (contract, name, symbol, spam)
                        where c.network = $1 and (c.contract, c.name, c.symbol) = (judged.contract, judged.name, judged.symbol)
                        """,
                        network.id(),
                        verdicts.fingerprint(),
                        addresses(details),
                        texts(details, ContractDetails::name),
                        texts(details, ContractDetails::symbol),
                        verdicts.rules()));
    }

    /** Off the event loop, since the first use loads Unicode's tables. */
    private static Uni<Verdicts> judge(IndexedNetwork network, List<ContractDetails> details) {
        return Contexts.offload(() -> {
            SpamRules rules = SpamRules.of(network);
            return new Verdicts(rules.fingerprint(), texts(details, each -> rules.judge(each.name(), each.symbol())));
        });
    }

    private static Object addresses(List<ContractDetails> details) {
        return Ids.array(details.stream().map(ContractDetails::contract).toList());
    }

    private static @Nullable String[] texts(
            List<ContractDetails> details, Function<ContractDetails, @Nullable Object> field) {
        return details.stream()
                .map(each -> Objects.toString(field.apply(each), null))
                .toArray(String[]::new);
    }

    private static ContractDetails details(Row row) {
        return new ContractDetails(
                Ids.read(row, "contract"),
                row.getString("name"),
                row.getString("symbol"),
                row.getInteger("decimals"),
                Ids.readOptional(row, "code_hash"));
    }
}
