package io.keystead.trustlist.contracts;

import java.util.List;

/** The router of Uniswap V2 and its forks. It returns unused ether by itself, and has no placeholder recipients. */
final class UniswapV2Methods {
    private static final String FEE_ON_TRANSFER = "SupportingFeeOnTransferTokens";
    private static final String PERMIT = ",bool,uint8,bytes32,bytes32)";

    private UniswapV2Methods() {}

    static void addTo(KnownMethods methods) {
        for (String name : List.of(
                "swapExactTokensForTokens",
                "swapExactTokensForTokens" + FEE_ON_TRANSFER,
                "swapTokensForExactTokens",
                "swapExactTokensForETH",
                "swapExactTokensForETH" + FEE_ON_TRANSFER,
                "swapTokensForExactETH")) {
            swaps(methods, name + "(uint256,uint256,address[],address,uint256)", 2);
        }
        for (String name :
                List.of("swapExactETHForTokens", "swapExactETHForTokens" + FEE_ON_TRANSFER, "swapETHForExactTokens")) {
            swaps(methods, name + "(uint256,address[],address,uint256)", 1);
        }

        String tokenPair = "(address,address,uint256,uint256,uint256,address,uint256";
        String etherPair = "(address,uint256,uint256,uint256,address,uint256";
        methods.pays("addLiquidity(address,address,uint256,uint256,uint256,uint256,address,uint256)", 6);
        methods.add("addLiquidityETH" + etherPair + ")", (args, call, balances) -> {
            spendEther(balances);
            call.pay(args.get(4).address());
        });
        methods.pays("removeLiquidity" + tokenPair + ")", 5);
        methods.pays("removeLiquidityWithPermit" + tokenPair + PERMIT, 5);
        for (String variant : List.of("", FEE_ON_TRANSFER)) {
            removesEther(methods, "removeLiquidityETH" + variant + etherPair + ")");
            removesEther(methods, "removeLiquidityETHWithPermit" + variant + etherPair + PERMIT);
        }
    }

    /** The recipient follows the path. */
    private static void swaps(KnownMethods methods, String signature, int path) {
        methods.add(signature, (args, call, balances) -> {
            SwapPath.v2(args.get(path), call);
            spendEther(balances);
            if (signature.contains("ForETH") || signature.contains("ForExactETH")) {
                call.payEther(args.get(path + 1).address());
            } else {
                call.pay(args.get(path + 1).address());
            }
        });
    }

    private static void removesEther(KnownMethods methods, String signature) {
        methods.add(
                signature, (args, call, balances) -> call.payEther(args.get(4).address()));
    }

    private static void spendEther(RouterBalances balances) {
        balances.markAsRouter();
        balances.clear(RouterBalances.NATIVE);
    }
}
