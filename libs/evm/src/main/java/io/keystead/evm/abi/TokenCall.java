package io.keystead.evm.abi;

import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.Call;
import io.keystead.evm.Words;
import java.math.BigInteger;
import java.util.Optional;

/**
 * A call of transfer, transferFrom or approve, which ERC-20 lets a token refuse by returning false.
 *
 * @param reading a call that reads the number that this one changes: the recipient's balance, or the allowance
 */
public record TokenCall(Call call, Call reading) {
    private static final int SELECTOR = 4;
    private static final Bytes FALSE = Bytes.of(Words.of(0));
    private static final Bytes ALLOWANCE = Bytes.parse("0xdd62ed3e");
    private static final Bytes TOKEN_REFUSED =
            Bytes.of(Signatures.function("TokenRefused(address)").selector());

    /** Empty for any other call. */
    public static Optional<TokenCall> of(Address sender, Call call) {
        Bytes data = call.data();
        if (data.length() < SELECTOR + 2 * Words.LENGTH) {
            return Optional.empty();
        }
        Optional<Bytes> reading = switch (data.slice(0, SELECTOR).toString()) {
            case "0xa9059cbb" -> Optional.of(Erc20.balanceOf(address(data, 0)));
            case "0x23b872dd" -> Optional.of(Erc20.balanceOf(address(data, 1)));
            case "0x095ea7b3" ->
                Optional.of(Bytes.concat(ALLOWANCE.toArray(), Words.of(sender), Words.of(address(data, 0))));
            default -> Optional.empty();
        };
        return reading.map(query -> new TokenCall(call, new Call(call.to(), BigInteger.ZERO, query)));
    }

    /** A token that returns nothing has not refused. */
    public static boolean isRefusal(Bytes output) {
        return output.equals(FALSE);
    }

    /** The revert data that the account contract gives when this token refuses. */
    public Bytes refusal() {
        return Bytes.concat(TOKEN_REFUSED.toArray(), Words.of(call.to()));
    }

    private static Address address(Bytes data, int position) {
        int end = SELECTOR + (position + 1) * Words.LENGTH;
        return Address.of(data.slice(end - Address.LENGTH, end).toArray());
    }
}
