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
        methods.pays("addLiquidityETH" + etherPair + ")", 4);
        methods.pays("removeLiquidity" + tokenPair + ")", 5);
        methods.pays("removeLiquidityWithPermit" + tokenPair + PERMIT, 5);
        for (String variant : List.of("", FEE_ON_TRANSFER)) {
            methods.pays("removeLiquidityETH" + variant + etherPair + ")", 4);
            methods.pays("removeLiquidityETHWithPermit" + variant + etherPair + PERMIT, 4);
        }
    }

    /** The recipient follows the path. */
    private static void swaps(KnownMethods methods, String signature, int path) {
        methods.add(signature, (args, call, balances) -> {
            SwapPath.v2(args.get(path), call);
            call.pay(args.get(path + 1).address());
        });
    }
}
