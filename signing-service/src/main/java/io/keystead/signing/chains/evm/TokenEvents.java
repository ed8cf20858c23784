package io.keystead.signing.chains.evm;

import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.Text;
import io.keystead.signing.previews.Effect;
import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads what standard events say of one wallet. Any contract can log anything, so a log of another layout is skipped. */
record TokenEvents(Address wallet) {
    /** Since Amsterdam, every transfer of ether is logged as this address's Transfer (EIP-7708). */
    static final Address ETHER_LOGGER = Address.parse("0xfffffffffffffffffffffffffffffffffffffffe");

    /** The same, in a simulation that traces transfers (ERC-7528). */
    static final Address TRACED_ETHER = Address.parse("0xeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeee");

    static final Address PERMIT2 = Address.parse("0x000000000022d473030f116ddee9f6b43ac78ba3");
    static final Bytes TRANSFER = topic("Transfer(address,address,uint256)");

    private static final Bytes SINGLE = topic("TransferSingle(address,address,address,uint256,uint256)");
    private static final Bytes BATCH = topic("TransferBatch(address,address,address,uint256[],uint256[])");
    private static final Bytes APPROVAL = topic("Approval(address,address,uint256)");
    private static final Bytes APPROVAL_FOR_ALL = topic("ApprovalForAll(address,address,bool)");
    private static final Bytes DEPOSIT = topic("Deposit(address,uint256)");
    private static final Bytes WITHDRAWAL = topic("Withdrawal(address,uint256)");
    private static final Set<Bytes> OF_PERMIT2 = Set.of(
            topic("Approval(address,address,address,uint160,uint48)"),
            topic("Permit(address,address,address,uint160,uint48,uint48)"));

    /** @param values its topics after the first, and then its data */
    record Event(Address contract, Bytes name, int indexed, AbiWords values) {
        static Event of(Address contract, List<Bytes> topics, Bytes data) {
            byte[][] parts = Stream.concat(topics.stream().skip(1), Stream.of(data))
                    .map(Bytes::toArray)
                    .toArray(byte[][]::new);
            return new Event(
                    contract,
                    topics.isEmpty() ? Bytes.EMPTY : topics.get(0),
                    topics.size() - 1,
                    new AbiWords(Bytes.concat(parts)));
        }

        boolean is(Bytes wanted, int words) {
            return name.equals(wanted) && values.count() == words;
        }
    }

    List<Effect> effects(List<Event> events) {
        // A node may give both kinds of log for one transfer of ether.
        boolean logsEther = events.stream().anyMatch(event -> event.contract().equals(ETHER_LOGGER));
        return events.stream()
                .filter(event -> !(logsEther && event.contract().equals(TRACED_ETHER)))
                .flatMap(this::read)
                .toList();
    }

    /**
     * What Deposit and Withdrawal would mean of wrapped ether, which logs no Transfer when it is made or burnt. Other
     * contracts have events of these names, so the caller must find out which of them are tokens.
     */
    List<Effect> wrapping(List<Event> events) {
        Set<Address> logMints = events.stream()
                .filter(event -> event.is(TRANSFER, 3)
                        && (event.values().number(0).signum() == 0
                                || event.values().number(1).signum() == 0))
                .map(Event::contract)
                .collect(Collectors.toSet());
        return events.stream()
                .filter(event -> (event.is(DEPOSIT, 2) || event.is(WITHDRAWAL, 2))
                        && event.values().address(0).equals(wallet)
                        && !logMints.contains(event.contract()))
                .map(event -> Effect.of(
                        event.name().equals(DEPOSIT) ? Effect.Kind.IN : Effect.Kind.OUT,
                        event.contract(),
                        event.contract(),
                        event.values().number(1)))
                .toList();
    }

    private Stream<Effect> read(Event event) {
        AbiWords values = event.values();
        Address contract = event.contract();
        if (event.is(TRANSFER, 3)) {
            Address token = contract.equals(ETHER_LOGGER) || contract.equals(TRACED_ETHER) ? null : contract;
            return Effect.transfer(wallet, token, values.address(0), values.address(1), values.number(2)).stream()
                    .map(effect -> byLayout(event, effect));
        }
        if (event.is(SINGLE, 5)) {
            return item(event, values.number(3), values.number(4));
        }
        if (event.name().equals(BATCH) && event.indexed() == 3) {
            List<BigInteger> ids = values.from(3).array(0);
            List<BigInteger> amounts = values.from(3).array(1);
            return IntStream.range(0, Math.min(ids.size(), amounts.size()))
                    .boxed()
                    .flatMap(i -> item(event, ids.get(i), amounts.get(i)));
        }
        return values.count() >= 3 && values.address(0).equals(wallet) ? permission(event) : Stream.empty();
    }

    private static Stream<Effect> permission(Event event) {
        AbiWords values = event.values();
        Address contract = event.contract();
        if (event.is(APPROVAL, 3)) {
            return Stream.of(
                    byLayout(event, Effect.of(Effect.Kind.ALLOW, contract, values.address(1), values.number(2))));
        }
        if (event.is(APPROVAL_FOR_ALL, 3)) {
            return Stream.of(Effect.of(Effect.Kind.ALLOW_ALL, contract, values.address(1), values.number(2)));
        }
        // It speaks of another contract's token, so only Permit2 itself is believed.
        return contract.equals(PERMIT2) && OF_PERMIT2.contains(event.name()) && values.count() > 3
                ? Stream.of(Effect.of(
                        Effect.Kind.ALLOW_THROUGH_PERMIT2, values.address(1), values.address(2), values.number(3)))
                : Stream.empty();
    }

    /** ERC-721 indexes all three values and ERC-20 two. Early tokens of both kinds index none. */
    private static Effect byLayout(Event event, Effect effect) {
        return switch (event.indexed()) {
            case 3 -> effect.asItem();
            case 2 -> effect;
            default -> effect.orItem();
        };
    }

    private Stream<Effect> item(Event event, BigInteger id, BigInteger amount) {
        AbiWords values = event.values();
        return Effect.transfer(wallet, event.contract(), values.address(1), values.address(2), amount).stream()
                .map(effect -> effect.ofItem(id));
    }

    private static Bytes topic(String signature) {
        return Bytes.of(Text.utf8(signature)).keccak();
    }
}
