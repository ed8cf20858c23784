package io.keystead.signing.approvals;

import io.keystead.platform.config.Project;
import io.keystead.platform.database.Sql;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.keystead.signing.keys.KeyRows;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.model.Owner;
import io.keystead.signing.model.Principal;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Row;
import io.vertx.mutiny.sqlclient.SqlClient;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Who watches over a wallet, and whether it is locked. Each lock is lifted only by whoever set it.
 *
 * @param named empty unless the user has named guardians
 * @param frozen whether support has frozen the wallet's user
 * @param lockingGuardian the email of whoever set the guardian's lock, if that is known
 */
public record WalletGuard(
        List<String> named,
        boolean lockedByGuardian,
        boolean lockedByOperator,
        boolean frozen,
        @Nullable String lockingGuardian) {
    static final String SELECT =
            "select wallet_id, guardians, locked_by_guardian, locked_by_operator, frozen, locking_guardian from wallet_guard";

    /** A project's own wallets are guarded by its approvers, whom no request can change. */
    public List<String> guardians(Owner owner, @Nullable String ownersEmail, Project project) {
        if (owner instanceof Owner.Project) {
            return project.approvers();
        }
        return named.isEmpty() ? Stream.ofNullable(ownersEmail).toList() : named;
    }

    public static int approvalsNeeded(List<String> guardians) {
        return VoteCount.needed(guardians.size());
    }

    public boolean locked() {
        return lockedByGuardian || overridesGuardians();
    }

    /** Whether it is locked in a way that guardians cannot lift: by the operator, or by a freeze. */
    public boolean overridesGuardians() {
        return lockedByOperator || frozen;
    }

    /** As GetProtection shows it: null while the wallet is unlocked. */
    public @Nullable List<String> lockedBy() {
        List<String> locks = Stream.of(
                        Map.entry("guardian", lockedByGuardian),
                        Map.entry("operator", lockedByOperator),
                        Map.entry("support", frozen))
                .filter(Map.Entry::getValue)
                .map(Map.Entry::getKey)
                .toList();
        return locks.isEmpty() ? null : locks;
    }

    public static Uni<WalletGuard> of(SqlClient client, UUID walletId) {
        return Sql.first(client, SELECT + " where wallet_id = $1", WalletGuard::read, walletId)
                .map(found -> found.orElse(new WalletGuard(List.of(), false, false, false, null)));
    }

    /** The oldest wallet of each set, unless another is locked: that one is chosen, so that its lock is not passed over. */
    public static Uni<List<KeyIdentity>> oneWalletForEachSetOfGuardians(
            SqlClient client, Principal user, Project project) {
        return Sql.list(
                        client,
                        """
                        select id as wallet_id, address as wallet, owner, project_id, user_id, type as family,
                            coalesce(guardians, '{}') as guardians, locked_by_guardian is true as locked_by_guardian,
                            locked_by_operator is true as locked_by_operator, frozen is true as frozen, locking_guardian
                        from wallet left join wallet_guard on wallet_id = id where project_id = $1 and user_id = $2
                        order by locked_by_operator desc, locked_by_guardian desc, position""",
                        row -> Map.entry(
                                read(row).guardians(user.owner(), user.guardianEmail(), project),
                                KeyRows.walletOf(row)),
                        user.projectId(),
                        user.userId())
                .map(wallets -> {
                    Map<List<String>, KeyIdentity> chosen = new LinkedHashMap<>();
                    wallets.forEach(wallet -> chosen.putIfAbsent(wallet.getKey(), wallet.getValue()));
                    return List.copyOf(chosen.values());
                });
    }

    public static Uni<Boolean> doesAnyOverrideGuardians(SqlClient client, Owner.User user) {
        return Sql.first(client, """
                        select from wallet join wallet_guard on wallet_id = id
                        where project_id = $1 and user_id = $2 and (locked_by_operator or frozen) limit 1""", row -> true, user.projectId(), user.userId())
                .map(Optional::isPresent);
    }

    public static Uni<Void> requireUnlocked(SqlClient client, UUID walletId) {
        return of(client, walletId).invoke(WalletGuard::requireUnlocked).replaceWithVoid();
    }

    /**
     * The service never sets or lifts the operator's lock. A trigger keeps the column {@code locked} true to all locks.
     *
     * @param guardian who locks it, or null to lift the lock
     */
    public static Uni<Integer> setGuardianLock(SqlClient transaction, UUID walletId, @Nullable String guardian) {
        return Sql.update(transaction, """
                insert into wallet_guard (wallet_id, locked_by_guardian, locking_guardian) values ($1, $2, $3)
                on conflict (wallet_id) do update set locked_by_guardian = $2, locking_guardian = $3""", walletId, guardian != null, guardian);
    }

    /** Replaces the guardians, and voids every link that the previous ones were sent. */
    public static Uni<Integer> setGuardians(SqlClient transaction, UUID walletId, List<String> guardians) {
        return Sql.update(transaction, """
                with ended as (
                    update ballot set expires_at = least(expires_at, now()), mailed = true
                    where approval_id in (select id from approval where wallet_id = $1))
                insert into wallet_guard (wallet_id, guardians) values ($1, $2)
                on conflict (wallet_id) do update set guardians = $2""", walletId, guardians.toArray(String[]::new));
    }

    /** Says who locked the wallet, and who can unlock it. */
    public ApiException refusal() {
        if (frozen) {
            return new ApiException(
                    ErrorCode.ACCESS_ERROR,
                    Reason.WALLET_LOCKED,
                    "The app's support has frozen this account, and only they can unfreeze it.");
        }
        return new ApiException(
                ErrorCode.ACCESS_ERROR,
                Reason.WALLET_LOCKED,
                lockedByOperator
                        ? "The operator has locked this wallet, and only the operator can unlock it. Ask the app's support."
                        : "A guardian has locked this wallet. Call UnlockWallet, or the server API's unlock, to ask the"
                                + " guardians to unlock it.");
    }

    static WalletGuard read(Row row) {
        return new WalletGuard(
                List.of(row.getArrayOfStrings("guardians")),
                row.getBoolean("locked_by_guardian"),
                row.getBoolean("locked_by_operator"),
                row.getBoolean("frozen"),
                row.getBoolean("locked_by_guardian") ? row.getString("locking_guardian") : null);
    }

    void requireUnlocked() {
        if (locked()) {
            throw refusal();
        }
    }

    /** The operator or support locks a wallet whose guardians may be the wrong ones, so nothing at all is put to them. */
    void requireOpenTo(ApprovalKind kind) {
        if (overridesGuardians() || !kind.isOpenUnderGuardianLock()) {
            requireUnlocked();
        }
    }
}
