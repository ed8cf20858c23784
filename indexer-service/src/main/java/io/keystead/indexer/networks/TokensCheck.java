package io.keystead.indexer.networks;

import io.keystead.indexer.chain.Id;
import io.keystead.indexer.chain.LiveChain;
import io.keystead.platform.doctor.Findings;
import io.keystead.platform.doctor.NodeCheck;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Compares a network's configured tokens and price feeds with their contracts. */
final class TokensCheck {
    private TokensCheck() {}

    static void run(NodeCheck.Node node, IndexedNetwork network, Id holder, Findings findings) {
        for (IndexedNetwork.Token token : network.tokens()) {
            String subject = node.setting("token " + token.symbol());
            findings.run(
                    subject,
                    "Check the node",
                    () -> compare(
                            subject,
                            token,
                            network.live()
                                    .tokenBalance(holder, token.address())
                                    .await()
                                    .indefinitely(),
                            findings));
            checkFeed(subject + " priceFeed", token.priceFeed(), network, findings);
        }
        checkFeed(node.setting("indexer.nativePriceFeed"), network.nativeToken().priceFeed(), network, findings);
    }

    private static void compare(
            String subject, IndexedNetwork.Token token, Optional<LiveChain.TokenReading> reading, Findings findings) {
        if (reading.isEmpty()) {
            findings.fail(subject, "No token answers at its address", "Set the address that it has on this chain");
            return;
        }
        Integer decimals = reading.get().decimals();
        if (decimals == null) {
            findings.warn(subject, "Its contract does not state its decimals", "Check decimals with its issuer");
        } else if (decimals != token.decimals()) {
            findings.fail(
                    subject,
                    "Its contract has %d decimals, and the settings say %d, so its amounts and limits are wrong"
                            .formatted(decimals, token.decimals()),
                    "Set decimals to " + decimals);
        } else {
            findings.ok(subject, "Its contract answers, and has " + decimals + " decimals");
        }
    }

    private static void checkFeed(String subject, @Nullable Id feed, IndexedNetwork network, Findings findings) {
        if (feed == null) {
            return;
        }
        findings.read(
                        subject,
                        "Check the node",
                        () -> network.live().price(feed).await().indefinitely())
                .ifPresent(answer -> answer.ifPresentOrElse(
                        price -> findings.ok(subject, "It gives " + price.usd().toPlainString() + " USD"),
                        () -> findings.warn(subject, "It gives no price", "Set a Chainlink USD feed of this chain")));
    }
}
