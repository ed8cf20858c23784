package io.keystead.devstack.cli;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.client.Network;
import io.keystead.client.server.Gas;
import io.keystead.client.server.NewWallet;
import io.keystead.client.server.Payout;
import io.keystead.client.server.ServerClient;
import io.keystead.client.server.ServerWallet;
import io.keystead.client.server.Webhook;
import io.keystead.devstack.dev.DevApi;
import io.keystead.devstack.dev.Faucet;
import io.keystead.devstack.dev.Polling;
import io.keystead.devstack.errors.StackException;
import io.keystead.evm.Amounts;
import io.keystead.evm.crypto.Secp256k1;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** A backend's job: it pays two rows from a new treasury, and learns each outcome from a webhook. */
record TreasuryDemo(DevApi stack, StepPrinter output) {
    private static final Duration TIMEOUT = Duration.ofSeconds(60);

    void run() {
        output.step("As a backend, pay two people from a treasury of 100 TEST, and wait for the webhook");
        ServerClient server =
                ServerClient.builder(stack.url(), "dev", "dev-server-key").build();
        ServerWallet treasury = server.wallets().create(NewWallet.ethereum());
        stack.faucet().giveTokens(treasury.address(), Faucet.tokens("100"));
        List<Payout.Order> rows = List.of(row("wage-1", "10"), row("wage-2", "20"));

        try (var receiver = new WebhookReceiver()) {
            Webhook webhook = server.webhooks().create(receiver.url(), "payout.row.paid", "payout.row.failed");
            try {
                receiver.acceptEventsSignedWith(requireNonNull(webhook.secret()));
                Payout payout = server.payouts().create(treasury.id(), Network.LOCAL, rows, Gas.SPONSORED);
                rows.forEach(row -> showPaid(row, outcome(receiver, payout, row)));
            } finally {
                // A project may have only 20 webhooks, and this one's endpoint is about to close.
                server.webhooks().delete(webhook.id());
            }
        }
        output.say("Each event's signature was verified. The treasury holds "
                + Amounts.format(stack.faucet().tokenBalance(treasury.address()), Faucet.TOKEN_DECIMALS) + " TEST.");
    }

    private static Payout.Order row(String key, String tokens) {
        return new Payout.Order(
                key, Secp256k1.address(Secp256k1.newPrivateKey()).toString(), "TEST", Faucet.tokens(tokens));
    }

    private static JsonNode outcome(WebhookReceiver receiver, Payout payout, Payout.Order row) {
        return Polling.until(
                        "a signed webhook about " + row.key(),
                        TIMEOUT,
                        () -> receiver.events().stream()
                                .map(event -> event.path("data"))
                                .filter(data -> data.path("payoutId").asText().equals(payout.id()))
                                .filter(data -> data.path("key").asText().equals(row.key()))
                                .findFirst(),
                        Optional::isPresent)
                .orElseThrow();
    }

    private void showPaid(Payout.Order row, JsonNode outcome) {
        if (!outcome.path("state").asText().equals("paid")
                || !stack.faucet().tokenBalance(row.to()).equals(row.amount())) {
            throw new StackException("The row " + row.key() + " was not paid. The webhook said: " + outcome);
        }
        output.say("%s is paid %s TEST: %s"
                .formatted(
                        row.key(),
                        Amounts.format(row.amount(), Faucet.TOKEN_DECIMALS),
                        outcome.path("txnHash").asText()));
    }
}
