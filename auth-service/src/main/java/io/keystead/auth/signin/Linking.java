package io.keystead.auth.signin;

import io.keystead.auth.requests.SignedRequests;
import io.keystead.auth.users.ChangeOutcomes;
import io.keystead.auth.users.Identities;
import io.keystead.auth.users.IdentityChanges;
import io.keystead.auth.users.UserIdentity;
import io.keystead.auth.users.Users;
import io.keystead.auth.wallets.SigningService;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.internal.Caller;
import io.keystead.platform.json.Inputs;
import io.keystead.platform.users.IdentityChange;
import io.quarkus.hibernate.reactive.panache.Panache;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * {@code ListIdentities}, {@code LinkIdentity} and {@code UnlinkIdentity}. A link needs a credential of the user, a fresh proof
 * of the other identity by the same key, and the guardians' agreement. Unlinking needs that agreement too, or a thief could
 * keep the owner out.
 */
@Singleton
public class Linking {
    private final SignIn signIn;
    private final Commitments commitments;
    private final Users users;
    private final Identities identities;
    private final IdentityChanges changes;
    private final ChangeOutcomes outcomes;
    private final SigningService signing;

    Linking(
            SignIn signIn,
            Commitments commitments,
            Users users,
            Identities identities,
            IdentityChanges changes,
            ChangeOutcomes outcomes,
            SigningService signing) {
        this.signIn = signIn;
        this.commitments = commitments;
        this.users = users;
        this.identities = identities;
        this.changes = changes;
        this.outcomes = outcomes;
        this.signing = signing;
    }

    public record ListRequest() {}

    /** The fields are those of {@code CompleteAuth}. */
    public record LinkRequest(String identityType, String authMode, String verifier, String answer) {
        @Override
        public String toString() {
            return "LinkRequest[answer withheld]";
        }
    }

    public record UnlinkRequest(String identityId) {}

    /** {@code guardianEmail} is the default guardian. */
    public record Listed(
            List<IdentityView> identities, @Nullable String guardianEmail) {}

    public record Linked(IdentityView identity) {}

    public Uni<Listed> list(Caller caller, ListRequest request) {
        caller.scope().requireFull();
        return outcomes.settleAllOf(caller.userId())
                .chain(open -> identities
                        .of(caller.userId())
                        .map(all -> all.stream()
                                .map(each -> IdentityView.of(each, open.getOrDefault(each.changeId(), List.of())))
                                .toList()))
                .chain(views ->
                        users.guardianEmail(caller.userId()).map(guardian -> new Listed(views, guardian.orElse(null))));
    }

    public Uni<Linked> link(SignedRequests.SignedIn sender, LinkRequest request) {
        Caller caller = sender.caller();
        caller.scope().requireFull();
        var answer = new CompleteAuth.Request(
                request.identityType(), request.authMode(), request.verifier(), request.answer(), null);
        return signIn.prove(sender.signer(), answer)
                .call(proof ->
                        outcomes.settle(caller.projectId(), proof.profile().identity()))
                .call(proof -> changes.requireLinkable(caller, proof.profile().identity()))
                .chain(proof -> link(caller, proof, UUID.randomUUID()));
    }

    /** One that is not active goes at once. Asking twice mails nobody twice, and does not restart the wait. */
    public Uni<Listed> unlink(Caller caller, UnlinkRequest request) {
        caller.scope().requireFull();
        UUID id = Inputs.id(request.identityId()).orElseThrow(Linking::notFound);
        return outcomes.settleAllOf(caller.userId())
                .chain(() -> identities.of(caller.userId()))
                .call(all -> unlink(
                        caller,
                        all.stream()
                                .filter(each -> each.id().equals(id))
                                .findFirst()
                                .orElseThrow(Linking::notFound),
                        all))
                .chain(() -> list(caller, new ListRequest()));
    }

    private Uni<Linked> link(Caller caller, SignIn.Proof proof, UUID changeId) {
        var question = new IdentityChange.Question(
                changeId, true, IdentityWording.link(proof.profile(), caller.guardianEmail()));
        return signing.askGuardians(caller, question)
                .chain(asked -> Panache.withTransaction(() -> commitments
                                .consume(proof.commitment())
                                .chain(() -> changes.beginLink(caller, proof.profile(), changeId)))
                        .onFailure()
                        .call(() -> signing.cancel(new IdentityChange(caller.userId(), changeId)))
                        .map(stored -> new Linked(IdentityView.of(stored, asked.approvals()))));
    }

    private Uni<?> unlink(Caller caller, UserIdentity identity, List<UserIdentity> all) {
        UUID open = identity.changeId();
        if (!identity.isActive()) {
            return changes.dropInactive(caller.userId(), identity.id())
                    .call(() -> open == null
                            ? Uni.createFrom().voidItem()
                            : signing.cancel(new IdentityChange(caller.userId(), open)));
        }
        if (open != null) {
            return Uni.createFrom().voidItem();
        }
        IdentityChanges.requireUnlinkable(identity.id(), all);
        UUID changeId = UUID.randomUUID();
        return signing.askGuardians(
                        caller,
                        new IdentityChange.Question(changeId, false, IdentityWording.unlink(identity.profile())))
                .call(() -> changes.beginUnlink(caller.userId(), identity.id(), changeId)
                        .onFailure()
                        .call(() -> signing.cancel(new IdentityChange(caller.userId(), changeId))));
    }

    private static ApiException notFound() {
        return new ApiException(ErrorCode.KEY_NOT_FOUND, Reason.NOT_FOUND, "identityId names no identity of this user")
                .with("field", "identityId");
    }
}
