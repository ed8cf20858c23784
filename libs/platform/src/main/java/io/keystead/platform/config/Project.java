package io.keystead.platform.config;

import static io.keystead.platform.config.InvalidConfigException.require;
import static io.keystead.platform.config.InvalidConfigException.requireDistinct;

import io.keystead.platform.mail.EmailAddress;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One app. Its users, wallets and lists are invisible to every other project. */
public record Project(
        String id,
        @Nullable String name,
        @Nullable String logo,
        @Nullable String color,
        String accessKey,
        @Default("[]") List<String> otherAccessKeys,
        @Default("[]") List<String> allowedOrigins,
        @Default("[]") List<String> redirectUris,
        @Default("[]") List<OidcProviderSettings> oidcProviders,
        @Nullable JwtSettings jwt,
        @Default("false") boolean trustLinkedAccounts,
        @Default("enforce") Policy policy,
        @Default("[]") List<String> approvers,
        @Default("false") boolean walletPage,
        @Default("{}") ConnectorSettings connectors,
        @Default("false") boolean strictRequests,
        @Default("{}") ProjectLimits limits,
        @Default("[]") List<Sponsorship> sponsorship,
        @Default("[]") List<AllowanceSettings> allowances,
        @Default("{}") TrustlistSettings trustlists,
        @Default("{}") ConsoleSettings console,
        @Nullable StarknetSignInSettings starknet) {

    private static final String ACCESS_KEY = "\\p{Graph}{8,256}";
    private static final int MAX_OTHER_ACCESS_KEYS = 10;
    private static final int MAX_APPROVERS = 10;
    private static final int READS_PER_MINUTE = 6000;

    public Project {
        require(id.matches("[A-Za-z0-9_-]{1,64}"), "id must be 1 to 64 letters, digits, hyphens or underscores");
        require(accessKey.matches(ACCESS_KEY), "accessKey must be 8 to 256 characters with no spaces");
        require(
                otherAccessKeys.size() <= MAX_OTHER_ACCESS_KEYS
                        && otherAccessKeys.stream().allMatch(key -> key.matches(ACCESS_KEY)),
                "otherAccessKeys takes up to " + MAX_OTHER_ACCESS_KEYS + " keys of 8 to 256 characters with no spaces");
        logo = logo == null ? null : Branding.logo(logo);
        color = color == null ? null : Branding.color(color);
        allowedOrigins = allowedOrigins.stream().map(Project::origin).toList();
        require(
                redirectUris.stream()
                        .allMatch(
                                uri -> uri.matches("(?i)(?!javascript:|data:)[a-z][a-z0-9+.-]*:[\\p{Graph}&&[^#*]]+")),
                "redirectUris takes whole URIs in ASCII, with no fragment or wildcard");
        require(walletPage || !connectors.enabled(), "connectors needs walletPage, where users agree to them");
        require(approvers.size() <= MAX_APPROVERS, "approvers lists more than " + MAX_APPROVERS);
        approvers = approvers.stream().map(Project::approver).distinct().toList();
        requireDistinct(sponsorship, Sponsorship::network, "network under sponsorship");
    }

    /** Every key that the project is found by. */
    public Stream<String> accessKeys() {
        return Stream.concat(Stream.of(accessKey), otherAccessKeys.stream()).distinct();
    }

    public String displayName() {
        return name == null || name.isEmpty() ? id : name;
    }

    /** How often anyone may read the chain with the access key. Unless it is set, only a project with a wallet page allows any. */
    public int readsPerMinute() {
        Integer set = limits.projectReadsPerMinute();
        if (set != null) {
            return set;
        }
        return walletPage ? READS_PER_MINUTE : 0;
    }

    public boolean allowsOrigin(String origin) {
        return allowedOrigins.contains("*") || allowedOrigins.contains(origin.toLowerCase(Locale.ROOT));
    }

    public Optional<Sponsorship> sponsorshipOn(AnyNetwork network) {
        return sponsorship.stream()
                .filter(budget -> budget.network().equals(network.name()))
                .findFirst();
    }

    /** An origin as a browser spells it: lower case, with no default port and no trailing slash. */
    public static String origin(String written) {
        String origin = written.toLowerCase(Locale.ROOT)
                .replaceFirst("/$", "")
                .replaceFirst("^(https://.*):443$", "$1")
                .replaceFirst("^(http://.*):80$", "$1");
        require(
                origin.matches("\\*|[a-z][a-z0-9+.-]*://[^/*?#\\s]+"),
                "allowedOrigins takes \"*\" or origins such as https://app.example.com, with no path");
        return origin;
    }

    private static String approver(String written) {
        Optional<EmailAddress> address = EmailAddress.parse(written);
        require(address.isPresent(), "approvers takes email addresses");
        return address.orElseThrow().text();
    }

    public enum Policy {
        OFF,
        MONITOR,
        ENFORCE
    }

    /**
     * The most that the project pays in fees on one network in a UTC day, in whole native tokens.
     *
     * @param serverWalletsPerDay for all of the project's own wallets together. Without it they may use the whole budget
     */
    public record Sponsorship(
            String network,
            BigDecimal projectPerDay,
            BigDecimal userPerDay,
            @Nullable BigDecimal serverWalletsPerDay) {
        public BigDecimal ofServerWallets() {
            return serverWalletsPerDay == null ? projectPerDay : serverWalletsPerDay;
        }

        public Sponsorship {
            network = network.toLowerCase(Locale.ROOT);
        }
    }
}
