package io.keystead.auth.webhooks;

import static java.util.Objects.requireNonNullElse;

import io.keystead.platform.errors.ApiException;
import io.keystead.platform.events.CloudEvent;
import io.keystead.platform.json.Inputs;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The event types that a webhook takes: exact types and prefixes such as {@code transaction.*}, in their short form. */
record EventFilter(List<String> patterns) {
    static final String TEST = "webhook.test";

    /** Every type whose events name a project. It serves only to refuse a mistyped filter. */
    static final List<String> TYPES = List.of("""
            user.created identity.linked identity.unlinked credential.granted credential.revoked
            user.frozen user.unfrozen user.change.requested user.change.refused user.email.changed user.erased
            server-key.created server-key.rotated server-key.revoked
            wallet.created wallet.described wallet.owner.changed key-quorum.changed session.granted session.approved session.ended
            allowance.lowered allowance.raised signature.created key.exported key.imported
            approval.pending approval.granted approval.used approval.rejected approval.expired approval.cancelled
            approval.unannounced wallet.locked wallet.unlocked
            transaction.quoted transaction.expired transaction.held transaction.queued transaction.sent
            transaction.included transaction.executed transaction.failed transaction.reorged transaction.finalized
            payout.row.held payout.row.paid payout.row.failed payout.row.reorged
            deposit.seen deposit.confirmed deposit.reverted
            trustlist.list.created trustlist.owner.changed trustlist.contract.added trustlist.contract.removed
            trustlist.entry.added trustlist.entry.removed trustlist.entry.relabelled trustlist.entry.updated
            trustlist.update.requested trustlist.update.cancelled trustlist.timelock.requested trustlist.timelock.changed
            wallet.contact.added wallet.contact.removed wallet.list.enabled wallet.list.disabled""".split("\\s", -1));

    static final EventFilter ALL = new EventFilter(List.of("*"));

    private static final int MAX_PATTERNS = 100;

    static EventFilter parse(List<? extends @Nullable String> written) {
        if (written.isEmpty() || written.size() > MAX_PATTERNS) {
            throw ApiException.invalid(
                    "events", "must have from 1 to " + MAX_PATTERNS + " entries. \"*\" takes every type");
        }
        return new EventFilter(IntStream.range(0, written.size())
                .mapToObj(i -> pattern("events[" + i + "]", requireNonNullElse(written.get(i), "")))
                .distinct()
                .toList());
    }

    /** One type or prefix in its short form. It is refused unless some event can match it. */
    static String pattern(String field, String written) {
        String pattern = shortForm(Inputs.keyword(written));
        if (!matches(pattern, TEST) && TYPES.stream().noneMatch(type -> matches(pattern, type))) {
            throw ApiException.invalid(
                    field,
                    "matches no event that belongs to a project. Give a type such as payout.row.paid,"
                            + " or a prefix such as transaction.*");
        }
        return pattern;
    }

    boolean takes(String type) {
        String name = shortForm(type);
        return patterns.stream().anyMatch(pattern -> matches(pattern, name));
    }

    private static boolean matches(String pattern, String type) {
        return (pattern.equals("*") || pattern.endsWith(".*"))
                ? type.regionMatches(0, pattern, 0, pattern.length() - 1)
                : type.equals(pattern);
    }

    private static String shortForm(String type) {
        return type.startsWith(CloudEvent.TYPE_PREFIX) ? type.substring(CloudEvent.TYPE_PREFIX.length()) : type;
    }
}
