package io.keystead.auth.support;

import static java.util.Objects.requireNonNull;

import io.keystead.auth.mail.MailMessage;
import io.keystead.auth.mail.MailMessage.Headline;
import io.keystead.auth.mail.MailMessage.Link;
import io.keystead.auth.mail.MailMessage.Paragraph;
import io.keystead.platform.config.Project;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The mail about what support does. None of it holds a freeze's reason, which a stolen key could word. */
record SupportMessages(Project project) {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern(
                    "d MMMM yyyy, HH:mm 'UTC'", Locale.ENGLISH)
            .withZone(ZoneOffset.UTC);

    enum Kind {
        FROZEN,
        UNFROZEN,
        EMAIL_CHANGED,
        WARN_USER,
        WARN_GUARDIAN,
        TELL_NEW_ADDRESS
    }

    /** The change and its link are needed for the last three kinds. */
    MailMessage of(Kind kind, @Nullable AccountChange change, Function<UUID, String> linkTo) {
        String app = project.displayName();
        return switch (kind) {
            case FROZEN ->
                plain(
                        "Your " + app + " account is frozen",
                        "The support of " + app
                                + " has frozen your account. Your wallets keep what they hold and can still receive, but they sign nothing, and requests that were waiting were cancelled.",
                        "You can still sign in. Only support can unfreeze the account, and they never need a code or a payment from you to do so.");
            case UNFROZEN ->
                plain(
                        "Your " + app + " account is no longer frozen",
                        "The support of " + app
                                + " has unfrozen your account. A wallet that a guardian or the operator has locked stays locked.");
            case EMAIL_CHANGED ->
                plain(
                        "The email of your " + app + " account has changed",
                        "Nobody refused the change, so it has taken effect. Requests that were waiting were cancelled. Your devices, passkeys and named guardians are as they were.",
                        "If you did not ask for this, have the support of " + app + " freeze the account now.");
            case TELL_NEW_ADDRESS ->
                plain(
                        "An account of " + app + " is moving to this address",
                        "The support of " + app
                                + " has begun to change an account's email to this address. That takes effect after "
                                + endOfPeriod()
                                + ", unless the account's owner refuses it. Nothing can make it sooner.",
                        "Do not sign in with this address until a mail says that it has changed: that would make a new account, and stop the change.");
            case WARN_USER, WARN_GUARDIAN ->
                warning(requireNonNull(change), kind == Kind.WARN_USER, linkTo.apply(change.id()));
        };
    }

    private MailMessage warning(AccountChange change, boolean own, String link) {
        String app = project.displayName();
        String account = own
                ? "your " + app + " account"
                : "the " + app + " account of "
                        + Objects.requireNonNullElse(change.oldEmail(), "a user who has no email");
        boolean erasure = change.kind() == AccountChange.Kind.ERASURE;
        String what = (erasure ? "erase " : "change the email of ") + account;
        String effect = erasure
                ? "Nobody could then sign in to it, or move anything that its wallets hold or later receive."
                : "The new address is " + change.newEmail()
                        + ". Whoever reads it could then take the place of the present one, to sign in and to approve payments.";
        return new MailMessage(
                "Security change: support will " + what,
                List.of(
                        new Headline("Support has begun to " + what + "."),
                        new Paragraph(effect),
                        new Paragraph(
                                "It takes effect by itself after " + endOfPeriod() + ", unless it is refused. "
                                        + (own
                                                ? "If you did not ask for it, refuse it."
                                                : "You are one of its guardians. Refuse it unless its owner tells you, in a way that you trust, that they want it.")),
                        new Link("Review or refuse the change", link),
                        new Paragraph(
                                "Opening the link changes nothing. It works even if the account is frozen or locked.")));
    }

    /** The security period starts again when the mail is sent. */
    private String endOfPeriod() {
        return TIME.format(Instant.now().plus(project.trustlists().securityPeriod()));
    }

    private static MailMessage plain(String subject, String... paragraphs) {
        return new MailMessage(
                subject,
                Stream.of(paragraphs).<MailMessage.Block>map(Paragraph::new).toList());
    }
}
