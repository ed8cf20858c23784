package io.keystead.signing.server;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import io.keystead.platform.background.Contexts;
import io.keystead.platform.database.Pruning;
import io.keystead.platform.database.Sql;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.internal.ServerCaller;
import io.keystead.signing.wallets.KeyQuorum;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import io.vertx.core.buffer.Buffer;
import io.vertx.ext.web.RoutingContext;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Checks that enough of an owner's keys have signed a request, and that it is not a replay. */
@Singleton
public class OwnerSignatures {
    private static final String SIGNED = SignedRequest.class.getName();

    private final Pool database;
    private final Pruning pruning;

    OwnerSignatures(Pool database, Pruning pruning) {
        this.database = database;
        this.pruning = pruning;
    }

    /** For a request that changes the quorum itself. */
    public Uni<?> requireOnce(RoutingContext context, ServerCaller caller, KeyQuorum quorum) {
        return require(context, caller, quorum).call(signed -> use(signed.orElse(null), quorum.id()));
    }

    public static byte[] body(RoutingContext context) {
        Buffer body = context.body().buffer();
        return body == null ? new byte[0] : body.getBytes();
    }

    /**
     * Answers the request as signed even where no owner asks for that. It is then used up like any other, so that it
     * cannot be replayed once its signers do own the wallet.
     */
    Uni<Optional<SignedRequest>> require(RoutingContext context, ServerCaller caller, @Nullable KeyQuorum owner) {
        Optional<Instant> expiry = RequestExpiry.of(caller);
        String header = caller.request().signatures();
        boolean unsigned = header == null || header.isBlank();
        if (owner != null && unsigned) {
            throw tooFew(caller, owner, 0);
        }
        if (owner != null && expiry.isEmpty()) {
            throw ApiException.invalid(RequestExpiry.HEADER, "is a required header where owner keys must sign");
        }
        if (header == null || unsigned || expiry.isEmpty()) {
            return Uni.createFrom().item(Optional.empty());
        }
        return read(context, caller, header, expiry.get())
                .call(signed -> owner == null
                        ? Uni.createFrom().voidItem()
                        : Contexts.compute(() -> requireEnough(signed, caller, owner)))
                .map(Optional::of);
    }

    /** Fails if the request was used on this wallet or quorum before, whatever came of that. */
    Uni<?> use(@Nullable SignedRequest signed, UUID targetId) {
        if (signed == null) {
            return Uni.createFrom().voidItem();
        }
        return Sql.update(
                        database,
                        "insert into used_request values ($1, $2, $3) on conflict do nothing",
                        signed.digest(),
                        targetId,
                        signed.expiry())
                .invoke(rows -> {
                    if (rows == 0) {
                        throw new ApiException(
                                        ErrorCode.PRECONDITION_FAILED,
                                        Reason.NONCE_REJECTED,
                                        SignedRequest.HEADER + " signs a request that has been used, and that may"
                                                + " have taken effect. Check, and sign a new one with another expiry.")
                                .with("field", SignedRequest.HEADER);
                    }
                });
    }

    @Scheduled(identity = "Pruning signed requests", every = "1m", concurrentExecution = SKIP)
    Uni<Void> prune() {
        return pruning.prune(RequestExpiry.MARGIN, """
                delete from used_request where (digest, target_id) in (
                    select digest, target_id from used_request where expires_at < $1 limit $2 for update skip locked)""");
    }

    private static Uni<SignedRequest> read(RoutingContext context, ServerCaller caller, String header, Instant expiry) {
        Uni<SignedRequest> reading = context.get(SIGNED);
        if (reading == null) {
            byte[] body = body(context);
            reading = Contexts.compute(() -> new SignedRequest(caller, header, expiry, body))
                    .memoize()
                    .indefinitely();
            context.put(SIGNED, reading);
        }
        return reading;
    }

    private static long requireEnough(SignedRequest signed, ServerCaller caller, KeyQuorum owner) {
        long signers = owner.keys().stream().filter(signed::isSignedBy).count();
        if (signers < owner.needed()) {
            throw tooFew(caller, owner, signers);
        }
        return signers;
    }

    private static ApiException tooFew(ServerCaller caller, KeyQuorum owner, long signers) {
        return new ApiException(
                        ErrorCode.INVALID_SIGNATURE,
                        Reason.AUTH_FAILED,
                        "%s needs signatures of this request from %d of the owner's keys, and has them from %d."
                                .formatted(SignedRequest.HEADER, owner.needed(), signers))
                .with("field", SignedRequest.HEADER)
                .with("owner_id", owner.id().toString())
                .with("signed_url", caller.request().url())
                .withStatus(401);
    }
}
