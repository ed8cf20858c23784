package io.keystead.trustlist.contracts;

import static io.keystead.trustlist.contracts.RouterBalances.NATIVE;
import static io.keystead.trustlist.contracts.RouterBalances.WRAPPED;

import io.keystead.evm.Address;
import io.keystead.trustlist.calldata.Value;
import io.keystead.trustlist.contracts.Consequence.Hazard;
import java.math.BigInteger;
import java.util.List;

/** Uniswap's SwapRouter, SwapRouter02 and position managers, whose methods are usually joined by a multicall. */
final class UniswapV3Methods {
    /** SwapRouter's structs have a deadline before the amounts, and SwapRouter02's do not. */
    private enum Router {
        FIRST("uint256,", 1),
        SECOND("", 0);

        private final String deadline;
        private final int shift;

        Router(String deadline, int shift) {
            this.deadline = deadline;
            this.shift = shift;
        }

        Address recipient(Value written, DecodedCall call) {
            if (this == SECOND) {
                return call.resolve(written.address());
            }
            return written.address().equals(Address.ZERO) ? call.contract() : written.address();
        }
    }

    private UniswapV3Methods() {}

    static void addTo(KnownMethods methods) {
        for (Router router : Router.values()) {
            addSwaps(methods, router, true);
            addSwaps(methods, router, false);
        }
        addV2Swap(methods, "swapExactTokensForTokens", true);
        addV2Swap(methods, "swapTokensForExactTokens", false);
        addPayments(methods);
        addPositions(methods);
    }

    private static void addSwaps(KnownMethods methods, Router router, boolean exactInput) {
        String name = exactInput ? "exactInput" : "exactOutput";
        String single = "Single((address,address,uint24,address," + router.deadline + "uint256,uint256,uint160))";
        add(methods, name + single, (args, call, balances) -> {
            Value swap = args.get(0);
            SwapPath path =
                    SwapPath.of(List.of(swap.get(0).address(), swap.get(1).address()), call);
            // With a price limit, the swap may stop before it has spent its whole input.
            boolean spendsAll = exactInput && swap.get(6 + router.shift).isZero();
            spend(router, path.in(), swap.get(4 + router.shift).number(), spendsAll, balances);
            call.payOrKeep(path.out(), router.recipient(swap.get(3), call), balances);
        });
        add(methods, name + "((bytes,address," + router.deadline + "uint256,uint256))", (args, call, balances) -> {
            Value swap = args.get(0);
            SwapPath path = SwapPath.v3(swap.get(0).bytes(), exactInput, call);
            spend(router, path.in(), swap.get(2 + router.shift).number(), exactInput, balances);
            if (exactInput && !path.intermediates().isEmpty()) {
                balances.passThrough(path);
            }
            call.payOrKeep(path.out(), router.recipient(swap.get(1), call), balances);
        });
    }

    private static void addV2Swap(KnownMethods methods, String name, boolean exactInput) {
        add(methods, name + "(uint256,uint256,address[],address)", (args, call, balances) -> {
            SwapPath path = SwapPath.v2(args.get(2), call);
            spend(Router.SECOND, path.in(), args.get(0).number(), exactInput, balances);
            call.payOrKeep(path.out(), call.resolve(args.get(3).address()), balances);
        });
    }

    private static void spend(Router router, Address token, BigInteger amount, boolean exact, RouterBalances balances) {
        if (!exact) {
            balances.payUnknownFromEther();
        } else if (router == Router.SECOND && amount.signum() == 0) {
            balances.payFromBalance(token);
        } else {
            balances.payFromEther(token, amount);
        }
    }

    /** The recipients of these methods are never placeholders. */
    private static void addPayments(KnownMethods methods) {
        sweeps(methods, "unwrapWETH9(uint256)");
        sweeps(methods, "unwrapWETH9(uint256,address)", 1);
        sweeps(methods, "unwrapWETH9WithFee(uint256,uint256,address)", 2);
        sweeps(methods, "unwrapWETH9WithFee(uint256,address,uint256,address)", 1, 3);
        sweeps(methods, "sweepToken(address,uint256)");
        sweeps(methods, "sweepToken(address,uint256,address)", 2);
        sweeps(methods, "sweepTokenWithFee(address,uint256,uint256,address)", 3);
        sweeps(methods, "sweepTokenWithFee(address,uint256,address,uint256,address)", 2, 4);
        add(methods, "refundETH()", (args, call, balances) -> {
            call.markAsSwap();
            call.pay(call.sender());
            balances.clear(NATIVE);
        });
        add(methods, "wrapETH(uint256)", (args, call, balances) -> {
            call.markAsSwap();
            balances.convert(NATIVE, WRAPPED, args.get(0).number());
        });
        add(methods, "pull(address,uint256)", (args, call, balances) -> {
            call.markAsSwap();
            balances.credit(call.token(args.get(0).address()), RouterBalances.UNKNOWN);
        });
    }

    /** A method with no argument for the main recipient pays the sender, and one with a fee also names who gets it. */
    private static void sweeps(KnownMethods methods, String signature, int... recipients) {
        boolean unwraps = signature.startsWith("unwrap");
        boolean paysSender = recipients.length == (signature.contains("WithFee") ? 1 : 0);
        add(methods, signature, (args, call, balances) -> {
            call.markAsSwap();
            Address token = unwraps ? WRAPPED : call.token(args.get(0).address());
            if (!token.equals(NATIVE)) {
                balances.clear(token);
            }
            if (paysSender) {
                call.pay(call.sender());
            }
            for (int recipient : recipients) {
                call.pay(unwraps ? NATIVE : token, args.get(recipient).address());
            }
        });
    }

    private static void addPositions(KnownMethods methods) {
        String mint = "mint((address,address,uint24,int24,int24,uint256,uint256,";
        add(methods, mint + "uint256,uint256,address,uint256))", (args, call, balances) -> {
            balances.payUnknownFromEther();
            call.pay(args.get(0).get(9).address());
        });
        add(
                methods,
                mint + "address))",
                (args, call, balances) -> call.pay(args.get(0).get(7).address()));
        add(methods, "increaseLiquidity((uint256,uint256,uint256,uint256,uint256,uint256))", (args, call, balances) -> {
            balances.payUnknownFromEther();
            call.add(new Consequence.PayoutToOwner(args.get(0).get(0).number()));
        });
        add(
                methods,
                "collect((uint256,address,uint128,uint128))",
                (args, call, balances) -> call.payOrKeep(
                        RouterBalances.UNNAMED,
                        Router.FIRST.recipient(args.get(0).get(1), call),
                        balances));

        // SwapRouter02 passes these on to another contract.
        methods.unsafe("increaseLiquidity((address,address,uint256,uint256,uint256))", Hazard.UNREADABLE);
        methods.unsafe("callPositionManager(bytes)", Hazard.UNREADABLE);
        // V4's position manager.
        methods.unsafe("modifyLiquidities(bytes,uint256)", Hazard.UNREADABLE);
        methods.unsafe("modifyLiquiditiesWithoutUnlock(bytes,bytes[])", Hazard.UNREADABLE);
    }

    private static void add(KnownMethods methods, String signature, KnownMethods.Reader reader) {
        methods.add(signature, (args, call, balances) -> {
            balances.markAsRouter();
            reader.read(args, call, balances);
        });
    }
}
