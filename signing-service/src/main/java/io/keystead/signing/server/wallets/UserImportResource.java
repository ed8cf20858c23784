package io.keystead.signing.server.wallets;

import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.Failures;
import io.keystead.platform.internal.InternalAuth;
import io.keystead.platform.json.Json;
import io.keystead.platform.serverapi.UserImports;
import io.keystead.platform.serverapi.WalletImport;
import io.keystead.signing.model.Owner;
import io.keystead.signing.model.Principal;
import io.keystead.signing.wallets.ImportRequest;
import io.keystead.signing.wallets.ImportRequest.Outcome;
import io.keystead.signing.wallets.NewOwner;
import io.keystead.signing.wallets.WalletImports;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Imports users' wallets, for auth-service, which has checked the scope and says who has signed in. */
@Path(UserImports.PATH)
public class UserImportResource {

    private final InternalAuth auth;
    private final WalletImports imports;

    UserImportResource(InternalAuth auth, WalletImports imports) {
        this.auth = auth;
        this.imports = imports;
    }

    @POST
    public Uni<UserImports.Reply> importAll(UserImports batch, RoutingContext context) {
        if (InternalAuth.isForwarded(context)) {
            throw Failures.ofStatus(404);
        }
        int walletsPerUser = auth.project(batch.projectId()).limits().walletsPerUser();
        List<ImportRequest> requests = new ArrayList<>();
        Map<Integer, Outcome> malformed = new TreeMap<>();
        for (int i = 0; i < batch.rows().size(); i++) {
            try {
                requests.add(read(batch, batch.rows().get(i)));
            } catch (ApiException refusal) {
                malformed.put(i, Outcome.refused(refusal));
            }
        }
        Uni<List<Outcome>> outcomes = batch.dryRun()
                ? imports.check(batch.projectId(), walletsPerUser, requests)
                : imports.run(Principal.ofServerKey(batch.projectId(), batch.keyId()), walletsPerUser, requests);
        return outcomes.map(others -> {
            List<Outcome> all = new ArrayList<>(others);
            malformed.forEach(all::add);
            return new UserImports.Reply(
                    all.stream().map(UserImportResource::result).toList());
        });
    }

    private static ImportRequest read(UserImports batch, UserImports.Row row) {
        WalletImport request = row.request();
        if (request.externalId() != null) {
            throw ApiException.invalid("external_id", "is only for the project's own wallets");
        }
        if (request.ownerId() != null
                || (request.owner() != null && request.owner().publicKey() != null)) {
            throw ApiException.invalid("owner.user_id", "cannot be given together with owner_id or owner.public_key");
        }
        return ImportInputs.read(
                request,
                new Owner.User(batch.projectId(), row.userId()),
                row.hasSignedIn(),
                NewOwner.NONE,
                batch.dryRun());
    }

    private static UserImports.Result result(Outcome outcome) {
        return new UserImports.Result(
                outcome.status(),
                outcome.wallet() == null ? null : Json.MAPPER.valueToTree(WalletView.of(outcome.wallet())),
                outcome.refusal() == null ? null : outcome.refusal().body());
    }
}
