package io.keystead.auth.staff;

import com.fasterxml.jackson.annotation.JsonValue;
import io.keystead.platform.config.ConsoleSettings.Role;
import io.keystead.platform.internal.ServerScope;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * All that staff may ask of the server API. A route that is not listed is refused, whatever scope it needs. None listed
 * signs, or gives a secret or access that would outlast the login: a server key could pay, and with a webhook's secret a
 * thief could tell the app's backend of deposits that never came.
 */
public enum StaffAction {
    READ_USER(
            Role.VIEWER,
            Set.of(ServerScope.USERS_READ),
            "GET users/ID(/(status|balances|devices|approvals))?",
            "GET support_actions",
            "POST users/(email/address|custom_auth/id|wallet/address)"),
    READ_WALLET(
            Role.VIEWER,
            Set.of(ServerScope.USERS_READ, ServerScope.WALLETS_READ),
            "GET wallets(/ID(/(balance|activity|protection|allowances))?)?",
            "GET transactions(/ID)?",
            "GET approvals/ID"),
    READ_PROJECT(
            Role.VIEWER,
            Set.of(ServerScope.USERS_READ, ServerScope.WALLETS_READ),
            "GET (statistics/(sign_ups|sends)|sponsor_spending|relayers)",
            "GET trustlists(/\\d{1,3}/entries)?"),
    CHANGE_PAYMENT(Role.SUPPORT, Set.of(ServerScope.USERS_SUPPORT), "POST transactions/ID/(cancel|speed_up)"),
    FREEZE(Role.SUPPORT, Set.of(ServerScope.USERS_SUPPORT), "POST users/ID/(freeze|unfreeze)"),
    CHANGE_EMAIL(Role.SUPPORT, Set.of(ServerScope.USERS_SUPPORT), "POST users/ID/email_change(/cancel)?"),
    CANCEL_ERASURE(Role.SUPPORT, Set.of(ServerScope.USERS_SUPPORT), "POST users/ID/erasure/cancel"),
    ERASE(Role.ADMIN, Set.of(ServerScope.USERS_ERASE), "POST users/ID/erasure"),
    LIST_USERS(Role.ADMIN, Set.of(ServerScope.USERS_READ), "GET users"),
    READ_KEYS(Role.ADMIN, Set.of(ServerScope.KEYS), "GET keys(/ID)?"),
    REVOKE_KEY(Role.ADMIN, Set.of(ServerScope.KEYS), "POST keys/ID/revoke"),
    READ_WEBHOOKS(Role.ADMIN, Set.of(ServerScope.WEBHOOKS), "GET webhooks(/ID(/deliveries(/ID)?)?)?"),
    /** Only {@code enabled} may be changed. */
    SWITCH_WEBHOOK(Role.ADMIN, Set.of(ServerScope.WEBHOOKS), "PATCH webhooks/ID"),
    SEND_WEBHOOK(Role.ADMIN, Set.of(ServerScope.WEBHOOKS), "POST webhooks/ID/(test|replay|deliveries/ID/replay)"),
    READ_AUDIT(Role.ADMIN, Set.of(ServerScope.AUDIT_READ), "GET staff_audit");

    static final String ID = "\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12}";

    private final Role leastRole;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Set<ServerScope> scopes;

    private final Pattern routes;

    StaffAction(Role leastRole, Set<ServerScope> scopes, String... routes) {
        this.leastRole = leastRole;
        this.scopes = scopes;
        this.routes = Pattern.compile(Stream.of(routes)
                .map(route -> route.replace(" ", " /server/v1/").replace("ID", ID))
                .collect(Collectors.joining("|")));
    }

    /** The path is matched as it was written, so no other spelling of a route, which the router may accept, passes. */
    static Optional<StaffAction> of(String method, String path) {
        return Stream.of(values())
                .filter(action -> action.routes.matcher(method + " " + path).matches())
                .findFirst();
    }

    public static List<StaffAction> allowedTo(Role role) {
        return Stream.of(values())
                .filter(action -> role.compareTo(action.leastRole) >= 0)
                .toList();
    }

    public Set<ServerScope> scopes() {
        return scopes;
    }

    @JsonValue
    public String wireName() {
        return name().toLowerCase(Locale.ROOT);
    }
}
