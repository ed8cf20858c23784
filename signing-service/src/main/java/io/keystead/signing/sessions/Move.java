package io.keystead.signing.sessions;

import io.keystead.evm.AccountAddress;
import io.keystead.evm.Amounts;
import io.keystead.evm.Bytes;
import io.keystead.evm.Call;
import io.keystead.platform.config.AnyNetwork;
import io.keystead.starknet.StarknetCall;
import io.keystead.starknet.StarknetTokenCall;
import java.math.BigInteger;
import java.util.List;

/**
 * A call, as a session's terms see it on a chain of either family.
 *
 * @param value the native token that is sent along
 * @param amount how much of {@code token} it sends or approves. One that cannot be read counts as the most there is
 */
record Move(AccountAddress contract, String selector, BigInteger value, String token, BigInteger amount) {
    static List<Move> of(AnyNetwork network, List<? extends Record> calls) {
        return calls.stream()
                .map(call -> call instanceof Call evm ? of(evm) : of(network, (StarknetCall) call))
                .toList();
    }

    private static Move of(Call call) {
        Bytes data = call.data();
        String selector = data.slice(0, Math.min(TokenMethods.SELECTOR_LENGTH, data.length()))
                .toString();
        TokenMethods.Spend spend = TokenMethods.spend(selector, call);
        return new Move(call.to(), selector, call.value(), spend.token(), spend.amount());
    }

    private static Move of(AnyNetwork network, StarknetCall call) {
        BigInteger amount = StarknetTokenCall.read(call.selector(), call.calldata())
                .map(effect -> switch (effect.kind()) {
                    case SEND, ALLOW -> effect.quantity();
                    case REVOKE, REVOKE_OR_ALLOW_ITEM -> BigInteger.ZERO;
                    case SEND_ITEMS, ALLOW_ALL, MALFORMED -> Amounts.MAX;
                })
                .orElse(BigInteger.ZERO);
        return new Move(
                call.contractAddress(),
                call.selector().toString(),
                BigInteger.ZERO,
                Terms.tokenKey(network, call.contractAddress()),
                amount);
    }
}
