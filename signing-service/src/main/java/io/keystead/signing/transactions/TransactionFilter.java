package io.keystead.signing.transactions;

import io.keystead.evm.Text;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.json.Inputs;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.model.Owner;
import io.keystead.signing.model.TransactionState;
import java.time.Instant;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which transactions to list. One must meet every condition that is given.
 *
 * @param states any of these. An empty list allows all
 * @param since prepared at this time or later
 * @param until prepared before this time
 * @param address is called or paid, or appears in the call data, as a token's recipient does
 * @param txnHash of any attempt, mined or not
 */
public record TransactionFilter(
        @Nullable List<String> states,
        @Nullable Instant since,
        @Nullable Instant until,
        @Nullable String address,
        @Nullable String txnHash,
        @Nullable String idempotencyKey,
        @Nullable Boolean bySession) {
    static final TransactionFilter NONE = new TransactionFilter(null, null, null, null, null, null, null);

    private static final Instant LATEST = Instant.parse("9999-12-31T23:59:59Z");
    private static final int EVM_ADDRESS_DIGITS = 40;

    /** A quote is listed only once it has been executed. */
    private static final List<TransactionState> LISTED = Stream.of(TransactionState.values())
            .filter(state -> state != TransactionState.QUOTED && state != TransactionState.EXPIRED)
            .toList();

    /** Adds the conditions that an index answers. */
    void narrow(Conditions where, KeyIdentity wallet) {
        if (since != null && until != null && until.isBefore(since)) {
            throw ApiException.invalid("filter.until", "is before filter.since");
        }
        if (since != null) {
            where.and("created_at >= ?", time("filter.since", since));
        }
        if (until != null) {
            where.and("created_at < ?", time("filter.until", until));
        }
        if (idempotencyKey != null) {
            withKey(where, "filter.idempotencyKey", wallet.owner(), idempotencyKey);
        }
    }

    /** The conditions that are tested row by row. */
    Conditions rowTests(AnyNetwork network) {
        var where = new Conditions();
        if (states != null) {
            inStates(where, place -> "filter.states[" + place + "]", states);
        }
        if (address != null) {
            String written = address;
            mentioning(
                    where,
                    Inputs.parse("filter.address", () -> network.family().address(written))
                            .lowerHex());
        }
        if (txnHash != null) {
            withHash(where, "filter.txnHash", txnHash);
        }
        if (bySession != null) {
            where.and("(acceptance::json #>> '{caller,scope,sessionId}' is not null) = ?", bySession);
        }
        return where;
    }

    public static void withKey(Conditions where, String field, Owner owner, String key) {
        where.and(
                "id in (select txn_id from idempotency_key k where (k.project_id, k.user_id, k.key) = (?, ?, ?))",
                owner.projectId(),
                owner.id(),
                IdempotencyKey.parse(field, key));
    }

    /** An empty list allows all. */
    public static void inStates(Conditions where, IntFunction<String> fieldAt, List<String> names) {
        if (!names.isEmpty()) {
            where.and("state = any (?)", (Object) IntStream.range(0, names.size())
                    .mapToObj(i -> state(fieldAt.apply(i), names.get(i)))
                    .distinct()
                    .toArray(String[]::new));
        }
    }

    /** {@code address} must be {@code 0x} and hex digits. */
    public static void mentioning(Conditions where, String address) {
        String digits = significantDigits(address);
        String inCallData = "0".repeat(Math.max(0, EVM_ADDRESS_DIGITS - digits.length())) + digits;
        where.and("payload ~* ?", jsonString(digits) + "|" + inCallData);
    }

    public static void withHash(Conditions where, String field, String hash) {
        if (!Text.trim(hash).matches("0[xX]\\p{XDigit}{1,64}")) {
            throw ApiException.invalid(field, "is not a hash (0x and up to 64 hex digits)");
        }
        where.and("progress ~* ?", jsonString(significantDigits(Text.trim(hash))));
    }

    private static String significantDigits(String hex) {
        return hex.substring(2).replaceFirst("^0+", "");
    }

    /** Starknet's values are stored with and without leading zeros. */
    private static String jsonString(String digits) {
        return "\"0x0*" + digits + "\"";
    }

    private static String state(String field, String name) {
        return LISTED.stream()
                .filter(state -> state.wireName().equals(Inputs.keyword(name)))
                .findFirst()
                .orElseThrow(() -> ApiException.invalid(
                        field,
                        LISTED.stream()
                                .map(TransactionState::wireName)
                                .collect(Collectors.joining(", ", "must be one of: ", ""))))
                .name();
    }

    private static Instant time(String field, Instant time) {
        if (time.isBefore(Instant.EPOCH) || time.isAfter(LATEST)) {
            throw ApiException.invalid(field, "is not between the years 1970 and 9999");
        }
        return time;
    }
}
