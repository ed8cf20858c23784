package io.keystead.platform.serverapi;

import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.platform.errors.ErrorBody;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * auth-service's request to import users' wallets. Only it knows who has signed in, so signing-service takes this at a path
 * that no request of the server API is passed on to.
 *
 * @param keyId the server key that asks
 */
public record UserImports(String projectId, UUID keyId, boolean dryRun, List<Row> rows) {

    public static final String PATH = "/internal/imports/users";
    public static final int MAX_ROWS = 200;

    public record Row(UUID userId, boolean hasSignedIn, WalletImport request) {}

    /** It has one result for each row, in order. */
    public record Reply(List<Result> results) {}

    /** {@code wallet} is as the server API shows one. */
    public record Result(
            Status status,
            @Nullable JsonNode wallet,
            @Nullable ErrorBody error) {}

    public enum Status {
        IMPORTED,
        /** The owner has this wallet already. */
        EXISTS,
        /** A dry run found nothing against it. */
        READY,
        REFUSED;

        @JsonValue
        public String wireName() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
