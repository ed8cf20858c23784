package io.keystead.auth.oidc;

import com.nimbusds.jwt.JWTClaimsSet;
import io.keystead.platform.config.InvalidConfigException;
import io.keystead.platform.config.OidcProviderSettings;
import io.keystead.platform.config.OidcProviderSettings.Preset;
import io.keystead.platform.config.Secret;
import io.netty.util.NetUtil;
import java.net.InetAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A configured provider, and the ways in which the well-known ones depart from the standard. */
record Provider(
        String issuer,
        @Nullable Preset preset,
        String clientId,
        @Nullable Secret clientSecret,
        boolean requiresNonce,
        @Nullable String givenName) {
    private static final String TENANT = "{tenantid}";
    private static final Pattern TENANT_ID = Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

    static Provider of(OidcProviderSettings settings) {
        String issuer = settings.issuer() != null
                ? settings.issuer().strip()
                : switch (Objects.requireNonNull(settings.preset())) {
                    case GOOGLE -> "https://accounts.google.com";
                    case MICROSOFT -> "https://login.microsoftonline.com/common/v2.0";
                    case APPLE -> "https://appleid.apple.com";
                };
        InvalidConfigException.require(
                (isHttps(issuer) || isLoopbackHttp(issuer)) && !issuer.matches(".*[?#].*"),
                "the OIDC issuer " + issuer + " must be an https URL with no query, or http on a loopback address");
        return new Provider(
                issuer,
                settings.preset() != null ? settings.preset() : presetOf(issuer),
                settings.clientId().strip(),
                settings.clientSecret(),
                settings.requireNonce(),
                settings.name());
    }

    /** A well-known provider that is listed by its issuer has the same quirks. */
    private static @Nullable Preset presetOf(String issuer) {
        return switch (host(issuer, "https").orElse("")) {
            case "accounts.google.com" -> Preset.GOOGLE;
            case "login.microsoftonline.com" -> Preset.MICROSOFT;
            case "appleid.apple.com" -> Preset.APPLE;
            default -> null;
        };
    }

    /** Whether a client that names this issuer and audience means this provider. */
    boolean isNamed(String iss, String aud) {
        return clientId.equals(aud) && (withoutSlash(iss).equals(withoutSlash(issuer)) || isGoogleAlias(iss));
    }

    String name() {
        if (givenName != null) {
            return givenName.strip();
        }
        return preset == null
                ? URI.create(issuer).getHost()
                : preset.name().charAt(0) + preset.name().substring(1).toLowerCase(Locale.ROOT);
    }

    String discoveryUrl() {
        return withoutSlash(issuer) + "/.well-known/openid-configuration";
    }

    /** Microsoft's document names a tenant, or a template for one, in place of {@code common} or a domain. */
    boolean mayDeclare(String declaredIssuer) {
        return withoutSlash(declaredIssuer).equals(withoutSlash(issuer))
                || (preset == Preset.MICROSOFT
                        && declaredIssuer.startsWith(
                                URI.create(issuer).resolve("/").toString()));
    }

    /** Only a provider on loopback may send us to loopback without TLS. */
    boolean mayUse(String endpoint) {
        return isHttps(endpoint) || (isLoopbackHttp(issuer) && isLoopbackHttp(endpoint));
    }

    /** The issuer under which the token's subject is known, or empty if the token is not this provider's. */
    Optional<String> issuerOf(JWTClaimsSet claims, String declaredIssuer) {
        String expected = declaredIssuer;
        if (preset == Preset.MICROSOFT && declaredIssuer.contains(TENANT)) {
            if (!(claims.getClaim("tid") instanceof String tenant)
                    || !TENANT_ID.matcher(tenant).matches()) {
                return Optional.empty();
            }
            expected = declaredIssuer.replace(TENANT, tenant);
        }
        return expected.equals(claims.getIssuer()) || isGoogleAlias(claims.getIssuer())
                ? Optional.of(expected)
                : Optional.empty();
    }

    /** Any Microsoft tenant can write any email into its tokens. Apple writes its booleans as strings at times. */
    boolean vouchesForEmail(JWTClaimsSet claims) {
        Object verified = claims.getClaim(preset == Preset.MICROSOFT ? "xms_edov" : "email_verified");
        return Boolean.TRUE.equals(verified) || "true".equals(verified);
    }

    private boolean isGoogleAlias(@Nullable String iss) {
        return preset == Preset.GOOGLE && issuer.replaceFirst("^https?://", "").equals(iss);
    }

    private static String withoutSlash(String url) {
        return url.endsWith("/") ? url.substring(0, url.length() - 1) : url;
    }

    private static boolean isHttps(String url) {
        return host(url, "https").isPresent();
    }

    private static boolean isLoopbackHttp(String url) {
        return host(url, "http")
                .filter(host -> {
                    InetAddress literal = NetUtil.createInetAddressFromIpAddressString(host);
                    return literal == null ? host.equals("localhost") : literal.isLoopbackAddress();
                })
                .isPresent();
    }

    private static Optional<String> host(String url, String scheme) {
        try {
            URI uri = new URI(url);
            return scheme.equals(uri.getScheme()) && uri.getUserInfo() == null
                    ? Optional.ofNullable(uri.getHost())
                    : Optional.empty();
        } catch (URISyntaxException e) {
            return Optional.empty();
        }
    }
}
