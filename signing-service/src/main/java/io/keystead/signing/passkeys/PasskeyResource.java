package io.keystead.signing.passkeys;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.Text;
import io.keystead.platform.background.Sequence;
import io.keystead.platform.internal.InternalAuth;
import io.keystead.platform.json.Inputs;
import io.keystead.signing.approvals.Approval;
import io.keystead.signing.approvals.ApprovalStore;
import io.keystead.signing.approvals.OwnVotes;
import io.keystead.signing.approvals.UserChanges;
import io.keystead.signing.model.Principal;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A user's methods for adding, listing and removing passkeys. */
@Path("/internal/Wallet")
public class PasskeyResource {
    private static final int MAX_NAME_LENGTH = 64;

    private final InternalAuth auth;
    private final Pool database;
    private final ApprovalStore approvals;
    private final PasskeyChanges changes;
    private final Challenges challenges;
    private final WebAuthn webAuthn;

    PasskeyResource(
            InternalAuth auth,
            Pool database,
            ApprovalStore approvals,
            PasskeyChanges changes,
            Challenges challenges,
            WebAuthn webAuthn) {
        this.auth = auth;
        this.database = database;
        this.approvals = approvals;
        this.changes = changes;
        this.challenges = challenges;
        this.webAuthn = webAuthn;
    }

    public record NoFields() {}

    public record AddRequest(JsonNode credential, @Nullable String name) {}

    public record RemoveRequest(String passkeyId) {}

    public record Started(Options.Creation options) {}

    /** {@code approvals} are those of its open change. */
    public record View(
            UUID id,
            String name,
            String state,
            Instant createdAt,
            @Nullable Instant lastUsedAt,
            List<Approval.View> approvals) {}

    /** {@code approvable} has the requests, on any of the user's wallets, that wait for a passkey. */
    public record Passkeys(List<View> passkeys, List<Approval.View> approvable) {}

    public record Added(View passkey) {}

    @POST
    @Path("ListPasskeys")
    public Uni<Passkeys> list(NoFields request, RoutingContext context) {
        return list(user(context));
    }

    @POST
    @Path("StartPasskeyRegistration")
    public Uni<Started> start(NoFields request, RoutingContext context) {
        Principal user = user(context);
        return changes.requireAddable(user)
                .chain(() -> Passkey.of(user.owner().asUser()))
                .chain(existing -> challenges
                        .issue(user, Challenges.Purpose.REGISTRATION)
                        .map(challenge -> new Started(Options.toCreate(
                                challenge, webAuthn.party(), auth.project(user.projectId()), user, existing))));
    }

    @POST
    @Path("AddPasskey")
    public Uni<Added> add(AddRequest request, RoutingContext context) {
        Principal user = user(context);
        String name = nameOf(request.name());
        var answer = WebAuthn.Answer.of("credential", request.credential());
        return challenges
                .spend(user, Challenges.Purpose.REGISTRATION)
                .chain(challenge -> webAuthn.register(answer, challenge))
                .chain(credential -> changes.add(user, name, credential))
                .chain(id -> views(user)
                        .map(all -> new Added(all.stream()
                                .filter(passkey -> passkey.id().equals(id))
                                .findFirst()
                                .orElseThrow(PasskeyChanges::notFound))));
    }

    @POST
    @Path("RemovePasskey")
    public Uni<Passkeys> remove(RemoveRequest request, RoutingContext context) {
        Principal user = user(context);
        return changes.remove(user, Inputs.id(request.passkeyId()).orElseThrow(PasskeyChanges::notFound))
                .chain(() -> list(user));
    }

    private Uni<Passkeys> list(Principal user) {
        return views(user)
                .chain(passkeys -> OwnVotes.awaited(database, user.userId())
                        .map(awaited -> new Passkeys(
                                passkeys, awaited.stream().map(Approval::view).toList())));
    }

    private Uni<List<View>> views(Principal user) {
        return Passkey.of(user.owner().asUser())
                .chain(passkeys -> Sequence.map(passkeys, this::view))
                .map(views -> views.stream().flatMap(Optional::stream).toList());
    }

    /** A change that was refused shows as ended, although its handler may not have run yet. */
    private Uni<Optional<View>> view(Passkey passkey) {
        Uni<List<Approval>> asked = passkey.changeId == null
                ? Uni.createFrom().item(List.of())
                : approvals.carrying(database, passkey.userId, new PasskeyChange(passkey.id, passkey.changeId));
        return asked.map(all -> {
            List<Approval> open = UserChanges.isRefused(all) ? List.of() : all;
            if (open.isEmpty() && !passkey.active) {
                return Optional.empty();
            }
            String changing = passkey.active ? "removing" : "pending";
            return Optional.of(new View(
                    passkey.id,
                    passkey.name,
                    open.isEmpty() ? "active" : changing,
                    passkey.createdAt,
                    passkey.lastUsedAt,
                    open.stream().map(Approval::view).toList()));
        });
    }

    /** A summary puts the name between curly quotes, and mail leaves out what is between them, so a name has none. */
    private static String nameOf(@Nullable String written) {
        return written == null || written.isBlank()
                ? "Passkey"
                : Text.printable(Inputs.line("name", written.strip(), MAX_NAME_LENGTH), MAX_NAME_LENGTH)
                        .replaceAll("[“”]", "\"");
    }

    private Principal user(RoutingContext context) {
        return Principal.of(auth.fullCaller(context));
    }
}
