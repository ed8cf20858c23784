package io.keystead.trustlist.verdicts;

import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.Call;
import io.keystead.evm.Words;
import io.keystead.trustlist.calldata.Calldata;
import io.keystead.trustlist.calldata.MalformedCalldataException;
import io.keystead.trustlist.calldata.Method;
import io.keystead.trustlist.calls.Bundle;
import io.keystead.trustlist.calls.Bundles;
import io.keystead.trustlist.calls.Effect;
import io.keystead.trustlist.calls.SpenderRule;
import io.keystead.trustlist.calls.TokenCalls;
import io.keystead.trustlist.filters.Answer;
import io.keystead.trustlist.filters.Query;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Judges one transaction's calls. It does no I/O, and serves one verdict, whose nested calls share its limits. */
public final class CallJudge {
    public static final int MAX_CALLS = 100;
    static final int MAX_DEPTH = 4;
    static final int MAX_NESTED_CALLS = 256;
    static final int MAX_NESTED_BYTES = 1 << 20;

    private static final Bytes IS_ERC_721 = Method.of("supportsInterface(bytes4)")
            .call(Words.padRight(Bytes.parse("0x80ac58cd").toArray()))
            .bytes();
    private static final Bytes OWNER_OF_ZERO =
            Method.of("ownerOf(uint256)").call(Words.of(0)).bytes();

    private final Trust trust;
    private final Wording wording;
    private int nestedCalls;
    private long nestedBytes;

    private CallJudge(Trust trust, Wording wording) {
        this.trust = trust;
        this.wording = wording;
    }

    public static Verdict judge(Trust trust, Wording wording, List<Call> calls) {
        return Verdict.of(new CallJudge(trust, wording).judgeAll(calls, 0), wording::sentence);
    }

    private List<CallVerdict> judgeAll(List<Call> calls, int depth) {
        List<CallVerdict> verdicts = new ArrayList<>(calls.size());
        for (Call call : calls) {
            verdicts.add(judgeOne(call, depth));
        }
        return verdicts;
    }

    private CallVerdict judgeOne(Call call, int depth) {
        if (call.to().equals(trust.wallet())) {
            return whole(call.data().isEmpty() ? Rule.SELF : Rule.OWN_ACCOUNT, call);
        }
        if (call.to().equals(Address.ZERO) && !call.data().isEmpty()) {
            return whole(Rule.ZERO_TARGET, call);
        }
        Calldata data = new Calldata(call.data());
        try {
            Effect effect = TokenCalls.read(call.to(), data);
            if (effect != null) {
                Effect actual = grantsItemZero(effect, data)
                        ? Effect.of(Effect.Kind.ALLOW_ITEM, effect.token(), effect.party(), BigInteger.ZERO)
                        : effect;
                return CallVerdict.of(onToken(call, data, actual), wording.tokenCall(call, actual));
            }
            Bundle bundle = Bundles.read(call, data);
            return bundle == null
                    ? CallVerdict.of(trust.forCall(direct(call, data)), wording.call(call))
                    : onBundle(call, data, bundle, depth);
        } catch (MalformedCalldataException e) {
            return CallVerdict.of(
                    Ruling.of(Rule.MALFORMED, SpenderRule.spender(call.to(), data)), wording.malformed(call));
        }
    }

    private Ruling onToken(Call call, Calldata data, Effect effect) {
        Address party = effect.party();
        boolean pays = call.value().signum() != 0;
        if (pays && !party.equals(call.to())) {
            return Ruling.of(Rule.VALUE_TO_OTHER, party);
        }
        if (!pays && effect.kind() == Effect.Kind.REVOKE) {
            return Ruling.of(Rule.REVOCATION, party);
        }
        if (party.equals(trust.wallet())) {
            return Ruling.of(Rule.SELF, party);
        }
        Ruling ruling = trust.forCall(new Query(trust.wallet(), party, call.to(), call.value(), data));
        boolean likeApprove = effect.kind() == Effect.Kind.ALLOW
                && !effect.callsBack()
                && !pays
                && data.selector() != TokenCalls.APPROVE.selector();
        return likeApprove && !ruling.authorises() && ruling.rule() != Rule.FILTER_REVERTED
                ? trust.forCall(new Query(trust.wallet(), party, effect.token(), BigInteger.ZERO, effect.asPlainCall()))
                : ruling;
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

    private CallVerdict onBundle(Call call, Calldata data, Bundle bundle, int depth) {
        if (bundle.kind() == Bundle.Kind.DELEGATECALL) {
            return whole(Rule.DELEGATECALL, call);
        }
        if (bundle.kind() == Bundle.Kind.PROGRAM) {
            Ruling ruling = trust.byFilterOnly(direct(call, data));
            return ruling.authorises() ? CallVerdict.of(ruling, wording.call(call)) : whole(Rule.UNREADABLE, call);
        }
        if (bundle.calls().isEmpty()) {
            return CallVerdict.of(trust.forCall(direct(call, data)), wording.call(call));
        }
        nestedCalls += bundle.calls().size();
        nestedBytes += bundle.calls().stream()
                .mapToLong(inner -> inner.data().length())
                .sum();
        if (depth == MAX_DEPTH || nestedCalls > MAX_NESTED_CALLS || nestedBytes > MAX_NESTED_BYTES) {
            return whole(Rule.TOO_NESTED, call);
        }
        List<CallVerdict> inner = judgeAll(bundle.calls(), depth + 1);
        CallVerdict decisive = CallVerdict.worst(inner);
        if (decisive.authorised()) {
            Ruling outer = bundle.kind() == Bundle.Kind.FORWARDED
                    ? trust.forCall(direct(call, data))
                    : Ruling.of(Rule.ALL_PARTS, call.to());
            decisive = CallVerdict.of(outer, "");
        }
        return decisive.around(wording.bundle(call, CallVerdict.actions(inner)), inner);
    }

    private Query direct(Call call, Calldata data) {
        return new Query(trust.wallet(), call.to(), call.to(), call.value(), data);
    }

    private CallVerdict whole(Rule rule, Call call) {
        return CallVerdict.of(Ruling.of(rule, call.to()), wording.call(call));
    }
}
