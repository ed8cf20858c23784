package io.keystead.trustlist.verdicts;

import io.keystead.evm.Address;
import io.keystead.evm.Call;
import io.keystead.platform.config.KnownToken;
import io.keystead.platform.config.StarknetNetwork;
import io.keystead.starknet.StarknetCall;
import io.keystead.starknet.StarknetTokenCall;
import io.keystead.trustlist.calldata.Calldata;
import io.keystead.trustlist.calldata.MalformedCalldataException;
import io.keystead.trustlist.calldata.Method;
import io.keystead.trustlist.calls.Effect;
import io.keystead.trustlist.calls.TokenCalls;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the most that a request's unsafe parts can take from the wallet. Each method answers null unless every such part
 * is a plain payment or approval. A cost holds only if its token is fungible, since a collection has the same selectors.
 */
final class Costs {
    private static final Address PERMIT2 = Address.parse("0x000000000022D473030F116dDEE9F6B43aC78BA3");

    /** Methods that also call the recipient are left out, as it may act for the wallet on the data that it gets. */
    private static final Set<Long> OF_TOKENS = selectors(
            "transfer(address,uint256)",
            "transferFrom(address,address,uint256)",
            "approve(address,uint256)",
            "increaseAllowance(address,uint256)",
            "increaseApproval(address,uint256)",
            "permit(address,address,uint256,uint256,uint8,bytes32,bytes32)");

    /** These name their token, which says nothing about what another contract would do with them. */
    private static final Set<Long> OF_PERMIT2 =
            selectors("approve(address,address,uint160,uint48)", "transferFrom(address,address,uint160,address)");

    /** The narrowest type whose largest value tokens take to mean "without limit". */
    private static final int UNLIMITED_BITS = 96;

    private Costs() {}

    /** Calls inside other calls are made by another contract, or in a way of its choosing, so they are not read. */
    static @Nullable List<Cost> ofCalls(List<Call> calls, List<CallVerdict> verdicts) {
        return total(unsafe(calls, verdicts), Costs::of);
    }

    static @Nullable List<Cost> ofCalls(StarknetNetwork network, List<StarknetCall> calls, List<CallVerdict> verdicts) {
        return total(
                unsafe(calls, verdicts),
                call -> StarknetTokenCall.read(call.selector(), call.calldata())
                        .filter(read -> read.kind() == StarknetTokenCall.Kind.SEND
                                || read.kind() == StarknetTokenCall.Kind.ALLOW)
                        .flatMap(read -> bounded(KnownToken.keyOf(network, call.contractAddress()), read.quantity())));
    }

    /**
     * For a signature that is tied to this network. A witness may send all that is permitted to anyone.
     *
     * @param contract the one that verifies it
     * @param namesTokens whether it is in one of Permit2's formats
     */
    static @Nullable List<Cost> ofPermit(
            List<Effect> effects, List<CallVerdict> verdicts, Address contract, boolean namesTokens) {
        if (namesTokens && !contract.equals(PERMIT2)) {
            return null;
        }
        return total(effects.get(0).callsBack() ? effects : unsafe(effects, verdicts), Costs::of);
    }

    private static Optional<Cost> of(Call call) {
        if (call.data().isEmpty()) {
            return Optional.of(new Cost(KnownToken.NATIVE, call.value()));
        }
        var data = new Calldata(call.data());
        Set<Long> readable = call.to().equals(PERMIT2) ? OF_PERMIT2 : OF_TOKENS;
        if (call.value().signum() != 0 || !readable.contains(data.selector())) {
            return Optional.empty();
        }
        try {
            return Optional.ofNullable(TokenCalls.read(call.to(), data)).flatMap(Costs::of);
        } catch (MalformedCalldataException e) {
            return Optional.empty();
        }
    }

    private static Optional<Cost> of(Effect effect) {
        return effect.kind() == Effect.Kind.SEND || effect.kind() == Effect.Kind.ALLOW
                ? bounded(effect.token().lowerHex(), effect.quantity())
                : Optional.empty();
    }

    private static Optional<Cost> bounded(String token, BigInteger amount) {
        boolean unlimited = amount.bitLength() >= UNLIMITED_BITS && amount.bitCount() == amount.bitLength();
        return unlimited ? Optional.empty() : Optional.of(new Cost(token, amount));
    }

    private static <T> List<T> unsafe(List<T> parts, List<CallVerdict> verdicts) {
        return IntStream.range(0, parts.size())
                .filter(i -> !verdicts.get(i).authorised())
                .mapToObj(parts::get)
                .toList();
    }

    private static <T> @Nullable List<Cost> total(List<T> parts, Function<T, Optional<Cost>> reader) {
        Map<String, BigInteger> byToken = new TreeMap<>();
        for (T part : parts) {
            Optional<Cost> cost = reader.apply(part);
            if (cost.isEmpty()) {
                return null;
            }
            byToken.merge(cost.get().token(), cost.get().amount(), BigInteger::add);
        }
        return byToken.entrySet().stream()
                .map(each -> new Cost(each.getKey(), each.getValue()))
                .toList();
    }

    private static Set<Long> selectors(String... signatures) {
        return Stream.of(signatures).map(each -> Method.of(each).selector()).collect(Collectors.toUnmodifiableSet());
    }
}
