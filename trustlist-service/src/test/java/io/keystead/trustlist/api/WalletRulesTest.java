package io.keystead.trustlist.api;

import static io.keystead.trustlist.Fixtures.DAPP;
import static io.keystead.trustlist.Fixtures.FRIEND;
import static io.keystead.trustlist.Fixtures.OTHER;
import static io.keystead.trustlist.Fixtures.pay;
import static io.keystead.trustlist.Fixtures.transfer;
import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.testbed.LocalKafka;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(TrustlistResource.class)
class WalletRulesTest {
    @Inject
    TestTime time;

    LocalKafka kafka;

    @Test
    void aContactCountsForOneWalletAndChangesMayBeRepeated() {
        Api api = Api.fresh();
        Map<String, Object> friend = Map.of("contact", FRIEND, "label", "Savings");
        assertThat(api.rule(pay(FRIEND, 1))).isEqualTo("unlisted");

        api.internal("wallet-rules/add-contact", friend).ok();
        assertThat(api.internal("wallet-rules/add-contact", friend).ok().findValuesAsText("label"))
                .containsExactly("Savings");
        assertThat(api.rule(transfer(FRIEND, 1))).isEqualTo("contact");
        assertThat(api.internal("verdicts", Map.of("wallet", OTHER, "calls", List.of(pay(FRIEND, 1))))
                        .ok()
                        .get("authorised")
                        .asBoolean())
                .isFalse();

        api.internal("wallet-rules/remove-contact", friend).ok();
        api.internal("wallet-rules/remove-contact", friend).ok();
        assertThat(api.rule(pay(FRIEND, 1))).isEqualTo("unlisted");
        assertThat(api.events(kafka, 2))
                .extracting(event -> event.get("type").asText())
                .containsExactly("io.keystead.wallet.contact.added", "io.keystead.wallet.contact.removed");
    }

    @Test
    void aWalletMayLeaveTheDefaultListAndComeBack() {
        Api api = Api.fresh();
        api.add(DAPP, "none");
        time.advance(TrustlistResource.TIMELOCK);

        api.internal("wallet-rules/opt-out", Map.of("list", 0)).ok();

        assertThat(api.rule(pay(DAPP, 1))).isEqualTo("list-off");
        api.internal("wallet-rules/opt-in", Map.of("list", 0)).ok();
        assertThat(api.rule(pay(DAPP, 1))).isEqualTo("entry");
        assertThat(api.internal("wallet-rules/opt-in", Map.of("list", 3)).problem())
                .isEqualTo("unknown-list");
    }
}
