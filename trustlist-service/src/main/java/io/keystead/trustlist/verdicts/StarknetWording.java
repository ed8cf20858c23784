package io.keystead.trustlist.verdicts;

import static io.keystead.trustlist.verdicts.Wording.brief;

import io.keystead.evm.Amounts;
import io.keystead.platform.config.StarknetNetwork;
import io.keystead.starknet.Felts;
import io.keystead.starknet.StarknetAddress;
import io.keystead.starknet.StarknetCall;
import io.keystead.starknet.StarknetTokenCall;
import io.keystead.starknet.typeddata.SignedDomain;
import io.keystead.starknet.typeddata.Snip12;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/** Says in plain words what a call or a signature would do on a Starknet network. Only configured tokens are named. */
record StarknetWording(StarknetNetwork network) {
    private static final int UNLIMITED_BITS = 128;

    String sentence(String actions) {
        return Wording.sentence(actions, Wording.title(network.name()));
    }

    static String call(StarknetCall call) {
        return "call " + Wording.quoted(call.entrypoint()) + " of " + brief(call.contractAddress());
    }

    static String typedData(Snip12 data, SignedDomain domain) {
        if (data.isSession()) {
            return "let another key act for the wallet";
        }
        return "sign a message of the type " + Wording.quoted(data.primaryType())
                + (domain.name() == null ? "" : " for " + Wording.quoted(Felts.text(List.of(domain.name()))));
    }

    String tokenCall(StarknetCall call, StarknetTokenCall effect) {
        String party = brief(new StarknetAddress(effect.party()));
        String contract = brief(call.contractAddress());
        Optional<StarknetNetwork.Token> token =
                network.tokenAt(call.contractAddress().felt());
        String name = token.map(StarknetNetwork.Token::symbol).orElse("tokens (at " + contract + ")");
        BigInteger quantity = effect.quantity();
        String amount = token.map(known -> Amounts.format(quantity, known.decimals()) + " " + name)
                .orElse(quantity + " base units (or item " + quantity + ") of token " + contract);
        String cutBack = "cut back what " + party + " may spend of your " + name;
        return switch (effect.kind()) {
            case SEND -> "send " + amount + " to " + party;
            case SEND_ITEMS -> "send items of " + contract + " to " + party;
            case ALLOW ->
                "let " + party + " spend "
                        + (token.isPresent() && quantity.bitLength() >= UNLIMITED_BITS ? "all your " + name : amount);
            case ALLOW_ALL -> "let " + party + " take everything you hold of " + contract;
            case REVOKE -> cutBack;
            case REVOKE_OR_ALLOW_ITEM ->
                token.isPresent() ? cutBack : cutBack + ", or let it take item 0 if that is a collection";
            case MALFORMED -> "make a malformed call to " + contract + ", which may move tokens";
        };
    }
}
