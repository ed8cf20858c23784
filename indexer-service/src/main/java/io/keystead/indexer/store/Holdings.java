package io.keystead.indexer.store;

import io.keystead.indexer.chain.Holding;
import io.keystead.indexer.chain.TokenStandard;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;

/** The four columns that are a holding's key in every table. */
final class Holdings {
    static final String KEY = "account, contract, standard, token_id";

    /** A table named {@code h}, from the argument that {@link #columns} gives. */
    static final String GIVEN = "unnest(?, ?, ?, ?) h (" + KEY + ")";

    private Holdings() {}

    static JdbcSession.Several columns(Collection<Holding> holdings) {
        return columns(holdings, holding -> holding);
    }

    static <T> JdbcSession.Several columns(Collection<T> rows, Function<T, Holding> holding) {
        return new JdbcSession.Several(List.of(
                JdbcSession.Column.of("bytea", rows, row -> holding.apply(row).account()),
                JdbcSession.Column.of("bytea", rows, row -> holding.apply(row).contract()),
                JdbcSession.Column.of("int2", rows, row -> holding.apply(row).standard()),
                JdbcSession.Column.of("numeric", rows, row -> holding.apply(row).tokenId())));
    }

    /** The condition that two tables' rows are of the same holding. */
    static String same(String one, String other) {
        return "(%1$s.account, %1$s.contract, %1$s.standard, %1$s.token_id) = (%2$s.account, %2$s.contract, %2$s.standard, %2$s.token_id)"
                .formatted(one, other);
    }

    static Holding read(ResultSet row) throws SQLException {
        return new Holding(
                JdbcSession.id(row, "account"),
                JdbcSession.id(row, "contract"),
                TokenStandard.ofCode(row.getShort("standard")),
                row.getBigDecimal("token_id").toBigIntegerExact());
    }
}
