package io.keystead.auth.requests;

import io.keystead.platform.background.Contexts;
import io.keystead.platform.config.Project;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.http.AccessKeys;
import io.keystead.platform.internal.Caller;
import io.keystead.platform.json.Inputs;
import io.keystead.platform.limits.RequestLimits;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Optional;

/** Proves who sent a request, and that it is new. Nothing about a credential is cached, so revocation is immediate. */
@Singleton
public class SignedRequests {
    private final RequestVerifier verifier = new RequestVerifier(P256.fastest());
    private final AccessKeys accessKeys;
    private final Nonces nonces;
    private final RequestLimits limits;
    private final Revocations revocations;

    SignedRequests(AccessKeys accessKeys, Nonces nonces, RequestLimits limits, Revocations revocations) {
        this.revocations = revocations;
        this.accessKeys = accessKeys;
        this.nonces = nonces;
        this.limits = limits;
    }

    /** Admits any key, for the methods that sign one in. */
    public Uni<Signer> signer(RoutingContext context, byte[] body) {
        Project project = accessKeys.require(context);
        return verified(context, project, body).chain(header -> signer(context, project, header));
    }

    private Uni<Signer> signer(RoutingContext context, Project project, SignatureHeader header) {
        var signedNonce = new Nonces.SignedNonce(project.id(), header.credentialId(), header.nonce());
        return nonces.register(signedNonce)
                .chain(() -> nonces.spend(signedNonce))
                .map(spent -> signer(context, project, header, requireFresh(project, header, spent)));
    }

    private Signer signer(RoutingContext context, Project project, SignatureHeader header, Nonces.Spent spent) {
        return new Signer(
                spent.signerId(),
                project,
                header.credentialId(),
                header.nonce(),
                limits.clientAddress(context),
                DeviceNames.of(context.request().getHeader("User-Agent")));
    }

    /** A key, and whom it is signed in as. */
    public record SignedIn(Signer signer, Caller caller) {}

    /** Admits only a key that is signed in, for a method that finishes what the key began as a signer. */
    public Uni<SignedIn> signedIn(RoutingContext context, byte[] body) {
        Project project = accessKeys.require(context);
        return verified(context, project, body)
                .chain(header -> spend(project, header)
                        .chain(spent -> caller(project, header, spent)
                                .map(caller -> new SignedIn(signer(context, project, header, spent), caller))));
    }

    /** Admits only a key that is signed in. */
    public Uni<Caller> caller(RoutingContext context, byte[] body) {
        Project project = accessKeys.require(context);
        return verified(context, project, body)
                .chain(header -> spend(project, header).chain(spent -> caller(project, header, spent)));
    }

    private Uni<Nonces.Spent> spend(Project project, SignatureHeader header) {
        return nonces.spend(new Nonces.SignedNonce(project.id(), header.credentialId(), header.nonce()))
                .map(found -> requireFresh(project, header, found));
    }

    private Uni<Caller> caller(Project project, SignatureHeader header, Nonces.Spent spent) {
        Nonces.Grant grant = spent.grant();
        return grant == null
                ? refuseSignedOut(spent.signerId())
                : Uni.createFrom().item(caller(project, header, grant));
    }

    private static Caller caller(Project project, SignatureHeader header, Nonces.Grant grant) {
        if (!grant.expiresAt().isAfter(Instant.now())) {
            throw new ApiException(
                    ErrorCode.KEY_EXPIRED, Reason.SESSION_EXPIRED, "This credential has expired. Sign in again.");
        }
        return new Caller(
                project.id(),
                grant.userId(),
                header.credentialId(),
                grant.scope(),
                grant.guardianEmail(),
                grant.expiresAt());
    }

    private Uni<Caller> refuseSignedOut(long signerId) {
        return revocations.of(signerId).map(found -> {
            throw found.map(revocation -> notSignedIn()
                            .with("revokedBy", Inputs.keyword(revocation.revokedBy.name()))
                            .with("revokedAt", revocation.revokedAt))
                    .orElseGet(SignedRequests::notSignedIn);
        });
    }

    private Uni<SignatureHeader> verified(RoutingContext context, Project project, byte[] body) {
        String text = context.request().getHeader(SignatureHeader.NAME);
        if (text == null) {
            throw refusal(ErrorCode.UNAUTHORIZED, Reason.AUTH_REQUIRED, "is required");
        }
        SignatureHeader header = SignatureHeader.parse(text);
        if (!header.scope().equals(project.id())) {
            throw refusal(
                    ErrorCode.UNAUTHORIZED, Reason.AUTH_FAILED, "has a scope that is not the access key's project id");
        }
        String path = context.request().path();
        return Contexts.compute(() -> {
            if (!verifier.verifies(header, path, body)) {
                throw refusal(
                        ErrorCode.INVALID_SIGNATURE,
                        Reason.AUTH_FAILED,
                        "is not the credential's signature of this request");
            }
            return header;
        });
    }

    private Nonces.Spent requireFresh(Project project, SignatureHeader header, Optional<Nonces.Spent> found) {
        Nonces.Spent spent = found.orElseThrow(SignedRequests::notSignedIn);
        if (!spent.accepted()) {
            throw refusal(
                            ErrorCode.PRECONDITION_FAILED,
                            Reason.NONCE_REJECTED,
                            "has a nonce that is used or too old. Sign the request again with a higher one.")
                    .with("nonceFloor", Long.toString(spent.floor()));
        }
        // Counted after the nonce, so that replaying a captured request cannot use up its owner's rate limit.
        limits.countCredential(project, header.credentialId());
        return spent;
    }

    private static ApiException notSignedIn() {
        return new ApiException(
                ErrorCode.UNAUTHORIZED,
                Reason.AUTH_REQUIRED,
                "This credential is not signed in, or was revoked. Sign in.");
    }

    private static ApiException refusal(ErrorCode code, Reason reason, String problem) {
        return new ApiException(code, reason, SignatureHeader.NAME + " " + problem).with("field", SignatureHeader.NAME);
    }
}
