package io.keystead.platform.config;

import static io.keystead.platform.config.InvalidConfigException.require;

import io.keystead.evm.Address;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The parts of a network's settings that only sending reads. */
public final class SendingSettings {
    private SendingSettings() {}

    /** What every chain family's fee settings have. */
    public interface Rules {
        /** How long a transaction waits for a block before it offers more. */
        Duration bumpAfter();

        /** How long nodes must refuse a transaction, or show its nonce as taken by another, before it is given up. */
        Duration giveUpAfter();

        Duration quoteLifetime();

        /** The fees, in native tokens, that a wallet may pay within 24 hours with no approval. */
        BigDecimal dailyAllowance();
    }

    /** What every chain family's relayer settings have. */
    public interface Relayers {
        /** How many relayer accounts share the work at the start. */
        int keys();

        /** How many there may be once the load has called for more. */
        @Nullable
        Integer maxKeys();

        /** Null if the operator funds each relayer. */
        @Nullable
        Funding funding();

        default int mostKeys() {
            Integer most = maxKeys();
            return most == null ? keys() : Math.max(keys(), most);
        }

        /** Below this many native tokens a relayer takes no new work. */
        BigDecimal minBalance();

        /** How long a wallet's signed order may wait for a block. */
        Duration orderLifetime();
    }

    static void requireTimes(Duration... times) {
        require(
                Stream.of(times).noneMatch(Duration::isZero),
                "bumpAfter, giveUpAfter and quoteLifetime must be above zero");
    }

    static void requireRelayers(int keys, Duration orderLifetime) {
        require(keys >= 1 && keys <= 64, "keys must be from 1 to 64");
        require(orderLifetime.toSeconds() >= 1, "orderLifetime must be 1s or more");
    }

    static void requireFunding(@Nullable Funding funding, @Nullable Integer maxKeys, BigDecimal minBalance) {
        require(maxKeys == null || (maxKeys >= 1 && maxKeys <= 64), "maxKeys must be from 1 to 64");
        require(maxKeys == null || funding != null, "maxKeys needs funding, which pays for the new relayers");
        require(
                funding == null || funding.targetBalance().compareTo(minBalance) > 0,
                "funding.targetBalance must be above minBalance");
    }

    /**
     * Has one account of the operator's top up the relayers. Amounts are in whole native tokens.
     *
     * @param targetBalance what a top-up brings a relayer's balance to
     * @param dailyLimit the most that the account signs away within 24 hours, fees included
     */
    public record Funding(BigDecimal targetBalance, BigDecimal dailyLimit) {
        public Funding {
            require(
                    targetBalance.movePointRight(AnyNetwork.NATIVE_DECIMALS).compareTo(BigDecimal.ONE) > 0,
                    "targetBalance must be above zero");
            require(dailyLimit.compareTo(targetBalance) > 0, "dailyLimit must be above targetBalance");
        }
    }

    public enum Pricing {
        EIP1559,
        LEGACY
    }

    /**
     * What a transaction may pay, and how long it waits.
     *
     * @param opStack whether the chain also charges an L1 data fee; known for the built-in networks
     * @param maxFeeGwei the most that any transaction offers for one unit of gas
     */
    public record Fees(
            @Default("eip1559") Pricing pricing,
            @Nullable Boolean opStack,
            @Default("500") BigDecimal maxFeeGwei,
            @Default("30s") Duration bumpAfter,
            @Default("2m") Duration giveUpAfter,
            @Default("2m") Duration quoteLifetime,
            @Default("0.1") BigDecimal dailyAllowance)
            implements Rules {
        public Fees {
            require(maxFeeGwei.signum() > 0, "maxFeeGwei must be above zero");
            requireTimes(bumpAfter, giveUpAfter, quoteLifetime);
        }
    }

    /**
     * Sending for wallets that hold no ether.
     *
     * @param delegate where the account contract is deployed
     * @param feeRecipient where fees that are paid in ERC-20 tokens go
     */
    public record Relayer(
            Address delegate,
            @Nullable Address feeRecipient,
            @Default("2") int keys,
            @Default("0.05") BigDecimal minBalance,
            @Default("15m") Duration orderLifetime,
            @Nullable Integer maxKeys,
            @Nullable Funding funding)
            implements Relayers {
        public Relayer {
            requireRelayers(keys, orderLifetime);
            requireFunding(funding, maxKeys, minBalance);
        }
    }
}
