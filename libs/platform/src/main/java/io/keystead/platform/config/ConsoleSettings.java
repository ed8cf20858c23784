package io.keystead.platform.config;

import static io.keystead.platform.config.InvalidConfigException.require;
import static io.keystead.platform.config.InvalidConfigException.requireDistinct;

import io.keystead.platform.mail.EmailAddress;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Who may use a project's console. Only these settings grant that, so no login can add staff, a role or a passkey.
 *
 * @param oidcProvider without it, staff sign in by passkey alone
 */
public record ConsoleSettings(
        @Nullable OidcProviderSettings oidcProvider,
        @Default("[]") List<Staff> staff) {
    private static final int MAX_STAFF = 1000;
    private static final int MAX_PASSKEYS = 10;

    public ConsoleSettings {
        require(staff.size() <= MAX_STAFF, "staff lists more than " + MAX_STAFF);
        requireDistinct(staff, Staff::email, "email under staff");
        requireDistinct(
                staff.stream().filter(each -> each.subject() != null).toList(), Staff::subject, "subject under staff");
        requireDistinct(
                staff.stream().flatMap(each -> each.passkeys().stream()).toList(),
                StaffPasskeys::credentialId,
                "passkey under staff");
    }

    /** Each role may do all that those before it may. */
    public enum Role {
        VIEWER,
        SUPPORT,
        ADMIN;

        public String wireName() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * One member of staff.
     *
     * @param subject the provider's id for them. Without it, the provider must vouch for {@code email}
     * @param passkeys public keys, as the console's sign-in page prints them
     */
    public record Staff(
            String email,
            Role role,
            @Nullable String subject,
            @Default("[]") List<String> passkeys) {
        public Staff {
            Optional<EmailAddress> address = EmailAddress.parse(email);
            require(address.isPresent(), "email must be an email address");
            email = address.orElseThrow().text();
            require(subject == null || !subject.isBlank(), "subject is empty");
            subject = subject == null ? null : subject.strip();
            require(passkeys.size() <= MAX_PASSKEYS, "passkeys lists more than " + MAX_PASSKEYS);
            passkeys = passkeys.stream().map(StaffPasskeys::checked).toList();
        }
    }
}
