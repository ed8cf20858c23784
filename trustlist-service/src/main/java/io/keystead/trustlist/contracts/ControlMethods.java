package io.keystead.trustlist.contracts;

import io.keystead.trustlist.contracts.Consequence.Hazard;
import java.util.List;

/** Methods that decide who controls a Safe, a smart account or an ownable contract. */
final class ControlMethods {
    private ControlMethods() {}

    static void addTo(KnownMethods methods) {
        empowers(methods, "swapOwner(address,address,address)", 2);
        empowers(methods, "enableModule(address)", 0);
        empowers(methods, "transferOwnership(address)", 0);
        empowers(methods, "grantRole(bytes32,address)", 1);

        // These change a threshold, a check or the code itself, which can empower people whom the call does not name.
        for (String signature : List.of(
                "setup(address[],uint256,address,bytes,address,address,uint256,address)",
                "addOwnerWithThreshold(address,uint256)",
                "removeOwner(address,address,uint256)",
                "changeThreshold(uint256)",
                "setGuard(address)",
                "setModuleGuard(address)",
                "setFallbackHandler(address)",
                "changeMasterCopy(address)",
                "installModule(uint256,address,bytes)",
                "upgradeTo(address)",
                "upgradeToAndCall(address,bytes)")) {
            methods.unsafe(signature, Hazard.CHANGES_CONTROL);
        }

        // The hash may stand for any transaction of the Safe.
        methods.unsafe("approveHash(bytes32)", Hazard.UNREADABLE);
    }

    private static void empowers(KnownMethods methods, String signature, int party) {
        methods.add(
                signature,
                (args, call, balances) ->
                        call.add(new Consequence.Control(args.get(party).address())));
    }
}
