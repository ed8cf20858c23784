package io.keystead.signing.sessions;

import io.keystead.evm.AccountAddress;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.StarknetNetwork;
import io.keystead.starknet.StarknetAddress;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** What a session may call, and how much it may spend. A token with no limit is bounded only by the methods. */
public record Terms(List<Method> allowedMethods, List<Limit> spendLimits) {
    /** Names the token that fees are paid in. */
    static final String NATIVE = "native";

    /** {@code selector} is as it was written, and {@code id} is what a call is matched by. */
    public record Method(AccountAddress contract, String selector, String id) {}

    /** {@code token} is {@link #NATIVE}, or an address in lower case. */
    public record Limit(String token, BigInteger amount) {}

    Optional<BigInteger> limitOf(String token) {
        return spendLimits.stream()
                .filter(limit -> limit.token().equals(token))
                .map(Limit::amount)
                .findFirst();
    }

    void requireAllowed(List<Move> moves) {
        for (Move move : moves) {
            if (allowedMethods.stream()
                    .noneMatch(method -> method.contract().equals(move.contract())
                            && method.id().equals(move.selector()))) {
                throw Session.refusal("This session may not call "
                        + TokenMethods.nameOf(move.selector()).orElse("method " + move.selector()) + " of "
                        + move.contract() + ".");
            }
            if (move.value().signum() > 0 && limitOf(NATIVE).isEmpty()) {
                throw Session.refusal("This session has no limit for the native token, so it may send none.");
            }
        }
    }

    /** What the calls take from each token that has a limit. */
    Map<String, BigInteger> charges(List<Move> moves) {
        Map<String, BigInteger> charges = new TreeMap<>();
        for (Move move : moves) {
            charges.merge(NATIVE, move.value(), BigInteger::add);
            charges.merge(move.token(), move.amount(), BigInteger::add);
        }
        charges.entrySet()
                .removeIf(charge -> charge.getValue().signum() == 0
                        || limitOf(charge.getKey()).isEmpty());
        return charges;
    }

    static String tokenKey(AnyNetwork network, AccountAddress token) {
        return network instanceof StarknetNetwork starknet && token.equals(new StarknetAddress(starknet.feeToken()))
                ? NATIVE
                : token.lowerHex();
    }
}
