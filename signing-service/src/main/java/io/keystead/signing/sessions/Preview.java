package io.keystead.signing.sessions;

import io.keystead.platform.guardians.ApprovalDescription;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** What a session would allow, for whoever must decide on it. */
public record Preview(TermsWording.Summary summary, Instant expiresAt) {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern(
                    "d MMMM yyyy, HH:mm 'UTC'", Locale.ENGLISH)
            .withZone(ZoneOffset.UTC);

    public List<ApprovalDescription.Detail> details() {
        return Stream.concat(
                        summary.details().stream(), Stream.of(new ApprovalDescription.Detail("Until", TIME.format(expiresAt))))
                .toList();
    }
}
