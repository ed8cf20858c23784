package io.keystead.client.server;

import java.math.BigInteger;
import java.time.LocalDate;
import java.util.List;

/**
 * What the project has paid in fees for others on one network, in the native token's smallest unit.
 *
 * @param data newest first, without the UTC days on which nothing was sponsored
 */
public record SponsorSpending(String caip2, BigInteger budgetPerDay, BigInteger leftToday, List<Day> data) {
    public record Day(LocalDate day, BigInteger spent, BigInteger byServerWallets, BigInteger byUsers) {}
}
