package io.keystead.auth.activity;

import io.keystead.auth.wallets.SigningService;
import io.keystead.platform.config.Settings;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.internal.Caller;
import io.keystead.platform.json.Page;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import org.jspecify.annotations.Nullable;

/** The wallet method {@code ListActivity}. */
@Singleton
public class WalletActivity {
    private final Settings settings;
    private final SigningService signing;
    private final Feed feed;

    WalletActivity(Settings settings, SigningService signing, Feed feed) {
        this.settings = settings;
        this.signing = signing;
        this.feed = feed;
    }

    public record Request(
            String walletId,
            @Nullable String network,
            @Nullable String cursor,
            @Nullable Integer limit,
            @Nullable Boolean includeSpam) {}

    public Uni<Feed.Page> list(Caller caller, Request request) {
        if (request.limit() != null && request.limit() < 0) {
            throw ApiException.invalid("limit", "must not be negative");
        }
        String network = given(request.network());
        var query = new Feed.Query(
                request.walletId(),
                network == null ? null : settings.anyNetwork(network),
                given(request.cursor()),
                new Page(request.limit(), null).size(),
                Boolean.TRUE.equals(request.includeSpam()));
        return feed.read(caller.projectId(), query, wanted -> signing.sent(caller, wanted));
    }

    private static @Nullable String given(@Nullable String text) {
        return text == null || text.isBlank() ? null : text.strip();
    }
}
