package io.keystead.trustlist.contracts;

import io.keystead.evm.Address;
import io.keystead.trustlist.calldata.Value;
import io.keystead.trustlist.typeddata.SeaportOrder;
import java.math.BigInteger;
import java.util.List;

/**
 * Seaport's methods. Whoever fills an order pays its consideration, and anyone can write an order that sells a
 * worthless item for all that a wallet holds. So every recipient of an order counts as paid by the wallet.
 */
final class SeaportMethods {
    private static final String ITEM = "(uint8,address,uint256,uint256,uint256";
    private static final String PARAMETERS = "(address,address," + ITEM + ")[]," + ITEM
            + ",address)[],uint8,uint256,uint256,bytes32,uint256,bytes32,uint256)";
    private static final String ORDER = "(" + PARAMETERS + ",bytes)";
    private static final String ADVANCED = "(" + PARAMETERS + ",uint120,uint120,bytes,bytes)";
    private static final String BASIC = "((address,uint256,uint256,address,address,address,uint256,uint256,uint8,"
            + "uint256,uint256,bytes32,uint256,bytes32,bytes32,uint256,(uint256,address)[],bytes))";
    private static final String RESOLVERS = "(uint256,uint8,uint256,uint256,bytes32[])[]";
    private static final String COMPONENTS = "(uint256,uint256)[][],(uint256,uint256)[][]";
    private static final String FULFILLMENTS = "((uint256,uint256)[],(uint256,uint256)[])[]";

    private static final int OFFERER = 0;
    private static final int CONSIDERATION = 3;
    private static final int ORDER_TYPE = 4;
    private static final int ITEM_RECIPIENT = 5;
    private static final int BASIC_OFFERER = 3;
    private static final int BASIC_RECIPIENTS = 16;
    private static final List<BigInteger> PARTIAL_ORDERS = List.of(BigInteger.ONE, BigInteger.valueOf(3));
    private static final BigInteger CONTRACT_ORDER = BigInteger.valueOf(4);
    private static final int NO_RECIPIENT = -1;

    private SeaportMethods() {}

    static void addTo(KnownMethods methods) {
        methods.add("validate(" + ORDER + "[])", (args, call, balances) -> validate(args.get(0), call));
        for (String name : List.of("fulfillBasicOrder", "fulfillBasicOrder_efficient_6GL6yc")) {
            methods.add(name + BASIC, (args, call, balances) -> {
                call.payEther(args.get(0).get(BASIC_OFFERER).address());
                args.get(0)
                        .get(BASIC_RECIPIENTS)
                        .items()
                        .forEach(each -> call.payEther(each.get(1).address()));
            });
        }
        methods.add(
                "fulfillOrder(" + ORDER + ",bytes32)",
                (args, call, balances) -> fill(List.of(args.get(0)), Address.ZERO, call));
        methods.add(
                "fulfillAdvancedOrder(" + ADVANCED + "," + RESOLVERS + ",bytes32,address)",
                (args, call, balances) -> fill(List.of(args.get(0)), args.get(3).address(), call));
        fillsMany(methods, "fulfillAvailableOrders(" + ORDER + "[]," + COMPONENTS + ",bytes32,uint256)", NO_RECIPIENT);
        fillsMany(
                methods,
                "fulfillAvailableAdvancedOrders(" + ADVANCED + "[]," + RESOLVERS + "," + COMPONENTS
                        + ",bytes32,address,uint256)",
                5);
        fillsMany(methods, "matchOrders(" + ORDER + "[]," + FULFILLMENTS + ")", NO_RECIPIENT);
        String match = "matchAdvancedOrders(" + ADVANCED + "[]," + RESOLVERS + "," + FULFILLMENTS;
        fillsMany(methods, match + ",address)", 3);
        // Seaport 1.1 has no recipient here.
        fillsMany(methods, match + ")", NO_RECIPIENT);
        // Seaport's TransferHelper, which uses the same approvals.
        methods.add(
                "bulkTransfer(((uint8,address,uint256,uint256)[],address,bool)[],bytes32)",
                (args, call, balances) ->
                        args.get(0).items().forEach(each -> call.pay(each.get(1).address())));
    }

    private static void fillsMany(KnownMethods methods, String signature, int recipient) {
        methods.add(
                signature,
                (args, call, balances) -> fill(
                        args.get(0).items(),
                        recipient == NO_RECIPIENT
                                ? Address.ZERO
                                : args.get(recipient).address(),
                        call));
    }

    /** @param recipient gets the offered items. The zero address stands for the sender. */
    private static void fill(List<Value> orders, Address recipient, DecodedCall call) {
        call.pay(recipient.equals(Address.ZERO) ? call.sender() : recipient);
        for (Value order : orders) {
            Value parameters = order.get(0);
            parameters
                    .get(CONSIDERATION)
                    .items()
                    .forEach(item -> call.payEther(item.get(ITEM_RECIPIENT).address()));
            // Filling a part of one's own order validates it, and then anyone can fill the rest with no signature.
            if (PARTIAL_ORDERS.contains(parameters.get(ORDER_TYPE).number())) {
                offerIfOwn(parameters, call);
            }
            // The offerer of a contract order writes the order when it is filled.
            if (parameters.get(ORDER_TYPE).number().equals(CONTRACT_ORDER)) {
                call.pay(parameters.get(OFFERER).address());
            }
        }
    }

    /** An offerer's own call needs no signature, so validating an order does what signing it does. */
    private static void validate(Value orders, DecodedCall call) {
        orders.items().forEach(order -> offerIfOwn(order.get(0), call));
    }

    private static void offerIfOwn(Value parameters, DecodedCall call) {
        if (parameters.get(OFFERER).address().equals(call.sender())) {
            call.add(new Consequence.Offer(SeaportOrder.ofParameters(parameters, call.sender())));
        }
    }
}
