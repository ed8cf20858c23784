package io.keystead.indexer.metadata;

import io.keystead.indexer.networks.IndexedNetwork;
import io.keystead.indexer.store.Ids;

/**
 * SQL conditions that are true for likely spam, and never null, so that a query can leave it out before it pages. They
 * are guesses: that a row passes is no reason to trust its token.
 */
public final class SpamFilter {
    /** The contract's name decides. Until that has been read, it is spam for a wallet whose budget it exceeded. */
    private static final String CONTRACT = """
            coalesce(
                (select sc.spam is not null from contracts sc where sc.network = {row}.network and sc.contract = {row}.contract),
                exists (select from metadata_requests sr where sr.network = {row}.network and sr.contract = {row}.contract
                        and sr.kind = 'contract' and sr.token_id = 0 and sr.account = {account} and sr.postponed))
            """;

    /**
     * The contract refuses to give the balance, or gives zero for what was received and not sent on. Unwrapping sends
     * without a transfer, so a fungible token that anyone holds is spared. A balance that has never been read is
     * waiting for the wallet's budget.
     */
    private static final String NO_BALANCE = """
            coalesce(
                (select sb.amount is null or (
                    sb.amount = 0 and sb.block_number >= {row}.block_number and {row}.sender is distinct from {account}
                    and not exists (select from balances sh where sh.network = sb.network and sh.contract = sb.contract
                                    and sh.standard = 20 and sh.amount > 0)
                    and not exists (select from transfers st where st.sender = sb.account and st.network = sb.network
                                    and st.block_number between {row}.block_number and sb.block_number
                                    and st.contract = sb.contract and st.token_id = sb.token_id))
                 from balances sb where (sb.account, sb.network, sb.contract, sb.standard, sb.token_id)
                     = ({account}, {row}.network, {row}.contract, {row}.standard, {row}.token_id)),
                exists (select from stale_balances ss where (ss.account, ss.network, ss.contract, ss.standard, ss.token_id)
                     = ({account}, {row}.network, {row}.contract, {row}.standard, {row}.token_id)))
            """;

    private static final String NOT_CONFIGURED = "{row}.contract <> all({configured}::bytea[])"
            + " and {row}.contract <> '\\xfffffffffffffffffffffffffffffffffffffffe'::bytea";

    private SpamFilter() {}

    /**
     * The condition for a row of {@code balances}, or any other with {@code network} and {@code contract}.
     *
     * @param row the table's name or alias in the query
     * @param account the expression for the wallet, such as {@code $1}
     * @param configured the placeholder to which {@link #configured} is bound
     */
    public static String balance(String row, String account, String configured) {
        return fill("(" + NOT_CONFIGURED + " and " + CONTRACT + ")", row, account, configured);
    }

    /**
     * The condition for a row of {@code transfers}, with the parameters of {@link #balance}. A transfer of nothing is
     * spam even in a configured token: anyone can make one from any wallet, to plant a look-alike address in its history.
     */
    public static String transfer(String row, String account, String configured) {
        return fill(
                "({row}.amount = 0 or (" + NOT_CONFIGURED + " and (" + CONTRACT + " or " + NO_BALANCE + ")))",
                row,
                account,
                configured);
    }

    /** The network's configured tokens, as one argument. */
    public static Object configured(IndexedNetwork network) {
        return Ids.array(
                network.tokens().stream().map(IndexedNetwork.Token::address).toList());
    }

    private static String fill(String condition, String row, String account, String configured) {
        return condition.replace("{row}", row).replace("{account}", account).replace("{configured}", configured);
    }
}
