package io.keystead.platform.errors;

import io.keystead.evm.InvalidValueException;
import io.keystead.evm.node.NodeException;
import io.keystead.platform.framework.DatabaseUnreachableException;
import io.vertx.pgclient.PgException;
import jakarta.ws.rs.WebApplicationException;
import java.util.UUID;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Decides what a caller is told about any failure. The text of an unexpected one goes only to the log. */
public final class Failures {
    private static final Logger LOG = Logger.getLogger(Failures.class);
    private static final int MAX_CAUSES = 8;

    private Failures() {}

    public static ApiException explain(Throwable failure) {
        Throwable cause = failure;
        for (int depth = 0; cause != null && depth < MAX_CAUSES; depth++, cause = cause.getCause()) {
            ApiException known = recognise(cause);
            if (known != null) {
                return known;
            }
        }
        String incident = UUID.randomUUID().toString();
        LOG.errorf(failure, "Unexpected failure, incident %s", incident);
        return new ApiException(ErrorCode.INTERNAL_ERROR, Reason.UNKNOWN, "The request failed inside the server.")
                .with("incident", incident);
    }

    /** For refusals that the HTTP layer makes by itself. */
    public static ApiException ofStatus(int status) {
        return switch (status) {
            case 404 -> new ApiException(ErrorCode.BAD_ROUTE, Reason.NOT_FOUND, "There is no such route.");
            case 405 ->
                new ApiException(
                        ErrorCode.BAD_METHOD, Reason.INVALID_REQUEST, "This route does not take that HTTP method.");
            case 406 -> badRequest("Accept must allow application/json.").withStatus(406);
            case 408 -> badRequest("The body did not arrive in time.").withStatus(408);
            case 413 ->
                badRequest("The body is larger than the limit of 1 MiB.").withStatus(413);
            case 415 -> badRequest("Content-Type must be application/json.").withStatus(415);
            default ->
                status >= 400 && status < 500
                        ? badRequest("The request is malformed.").withStatus(status)
                        : new ApiException(
                                ErrorCode.INTERNAL_ERROR, Reason.UNKNOWN, "The request failed inside the server.");
        };
    }

    public static ApiException badRequest(String message) {
        return new ApiException(ErrorCode.BAD_REQUEST, Reason.INVALID_REQUEST, message);
    }

    private static @Nullable ApiException recognise(Throwable failure) {
        if (failure instanceof ApiException refusal) {
            return refusal;
        }
        if (failure instanceof InvalidValueException invalid) {
            return invalidValue(invalid);
        }
        if (failure instanceof NodeException node) {
            return nodeTrouble(node);
        }
        if (failure instanceof WebApplicationException web && web.getResponse().getStatus() < 500) {
            return ofStatus(web.getResponse().getStatus());
        }
        if (isStalePlan(failure)) {
            return new ApiException(
                            ErrorCode.DATABASE_ERROR,
                            Reason.NETWORK_ERROR,
                            "The database is being upgraded. Try again shortly.")
                    .withStatus(503);
        }
        if (isDatabaseOutage(failure)) {
            LOG.warnf("The database is unreachable: %s", failure);
            return new ApiException(
                            ErrorCode.DATABASE_ERROR,
                            Reason.NETWORK_ERROR,
                            "The database is unreachable. Try again shortly.")
                    .withStatus(503);
        }
        return null;
    }

    private static ApiException invalidValue(InvalidValueException invalid) {
        Reason reason = switch (invalid.kind()) {
            case ADDRESS -> Reason.INVALID_ADDRESS;
            case AMOUNT -> Reason.INVALID_AMOUNT;
            case OTHER -> Reason.INVALID_REQUEST;
        };
        return ApiException.invalid(reason, invalid.path().isEmpty() ? "value" : invalid.path(), invalid.problem());
    }

    private static ApiException nodeTrouble(NodeException failure) {
        return switch (failure.kind()) {
            case UNREACHABLE -> ApiException.unavailable("The network's node is unreachable. Try again shortly.");
            case RATE_LIMITED ->
                new ApiException(
                                ErrorCode.WALLET_PROVIDER_ERROR,
                                Reason.RATE_LIMITED,
                                "The network's node is limiting requests. Try again shortly.")
                        .withStatus(503);
            case REFUSED -> {
                LOG.warnf("A node refused a request: %s", failure.getMessage());
                yield ApiException.unavailable("The network's node refused the request.")
                        .withStatus(502);
            }
        };
    }

    /**
     * A later release has added a column to a table from which a prepared statement selects every column. The driver then
     * prepares it again, so it fails once on each connection. The routine's name does not depend on the server's language.
     */
    private static boolean isStalePlan(Throwable failure) {
        return failure instanceof PgException postgres
                && "0A000".equals(postgres.getSqlState())
                && "RevalidateCachedQuery".equals(postgres.getRoutine());
    }

    /** The node, mail and internal clients wrap their own connection failures, so a bare one is the database's. */
    private static boolean isDatabaseOutage(Throwable failure) {
        if (failure instanceof PgException postgres) {
            // Classes 08, 53 and 57: connection lost, out of resources, shutting down.
            return postgres.getSqlState() != null && postgres.getSqlState().matches("(08|53|57).*");
        }

        return failure instanceof java.net.SocketException
                || failure instanceof java.net.UnknownHostException
                || failure instanceof io.netty.channel.unix.Errors.NativeIoException
                || failure instanceof io.vertx.sqlclient.ClosedConnectionException
                || failure instanceof DatabaseUnreachableException;
    }
}
