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
record StarknetJudge(StarknetNetwork network, StarknetAddress wallet, Listings listings) {
    Verdict calls(List<StarknetCall> calls) {
        return Verdict.of(calls.stream().map(this::call).toList(), wording()::sentence);
    }

    /** A domain names no contract on Starknet, so the dapp is whichever entry has a rule for it. */
    Verdict typedData(JsonNode document) {
        Snip12 data = Inputs.parse("typedData", () -> Snip12.parse(document));
        SignedDomain domain = SignedDomain.of(document, data);
        Ruling ruling;
        if (data.isOutsideExecution()) {
            ruling = Ruling.of(Rule.OWN_ACCOUNT, wallet);
        } else if (data.isSession()) {
            ruling = Ruling.of(Rule.SESSION, wallet);
        } else if (!network.chainFelt().equals(domain.chainId())) {
            ruling = Ruling.of(Rule.OTHER_CHAIN, nobody());
        } else {
            ruling = listings.anyEntry(filter ->
                            filter instanceof StarknetFilter rules && rules.allows(domain, data.primaryType()))
                    .orElse(Ruling.of(Rule.UNKNOWN_TYPED_DATA, nobody()));
        }
        return Verdict.of(
                List.of(CallVerdict.of(ruling, StarknetWording.typedData(data, domain))), wording()::sentence);
    }

    private CallVerdict call(StarknetCall call) {
        StarknetAddress to = call.contractAddress();
        if (to.equals(wallet)) {
            return CallVerdict.of(Ruling.of(Rule.OWN_ACCOUNT, to), StarknetWording.call(call));
        }
        return StarknetTokenCall.read(call.selector(), call.calldata())
                .map(effect -> CallVerdict.of(onToken(call, effect), wording().tokenCall(call, effect)))
                .orElseGet(() -> CallVerdict.of(trust(call, to), StarknetWording.call(call)));
    }

    private Ruling onToken(StarknetCall call, StarknetTokenCall effect) {
        var party = new StarknetAddress(effect.party());
        if (effect.kind() == StarknetTokenCall.Kind.MALFORMED) {
            return Ruling.of(Rule.MALFORMED, call.contractAddress());
        }
        boolean fungible = network.tokenAt(call.contractAddress().felt()).isPresent();
        if (effect.kind() == StarknetTokenCall.Kind.REVOKE
                || (fungible && effect.kind() == StarknetTokenCall.Kind.REVOKE_OR_ALLOW_ITEM)) {
            return Ruling.of(Rule.REVOCATION, party);
        }
        return party.equals(wallet) ? Ruling.of(Rule.SELF, party) : trust(call, party);
    }

    private Ruling trust(StarknetCall call, StarknetAddress spender) {
        var question = new StarknetFilter.Question(
                wallet.felt(), spender.felt(), call.contractAddress().felt(), call.selector(), call.calldata());
        return listings.rules().trusts(spender)
                ? Ruling.of(Rule.CONTACT, spender)
                : listings.search(spender, filter -> filter.test(question), list -> Rule.UNLISTED);
    }

    private StarknetWording wording() {
        return new StarknetWording(network);
    }

    private static StarknetAddress nobody() {
        return new StarknetAddress(Felt.ZERO);
    }
}
