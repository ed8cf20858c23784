package io.keystead.indexer.store;

import io.keystead.indexer.chain.Holding;
import io.keystead.indexer.chain.Id;
import io.keystead.indexer.chain.TokenStandard;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** When the last refresh pass began, and where the next goes on. It is stored, so that restarts leave no balance out. */
public final class RefreshTable {
    private final JdbcSession session;
    private final String network;

    /** The last balance that was swept and the last token that was probed. Null stands for the beginning. */
    public record Position(
            @Nullable Holding balance, @Nullable Id contract) {}

    RefreshTable(JdbcSession session, String network) {
        this.session = session;
        this.network = network;
    }

    /** Begins a pass, unless the last began less than the interval ago. */
    public Optional<Position> begin(Duration interval) {
        return session.first(
                """
                update cursors set refreshed_at = now() where network = ? and refreshed_at < now() - ? * interval '1 ms'
                returning swept_balance, probed_contract
                """,
                row -> new Position(
                        holding(row.getString("swept_balance")), JdbcSession.optionalId(row, "probed_contract")),
                network,
                interval.toMillis());
    }

    public void moveTo(Position position) {
        Holding last = position.balance();
        session.update(
                "update cursors set swept_balance = ?::text, probed_contract = ?::bytea where network = ?",
                last == null
                        ? null
                        : last.account() + " " + last.contract() + " " + last.standard() + " " + last.tokenId(),
                position.contract(),
                network);
    }

    private static @Nullable Holding holding(@Nullable String text) {
        if (text == null) {
            return null;
        }
        String[] parts = text.split(" ", -1);
        return new Holding(
                Id.ofHex(parts[0]), Id.ofHex(parts[1]), TokenStandard.valueOf(parts[2]), new BigInteger(parts[3]));
    }
}
