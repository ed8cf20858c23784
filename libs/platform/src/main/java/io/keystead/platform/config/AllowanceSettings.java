package io.keystead.platform.config;

import static io.keystead.platform.config.InvalidConfigException.require;

import io.keystead.evm.Amounts;
import io.keystead.evm.InvalidValueException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How much of a token each of a project's wallets may pay to anyone, with no approval, within any one period.
 *
 * @param token {@code native}, the symbol of one of the network's tokens, or an address
 * @param amount in whole tokens
 * @param decimals only for an address that is not among the network's tokens
 * @param serverWalletsTotal the most for all of the project's own wallets together, in whole tokens
 */
public record AllowanceSettings(
        String network,
        String token,
        BigDecimal amount,
        Duration period,
        @Nullable Integer decimals,
        @Nullable BigDecimal serverWalletsTotal) {

    public static final Duration LONGEST_PERIOD = Duration.ofDays(366);

    public AllowanceSettings {
        token = token.strip().toLowerCase(Locale.ROOT);
        require(isPeriod(period), "period must be whole seconds, from 1s to " + LONGEST_PERIOD.toDays() + "d");
        require(decimals == null || decimals <= 77, "decimals must be at most 77");
    }

    public static boolean isPeriod(Duration period) {
        return period.toNanosPart() == 0 && period.toSeconds() > 0 && period.compareTo(LONGEST_PERIOD) <= 0;
    }

    public boolean isOn(AnyNetwork other) {
        return AnyNetwork.calledBy(network).test(other);
    }

    /** Never fails for the network of settings that have been loaded. */
    public KnownToken tokenOn(AnyNetwork on) {
        boolean isAddress = token.startsWith("0x");
        String name = isAddress ? keyOn(on) : token;
        Optional<KnownToken> listed = KnownToken.named(on, name);
        if (listed.isPresent()) {
            require(decimals == null || decimals == listed.get().decimals(), "decimals differs from the token's");
            return listed.get();
        }
        require(isAddress, "token is not native, an address, or the symbol of one of the tokens of " + on);
        if (decimals == null) {
            throw new InvalidConfigException("decimals is required, as the token is not among the tokens of " + on);
        }
        return new KnownToken(name, "of the token " + name, decimals);
    }

    public static BigInteger inBaseUnits(BigDecimal wholeTokens, KnownToken token) {
        BigDecimal units = wholeTokens.movePointRight(token.decimals());
        require(units.stripTrailingZeros().scale() <= 0, "an amount has more decimals than the token");
        require(units.toBigInteger().compareTo(Amounts.MAX) <= 0, "an amount is too large");
        return units.toBigInteger();
    }

    static void requireValid(Project project, List<AnyNetwork> networks) {
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < project.allowances().size(); i++) {
            try {
                String subject = project.allowances().get(i).check(networks);
                require(seen.add(subject), "that token has an allowance on that network already");
            } catch (InvalidConfigException e) {
                throw new InvalidConfigException(
                        "allowances[%d] of project %s: %s".formatted(i, project.id(), e.getMessage()));
            }
        }
    }

    /** Answers the network and token that it is for. */
    private String check(List<AnyNetwork> networks) {
        AnyNetwork on = networks.stream()
                .filter(this::isOn)
                .findFirst()
                .orElseThrow(() -> new InvalidConfigException(network + " is not a network"));
        KnownToken known = tokenOn(on);
        inBaseUnits(amount, known);
        if (serverWalletsTotal != null) {
            inBaseUnits(serverWalletsTotal, known);
        }
        return on.id() + ":" + known.key();
    }

    private String keyOn(AnyNetwork on) {
        require(!token.matches("0x0+"), "token cannot be the zero address. Write native");
        try {
            return KnownToken.keyOf(on, on.family().address(token));
        } catch (InvalidValueException e) {
            throw new InvalidConfigException("token is not an address on " + on);
        }
    }
}
