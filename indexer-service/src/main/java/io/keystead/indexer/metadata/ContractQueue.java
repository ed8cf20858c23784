package io.keystead.indexer.metadata;

import io.keystead.indexer.chain.ContractDetails;
import io.keystead.indexer.chain.Id;
import io.keystead.indexer.chain.InconsistentNodeException;
import io.keystead.indexer.networks.IndexedNetwork;
import io.keystead.indexer.store.Ids;
import io.keystead.platform.database.Sql;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;

/** Reads contracts' names, symbols and decimals from the node. Every replica takes a share, and no balance waits. */
@Singleton
class ContractQueue {
    static final int BATCH_SIZE = 100;

    private final Pool database;
    private final StoredContracts stored;

    /** {@code until} changes if the contract is queued again meanwhile, and then the claim removes nothing. */
    private record Claim(Id contract, int turn, Instant until) {}

    ContractQueue(Pool database, StoredContracts stored) {
        this.database = database;
        this.stored = stored;
    }

    /** Returns whether there was anything to read. */
    Uni<Boolean> describeBatch(IndexedNetwork network) {
        return claim(network).chain(claims -> {
            if (claims.isEmpty()) {
                return Uni.createFrom().item(false);
            }
            List<Id> contracts = claims.stream()
                    .sorted(Comparator.comparingInt(Claim::turn))
                    .map(Claim::contract)
                    .toList();
            return describe(network, contracts)
                    .chain(count -> finish(network, claims, contracts.subList(0, count)))
                    .replaceWith(true);
        });
    }

    /** Reads and stores the details of the first contracts, at least one, and returns of how many. */
    Uni<Integer> describe(IndexedNetwork network, List<Id> contracts) {
        return Sql.first(
                        database,
                        "select greatest(block_number, head_number) from cursors where network = $1",
                        row -> row.getLong(0),
                        network.id())
                .chain(seen -> network.live().describe(contracts).chain(described -> {
                    // Such a node may not know of the contract yet, or of the change that it announced.
                    if (described.block().number() < seen.orElse(0L)) {
                        throw new InconsistentNodeException("The node is behind the block that the follower has seen");
                    }
                    List<ContractDetails> details = described.details();
                    return stored.put(network, details, described.block().number())
                            .replaceWith(details.size());
                }));
    }

    /** Claiming sets the time of the next attempt (5 seconds on, doubling to 21 minutes), so no failure loses one. */
    private Uni<List<Claim>> claim(IndexedNetwork network) {
        return Sql.list(
                database,
                """
                update contract_queue
                set attempts = attempts + 1, due_at = now() + 2 ^ least(attempts, 8) * interval '5 seconds'
                where network = $1 and contract = any (array (
                    select contract from contract_queue where network = $1 and due_at <= now()
                    order by turn, due_at limit $2 for update skip locked))
                returning contract, turn, due_at
                """,
                row -> new Claim(Ids.read(row, "contract"), row.getInteger("turn"), Sql.instant(row, "due_at")),
                network.id(),
                BATCH_SIZE);
    }

    /** Removes those that were described, and makes the others, which the node had no gas left for, due again. */
    private Uni<Integer> finish(IndexedNetwork network, List<Claim> claims, List<Id> described) {
        return Sql.update(
                database,
                """
                with claimed as (
                    select contract from contract_queue
                    join unnest($2::bytea[], $3::text[]::timestamptz[]) claims (contract, due_at) using (contract, due_at)
                    where network = $1 for update of contract_queue skip locked),
                removed as (
                    delete from contract_queue
                    where network = $1 and contract in (select contract from claimed where contract = any($4)))
                update contract_queue set due_at = now(), attempts = 0
                where network = $1 and contract in (select contract from claimed where contract <> all($4))
                """,
                network.id(),
                Ids.array(claims.stream().map(Claim::contract).toList()),
                claims.stream().map(claim -> claim.until().toString()).toArray(String[]::new),
                Ids.array(described));
    }
}
