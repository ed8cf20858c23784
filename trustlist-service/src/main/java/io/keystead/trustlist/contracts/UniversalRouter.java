package io.keystead.trustlist.contracts;

import static io.keystead.trustlist.contracts.RouterBalances.ALL;
import static io.keystead.trustlist.contracts.RouterBalances.NATIVE;
import static io.keystead.trustlist.contracts.RouterBalances.WRAPPED;

import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.trustlist.calldata.Method;
import io.keystead.trustlist.calldata.Value;
import io.keystead.trustlist.contracts.Consequence.Hazard;
import java.math.BigInteger;
import java.util.List;

/**
 * Reads the commands of Uniswap's Universal Router, versions 1.0 to 2.2. The version is not in the call, so the
 * commands from 0x11 to 0x20, which buy NFTs in version 1 and manage positions in version 2, are unreadable.
 */
final class UniversalRouter {
    static final int MAX_COMMANDS = 256;
    static final int MAX_DEPTH = 4;

    /** Offsets may overlap, so nested inputs could otherwise add up to far more than the call's own length. */
    private static final int MAX_INPUT_BYTES_PER_BYTE = MAX_DEPTH + 2;

    private static final int ALLOW_REVERT = 0x80;
    private static final int V3_SWAP_EXACT_IN = 0x00;
    private static final int V3_SWAP_EXACT_OUT = 0x01;
    private static final int PERMIT2_TRANSFER_FROM = 0x02;
    private static final int PERMIT2_PERMIT_BATCH = 0x03;
    private static final int SWEEP = 0x04;
    private static final int TRANSFER = 0x05;
    private static final int PAY_PORTION = 0x06;
    private static final int PAY_PORTION_FULL_PRECISION = 0x07;
    private static final int V2_SWAP_EXACT_IN = 0x08;
    private static final int V2_SWAP_EXACT_OUT = 0x09;
    private static final int PERMIT2_PERMIT = 0x0a;
    private static final int WRAP_ETH = 0x0b;
    private static final int UNWRAP_WETH = 0x0c;
    private static final int PERMIT2_TRANSFER_FROM_BATCH = 0x0d;
    private static final int BALANCE_CHECK_ERC20 = 0x0e;
    private static final int UNWRAP_WETH_EXACT = 0x0f;
    private static final int V4_SWAP = 0x10;
    private static final int EXECUTE_SUB_PLAN = 0x21;

    // Version 2.1 adds price limits after these five fields, which can only make a swap revert.
    private static final Method V3_SWAP = Method.of("swap(address,uint256,uint256,bytes,bool)");
    private static final Method V2_SWAP = Method.of("swap(address,uint256,uint256,address[],bool)");
    private static final Method PAYMENT = Method.of("payment(address,address,uint256)");
    private static final Method PULL = Method.of("pull(address,address,uint160)");
    private static final Method PULL_BATCH = Method.of("pull(" + Permit2Methods.TRANSFERS + ")");
    private static final Method WRAP = Method.of("wrap(address,uint256)");
    private static final Method PERMIT = Method.of("permit(" + Permit2Methods.PERMIT_SINGLE + ",bytes)");
    private static final Method PERMIT_BATCH = Method.of("permit(" + Permit2Methods.PERMIT_BATCH + ",bytes)");

    private final DecodedCall call;
    private int commandsLeft = MAX_COMMANDS;
    private long bytesLeft;

    private UniversalRouter(DecodedCall call, CommandList commands) {
        this.call = call;
        this.bytesLeft = MAX_INPUT_BYTES_PER_BYTE * inputBytes(commands);
    }

    static void addTo(KnownMethods methods) {
        for (String signature : List.of(
                "execute(bytes,bytes[])",
                "execute(bytes,bytes[],uint256)",
                "executeSigned(bytes,bytes[],bytes32,bytes32,bool,bytes32,bytes,uint256)")) {
            methods.add(signature, (args, call, balances) -> {
                call.markAsSwap();
                balances.markAsRouter();
                CommandList commands = CommandList.of(args);
                new UniversalRouter(call, commands).readAll(commands, balances, 0);
            });
        }
    }

    private void readAll(CommandList commands, RouterBalances balances, int depth) {
        if (!admit(commands, depth)) {
            return;
        }
        for (int i = 0; i < commands.size(); i++) {
            int command = commands.code(i) & ~ALLOW_REVERT;
            if (command != V4_SWAP && command != EXECUTE_SUB_PLAN) {
                // A payment or a swap that fails reverts the whole call, whatever its flag says.
                read(command, commands.input(i), balances);
                continue;
            }
            RouterBalances scope = command == commands.code(i) ? balances : balances.optionalPart();
            CommandList nested = CommandList.nested(commands.input(i));
            if (command == EXECUTE_SUB_PLAN) {
                readAll(nested, scope, depth + 1);
            } else if (admit(nested, depth)) {
                V4Actions.read(nested, call, scope);
            }
        }
    }

