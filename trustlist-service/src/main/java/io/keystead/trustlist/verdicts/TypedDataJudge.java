package io.keystead.trustlist.verdicts;

import io.keystead.evm.Address;
import io.keystead.evm.Call;
import io.keystead.trustlist.calls.Effect;
import io.keystead.trustlist.typeddata.NamedRecipients;
import io.keystead.trustlist.typeddata.Permits;
import io.keystead.trustlist.typeddata.SafeTransaction;
import io.keystead.trustlist.typeddata.SeaportOrder;
import io.keystead.trustlist.typeddata.SignedFields;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Judges a signature by who gets the funds. A list's rule for a domain covers only what cannot be read here. */
public final class TypedDataJudge {
    private final Trust trust;
    private final Wording wording;
    private final SignedFields data;
    private final PartyJudge parties;

    /** Typed data that names no contract is looked up under the zero address. */
    private final Address contract;

    private TypedDataJudge(Trust trust, Wording wording, SignedFields data) {
        this.trust = trust;
        this.wording = wording;
        this.data = data;
        this.parties = new PartyJudge(trust, wording);
        this.contract = data.contract().orElse(Address.ZERO);
    }

    public static Verdict judge(Trust trust, Wording wording, SignedFields data) {
        Wording there = data.chainId().map(wording::onChain).orElse(wording);
        boolean thisChain = data.chainId().filter(wording::isChain).isPresent();
        var judge = new TypedDataJudge(trust, there, data);
        Verdict verdict = Verdict.of(judge.parts(thisChain), there::sentence);
        // A signature that names no chain could be spent once on each.
        return thisChain ? verdict.costing(judge::cost) : verdict;
    }

    private @Nullable List<Cost> cost(List<CallVerdict> parts) {
        List<Effect> effects = Permits.read(data, contract);
        return effects.isEmpty() ? null : Costs.ofPermit(effects, parts, contract, Permits.namesTokens(data));
    }

    private List<CallVerdict> parts(boolean thisChain) {
        if (data.commandsAccount(trust.wallet())) {
            return List.of(unread(Decision.of(Rule.OWN_ACCOUNT, trust.wallet())));
        }
        List<Effect> effects = Permits.read(data, contract);
        if (!effects.isEmpty()) {
            List<CallVerdict> grants = effects.stream()
                    .map(effect -> CallVerdict.of(onEffect(effect, thisChain), wording.effect(effect)))
                    .toList();
            return effects.get(0).callsBack()
                    ? withRecipients(grants, effects.get(0).party())
                    : grants;
        }
        List<SeaportOrder> orders = SeaportOrder.read(data, trust.wallet());
        if (!orders.isEmpty()) {
            // A bulk order's tree is padded with empty orders.
            List<CallVerdict> offers = orders.stream()
                    .filter(order -> !order.offer().isEmpty())
                    .map(order -> CallVerdict.of(
                            thisChain ? parties.onOrder(order, contract) : Decision.of(Rule.OTHER_CHAIN, contract),
                            wording.order(order)))
                    .toList();
            return offers.isEmpty() ? List.of(unread(Decision.of(Rule.NOTHING_OFFERED, contract))) : offers;
        }
        Optional<Call> safeTransaction = SafeTransaction.read(data, contract);
        if (!thisChain && (data.chainId().isPresent() || safeTransaction.isPresent())) {
            return List.of(unread(Decision.of(Rule.OTHER_CHAIN, contract)));
        }
        if (safeTransaction.isPresent()) {
            return CallJudge.judgeEach(trust, wording, List.of(safeTransaction.get()));
        }
        Decision decision = trust.byEntry(contract, filter -> filter.allows(data.domain()));
        return decision.authorises()
                ? withRecipients(List.of(unread(decision)), contract)
                : List.of(unread(Decision.of(Rule.UNKNOWN_TYPED_DATA, contract)));
    }

    private Decision onEffect(Effect effect, boolean thisChain) {
        Address party = effect.party();
        if (effect.kind() == Effect.Kind.REVOKE || party.equals(trust.wallet())) {
            return parties.onEffect(effect);
        }
        if (!thisChain) {
            return Decision.of(Rule.OTHER_CHAIN, party);
        }
        if (effect.callsBack()) {
            // A witness is an order in the spender's own format, so it needs a rule as unknown typed data does.
            return trust.isContact(party)
                    ? Decision.of(Rule.CONTACT, party)
                    : trust.byEntry(party, filter -> filter.allows(data.domain()));
        }
        return parties.onEffect(effect);
    }

    /** A rule for a domain does not vouch for strangers whom the message names. */
    private List<CallVerdict> withRecipients(List<CallVerdict> parts, Address alreadyJudged) {
        if (!CallVerdict.worst(parts).authorised()) {
            return parts;
        }
        Set<Address> recipients = NamedRecipients.of(data);
        if (recipients.size() > CallJudge.MAX_NESTED_CALLS) {
            return List.of(unread(Decision.of(Rule.TOO_NESTED, contract)));
        }
        Stream<CallVerdict> strangers = recipients.stream()
                .filter(recipient -> !recipient.equals(alreadyJudged))
                .map(recipient -> parties.onPayout(recipient, contract))
                .filter(payout -> !payout.authorised());
        return Stream.concat(parts.stream(), strangers).toList();
    }

    private CallVerdict unread(Decision decision) {
        return CallVerdict.of(decision, wording.typedData(data));
    }
}
