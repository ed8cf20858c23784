package io.keystead.auth.signin;

import io.keystead.auth.access.Credentials;
import io.keystead.auth.access.Lifetimes;
import io.keystead.auth.requests.Signer;
import io.keystead.auth.users.ChangeOutcomes;
import io.keystead.auth.users.Profile;
import io.keystead.auth.users.User;
import io.keystead.auth.users.Users;
import io.keystead.auth.wallets.SigningService;
import io.keystead.platform.config.Project;
import io.keystead.platform.config.Secret;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.internal.Caller;
import io.keystead.platform.internal.Scope;
import io.keystead.platform.json.Inputs;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.arc.All;
import io.quarkus.hibernate.reactive.panache.Panache;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The steps that every way of signing in shares. */
@Singleton
public class SignIn {
    private static final Duration DEFAULT_LIFETIME = Duration.ofDays(7);
    private static final int MAX_ANSWER_LENGTH = 8192;

    private final List<SignInMethod> methods;
    private final Commitments commitments;
    private final Users users;
    private final ChangeOutcomes outcomes;
    private final Credentials credentials;
    private final SigningService signing;
    private final MeterRegistry metrics;

    SignIn(
            @All List<SignInMethod> methods,
            Commitments commitments,
            Users users,
            ChangeOutcomes outcomes,
            Credentials credentials,
            SigningService signing,
            MeterRegistry metrics) {
        this.methods = methods;
        this.commitments = commitments;
        this.users = users;
        this.outcomes = outcomes;
        this.credentials = credentials;
        this.signing = signing;
        this.metrics = metrics;
    }

    /** Never reads the users, so neither its reply nor its timing can tell who has an account. */
    public Uni<CommitVerifier.Response> commit(Signer signer, CommitVerifier.Request request) {
        return method(request.identityType(), request.authMode()).begin(signer, request);
    }

    public Uni<CompleteAuth.Response> complete(Signer signer, CompleteAuth.Request request) {
        SignInMethod method = method(request.identityType(), request.authMode());
        Duration lifetime = Lifetimes.of(
                "lifetime",
                request.lifetime(),
                DEFAULT_LIFETIME,
                signer.project().limits().credentialLifetime());
        Secret answer = answer(request.answer());
        return commitments
                .claimAttempt(request.verifier(), signer, method)
                .chain(commitment -> method.prove(signer, commitment, answer)
                        .chain(profile -> userOf(signer.project(), method, profile)
                                .chain(user -> admit(signer, commitment, user, profile, lifetime))))
                .onItemOrFailure()
                .invoke((response, failure) -> metrics.counter(
                                "keystead.sign.ins",
                                "method",
                                method.identityType(),
                                "outcome",
                                failure == null ? "success" : "failure")
                        .increment());
    }

    /** An identity that a signed-in key has proved, and the commitment that must be spent on using that proof. */
    record Proof(Profile profile, Commitment commitment) {}

    /** The second step, for a key that links an identity and does not sign in with it. */
    Uni<Proof> prove(Signer signer, CompleteAuth.Request request) {
        SignInMethod method = method(request.identityType(), request.authMode());
        if (!method.provesIdentity()) {
            throw ApiException.invalid("identityType", "is no identity. Add a passkey with AddPasskey.");
        }
        Secret answer = answer(request.answer());
        return commitments
                .claimAttempt(request.verifier(), signer, method)
                .chain(commitment ->
                        method.prove(signer, commitment, answer).map(profile -> new Proof(profile, commitment)));
    }

    private static Secret answer(String written) {
        if (written.isBlank()) {
            throw ApiException.invalid("answer", "is empty");
        }
        return new Secret(Inputs.line("answer", written.strip(), MAX_ANSWER_LENGTH));
    }

    private Uni<User> userOf(Project project, SignInMethod method, Profile profile) {
        return method.provesIdentity()
                ? outcomes.settle(project.id(), profile.identity()).chain(() -> users.findOrCreate(project, profile))
                : users.withIdentity(project.id(), profile.identity()).map(Optional::orElseThrow);
    }

    /** The wallets are read before the commitment is spent, so an outage of signing-service does not cost the code. */
    private Uni<CompleteAuth.Response> admit(
            Signer signer, Commitment commitment, User user, Profile profile, Duration lifetime) {
        var caller = new Caller(signer.project().id(), user.id(), signer.credentialId(), Scope.FULL, null);
        return signing.firstWallets(caller)
                .chain(wallets -> Panache.withTransaction(() -> commitments
                                .consume(commitment)
                                .chain(() -> credentials.grant(signer, caller, lifetime)))
                        .map(credential -> new CompleteAuth.Response(
                                profile.identity(),
                                wallets.wallets(),
                                wallets.page(),
                                profile.email(),
                                profile.emailVerified(),
                                credential)));
    }

    private SignInMethod method(String identityType, String authMode) {
        return methods.stream()
                .filter(method -> method.identityType().equals(Inputs.keyword(identityType))
                        && method.authMode().equals(Inputs.keyword(authMode)))
                .findFirst()
                .orElseThrow(() -> new ApiException(
                                ErrorCode.AUTH_METHOD_UNAVAILABLE,
                                Reason.INVALID_REQUEST,
                                methods.stream()
                                        .map(method -> method.identityType() + " with " + method.authMode())
                                        .sorted()
                                        .collect(Collectors.joining(", or ", "identityType and authMode must be ", "")))
                        .with("field", "identityType"));
    }
}
