package io.keystead.auth.imports;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import io.keystead.auth.serverusers.AccountInput;
import io.keystead.auth.users.CustomMetadata;
import io.keystead.auth.users.Identity;
import io.keystead.auth.users.NewUser;
import io.keystead.auth.users.Profile;
import io.keystead.auth.users.UserCreation;
import io.keystead.platform.background.Sequence;
import io.keystead.platform.database.Sql;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorBody;
import io.keystead.platform.internal.ServerCaller;
import io.keystead.platform.serverapi.EncryptedKey;
import io.keystead.platform.serverapi.UserImports;
import io.keystead.platform.serverapi.UserImports.Status;
import io.keystead.platform.serverapi.WalletImport;
import io.quarkus.hibernate.reactive.panache.Panache;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Imports rows that each describe a user and a wallet. Each user is committed before their wallet, so that no wallet is ever
 * left without its user. A row that is sent again finds both.
 */
@Singleton
class BatchImports {

    private static final String KNOWN = """
            select type, nullif(issuer, ''), subject
            from unnest($2::text[], $3::text[], $4::text[]) asked (type, issuer, subject)
            where (select true from identities i where (i.project_id, i.type, i.issuer, i.subject)
                                                     = ($1, asked.type, asked.issuer, asked.subject))""";

    private final Pool database;
    private final UserCreation creation;
    private final UserWalletImports wallets;

    BatchImports(Pool database, UserCreation creation, UserWalletImports wallets) {
        this.database = database;
        this.creation = creation;
        this.wallets = wallets;
    }

    @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
    record Request(List<Row> rows, @Nullable Boolean dryRun) {}

    @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
    record Row(
            List<AccountInput> linkedAccounts,
            @Nullable JsonNode customMetadata,
            EncryptedKey wallet,
            @Nullable Boolean neverDelegate) {}

    record Response(List<Result> results) {}

    @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
    record Result(
            Status status,
            @Nullable String userId,
            @Nullable String walletId,
            @Nullable ErrorBody error) {}

    /** A row on its way, which has either a refusal or a value. */
    private record Step<T>(
            Row row, @Nullable T value, @Nullable ApiException refusal) {}

    Uni<Response> run(ServerCaller caller, Request request) {
        if (request.rows().isEmpty()
                || request.rows().size() > UserImports.MAX_ROWS
                || request.rows().stream().anyMatch(Objects::isNull)) {
            throw ApiException.invalid("rows", "must have 1 to " + UserImports.MAX_ROWS + " objects");
        }
        boolean dryRun = Boolean.TRUE.equals(request.dryRun());
        List<Step<NewUser>> described =
                request.rows().stream().map(BatchImports::describe).toList();
        Uni<Set<Identity>> known = dryRun
                ? knownAmong(caller.projectId(), described)
                : Uni.createFrom().item(Set.of());
        return known.chain(found -> Sequence.map(described, step -> withUser(caller.projectId(), step, dryRun, found)))
                .chain(steps -> wallets.run(caller, walletRows(steps), dryRun)
                        .map(results -> response(steps, results.iterator())));
    }

    private static Step<NewUser> describe(Row row) {
        try {
            List<Profile> accounts = new ArrayList<>();
            for (AccountInput account : row.linkedAccounts()) {
                String field = "linked_accounts[" + accounts.size() + "]";
                if (account == null) {
                    throw ApiException.invalid(field, "must be an object");
                }
                accounts.add(account.checked(field));
            }
            var user = new NewUser(accounts, CustomMetadata.of("custom_metadata", row.customMetadata()));
            return new Step<>(row, user, null);
        } catch (ApiException refusal) {
            return new Step<>(row, null, refusal);
        }
    }

    private Uni<Step<UUID>> withUser(String projectId, Step<NewUser> step, boolean dryRun, Set<Identity> known) {
        NewUser user = step.value();
        if (user == null) {
            return Uni.createFrom().item(new Step<>(step.row(), null, step.refusal()));
        }
        Uni<UUID> id = dryRun
                ? withoutCreating(projectId, user, known)
                : creation.findOrCreate(projectId, user)
                        .map(found -> found.user().id());
        return id.map(found -> new Step<>(step.row(), found, null))
                .onFailure(ApiException::isFinal)
                .recoverWithItem(refusal -> new Step<>(step.row(), null, (ApiException) refusal));
    }

    /** A plainly new user gets an id that nobody has. Any other is judged as in a real run, which is then rolled back. */
    private Uni<UUID> withoutCreating(String projectId, NewUser user, Set<Identity> known) {
        List<Identity> named = user.accounts().stream().map(Profile::identity).toList();
        boolean plain = named.size() == 1
                || (named.size() == 2
                        && !named.get(0).type().equals(named.get(1).type()));
        if (plain && Collections.disjoint(named, known)) {
            return Uni.createFrom().item(UUID.randomUUID());
        }
        return Panache.withTransaction(() -> Panache.currentTransaction()
                .invoke(transaction -> transaction.markForRollback())
                .chain(() -> creation.findOrCreate(projectId, user))
                .map(found -> found.user().id()));
    }

    private Uni<Set<Identity>> knownAmong(String projectId, List<Step<NewUser>> described) {
        List<Identity> named = described.stream()
                .map(Step::value)
                .filter(Objects::nonNull)
                .flatMap(user -> user.accounts().stream())
                .map(Profile::identity)
                .toList();
        return Sql.list(
                        database,
                        KNOWN,
                        row -> new Identity(row.getString(0), row.getString(1), row.getString(2)),
                        projectId,
                        named.stream().map(Identity::type).toArray(String[]::new),
                        named.stream()
                                .map(identity -> Objects.requireNonNullElse(identity.iss(), ""))
                                .toArray(String[]::new),
                        named.stream().map(Identity::sub).toArray(String[]::new))
                .map(found -> Set.copyOf(found));
    }

    private static List<UserWalletImports.Row> walletRows(List<Step<UUID>> steps) {
        return steps.stream()
                .filter(step -> step.refusal() == null)
                .map(step -> new UserWalletImports.Row(
                        Objects.requireNonNull(step.value()),
                        WalletImport.of(step.row().wallet(), step.row().neverDelegate())))
                .toList();
    }

    private static Response response(List<Step<UUID>> steps, Iterator<UserImports.Result> imported) {
        List<Result> results = new ArrayList<>();
        for (Step<UUID> step : steps) {
            ApiException refusal = step.refusal();
            results.add(
                    refusal == null ? result(imported.next()) : new Result(Status.REFUSED, null, null, refusal.body()));
        }
        return new Response(results);
    }

    private static Result result(UserImports.Result imported) {
        JsonNode wallet = imported.wallet();
        return wallet == null
                ? new Result(imported.status(), null, null, imported.error())
                : new Result(
                        imported.status(),
                        wallet.path("user_id").asText(),
                        wallet.path("id").asText(),
                        null);
    }
}
