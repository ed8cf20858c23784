package io.keystead.trustlist.contracts;

import io.keystead.evm.Amounts;
import io.keystead.trustlist.calls.Effect;
import java.math.BigInteger;
import java.util.List;

/** Methods of wrapped ether, vaults and particular tokens. The standard transfers are in {@code TokenCalls}. */
final class TokenMethods {
    private static final String AUTHORIZATION = "WithAuthorization(address,address,uint256,uint256,uint256,bytes32,";

    private TokenMethods() {}

    static void addTo(KnownMethods methods) {
        addWrappers(methods);
        addVaults(methods);
        addSignedTransfers(methods);
        // DAI's aliases of transfer and transferFrom.
        sends(methods, "push(address,uint256)", 0, 1);
        sends(methods, "move(address,address,uint256)", 1, 2);
        // Lido's stETH counts these in shares, not in tokens.
        methods.pays("transferShares(address,uint256)", 0);
        methods.pays("transferSharesFrom(address,address,uint256)", 1);
    }

    /** WETH10, Arbitrum's WETH, and OpenZeppelin's ERC20Wrapper and ERC721Wrapper. */
    private static void addWrappers(KnownMethods methods) {
        methods.pays("depositTo(address)", 0);
        methods.pays("depositToAndCall(address,bytes)", 0);
        methods.pays("depositFor(address,uint256)", 0);
        methods.pays("depositFor(address,uint256[])", 0);
        methods.pays("withdrawTo(address,uint256)", 0);
        methods.pays("withdrawTo(address,uint256[])", 0);
        methods.pays("withdrawFrom(address,address,uint256)", 1);
    }

    /** ERC-4626 and ERC-7540, and the variants with a limit on the price or the loss. */
    private static void addVaults(KnownMethods methods) {
        for (String signature : List.of(
                "deposit(uint256,address)",
                "deposit(uint256,address,address)",
                "deposit(uint256,address,uint16)",
                "deposit(uint256,address,uint256)",
                "mint(uint256,address)",
                "mint(uint256,address,address)",
                "mint(uint256,address,uint16)",
                "mint(uint256,address,uint256)",
                "withdraw(uint256,address)",
                "withdraw(uint256,address,uint256)",
                "withdraw(uint256,address,address)",
                "withdraw(uint256,address,address,uint256)",
                "withdraw(uint256,address,address,uint256,address[])",
                "redeem(uint256,address,address)",
                "redeem(uint256,address,address,uint256)",
                "redeem(uint256,address,address,uint256,address[])",
                "requestDeposit(uint256,address,address)",
                "requestRedeem(uint256,address,address)")) {
            methods.pays(signature, 1);
        }
    }

    /** ERC-3009, and the permits that differ from ERC-2612's: USDC's, DAI's and ERC-4494's. */
    private static void addSignedTransfers(KnownMethods methods) {
        for (String signature : List.of("uint8,bytes32,bytes32)", "bytes)")) {
            sends(methods, "transfer" + AUTHORIZATION + signature, 1, 2);
            sends(methods, "receive" + AUTHORIZATION + signature, 1, 2);
            methods.add(
                    "permit(address,uint256,uint256," + signature,
                    (args, call, balances) -> call.add(Effect.of(
                            Effect.Kind.ALLOW_ITEM,
                            call.contract(),
                            args.get(0).address(),
                            args.get(1).number())));
        }
        methods.add(
                "permit(address,address,uint256,uint256,bytes)",
                (args, call, balances) -> call.add(Effect.allowance(
                        call.contract(), args.get(1).address(), args.get(2).number())));
        methods.add(
                "permit(address,address,uint256,uint256,bool,uint8,bytes32,bytes32)",
                (args, call, balances) -> call.add(Effect.allowance(
                        call.contract(), args.get(1).address(), args.get(4).isZero() ? BigInteger.ZERO : Amounts.MAX)));
    }

    private static void sends(KnownMethods methods, String signature, int recipient, int amount) {
        methods.add(
                signature,
                (args, call, balances) -> call.send(
                        call.contract(),
                        args.get(recipient).address(),
                        args.get(amount).number()));
    }
}
