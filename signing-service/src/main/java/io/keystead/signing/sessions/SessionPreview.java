package io.keystead.signing.sessions;

import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.guardians.ApprovalDescription;
import io.keystead.signing.limits.SessionTerms;
import io.keystead.signing.sending.family.CallFormat;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** What a session would allow, for whoever must decide on it. */
public record SessionPreview(TermsWording.Summary summary, Instant expiresAt) {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern(
                    "d MMMM yyyy, HH:mm 'UTC'", Locale.ENGLISH)
            .withZone(ZoneOffset.UTC);

    public static SessionPreview of(AnyNetwork network, CallFormat format, SessionTerms terms, Instant expiresAt) {
        return new SessionPreview(new TermsWording(network, format, terms).summary(), expiresAt);
    }

    public List<ApprovalDescription.Detail> details() {
        return Stream.concat(
                        summary.details().stream(),
                        Stream.of(new ApprovalDescription.Detail("Until", TIME.format(expiresAt))))
                .toList();
    }
}
