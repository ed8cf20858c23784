package io.keystead.trustlist.api;

import static io.keystead.trustlist.Fixtures.DAPP;
import static io.keystead.trustlist.Fixtures.FRIEND;
import static io.keystead.trustlist.Fixtures.OTHER;
import static io.keystead.trustlist.Fixtures.WALLET;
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
    void aContactCountsStrictlyAfterTheSecurityPeriodAndGoesAtOnce() {
        Api api = Api.fresh();
        Map<String, Object> friend = Map.of("contact", FRIEND, "label", " Savings ");
        assertThat(api.rule(pay(FRIEND, 1))).isEqualTo("unlisted");
        api.internal("wallet-rules/add-contact", friend).ok();
        time.advance(10);
        assertThat(api.internal("wallet-rules/add-contact", friend)
                        .ok()
                        .at("/contacts/0/label")
                        .asText())
                .isEqualTo("Savings");

        time.advance(TrustlistResource.SECURITY_PERIOD);
        assertThat(api.rule(pay(FRIEND, 1))).isEqualTo("pending-contact");
        time.advance(1);
        assertThat(api.rule(pay(FRIEND, 1))).isEqualTo("contact");
        assertThat(api.internal("verdicts", Map.of("wallet", OTHER, "calls", List.of(pay(FRIEND, 1))))
                        .ok()
                        .get("authorised")
                        .asBoolean())
                .isFalse();
        assertThat(api.internal("wallet-rules/add-contact", friend).problem()).isEqualTo("contact-exists");

        api.internal("wallet-rules/remove-contact", friend).ok();
        api.internal("wallet-rules/remove-contact", friend).ok();
        assertThat(api.rule(pay(FRIEND, 1))).isEqualTo("unlisted");
        assertThat(api.events(kafka, 3))
                .extracting(event -> event.at("/data/loosens").asBoolean())
                .containsExactly(true, true, false);
    }

    @Test
    void anApprovalSkipsTheWaitAndMayBeDeliveredTwice() {
        Api api = Api.fresh();
        Map<String, Object> approved = Map.of("contact", FRIEND, "approved", true);

        api.internal("wallet-rules/add-contact", approved).ok();

        assertThat(api.internal("wallet-rules/add-contact", approved).ok().get("contacts"))
                .hasSize(1);
        assertThat(api.rule(transfer(FRIEND, 1))).isEqualTo("contact");
        assertThat(api.internal("wallet-rules/add-contact", Map.of("contact", WALLET))
                        .refusal(400))
                .startsWith("contact");
    }

    @Test
    void optingOutIsImmediateAndOptingBackInWaits() {
        Api api = Api.fresh();
        api.add(DAPP, "none");
        time.advance(TrustlistResource.TIMELOCK);

        api.internal("wallet-rules/opt-out", Map.of("list", 0)).ok();
        api.internal("wallet-rules/opt-in", Map.of("list", 0)).ok();

        assertThat(api.rule(pay(DAPP, 1))).isEqualTo("list-off");
        time.advance(TrustlistResource.SECURITY_PERIOD + 1);
        assertThat(api.rule(pay(DAPP, 1))).isEqualTo("entry");
        assertThat(api.internal("wallet-rules/opt-in", Map.of("list", 3)).problem())
                .isEqualTo("unknown-list");
    }
}
