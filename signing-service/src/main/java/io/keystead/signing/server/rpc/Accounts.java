package io.keystead.signing.server.rpc;

import io.keystead.evm.Address;
import io.keystead.platform.background.Sequence;
import io.keystead.platform.database.Sql;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.errors.Reason;
import io.keystead.platform.internal.ServerScope;
import io.keystead.signing.keys.KeyRows;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.server.ServerAccess;
import io.keystead.signing.signatures.EvmTransactionFields;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;

/** The project's own Ethereum wallets, by address. Its users' wallets are not among them. */
@Singleton
class Accounts {
    static final int MAX_LISTED = 1000;

    private static final String SELECT = "select id, owner, project_id, user_id, type as family, address from wallet"
            + " where project_id = $1 and owner = 'project' and type = 'ethereum'";

    private final Pool database;
    private final ServerAccess access;

    Accounts(Pool database, ServerAccess access) {
        this.database = database;
        this.access = access;
    }

    /** Those that the URL names, or else the oldest. */
    Uni<List<String>> list(Exchange exchange) {
        if (!exchange.accounts().isEmpty()) {
            return Sequence.map(
                    exchange.accounts(), address -> require(exchange, address).map(KeyIdentity::address));
        }
        return Sql.list(
                database,
                SELECT + " order by position limit " + MAX_LISTED,
                row -> row.getString("address"),
                exchange.caller().projectId());
    }

    Uni<Optional<KeyIdentity>> find(Exchange exchange, Address address) {
        return Sql.first(
                database,
                SELECT + " and lower(address) = $2",
                KeyRows::identity,
                exchange.caller().projectId(),
                address.lowerHex());
    }

    Uni<ServerAccess.Acting> act(Exchange exchange, Address address) {
        return exchange.acting()
                .computeIfAbsent(
                        address,
                        same -> require(exchange, address)
                                .chain(wallet -> access.act(
                                        exchange.context(),
                                        ServerScope.WALLETS_SIGN,
                                        wallet.id().toString()))
                                .memoize()
                                .indefinitely());
    }

    Uni<ServerAccess.Acting> act(Exchange exchange, EvmTransactionFields fields) {
        Address from = fields.from();
        if (from == null) {
            throw ApiException.invalid(fields.names().of("from"), "is missing");
        }
        return act(exchange, from);
    }

    private Uni<KeyIdentity> require(Exchange exchange, Address address) {
        return find(exchange, address)
                .map(found -> found.orElseThrow(() -> new ApiException(
                        ErrorCode.WALLET_NOT_FOUND,
                        Reason.WALLET_NOT_FOUND,
                        "unknown account: " + address + " is not one of the project's server wallets")));
    }
}
