package io.keystead.signing.model;

import io.keystead.evm.AccountAddress;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One call that a wallet makes, on a chain of any family. {@link EvmCalls} and {@link StarknetCalls} read them.
 *
 * @param selector {@link #NO_SELECTOR} for a plain transfer of the native token
 * @param value the native token that is sent along
 * @param spend what it sends or approves of a token
 * @param content the call in its family's own form, which is what is stored, judged, shown and signed
 * @param leastGas the gas that the caller asked for, or zero. A transaction gets at least the sum over its calls
 */
public record Call(
        AccountAddress contract, String selector, BigInteger value, Spend spend, Record content, long leastGas) {
    public static final String NO_SELECTOR = "0x";

    /** The selector of a deployment, which no method has. */
    public static final String DEPLOYMENT = "deployment";

    /** Stands for the token that fees are paid in, where other tokens go by their address in lower case. */
    public static final String NATIVE_TOKEN = "native";

    /**
     * What a call sends or approves of a token.
     *
     * @param method the standard name of the token method, or null if the call is not one
     * @param amount the largest possible amount, if the true one cannot be read
     * @param payee in lower case: whom a token method names, or null if that cannot be read. Of any other call, its contract
     */
    public record Spend(
            @Nullable String method,
            String token,
            BigInteger amount,
            @Nullable String payee) {}

    public Call(AccountAddress contract, String selector, BigInteger value, Spend spend, Record content) {
        this(contract, selector, value, spend, content, 0);
    }

    /** The same calls, which together get at least that much gas. */
    public static List<Call> withLeastGas(List<Call> calls, @Nullable Long gas) {
        if (gas == null) {
            return calls;
        }
        Call first = calls.get(0);
        return Stream.concat(
                        Stream.of(
                                new Call(first.contract, first.selector, first.value, first.spend, first.content, gas)),
                        calls.stream().skip(1))
                .toList();
    }

    public static List<Record> contents(List<Call> calls) {
        return calls.stream().map(Call::content).toList();
    }
}
