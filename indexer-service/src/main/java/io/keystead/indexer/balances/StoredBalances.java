package io.keystead.indexer.balances;

import io.keystead.indexer.chain.Holding;
import io.keystead.indexer.chain.Id;
import io.keystead.indexer.chain.TokenStandard;
import io.keystead.indexer.filter.TokenFilter;
import io.keystead.indexer.networks.IndexedNetwork;
import io.keystead.indexer.paging.PageRequest;
import io.keystead.indexer.paging.Paged;
import io.keystead.indexer.store.Ids;
import io.keystead.platform.database.Sql;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Singleton;
import java.math.BigInteger;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads an account's balances from the index. */
@Singleton
public class StoredBalances {
    private static final Pattern POSITION = Pattern.compile("(0x(?:\\p{XDigit}{2}){1,32})-(\\d{1,4})-(\\d{1,78})");

    private static final TokenFilter.Conditions TOKENS = TokenFilter.onBalances("held", 11);

    private static final String ROWS = """
            from balances held where account = $1 and network = $2 and amount > 0
                and contract between $3 and $4 and ($5::numeric is null or token_id = $5) and
            """ + TOKENS.shown();
    private static final String BY_TOKEN = withSpam(
            "select network, contract, standard, token_id, amount, 1::int8 as tokens, block_number, block_hash "
                    + ROWS + """
                and (contract, standard, token_id) > ($6, $7, $8)
            order by contract, standard, token_id offset $9 limit $10
            """);
    private static final String BY_CONTRACT = withSpam("""
            select network, contract, standard, 0::numeric as token_id, sum(amount) as amount, count(*) as tokens,
                max(block_number) as block_number, (array_agg(block_hash order by block_number desc))[1] as block_hash
            """ + ROWS + """
                and (contract, standard, 0::numeric) > ($6, $7, $8) and contract >= $6
            group by network, contract, standard order by contract, standard offset $9 limit $10
            """);

    private static final byte[] LOWEST = {};
    private static final byte[] HIGHEST = HexFormat.of().parseHex("ff".repeat(33));

    private final Pool database;

    /** With {@code byToken} a collection gives a row for each token, and otherwise one for all. */
    public record Query(
            Id account,
            @Nullable Id contract,
            @Nullable BigInteger tokenId,
            boolean byToken,
            TokenFilter tokens,
            PageRequest page) {}

    /** {@code tokens} is how many different tokens of a collection the row stands for. */
    public record Balance(
            Holding holding, BigInteger amount, long tokens, long blockNumber, Id blockHash, boolean spam) {}

    StoredBalances(Pool database) {
        this.database = database;
    }

    public Uni<Paged<Balance>> find(IndexedNetwork network, Query query) {
        PageRequest page = query.page();
        Optional<Matcher> after = page.position(POSITION);
        Id contract = query.contract();
        @Nullable
        Object[] arguments = query.tokens()
                .withArguments(
                        network,
                        query.account().bytes(),
                        network.id(),
                        contract == null ? LOWEST : contract.bytes(),
                        contract == null ? HIGHEST : contract.bytes(),
                        query.tokenId(),
                        after.map(parts -> Id.ofHex(parts.group(1)).bytes()).orElse(LOWEST),
                        after.map(parts -> Short.valueOf(parts.group(2))).orElse((short) 0),
                        after.map(parts -> new BigInteger(parts.group(3))).orElse(BigInteger.ZERO),
                        page.offset(),
                        page.size() + 1);
        return Sql.list(
                        database,
                        query.byToken() ? BY_TOKEN : BY_CONTRACT,
                        row -> balance(query.account(), row),
                        arguments)
                .map(rows -> page.toPage(rows, row -> position(row.holding())));
    }

    private static String withSpam(String page) {
        return "select held.*, %s as spam from (%s) held order by contract, standard, token_id"
                .formatted(TOKENS.spam(), page);
    }

    private static String position(Holding holding) {
        return holding.contract() + "-" + holding.standard().code() + "-" + holding.tokenId();
    }

    private static Balance balance(Id account, Row row) {
        return new Balance(
                new Holding(
                        account,
                        Ids.read(row, "contract"),
                        TokenStandard.ofCode(row.getShort("standard")),
                        Sql.integer(row, "token_id")),
                Sql.integer(row, "amount"),
                row.getLong("tokens"),
                row.getLong("block_number"),
                Ids.read(row, "block_hash"),
                row.getBoolean("spam"));
    }
}