    private boolean admit(CommandList commands, int depth) {
        commandsLeft -= commands.size();
        bytesLeft -= inputBytes(commands);
        boolean fits = depth <= MAX_DEPTH && commandsLeft >= 0 && bytesLeft >= 0;
        if (!fits) {
            call.add(Hazard.TOO_LARGE);
        }
        return fits;
    }

    private void read(int command, Bytes input, RouterBalances balances) {
        switch (command) {
            case V3_SWAP_EXACT_IN, V3_SWAP_EXACT_OUT -> {
                Value swap = V3_SWAP.decode(input);
                boolean exactInput = command == V3_SWAP_EXACT_IN;
                swap(swap, SwapPath.v3(swap.get(3).bytes(), exactInput, call), exactInput, balances);
            }
            case V2_SWAP_EXACT_IN, V2_SWAP_EXACT_OUT -> {
                Value swap = V2_SWAP.decode(input);
                swap(swap, SwapPath.v2(swap.get(3), call), command == V2_SWAP_EXACT_IN, balances);
            }
            case PERMIT2_TRANSFER_FROM -> {
                Value pull = PULL.decode(input);
                pull(pull.get(0), call.resolve(pull.get(1).address()), pull.get(2), balances);
            }
            // The router passes a batch to Permit2 as it is, so its recipients are never placeholders.
            case PERMIT2_TRANSFER_FROM_BATCH ->
                PULL_BATCH
                        .decode(input)
                        .get(0)
                        .items()
                        .forEach(pull -> pull(pull.get(3), pull.get(1).address(), pull.get(2), balances));
            case PERMIT2_PERMIT -> {
                Value permit = PERMIT.decode(input).get(0);
                permit(List.of(permit.get(0)), permit.get(1));
            }
            case PERMIT2_PERMIT_BATCH -> {
                Value permit = PERMIT_BATCH.decode(input).get(0);
                permit(permit.get(0).items(), permit.get(1));
            }
            case SWEEP, TRANSFER, PAY_PORTION, PAY_PORTION_FULL_PRECISION ->
                payment(command, PAYMENT.decode(input), balances);
            case WRAP_ETH, UNWRAP_WETH, UNWRAP_WETH_EXACT -> wrap(command, WRAP.decode(input), balances);
            case BALANCE_CHECK_ERC20 -> PAYMENT.decode(input);
            default -> call.add(Hazard.UNREADABLE);
        }
    }

    private void swap(Value swap, SwapPath path, boolean exactInput, RouterBalances balances) {
        boolean routerPays = swap.get(4).isZero();
        if (routerPays && exactInput) {
            balances.debit(path.in(), swap.get(1).number());
        }
        call.payOrKeep(path.out(), call.resolve(swap.get(0).address()), balances);
    }

    private void pull(Value token, Address recipient, Value amount, RouterBalances balances) {
        call.token(token.address());
        if (recipient.equals(call.contract())) {
            balances.credit(token.address(), amount.number());
        } else {
            call.send(token.address(), recipient, amount.number());
        }
    }

    /** An allowance for the router itself can only be used by the wallet's own calls, each of which is judged. */
    private void permit(List<Value> details, Value spender) {
        if (!spender.address().equals(call.contract())) {
            Permit2Methods.allow(details, spender, call);
        }
    }

    private void payment(int command, Value payment, RouterBalances balances) {
        Address token = call.token(payment.get(0).address());
        Address recipient = call.resolve(payment.get(1).address());
        BigInteger amount = payment.get(2).number();
        if (recipient.equals(call.contract())) {
            return;
        }
        call.pay(token, recipient);
        BigInteger whole = BigInteger.TEN.pow(command == PAY_PORTION ? 4 : 18);
        if (command == TRANSFER) {
            balances.debit(token, amount);
        } else if (command == SWEEP || amount.equals(whole)) {
            balances.clear(token);
        }
    }

    private void wrap(int command, Value wrap, RouterBalances balances) {
        Address from = command == WRAP_ETH ? NATIVE : WRAPPED;
        Address to = command == WRAP_ETH ? WRAPPED : NATIVE;
        Address recipient = call.resolve(wrap.get(0).address());
        BigInteger amount = command == UNWRAP_WETH ? ALL : wrap.get(1).number();
        if (recipient.equals(call.contract())) {
            balances.convert(from, to, amount);
        } else {
            balances.debit(from, amount);
            call.pay(to, recipient);
        }
    }

    private static long inputBytes(CommandList commands) {
        return commands.inputs().stream()
                .mapToLong(input -> input.bytes().length())
                .sum();
    }
}
