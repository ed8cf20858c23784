package io.keystead.trustlist.contracts;

import io.keystead.trustlist.calldata.MalformedCalldataException;
import io.keystead.trustlist.calldata.Value;
import io.keystead.trustlist.calls.Effect;
import java.util.List;

/** Permit2's batches and signed transfers. Its single transfer, approval and revocations are in {@code TokenCalls}. */
final class Permit2Methods {
    static final String PERMIT_SINGLE = "((address,uint160,uint48,uint48),address,uint256)";
    static final String PERMIT_BATCH = "((address,uint160,uint48,uint48)[],address,uint256)";

    /** From, to, amount and token. */
    static final String TRANSFERS = "(address,address,uint160,address)[]";

    private static final String SIGNED_SINGLE = "(((address,uint256),uint256,uint256),(address,uint256),address,";
    private static final String SIGNED_BATCH = "(((address,uint256)[],uint256,uint256),(address,uint256)[],address,";

    private Permit2Methods() {}

    static void addTo(KnownMethods methods) {
        methods.add(
                "permit(address," + PERMIT_SINGLE + ",bytes)",
                (args, call, balances) ->
                        allow(List.of(args.get(1).get(0)), args.get(1).get(1), call));
        methods.add(
                "permit(address," + PERMIT_BATCH + ",bytes)",
                (args, call, balances) ->
                        allow(args.get(1).get(0).items(), args.get(1).get(1), call));
        methods.add("transferFrom(" + TRANSFERS + ")", (args, call, balances) -> {
            for (Value transfer : args.get(0).items()) {
                call.send(
                        transfer.get(3).address(),
                        transfer.get(1).address(),
                        transfer.get(2).number());
            }
        });
        KnownMethods.Reader single =
                (args, call, balances) -> send(List.of(args.get(0).get(0)), List.of(args.get(1)), call);
        KnownMethods.Reader batch = (args, call, balances) ->
                send(args.get(0).get(0).items(), args.get(1).items(), call);
        methods.add("permitTransferFrom" + SIGNED_SINGLE + "bytes)", single);
        methods.add("permitTransferFrom" + SIGNED_BATCH + "bytes)", batch);
        methods.add("permitWitnessTransferFrom" + SIGNED_SINGLE + "bytes32,string,bytes)", single);
        methods.add("permitWitnessTransferFrom" + SIGNED_BATCH + "bytes32,string,bytes)", batch);
    }

    static void allow(List<Value> details, Value spender, DecodedCall call) {
        for (Value each : details) {
            call.add(Effect.allowance(
                    each.get(0).address(), spender.address(), each.get(1).number()));
        }
    }

    private static void send(List<Value> permitted, List<Value> transfers, DecodedCall call) {
        if (permitted.size() != transfers.size()) {
            throw new MalformedCalldataException("has lists of different lengths");
        }
        for (int i = 0; i < transfers.size(); i++) {
            Value transfer = transfers.get(i);
            call.send(
                    permitted.get(i).get(0).address(),
                    transfer.get(0).address(),
                    transfer.get(1).number());
        }
    }
}
