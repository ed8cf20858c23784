package io.keystead.signing.chains.evm;

import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.Call;
import io.keystead.evm.Words;
import io.keystead.evm.abi.Signatures;
import io.keystead.signing.model.EvmCalls;
import io.keystead.signing.previews.Effect;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads what a call says that it does to the wallet that makes it. A method goes by its name in {@link EvmCalls}. */
record StatedEffects(Address wallet) {
    private static final int SELECTOR = 4;
    private static final Bytes SAFE_TRANSFER_OF_MANY =
            Bytes.of(Signatures.function("safeTransferFrom(address,address,uint256,uint256,bytes)")
                    .selector());

    Stream<Effect> of(Call call) {
        Stream<Effect> ether = Effect.transfer(wallet, null, wallet, call.to(), call.value()).stream();
        Bytes data = call.data();
        if (data.length() < SELECTOR + 2 * Words.LENGTH) {
            return ether;
        }
        return Stream.concat(
                ether, ofToken(call.to(), data.slice(0, SELECTOR), new AbiWords(data.slice(SELECTOR, data.length()))));
    }

    private Stream<Effect> ofToken(Address token, Bytes selector, AbiWords args) {
        String method = EvmCalls.tokenMethod(selector.toString()).orElse("");
        if (EvmCalls.takesAnyToken(selector.toString())) {
            return method.equals("approve") && args.count() > 2
                    ? Stream.of(Effect.of(
                            Effect.Kind.ALLOW_THROUGH_PERMIT2, args.address(0), args.address(1), args.number(2)))
                    : Stream.empty();
        }
        Effect allowed = Effect.of(Effect.Kind.ALLOW, token, args.address(0), args.number(1));
        return switch (method) {
            case "transfer", "send", "transferAndCall" ->
                Effect.transfer(wallet, token, wallet, args.address(0), args.number(1)).stream();
            case "approve" -> Stream.of(allowed.orItem());
            case "approveAndCall", "increaseAllowance", "increaseApproval" ->
                Stream.of(allowed).filter(effect -> effect.amount().signum() > 0);
            case "setApprovalForAll" ->
                Stream.of(Effect.of(Effect.Kind.ALLOW_ALL, token, args.address(0), args.number(1)));
            case "transferFrom" -> moved(token, args, 2).map(Effect::orItem);
            case "safeTransferFrom" ->
                selector.equals(SAFE_TRANSFER_OF_MANY)
                        ? moved(token, args, 3).map(effect -> effect.ofItem(args.number(2)))
                        : moved(token, args, 2).map(Effect::asItem);
            case "safeBatchTransferFrom" -> movedMany(token, args);
            default -> Stream.empty();
        };
    }

    private Stream<Effect> moved(Address token, AbiWords args, int amountAt) {
        return amountAt < args.count()
                ? Effect.transfer(wallet, token, args.address(0), args.address(1), args.number(amountAt)).stream()
                : Stream.empty();
    }

    private Stream<Effect> movedMany(Address token, AbiWords args) {
        List<BigInteger> ids = args.array(2);
        List<BigInteger> amounts = args.array(3);
        return IntStream.range(0, Math.min(ids.size(), amounts.size()))
                .boxed()
                .flatMap(i -> Effect.transfer(wallet, token, args.address(0), args.address(1), amounts.get(i)).stream()
                        .map(effect -> effect.ofItem(ids.get(i))));
    }
}
