package io.keystead.trustlist.calls;

import io.keystead.evm.Address;
import io.keystead.evm.Amounts;
import io.keystead.trustlist.calldata.Calldata;
import io.keystead.trustlist.calldata.Method;
import io.keystead.trustlist.calldata.Value;
import io.keystead.trustlist.calls.Effect.Kind;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** The token methods whose beneficiary is an argument: ERC-20, 677, 721, 777, 1155, 1363, 2612, 6909 and Permit2. */
public final class TokenCalls {
    public static final Method TRANSFER = Method.of("transfer(address,uint256)");
    public static final Method APPROVE = Method.of("approve(address,uint256)");

    private record Reader(Method method, BiFunction<Address, Value, Effect> effect) {}

    private static final Map<Long, Reader> READERS = new HashMap<>();

    static {
        addTransfers();
        addGrants();
        addRevocations();
    }

    private TokenCalls() {}

    /** Null for any other method. Throws {@link MalformedCalldataException} unless every argument is whole and clean. */
    public static @Nullable Effect read(Address to, Calldata data) {
        Reader reader = READERS.get(data.selector());
        return reader == null ? null : reader.effect().apply(to, reader.method().arguments(data));
    }

    private static void addTransfers() {
        add(TRANSFER.signature(), Kind.SEND, 0, 1);
        add("transferFrom(address,address,uint256)", Kind.SEND, 1, 2);
        add("send(address,uint256,bytes)", Kind.SEND, 0, 1);
        add("operatorSend(address,address,uint256,bytes,bytes)", Kind.SEND, 1, 2);
        add("transfer(address,uint256,bytes)", Kind.SEND, 0, 1);
        add("transferAndCall(address,uint256)", Kind.SEND, 0, 1);
        add("transferAndCall(address,uint256,bytes)", Kind.SEND, 0, 1);
        add("transferFromAndCall(address,address,uint256)", Kind.SEND, 1, 2);
        add("transferFromAndCall(address,address,uint256,bytes)", Kind.SEND, 1, 2);
        add("safeTransferFrom(address,address,uint256)", Kind.SEND_ITEM, 1, 2);
        add("safeTransferFrom(address,address,uint256,bytes)", Kind.SEND_ITEM, 1, 2);
        add("safeTransferFrom(address,address,uint256,uint256,bytes)", Kind.SEND_ITEMS, 1, 3);
        add("transfer(address,uint256,uint256)", Kind.SEND_ITEMS, 0, 2);
        add("transferFrom(address,address,uint256,uint256)", Kind.SEND_ITEMS, 1, 3);
        add("safeBatchTransferFrom(address,address,uint256[],uint256[],bytes)", (token, args) -> {
            BigInteger total = args.get(3).items().stream().map(Value::number).reduce(BigInteger.ZERO, BigInteger::add);
            return Effect.of(Kind.SEND_ITEMS, token, args.get(1).address(), total);
        });
        add(
                "transferFrom(address,address,uint160,address)",
                (permit2, args) -> Effect.of(
                        Kind.SEND,
                        args.get(3).address(),
                        args.get(1).address(),
                        args.get(2).number()));
    }

    private static void addGrants() {
        add(
                APPROVE.signature(),
                (token, args) -> args.get(0).address().equals(Address.ZERO)
                        ? Effect.revocation(token, Address.ZERO)
                        : Effect.allowance(
                                token, args.get(0).address(), args.get(1).number()));
        add("increaseAllowance(address,uint256)", Kind.ALLOW, 0, 1);
        add("increaseApproval(address,uint256)", Kind.ALLOW, 0, 1);
        for (String signature : List.of("approveAndCall(address,uint256)", "approveAndCall(address,uint256,bytes)")) {
            add(
                    signature,
                    (token, args) -> new Effect(
                            Kind.ALLOW,
                            token,
                            args.get(0).address(),
                            args.get(1).number(),
                            true));
        }
        add(
                "permit(address,address,uint256,uint256,uint8,bytes32,bytes32)",
                (token, args) -> Effect.allowance(
                        token, args.get(1).address(), args.get(2).number()));
        add(
                "approve(address,address,uint160,uint48)",
                (permit2, args) -> Effect.allowance(
                        args.get(0).address(),
                        args.get(1).address(),
                        args.get(2).number()));
        add(
                "approve(address,uint256,uint256)",
                (token, args) -> args.get(2).isZero()
                        ? Effect.revocation(token, args.get(0).address())
                        : Effect.of(
                                Kind.ALLOW_ITEM,
                                token,
                                args.get(0).address(),
                                args.get(1).number()));
        for (String signature : List.of("setApprovalForAll(address,bool)", "setOperator(address,bool)")) {
            add(
                    signature,
                    (token, args) -> args.get(1).isZero()
                            ? Effect.revocation(token, args.get(0).address())
                            : operator(token, args));
        }
        add("authorizeOperator(address)", TokenCalls::operator);
    }

    private static void addRevocations() {
        for (String signature : List.of(
                "decreaseAllowance(address,uint256)", "decreaseApproval(address,uint256)", "revokeOperator(address)")) {
            add(signature, (token, args) -> Effect.revocation(token, args.get(0).address()));
        }
        for (String signature : List.of(
                "lockdown((address,address)[])",
                "invalidateNonces(address,address,uint48)",
                "invalidateUnorderedNonces(uint256,uint256)")) {
            add(signature, (permit2, args) -> Effect.revocation(permit2, Address.ZERO));
        }
    }

    private static Effect operator(Address token, Value args) {
        return Effect.of(Kind.ALLOW_ALL, token, args.get(0).address(), Amounts.MAX);
    }

    private static void add(String signature, Kind kind, int party, int quantity) {
        add(
                signature,
                (token, args) -> Effect.of(
                        kind,
                        token,
                        args.get(party).address(),
                        args.get(quantity).number()));
    }

    private static void add(String signature, BiFunction<Address, Value, Effect> effect) {
        Method method = Method.of(signature);
        READERS.put(method.selector(), new Reader(method, effect));
    }
}
