package io.keystead.signing.model;

import io.keystead.evm.Address;
import io.keystead.evm.Amounts;
import io.keystead.evm.Bytes;
import io.keystead.evm.Words;
import io.keystead.evm.abi.Signatures;
import io.keystead.evm.transactions.Deployment;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Reads what a call on an EVM chain would spend. Token methods are recognised by their selector, because a harmless name
 * can be made to have the same one.
 */
public final class EvmCalls {
    private static final int SELECTOR_LENGTH = 4;
    private static final int NONE = -1;

    /** Each number is the position of an argument. With no token among them, the contract that is called is the token. */
    private record Known(String name, int payeeAt, int amountAt, int tokenAt) {}

    private static final Map<String, Known> EVM = new HashMap<>();

    static {
        define(NONE, 0, NONE, "burn(uint256)");
        define(
                0,
                1,
                NONE,
                "transfer(address,uint256)",
                "transfer(address,uint256,bytes)",
                "send(address,uint256,bytes)",
                "transferAndCall(address,uint256)",
                "transferAndCall(address,uint256,bytes)",
                "approve(address,uint256)",
                "increaseAllowance(address,uint256)",
                "increaseApproval(address,uint256)",
                "approveAndCall(address,uint256)",
                "approveAndCall(address,uint256,bytes)");
        define(
                1,
                2,
                NONE,
                "transferFrom(address,address,uint256)",
                "transferFromAndCall(address,address,uint256)",
                "transferFromAndCall(address,address,uint256,bytes)",
                "operatorSend(address,address,uint256,bytes,bytes)");
        define(1, 2, 0, "approve(address,address,uint160,uint48)");
        define(1, 2, 3, "transferFrom(address,address,uint160,address)");
        define(
                0,
                NONE,
                NONE,
                "setApprovalForAll(address,bool)",
                "setOperator(address,bool)",
                "authorizeOperator(address)");
        define(
                1,
                NONE,
                NONE,
                "safeTransferFrom(address,address,uint256)",
                "safeTransferFrom(address,address,uint256,bytes)",
                "safeTransferFrom(address,address,uint256,uint256,bytes)",
                "safeBatchTransferFrom(address,address,uint256[],uint256[],bytes)");
        define(NONE, NONE, NONE, "multicall(bytes[])");
    }

    private EvmCalls() {}

    public static List<Call> read(List<io.keystead.evm.Call> calls) {
        return calls.stream().map(EvmCalls::read).toList();
    }

    public static List<Call> read(Deployment deployment) {
        var nothing = new Call.Spend(null, Call.NATIVE_TOKEN, BigInteger.ZERO, null);
        return List.of(new Call(Address.ZERO, Call.DEPLOYMENT, deployment.value(), nothing, deployment));
    }

    /** The method's standard name, if it can move tokens. */
    public static Optional<String> tokenMethod(String selector) {
        return Optional.ofNullable(EVM.get(selector)).map(Known::name);
    }

    /** Whether the token is an argument, so that the method can move any token at all. */
    public static boolean takesAnyToken(String selector) {
        return EVM.containsKey(selector) && EVM.get(selector).tokenAt() != NONE;
    }

    private static Call read(io.keystead.evm.Call call) {
        Bytes data = call.data();
        String selector =
                data.slice(0, Math.min(SELECTOR_LENGTH, data.length())).toString();
        return new Call(call.to(), selector, call.value(), spend(selector, call.to(), data), call);
    }

    private static Call.Spend spend(String selector, Address contract, Bytes data) {
        Known known = EVM.get(selector);
        if (known == null) {
            return new Call.Spend(null, contract.lowerHex(), BigInteger.ZERO, contract.lowerHex());
        }
        String token = word(data, known.tokenAt())
                .map(word ->
                        word.slice(Words.LENGTH - Address.LENGTH, Words.LENGTH).toString())
                .orElse(contract.lowerHex());
        // Contracts differ in what they make of an address with stray bits above it.
        String payee = word(data, known.payeeAt())
                .filter(word -> word.toUnsigned().bitLength() <= Address.LENGTH * Byte.SIZE)
                .map(word ->
                        word.slice(Words.LENGTH - Address.LENGTH, Words.LENGTH).toString())
                .orElse(null);
        return new Call.Spend(
                known.name(),
                token,
                word(data, known.amountAt()).map(Bytes::toUnsigned).orElse(Amounts.MAX),
                payee);
    }

    private static Optional<Bytes> word(Bytes data, int position) {
        int start = SELECTOR_LENGTH + position * Words.LENGTH;
        return position == NONE || data.length() < start + Words.LENGTH
                ? Optional.empty()
                : Optional.of(data.slice(start, start + Words.LENGTH));
    }

    private static void define(int payeeAt, int amountAt, int tokenAt, String... signatures) {
        for (String signature : signatures) {
            EVM.put(
                    Bytes.of(Signatures.function(signature).selector()).toString(),
                    new Known(signature.substring(0, signature.indexOf('(')), payeeAt, amountAt, tokenAt));
        }
    }
}
