package io.keystead.trustlist.verdicts;

import io.keystead.evm.Address;
import io.keystead.evm.Amounts;
import io.keystead.evm.Bytes;
import io.keystead.evm.Words;
import io.keystead.trustlist.calldata.Method;
import io.keystead.trustlist.calls.Effect;
import io.keystead.trustlist.contracts.Consequence;
import io.keystead.trustlist.filters.Query;
import io.keystead.trustlist.typeddata.SeaportOrder;
import java.math.BigInteger;

/** Judges one consequence of a call or a signature by who gains from it. */
record PartyJudge(Trust trust, Wording wording) {
    private static final Method OWNER_OF = Method.of("ownerOf(uint256)");

    /** @param contract the one that is called */
    CallVerdict judge(Consequence consequence, Address contract) {
        if (consequence instanceof Consequence.TokenEffect token) {
            return CallVerdict.of(onEffect(token.effect()), wording.effect(token.effect()));
        }
        if (consequence instanceof Consequence.Payout payout) {
            return onPayout(payout.recipient(), contract);
        }
        if (consequence instanceof Consequence.EtherPayout payout) {
            CallVerdict verdict = onPayout(payout.recipient(), contract);
            return verdict.authorised() && trust.mayCreditPayer(payout.recipient())
                    ? CallVerdict.of(Decision.of(Rule.LEFT_IN_CONTRACT, contract), verdict.action())
                    : verdict;
        }
        if (consequence instanceof Consequence.PayoutToOwner position) {
            return trust.chain()
                    .call(contract, OWNER_OF.call(Words.of(position.item())).bytes())
                    .filter(word -> word.length() == Words.LENGTH)
                    .map(word -> onPayout(addressIn(word), contract))
                    .orElseGet(() -> onHazard(Consequence.Hazard.UNREADABLE, contract));
        }
        if (consequence instanceof Consequence.Control control) {
            return CallVerdict.of(onControl(control.party()), "give control to " + Wording.brief(control.party()));
        }
        if (consequence instanceof Consequence.Offer offer) {
            return CallVerdict.of(onOrder(offer.order(), contract), wording.order(offer.order()));
        }
        return onHazard((Consequence.Hazard) consequence, contract);
    }

    /** As the plain {@code transfer} or {@code approve} that does the same. */
    Decision onEffect(Effect effect) {
        Address party = effect.party();
        if (effect.kind() == Effect.Kind.REVOKE) {
            return Decision.of(Rule.REVOCATION, party);
        }
        if (party.equals(trust.wallet())) {
            return Decision.of(Rule.SELF, party);
        }
        Query query = new Query(trust.wallet(), party, effect.token(), BigInteger.ZERO, effect.asPlainCall());
        return trust.unlessOpenToAnyone(trust.forCall(query), effect.isTransfer());
    }

    /** The amount is unknown, so a filter must allow the largest. */
    CallVerdict onPayout(Address recipient, Address contract) {
        return CallVerdict.of(
                onEffect(Effect.of(Effect.Kind.SEND, contract, recipient, Amounts.MAX)),
                recipient.equals(trust.wallet()) ? "pay your wallet" : "pay " + Wording.brief(recipient));
    }

    Decision onOrder(SeaportOrder order, Address seaport) {
        if (order.offer().isEmpty()) {
            return Decision.of(Rule.NOTHING_OFFERED, seaport);
        }
        return order.asSale()
                .map(sale -> trust.byEntry(seaport, filter -> filter.allows(sale)))
                .filter(Decision::authorises)
                .orElse(Decision.of(Rule.NO_FLOOR, seaport));
    }

    /** A list says what may be asked of a contract, which is no reason to put that contract in charge of another. */
    private Decision onControl(Address party) {
        if (party.equals(trust.wallet())) {
            return Decision.of(Rule.SELF, party);
        }
        return Decision.of(trust.isContact(party) ? Rule.CONTACT : Rule.CHANGES_CONTROL, party);
    }

    static CallVerdict onHazard(Consequence.Hazard hazard, Address contract) {
        return switch (hazard) {
            case UNREADABLE -> CallVerdict.of(Decision.of(Rule.UNREADABLE, contract), "do something unreadable");
            case TOO_LARGE -> CallVerdict.of(Decision.of(Rule.TOO_NESTED, contract), "do more than can be checked");
            case CHANGES_CONTROL ->
                CallVerdict.of(Decision.of(Rule.CHANGES_CONTROL, contract), "change who controls it");
            case LEFT_IN_CONTRACT -> CallVerdict.of(Decision.of(Rule.LEFT_IN_CONTRACT, contract), "leave funds in it");
        };
    }

    private static Address addressIn(Bytes word) {
        return Address.of(
                word.slice(Words.LENGTH - Address.LENGTH, Words.LENGTH).toArray());
    }
}
