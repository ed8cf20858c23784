package io.keystead.trustlist.verdicts;

import io.keystead.evm.Address;
import io.keystead.evm.Call;
import io.keystead.trustlist.calldata.Calldata;
import io.keystead.trustlist.calldata.MalformedCalldataException;
import io.keystead.trustlist.calls.Bundle;
import io.keystead.trustlist.calls.Bundles;
import io.keystead.trustlist.calls.Effect;
import io.keystead.trustlist.calls.SpenderRule;
import io.keystead.trustlist.calls.TokenCalls;
import io.keystead.trustlist.contracts.Consequence;
import io.keystead.trustlist.contracts.DecodedCall;
import io.keystead.trustlist.contracts.KnownMethods;
import io.keystead.trustlist.contracts.RouterBalances;
import io.keystead.trustlist.filters.Query;
import java.util.ArrayList;
import java.util.List;

/** Judges one transaction's calls. It does no I/O, and serves one verdict, whose nested calls share its limits. */
public final class CallJudge {
    public static final int MAX_CALLS = 100;
    static final int MAX_DEPTH = 4;
    static final int MAX_NESTED_CALLS = 256;
    static final int MAX_NESTED_BYTES = 1 << 20;

    private final Trust trust;
    private final Wording wording;
    private int nestedCalls;
    private long nestedBytes;

    /** Who makes a call, and what its target holds meanwhile. The calls of a multicall share both. */
    private record Frame(Address sender, RouterBalances balances) {}

    private CallJudge(Trust trust, Wording wording) {
        this.trust = trust;
        this.wording = wording;
    }

    public static Verdict judge(Trust trust, Wording wording, List<Call> calls) {
        return Verdict.of(judgeEach(trust, wording, calls), wording::sentence)
                .costing(verdicts -> Costs.ofCalls(calls, verdicts));
    }

    static List<CallVerdict> judgeEach(Trust trust, Wording wording, List<Call> calls) {
        return new CallJudge(trust, wording).judgeAll(calls, trust.wallet(), 0);
    }

    private List<CallVerdict> judgeAll(List<Call> calls, Address sender, int depth) {
        List<CallVerdict> verdicts = new ArrayList<>(calls.size());
        for (Call call : calls) {
            Frame frame = new Frame(sender, new RouterBalances(call.value()));
            CallVerdict verdict = judgeOne(call, frame, depth);
            boolean strands = verdict.authorised()
                    && !frame.balances()
                            .endsEmpty(token -> WrappedEther.mayBe(token, wording.network(), trust.chain()));
            verdicts.add(strands ? leavingFunds(call, verdict) : verdict);
        }
        return verdicts;
    }

