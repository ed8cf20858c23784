package io.keystead.trustlist.verdicts;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.platform.config.StarknetNetwork;
import io.keystead.platform.json.Inputs;
import io.keystead.starknet.Felt;
import io.keystead.starknet.StarknetAddress;
import io.keystead.starknet.StarknetCall;
import io.keystead.starknet.StarknetTokenCall;
import io.keystead.starknet.typeddata.SignedDomain;
import io.keystead.starknet.typeddata.Snip12;
import io.keystead.trustlist.filters.StarknetFilter;
import java.util.List;

/** Judges what a Starknet wallet is asked to sign. It does no I/O. */
record StarknetJudge(StarknetNetwork network, StarknetAddress wallet, ListSearch lists) {
    Verdict calls(List<StarknetCall> calls) {
        return Verdict.of(calls.stream().map(this::call).toList(), wording()::sentence)
                .costing(verdicts -> Costs.ofCalls(network, calls, verdicts));
    }

    /** A domain names no contract on Starknet, so the dapp is whichever entry has a rule for it. */
    Verdict typedData(JsonNode document) {
        Snip12 data = Inputs.parse("typedData", () -> Snip12.parse(document));
        SignedDomain domain = SignedDomain.of(document, data);
        Decision decision;
        if (data.isOutsideExecution()) {
            decision = Decision.of(Rule.OWN_ACCOUNT, wallet);
        } else if (data.isSession()) {
            decision = Decision.of(Rule.SESSION, wallet);
        } else if (!network.chainFelt().equals(domain.chainId())) {
            decision = Decision.of(Rule.OTHER_CHAIN, nobody());
        } else {
            decision = lists.anyEntry(filter ->
                            filter instanceof StarknetFilter rules && rules.allows(domain, data.primaryType()))
                    .orElse(Decision.of(Rule.UNKNOWN_TYPED_DATA, nobody()));
        }
        return Verdict.of(
                List.of(CallVerdict.of(decision, StarknetWording.typedData(data, domain))), wording()::sentence);
    }

    private CallVerdict call(StarknetCall call) {
        StarknetAddress to = call.contractAddress();
        if (to.equals(wallet)) {
            return CallVerdict.of(Decision.of(Rule.OWN_ACCOUNT, to), StarknetWording.call(call));
        }
        return StarknetTokenCall.read(call.selector(), call.calldata())
                .map(effect -> CallVerdict.of(onToken(call, effect), wording().tokenCall(call, effect)))
                .orElseGet(() -> CallVerdict.of(trust(call, to), StarknetWording.call(call)));
    }

    private Decision onToken(StarknetCall call, StarknetTokenCall effect) {
        var party = new StarknetAddress(effect.party());
        if (effect.kind() == StarknetTokenCall.Kind.MALFORMED) {
            return Decision.of(Rule.MALFORMED, call.contractAddress());
        }
        boolean fungible = network.tokenAt(call.contractAddress().felt()).isPresent();
        if (effect.kind() == StarknetTokenCall.Kind.REVOKE
                || (fungible && effect.kind() == StarknetTokenCall.Kind.REVOKE_OR_ALLOW_ITEM)) {
            return Decision.of(Rule.REVOCATION, party);
        }
        return party.equals(wallet) ? Decision.of(Rule.SELF, party) : trust(call, party);
    }

    private Decision trust(StarknetCall call, StarknetAddress spender) {
        var question = new StarknetFilter.Question(
                wallet.felt(), spender.felt(), call.contractAddress().felt(), call.selector(), call.calldata());
        return lists.rules().trusts(spender)
                ? Decision.of(Rule.CONTACT, spender)
                : lists.search(spender, filter -> filter.test(question), list -> Rule.UNLISTED);
    }

    private StarknetWording wording() {
        return new StarknetWording(network);
    }

    private static StarknetAddress nobody() {
        return new StarknetAddress(Felt.ZERO);
    }
}
