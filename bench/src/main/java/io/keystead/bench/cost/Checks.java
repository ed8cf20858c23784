package io.keystead.bench.cost;

import static io.keystead.bench.cost.Population.TOKENS;
import static io.keystead.bench.cost.Population.addressInSql;

import java.math.BigInteger;

/** Holds the index against the chain, so that no figure comes from work that was left undone. */
record Checks(Population population, CostChain chain, CostIndex index) {
    /** The only wallet that is paid ether. */
    static final long ETHER_WALLET = 0;

    /** Compares every balance but the spammed wallet's. */
    void balances() {
        chain.requireMinedAsSent();
        BigInteger onChain = BigInteger.ZERO;
        for (int token = 0; token < TOKENS; token++) {
            onChain = onChain.add(chain.checksum(token, population.dormant() / TOKENS));
        }
        for (int i = 0; i < Population.NEW_WALLETS; i++) {
            onChain = onChain.add(chain.checksum(population.newWallet(i), 1));
        }
        requireEqual("the checksum of balances", onChain, index.value("""
                select sum(amount * ('x' || encode(substr(account, 1, 4), 'hex'))::bit(32)::int8)
                from indexer.balances where account <> %s""", addressInSql(population.spammed())));
    }

    /**
     * Each wallet's token deposits must add up to what it holds beyond its first balance, and the ether deposits to what
     * the chain says. It follows {@link #balances}, and holds only until a token rebases.
     */
    void deposits() {
        if (!index.hasDeposits()) {
            return;
        }
        requireEqual(
                "the sum of ether deposits",
                chain.anvil().balance(Population.address(ETHER_WALLET)),
                index.value("select sum(amount) from indexer.deposits where contract = '\\x%sfe'", "ff".repeat(19)));
        requireEqual(
                "the number of balances that their deposits do not explain",
                0,
                index.value("""
                select count(*) from indexer.balances b
                    left join (select %s as account, 1000 + n as amount from generate_series(0, %d) n) first using (account)
                    left join (select account, contract, sum(amount) as amount from indexer.deposits group by 1, 2) paid
                        using (account, contract)
                where account <> %s and b.amount <> coalesce(first.amount, 0) + coalesce(paid.amount, 0)""", addressInSql("n"), population.dormant() - 1, addressInSql(population.spammed())));
    }

    /** Each spam token must be stored as the chain has it, or be queued. Returns how many are stored. */
    int spam() {
        String account = addressInSql(population.spammed());
        requireEqual(
                "the number of spam tokens that are stored or queued",
                CostChain.SPAM_TOKENS,
                index.value(
                        "select count(*) from (select contract from indexer.balances where account = %s %s) known",
                        account,
                        index.hasDeposits()
                                ? "union select contract from indexer.stale_balances where account = " + account
                                : ""));
        String[] stored = index.value("""
                        select string_agg('0x' || encode(contract, 'hex') || ' ' || coalesce(amount::text, 'refused'), ',')
                        from indexer.balances where account = %s""", account).split(",", -1);
        for (String row : stored) {
            String[] fields = row.split(" ", -1);
            requireEqual("the balance of " + fields[0], chain.balanceOf(fields[0], population.spammed()), fields[1]);
        }
        return stored.length;
    }

    private static void requireEqual(String what, Object expected, String stored) {
        if (!expected.toString().equals(stored)) {
            throw new IllegalStateException(
                    "The index has %s as %s, but it should be %s. See bench/target/indexer-service.log"
                            .formatted(stored, what, expected));
        }
    }
}
