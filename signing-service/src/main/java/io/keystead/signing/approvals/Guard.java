package io.keystead.signing.approvals;

import io.keystead.platform.database.Sql;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.internal.Caller;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Row;
import io.vertx.mutiny.sqlclient.SqlClient;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * Who watches over a wallet.
 *
 * @param named empty unless the user has named guardians
 */
public record Guard(List<String> named, boolean locked) {

    public List<String> guardians(Caller owner) {
        return named.isEmpty() ? Stream.ofNullable(owner.guardianEmail()).toList() : named;
    }

    public int approvalsNeeded(Caller owner) {
        return Tally.needed(guardians(owner).size());
    }

    public static Uni<Guard> of(SqlClient client, UUID walletId) {
        return Sql.first(
                        client,
                        "select guardians, locked from wallet_guard where wallet_id = $1",
                        Guard::read,
                        walletId)
                .map(found -> found.orElse(new Guard(List.of(), false)));
    }

    public static Uni<Void> requireUnlocked(SqlClient client, UUID walletId) {
        return of(client, walletId).invoke(Guard::requireUnlocked).replaceWithVoid();
    }

    public static Uni<Integer> setLocked(SqlClient transaction, UUID walletId, boolean locked) {
        return Sql.update(transaction, """
                insert into wallet_guard (wallet_id, locked) values ($1, $2)
                on conflict (wallet_id) do update set locked = $2""", walletId, locked);
    }

    /** Also ends every link that the guardians until now were sent. */
    public static Uni<Integer> name(SqlClient transaction, UUID walletId, List<String> guardians) {
        return Sql.update(transaction, """
                with ended as (
                    update ballot set expires_at = least(expires_at, now()), mailed = true
                    where approval_id in (select id from approval where wallet_id = $1))
                insert into wallet_guard (wallet_id, guardians) values ($1, $2)
                on conflict (wallet_id) do update set guardians = $2""", walletId, guardians.toArray(String[]::new));
    }

    public static ApiException refusal() {
        return new ApiException(
                ErrorCode.ACCESS_ERROR,
                Reason.WALLET_LOCKED,
                "A guardian has locked this wallet. Call UnlockWallet to ask the guardians to unlock it.");
    }

    static Guard read(Row row) {
        return new Guard(List.of(row.getArrayOfStrings("guardians")), row.getBoolean("locked"));
    }

    void requireUnlocked() {
        if (locked) {
            throw refusal();
        }
    }
}
