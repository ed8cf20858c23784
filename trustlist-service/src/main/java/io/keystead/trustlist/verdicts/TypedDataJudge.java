package io.keystead.trustlist.verdicts;

import io.keystead.evm.Address;
import io.keystead.trustlist.calls.Effect;
import io.keystead.trustlist.filters.Filter;
import io.keystead.trustlist.filters.Query;
import io.keystead.trustlist.typeddata.Permits;
import io.keystead.trustlist.typeddata.SeaportOrder;
import io.keystead.trustlist.typeddata.SignedFields;
import java.math.BigInteger;
import java.util.List;

/** Judges a signature by who gets the funds. A list's rule for a domain covers only what cannot be read here. */
public final class TypedDataJudge {
    private final Trust trust;
    private final Wording wording;
    private final SignedFields data;

    /** Typed data that names no contract is looked up under the zero address. */
    private final Address contract;

    private TypedDataJudge(Trust trust, Wording wording, SignedFields data) {
        this.trust = trust;
        this.wording = wording;
        this.data = data;
        this.contract = data.contract().orElse(Address.ZERO);
    }

    public static Verdict judge(Trust trust, Wording wording, SignedFields data) {
        Wording there = data.chainId().map(wording::onChain).orElse(wording);
        boolean thisChain = data.chainId().filter(wording::isChain).isPresent();
        return Verdict.of(new TypedDataJudge(trust, there, data).parts(thisChain), there::sentence);
    }

    private List<CallVerdict> parts(boolean thisChain) {
        if (data.commandsAccount(trust.wallet())) {
            return List.of(unread(Ruling.of(Rule.OWN_ACCOUNT, trust.wallet())));
        }
        List<Effect> effects = Permits.read(data, contract);
        if (!effects.isEmpty()) {
            return effects.stream()
                    .map(effect -> CallVerdict.of(onEffect(effect, thisChain), wording.effect(effect)))
                    .toList();
        }
        List<SeaportOrder> orders = SeaportOrder.read(data, trust.wallet());
        if (!orders.isEmpty()) {
            // A bulk order's tree is padded with empty orders.
            List<CallVerdict> offers = orders.stream()
                    .filter(order -> !order.offer().isEmpty())
                    .map(order -> CallVerdict.of(onOrder(order, thisChain), wording.order(order)))
                    .toList();
            return offers.isEmpty() ? List.of(unread(Ruling.of(Rule.NOTHING_OFFERED, contract))) : offers;
        }
        if (!thisChain && data.chainId().isPresent()) {
            return List.of(unread(Ruling.of(Rule.OTHER_CHAIN, contract)));
        }
        Ruling ruling = trust.byEntry(contract, filter -> filter.allows(data.domain()));
        return List.of(unread(ruling.authorises() ? ruling : Ruling.of(Rule.UNKNOWN_TYPED_DATA, contract)));
    }

    private Ruling onEffect(Effect effect, boolean thisChain) {
        Address party = effect.party();
        if (effect.kind() == Effect.Kind.REVOKE) {
            return Ruling.of(Rule.REVOCATION, party);
        }
        if (party.equals(trust.wallet())) {
            return Ruling.of(Rule.SELF, party);
        }
        if (!thisChain) {
            return Ruling.of(Rule.OTHER_CHAIN, party);
        }
        if (effect.callsBack()) {
            // A filter that allows approvals has not seen the witness.
            return trust.isContact(party)
                    ? Ruling.of(Rule.CONTACT, party)
                    : trust.byEntry(party, filter -> filter instanceof Filter.None || filter.allows(data.domain()));
        }
        return trust.forCall(new Query(trust.wallet(), party, effect.token(), BigInteger.ZERO, effect.asPlainCall()));
    }

    private Ruling onOrder(SeaportOrder order, boolean thisChain) {
        if (!thisChain) {
            return Ruling.of(Rule.OTHER_CHAIN, contract);
        }
        return order.asSale()
                .map(sale -> trust.byEntry(contract, filter -> filter.allows(sale)))
                .filter(Ruling::authorises)
                .orElse(Ruling.of(Rule.NO_FLOOR, contract));
    }

    private CallVerdict unread(Ruling ruling) {
        return CallVerdict.of(ruling, wording.typedData(data));
    }
}
