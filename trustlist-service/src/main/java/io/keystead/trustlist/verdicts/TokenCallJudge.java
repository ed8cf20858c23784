package io.keystead.trustlist.verdicts;

import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.Call;
import io.keystead.evm.Words;
import io.keystead.trustlist.calldata.Calldata;
import io.keystead.trustlist.calldata.Method;
import io.keystead.trustlist.calls.Effect;
import io.keystead.trustlist.calls.TokenCalls;
import io.keystead.trustlist.filters.Answer;
import io.keystead.trustlist.filters.Query;
import java.math.BigInteger;
import java.util.Optional;

/** Judges a standard transfer or approval by its recipient or spender. The token itself need not be listed. */
record TokenCallJudge(Trust trust, Wording wording) {
    private static final Bytes IS_ERC_721 = Method.of("supportsInterface(bytes4)")
            .call(Words.padRight(Bytes.parse("0x80ac58cd").toArray()))
            .bytes();
    private static final Bytes OWNER_OF_ZERO =
            Method.of("ownerOf(uint256)").call(Words.of(0)).bytes();

    CallVerdict judge(Call call, Calldata data, Effect effect) {
        Effect actual = grantsItemZero(effect, data)
                ? Effect.of(Effect.Kind.ALLOW_ITEM, effect.token(), effect.party(), BigInteger.ZERO)
                : effect;
        boolean transfers = actual.isTransfer() || call.value().signum() != 0;
        return CallVerdict.of(
                trust.unlessOpenToAnyone(onToken(call, data, actual), transfers), wording.tokenCall(call, actual));
    }

    private Decision onToken(Call call, Calldata data, Effect effect) {
        Address party = effect.party();
        boolean pays = call.value().signum() != 0;
        if (pays && !party.equals(call.to())) {
            return Decision.of(Rule.VALUE_TO_OTHER, party);
        }
        if (!pays && effect.kind() == Effect.Kind.REVOKE) {
            return Decision.of(Rule.REVOCATION, party);
        }
        if (party.equals(trust.wallet())) {
            return Decision.of(Rule.SELF, party);
        }
        Decision decision = trust.forCall(new Query(trust.wallet(), party, call.to(), call.value(), data));
        boolean likeApprove = effect.kind() == Effect.Kind.ALLOW
                && !effect.callsBack()
                && !pays
                && data.selector() != TokenCalls.APPROVE.selector();
        return likeApprove && !decision.authorises() && decision.rule() != Rule.FILTER_REVERTED
                ? trust.forCall(new Query(trust.wallet(), party, effect.token(), BigInteger.ZERO, effect.asPlainCall()))
                : decision;
    }

    /** {@code approve(x, 0)} revokes on an ERC-20, but on an ERC-721 it hands over item 0. Only the chain can tell. */
    private boolean grantsItemZero(Effect effect, Calldata data) {
        if (effect.kind() != Effect.Kind.REVOKE
                || data.selector() != TokenCalls.APPROVE.selector()
                || effect.party().equals(Address.ZERO)
                || wording.isConfiguredToken(effect.token())) {
            return false;
        }
        Answer declared = trust.chain().ask(effect.token(), IS_ERC_721);
        // Collections older than the standard do not declare it.
        Optional<Bytes> owner = trust.chain().call(effect.token(), OWNER_OF_ZERO);
        return declared == Answer.YES
                || owner.filter(word -> word.toUnsigned().signum() != 0).isPresent();
    }
}
