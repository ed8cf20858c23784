package io.keystead.signing.chains.starknet;

import io.keystead.signing.previews.Effect;
import io.keystead.starknet.Felt;
import io.keystead.starknet.Felts;
import io.keystead.starknet.StarknetAddress;
import io.keystead.starknet.StarknetCall;
import io.keystead.starknet.StarknetTokenCall;
import io.keystead.starknet.node.SimulatedEvent;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads what tokens' events and calls say of one wallet. Tokens differ in which values they put in an event's keys, but not in their order. */
record StarknetEffects(StarknetAddress wallet) {
    private static final Felt TRANSFER = Felt.selector("Transfer");
    private static final Felt SINGLE = Felt.selector("TransferSingle");
    private static final Felt BATCH = Felt.selector("TransferBatch");
    private static final Felt APPROVAL = Felt.selector("Approval");
    private static final Felt APPROVAL_FOR_ALL = Felt.selector("ApprovalForAll");

    Stream<Effect> of(SimulatedEvent event) {
        List<Felt> values = Stream.concat(event.keys().stream(), event.data().stream())
                .skip(1)
                .toList();
        if (event.keys().isEmpty() || values.size() < 3) {
            return Stream.empty();
        }
        Felt name = event.keys().get(0);
        var token = new StarknetAddress(event.contract());
        if (name.equals(TRANSFER) && values.size() == 4) {
            return moved(token, values, 0, 2).map(effect -> byLayout(event, effect));
        }
        if (name.equals(SINGLE) && values.size() == 7) {
            return items(token, values, 1, 3, 5);
        }
        int count = (values.size() - 5) / 4;
        if (name.equals(BATCH)
                && values.size() == 5 + 4 * count
                && values.get(3).equals(Felt.of(count))) {
            return items(token, values, count, 4, 5 + 2 * count);
        }
        if (!values.get(0).equals(wallet.felt())) {
            return Stream.empty();
        }
        var spender = new StarknetAddress(values.get(1));
        if (name.equals(APPROVAL) && values.size() == 4) {
            return Felts.u256(values, 2).stream()
                    .map(number -> byLayout(event, Effect.of(Effect.Kind.ALLOW, token, spender, number)));
        }
        return name.equals(APPROVAL_FOR_ALL)
                ? Stream.of(Effect.of(
                        Effect.Kind.ALLOW_ALL, token, spender, values.get(2).value()))
                : Stream.empty();
    }

    Stream<Effect> of(StarknetCall call) {
        StarknetAddress token = call.contractAddress();
        List<Felt> data = call.calldata();
        return StarknetTokenCall.read(call.selector(), data).stream().flatMap(read -> {
            var party = new StarknetAddress(read.party());
            return switch (read.kind()) {
                case SEND ->
                    data.size() == 3
                            ? Effect.transfer(wallet, token, wallet, party, read.quantity()).stream()
                            : moved(token, data, 0, 2).map(Effect::orItem);
                case ALLOW, REVOKE_OR_ALLOW_ITEM ->
                    Stream.of(Effect.of(Effect.Kind.ALLOW, token, party, read.quantity())
                            .orItem());
                case ALLOW_ALL -> Stream.of(Effect.of(Effect.Kind.ALLOW_ALL, token, party, BigInteger.ONE));
                // Several standards share these entry points, so the calldata alone does not say which items or how
                // much.
                case SEND_ITEMS, REVOKE, MALFORMED -> Stream.empty();
            };
        });
    }

    /** The sender is at {@code fromAt}, and the recipient follows it. */
    private Stream<Effect> moved(StarknetAddress token, List<Felt> values, int fromAt, int amountAt) {
        var from = new StarknetAddress(values.get(fromAt));
        var to = new StarknetAddress(values.get(fromAt + 1));
        return Felts.u256(values, amountAt)
                .flatMap(amount -> Effect.transfer(wallet, token, from, to, amount))
                .stream();
    }

    private Stream<Effect> items(StarknetAddress token, List<Felt> values, int count, int idsAt, int amountsAt) {
        return IntStream.range(0, count)
                .boxed()
                .flatMap(i -> moved(token, values, 1, amountsAt + 2 * i)
                        .flatMap(effect -> Felts.u256(values, idsAt + 2 * i).map(effect::ofItem).stream()));
    }

    /** A collection has the id in its keys, and a fungible token the amount in its data. Early tokens of both kinds have only data. */
    private static Effect byLayout(SimulatedEvent event, Effect effect) {
        if (event.data().isEmpty()) {
            return effect.asItem();
        }
        return event.keys().size() == 1 ? effect.orItem() : effect;
    }
}
