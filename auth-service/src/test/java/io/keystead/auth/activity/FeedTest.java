package io.keystead.auth.activity;

import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.auth.support.ServiceFixture;
import io.keystead.platform.activity.Asset;
import io.keystead.platform.activity.Sending;
import io.keystead.platform.activity.SentPage;
import io.quarkus.test.junit.QuarkusTest;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** This service's tests run with no indexer configured. */
@QuarkusTest
class FeedTest extends ServiceFixture {
    @Inject
    Feed feed;

    @Test
    void withoutAnIndexerTheFeedHasWhatWasSentAndSaysThatItIsNotWhole() {
        UUID wallet = UUID.randomUUID();
        var sending = new Sending(
                UUID.randomUUID(),
                "executed",
                "executed",
                true,
                false,
                false,
                List.of(),
                List.of(),
                new Sending.Fee(Sending.Payer.WALLET, Asset.ofNative("ETH"), "2", "1"),
                null,
                null,
                null);
        var entry = new SentPage.Entry("1_a", Instant.now(), "1", "0x01", 7L, sending);
        var sent = new SentPage(wallet, "0x" + "12".repeat(20), List.of("1"), List.of(entry), List.of());

        Feed.Page page = feed.read(
                        "dev",
                        new Feed.Query(wallet.toString(), null, null, 10, false),
                        request -> Uni.createFrom().item(sent))
                .await()
                .indefinitely();

        assertThat(page.complete()).isFalse();
        assertThat(page.coverage()).containsExactly(new Feed.NetworkCoverage("1", "eip155:1", null));
        assertThat(page.items()).singleElement().satisfies(item -> {
            assertThat(item.sent()).isEqualTo(sending);
            assertThat(item.transfers()).as("what it moved is unknown").isNull();
        });
    }
}