    private CallVerdict judgeOne(Call call, Frame frame, int depth) {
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
                return new TokenCallJudge(trust, wording).judge(call, data, effect);
            }
            Bundle bundle = Bundles.read(call, data);
            if (bundle != null) {
                return onBundle(call, data, bundle, frame, depth);
            }
            DecodedCall decoded = KnownMethods.read(call.to(), frame.sender(), data, frame.balances());
            return decoded == null ? onUnknownMethod(call, data) : onKnownMethod(call, data, decoded, frame);
        } catch (MalformedCalldataException e) {
            return CallVerdict.of(
                    Decision.of(Rule.MALFORMED, SpenderRule.spender(call.to(), data)), wording.malformed(call));
        }
    }

    private CallVerdict onUnknownMethod(Call call, Calldata data) {
        Decision decision = onTarget(call, data);
        return CallVerdict.of(
                call.value().signum() == 0 ? decision : trust.unlessOpenToAnyone(decision, true), wording.call(call));
    }

    /** The contract must be trusted with the call, and so must everyone whom the call pays or empowers. */
    private CallVerdict onKnownMethod(Call call, Calldata data, DecodedCall decoded, Frame frame) {
        nestedCalls += decoded.consequences().size();
        if (nestedCalls > MAX_NESTED_CALLS) {
            return whole(Rule.TOO_NESTED, call);
        }
        Decision target = onTarget(call, data);
        if (!target.authorises() && target.rule() != Rule.FILTER_REVERTED) {
            target = decoded.swappedTokens()
                    .map(tokens -> trust.byEntry(call.to(), filter -> filter.allowsSwap(tokens)))
                    .filter(Decision::authorises)
                    .orElse(target);
        }
        if (call.value().signum() != 0 && !frame.balances().isRouter()) {
            target = trust.unlessOpenToAnyone(target, true);
        }
        CallVerdict outer = CallVerdict.of(target, wording.call(call));
        if (decoded.consequences().isEmpty()) {
            return outer;
        }
        PartyJudge parties = new PartyJudge(trust, wording);
        List<CallVerdict> parts = decoded.consequences().stream()
                .map(consequence -> parties.judge(consequence, call.to()))
                .toList();
        CallVerdict worst = CallVerdict.worst(parts);
        return (outer.authorised() && !worst.authorised() ? worst : outer)
                .around(wording.callWith(call, CallVerdict.actions(parts)), parts);
    }

    private CallVerdict onBundle(Call call, Calldata data, Bundle bundle, Frame frame, int depth) {
        if (bundle.kind() == Bundle.Kind.DELEGATECALL) {
            return whole(Rule.DELEGATECALL, call);
        }
        if (bundle.kind() == Bundle.Kind.UNREADABLE) {
            return whole(Rule.UNREADABLE, call);
        }
        nestedCalls += bundle.calls().size();
        nestedBytes += bundle.calls().stream()
                .mapToLong(inner -> inner.data().length())
                .sum();
        if (bundle.calls().isEmpty()) {
            CallVerdict verdict = onUnknownMethod(call, data);
            boolean strands = call.value().signum() != 0 && bundle.kind() != Bundle.Kind.FORWARDED;
            return strands && verdict.authorised() ? leavingFunds(call, verdict) : verdict;
        }
        if (depth == MAX_DEPTH || nestedCalls > MAX_NESTED_CALLS || nestedBytes > MAX_NESTED_BYTES) {
            return whole(Rule.TOO_NESTED, call);
        }
        boolean multicall = bundle.kind() == Bundle.Kind.MULTICALL;
        List<CallVerdict> inner = multicall
                ? bundle.calls().stream()
                        .map(each -> judgeOne(each, frame, depth + 1))
                        .toList()
                : judgeAll(bundle.calls(), call.to(), depth + 1);
        CallVerdict decisive = CallVerdict.worst(inner);
        if (decisive.authorised()) {
            decisive = CallVerdict.of(multicall ? Decision.of(Rule.ALL_PARTS, call.to()) : onTarget(call, data), "");
        }
        CallVerdict verdict = decisive.around(wording.bundle(call, CallVerdict.actions(inner)), inner);
        return verdict.authorised() && strandsValue(bundle) ? leavingFunds(call, verdict) : verdict;
    }

    private boolean strandsValue(Bundle bundle) {
        return bundle.kind() == Bundle.Kind.STRANDS_VALUE
                || (bundle.kind() == Bundle.Kind.PASSES_VALUE
                        && bundle.calls().stream()
                                .anyMatch(inner -> inner.value().signum() != 0 && trust.mayCreditPayer(inner.to())));
    }

    private static CallVerdict leavingFunds(Call call, CallVerdict verdict) {
        return PartyJudge.onHazard(Consequence.Hazard.LEFT_IN_CONTRACT, call.to())
                .around(verdict.action() + ", leaving funds there that anyone can take", verdict.calls());
    }

    private Decision onTarget(Call call, Calldata data) {
        return trust.forCall(new Query(trust.wallet(), call.to(), call.to(), call.value(), data));
    }

    private CallVerdict whole(Rule rule, Call call) {
        return CallVerdict.of(Decision.of(rule, call.to()), wording.call(call));
    }
}
