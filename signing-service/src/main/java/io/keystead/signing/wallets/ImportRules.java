package io.keystead.signing.wallets;

import io.keystead.platform.database.Sql;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.serverapi.UserImports.Status;
import io.keystead.signing.model.Owner;
import io.keystead.signing.wallets.ImportRequest.Outcome;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.SqlClient;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;

/** Decides which of one batch's requests may become wallets. Each that it admits counts for those after it. */
final class ImportRules {

    private final int walletsPerUser;
    private final Map<String, WalletDetails> wallets = new HashMap<>();
    private final Set<String> relayers = new HashSet<>();
    private final Map<UUID, Long> counts = new HashMap<>();
    private final Set<String> admitted = new HashSet<>();

    private ImportRules(int walletsPerUser) {
        this.walletsPerUser = walletsPerUser;
    }

    static Uni<ImportRules> read(SqlClient client, String projectId, int walletsPerUser, List<ImportRequest> requests) {
        var rules = new ImportRules(walletsPerUser);
        Object addresses =
                requests.stream().map(request -> request.address().lowerHex()).toArray(String[]::new);
        Object owners = requests.stream().map(request -> request.owner().id()).toArray(UUID[]::new);
        return Sql.list(client, """
                        select found.* from unnest($1::text[]) asked (address),
                            lateral (select %s from wallet where lower(address) = asked.address limit 1) found""".formatted(WalletDetails.COLUMNS), WalletDetails::read, addresses)
                .invoke(found -> found.forEach(
                        wallet -> rules.wallets.put(wallet.key().address().toLowerCase(Locale.ROOT), wallet)))
                .chain(() -> Sql.list(
                        client,
                        "select lower(address) from relayer union all select lower(address) from funding_key",
                        row -> row.getString(0)))
                .invoke(found -> rules.relayers.addAll(found))
                .chain(() -> Sql.list(client, """
                        select asked.id, (select count(*) from wallet where project_id = $1 and user_id = asked.id)
                        from unnest($2::uuid[]) asked (id)""", row -> Map.entry(row.getUUID(0), row.getLong(1)), projectId, owners))
                .invoke(found -> found.forEach(count -> rules.counts.put(count.getKey(), count.getValue())))
                .replaceWith(rules);
    }

    /** Only a caller who has shown that it holds the key learns that an address is in use outside its project. */
    Outcome decide(ImportRequest request) {
        String address = request.address().lowerHex();
        WalletDetails wallet = wallets.get(address);
        if (wallet != null && request.owner().projectId().equals(wallet.key().projectId())) {
            return again(request, wallet);
        }
        if (request.envelope() != null && (wallet != null || relayers.contains(address))) {
            return conflict("wallet.address", "is already in use on this server");
        }
        if (request.ownerHasSignedIn()) {
            return Outcome.refused(new ApiException(
                            ErrorCode.ACCESS_ERROR,
                            Reason.CALL_NOT_ALLOWED,
                            "The user has signed in, so no wallet can be imported for them.")
                    .withStatus(403));
        }
        if (request.owner() instanceof Owner.User user && counts.getOrDefault(user.id(), 0L) >= walletsPerUser) {
            return Outcome.refused(Wallets.tooMany(walletsPerUser));
        }
        if (!admitted.add(address)) {
            return conflict("wallet.address", "is also that of an earlier row");
        }
        counts.merge(request.owner().id(), 1L, Long::sum);
        return Outcome.READY;
    }

    /** A repeat gives the same wallet, but not one that is protected or labelled in another way than was asked. */
    private static Outcome again(ImportRequest request, WalletDetails wallet) {
        String difference;
        if (!wallet.key().owner().equals(request.owner())
                || !Objects.equals(wallet.firstOwner(), request.ownerKeys().asked())) {
            difference = "owner";
        } else if (request.externalId() != null && !request.externalId().equals(wallet.externalId())) {
            difference = "external_id";
        } else if (request.neverDelegate() != wallet.neverDelegate()) {
            difference = "never_delegate";
        } else {
            return new Outcome(Status.EXISTS, wallet, null);
        }
        return conflict("wallet.address", "is already a wallet of this project, with another " + difference);
    }

    private static Outcome conflict(String field, String problem) {
        return Outcome.refused(ApiException.invalid(field, problem).withStatus(409));
    }
}
