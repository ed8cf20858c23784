package io.keystead.trustlist.verdicts;

import static io.keystead.trustlist.Fixtures.DAPP;

import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.Call;
import io.keystead.trustlist.Fixtures;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/** Builds commands for a Universal Router at {@code DAPP}. */
final class Commands {
    static final Address SENDER = Address.parse("0x0000000000000000000000000000000000000001");
    static final Address ROUTER = Address.parse("0x0000000000000000000000000000000000000002");
    static final Address ETH = Address.ZERO;
    static final Address WETH = Fixtures.address(0x7777);
    static final String ALL = BigInteger.TWO.pow(255).toString();

    record Command(int code, Bytes input) {
        Command mayRevert() {
            return new Command(code | 0x80, input);
        }
    }

    private Commands() {}

    static Command command(int code, String types, Object... values) {
        return new Command(code, Viem.encode(types, values));
    }

    static Call execute(Command... commands) {
        return Viem.call(DAPP, "execute(bytes,bytes[],uint256)", codes(commands), inputs(commands), 9);
    }

    static Call executeWithoutDeadline(Command... commands) {
        return Viem.call(DAPP, "execute(bytes,bytes[])", codes(commands), inputs(commands));
    }

    static Command subPlan(Command... commands) {
        return command(0x21, "bytes,bytes[]", codes(commands), inputs(commands));
    }

    static Command v4(Command... actions) {
        return new Command(0x10, subPlan(actions).input());
    }

    static Bytes v3Path(Address first, Address second) {
        return Bytes.concat(first.toArray(), new byte[] {0, 1, -12}, second.toArray());
    }

    static Command swapIn(Address in, Address out, Object amount, Address recipient, boolean walletPays) {
        return command(0x00, "address,uint256,uint256,bytes,bool", recipient, amount, 1, v3Path(in, out), walletPays);
    }

    static Command swapOut(Address in, Address out, Address recipient, boolean walletPays) {
        return command(0x01, "address,uint256,uint256,bytes,bool", recipient, 5, 5, v3Path(out, in), walletPays);
    }

    static Command pull(Address token, Address recipient, int amount) {
        return command(0x02, "address,address,uint160", token, recipient, amount);
    }

    /** A sweep (4), a transfer (5) or a portion (6 and 7). */
    static Command payment(int code, Address token, Address recipient, Object amount) {
        return command(code, "address,address,uint256", token, recipient, amount);
    }

    static Command sweep(Address token, Address recipient) {
        return payment(0x04, token, recipient, 0);
    }

    static Command wrap(Address recipient, Object amount) {
        return command(0x0b, "address,uint256", recipient, amount);
    }

    static Command unwrap(Address recipient) {
        return command(0x0c, "address,uint256", recipient, 0);
    }

    static Command v4Swap(Address in, Address out, int amount, Address hook) {
        return command(
                0x06,
                "((address,address,uint24,int24,address),bool,uint128,uint128,bytes)",
                List.of(List.of(in, out, 500, 10, hook), true, amount, 1, "0x"));
    }

    static Command settleAll(Address currency) {
        return command(0x0c, "address,uint256", currency, 99);
    }

    static Command take(Address currency, Address recipient) {
        return command(0x0e, "address,address,uint256", currency, recipient, 0);
    }

    private static Bytes codes(Command... commands) {
        byte[] codes = new byte[commands.length];
        for (int i = 0; i < codes.length; i++) {
            codes[i] = (byte) commands[i].code();
        }
        return Bytes.of(codes);
    }

    private static List<Bytes> inputs(Command... commands) {
        return Arrays.stream(commands).map(Command::input).toList();
    }
}
