package io.keystead.auth.activity;

import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.platform.activity.Asset;
import io.keystead.platform.activity.IndexedMovements.Moved;
import io.keystead.platform.activity.Movement;
import io.keystead.platform.activity.Sending;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class AttributionTest {
    private static final Asset COIN = new Asset("ERC20", "0xc0", "COIN", 6, true);
    private static final Asset ETHER = Asset.ofNative("ETH");
    private static final Sending.Fee SPONSORED = new Sending.Fee(Sending.Payer.PROJECT, ETHER, "5", "5");

    @Test
    void aRelayersFeeIsLeftOutEvenWhenAPaymentHasTheSameAmount() {
        Movement payment = out(COIN, "0xb0b", 5);
        Sending sent = sending(1, true, fee(COIN, "5"), false, "0xc0", payment);

        assertThat(share(sent, List.of(sent), out(COIN, "0xfee", 5), payment)).containsExactly(payment);
    }

    @Test
    void gasThatIsNoTransferTakesNoneAway() {
        Movement payment = out(ETHER, "0xb0b", 5);
        Sending sent = sending(1, false, fee(ETHER, "5"), false, "0xdef");

        assertThat(share(sent, List.of(sent), payment)).containsExactly(payment);
    }

    @Test
    void onStarknetTheLastTransferOfTheFeeTokenIsTheFeeBeforeItsAmountIsKnown() {
        Movement pulled = out(COIN, "0xdef", 9);
        Sending sent = sending(1, false, fee(COIN, null), false, "0xdef");

        assertThat(share(sent, List.of(sent), pulled, out(COIN, "0x5e9", 3))).containsExactly(pulled);
    }

    @Test
    void ordersInOneChainTransactionEachGetTheirOwnTransfers() {
        Movement payment = out(COIN, "0xb0b", 7);
        Movement bought = new Movement(Movement.Direction.IN, "0xdef", ETHER, null, "2", false, null);
        Sending failed = sending(1, true, fee(COIN, "4"), true, "0xc0", payment);
        Sending first = sending(2, true, SPONSORED, false, "0xc0", payment);
        Sending second = sending(3, true, SPONSORED, false, "0xc0", payment);
        Sending swap = sending(4, true, SPONSORED, false, "0xdef");
        Movement[] moved = {out(COIN, "0xfee", 4), payment, bought, payment};

        for (List<Sending> all : List.of(List.of(failed, first, second, swap), List.of(swap, second, first, failed))) {
            assertThat(share(failed, all, moved)).isEmpty();
            assertThat(share(first, all, moved)).containsExactly(payment);
            assertThat(share(second, all, moved)).containsExactly(payment);
            assertThat(share(swap, all, moved)).containsExactly(bought);
        }
    }

    private static List<Movement> share(Sending of, List<Sending> carried, Movement... moved) {
        return Attribution.of(of.txnId(), carried, new Moved(Instant.EPOCH, List.of(moved), false));
    }

    private static Movement out(Asset token, String to, int amount) {
        return new Movement(Movement.Direction.OUT, to, token, null, Integer.toString(amount), false, null);
    }

    private static Sending.Fee fee(Asset token, @Nullable String paid) {
        return new Sending.Fee(Sending.Payer.WALLET, token, paid == null ? "100" : paid, paid);
    }

    private static Sending sending(
            int id, boolean relayed, Sending.Fee fee, boolean failed, String callee, Movement... requested) {
        String state = failed ? "failed" : "executed";
        return new Sending(
                new UUID(0, id),
                state,
                state,
                false,
                false,
                relayed,
                List.of(new Sending.Call(callee, null)),
                List.of(requested),
                fee,
                failed ? new Sending.Failure("TX_FAILED", "It reverted.") : null,
                null,
                null);
    }
}
