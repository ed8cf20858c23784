package io.keystead.signing.server.wallets;

import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.vertx.ext.web.RoutingContext;
import java.util.List;
import java.util.regex.Pattern;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/**
 * Refuses, by name, the routes of Privy's API that Keystead does not have. The status is 400: a client would take 404
 * to mean that a user or a policy does not exist, and would repeat a request after 501.
 */
public class UnsupportedRoutes {
    static final String INSTEAD_OF_POLICIES =
            "Use the project's policy and allowances, and the wallet's contacts and trustlists.";
    static final String INSTEAD_OF_HASHES =
            "Nothing can tell what a bare hash authorises. Sign the message, typed data or transaction itself.";
    static final String INSTEAD_OF_EXPORT =
            "A server wallet's key never leaves Keystead. Send its funds to the other wallet.";

    private static final String PREFIX = "/internal/server/v1/";
    private static final String WALLET = "wallets/[^/]+/";
    private static final String CALL_THE_CONTRACT = "Call the protocol's contract with wallet_sendCalls.";

    private record Refusal(Pattern path, String name, String instead) {
        Refusal(String path, String name, String instead) {
            this(Pattern.compile("(?:" + path + ")(?:/.*)?"), name, instead);
        }
    }

    private static final List<Refusal> REFUSALS = List.of(
            new Refusal(WALLET + "raw_sign", "raw_sign", INSTEAD_OF_HASHES),
            new Refusal(WALLET + "export", "export", INSTEAD_OF_EXPORT),
            new Refusal(WALLET + "transfer", "transfer", "Use POST /wallets/{id}/payments, or eth_sendTransaction."),
            new Refusal(WALLET + "actions", "actions", "Follow a payment with GET /transactions/{id}."),
            new Refusal(WALLET + "archive", "archive", "Wallets are kept for good, since funds may still reach them."),
            new Refusal(WALLET + "entity", "entity", "Use external_id to tie a wallet to a customer."),
            new Refusal(WALLET + "swap", "swap", CALL_THE_CONTRACT),
            new Refusal("(?:" + WALLET + ")?earn", "earn", CALL_THE_CONTRACT),
            new Refusal(WALLET + "payout", "A fiat payout", "For tokens, use POST /wallets/{id}/payouts."),
            new Refusal(
                    "(?:" + WALLET + ")?deposit_accounts",
                    "deposit_accounts",
                    "Create a wallet with an external_id for each customer."),
            new Refusal(WALLET + "automations|wallet_automations", "An automation", "Use webhooks and POST /sweeps."),
            new Refusal("wallets/batch", "batch", "Call POST /wallets for each wallet, in parallel if you like."),
            new Refusal(
                    "wallets/authenticate",
                    "authenticate (user_jwts)",
                    "A server key never signs with a user's wallet. Ask the user to grant a session."),
            new Refusal("wallets_with_recovery", "wallets_with_recovery", "Use POST /users with wallets."),
            new Refusal("policies", "policies", INSTEAD_OF_POLICIES),
            new Refusal(
                    "intents",
                    "intents",
                    "Send the request itself, with its owners' signatures. One that needs approval is held."),
            new Refusal("users", "This route of users", "Find a user by id, email, custom_auth id or wallet address."),
            new Refusal("organizations", "organizations", "Use a key quorum for a wallet that several parties own."),
            new Refusal(
                    "apps",
                    "apps",
                    "A project is set up in the operator's settings. For gas, use GET /sponsor_spending."));

    @ServerRequestFilter(preMatching = true)
    public void refuse(RoutingContext context) {
        String path = context.normalizedPath();
        if (!path.startsWith(PREFIX)) {
            return;
        }
        for (Refusal refusal : REFUSALS) {
            if (refusal.path().matcher(path.substring(PREFIX.length())).matches()) {
                throw new ApiException(
                        ErrorCode.INVALID_REQUEST,
                        Reason.INVALID_REQUEST,
                        refusal.name() + " is not supported. " + refusal.instead());
            }
        }
    }
}
