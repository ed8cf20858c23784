package io.keystead.auth.support;

import io.keystead.auth.indexer.IndexerService;
import io.keystead.auth.wallets.SigningService;
import io.keystead.platform.errors.ApiException;
import io.keystead.platform.internal.InternalAuth;
import io.keystead.platform.support.Holdings;
import io.keystead.platform.support.SupportedUser;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

/** What a user's wallets hold: the native and the listed tokens as the nodes say, and the others as the indexer does. */
@Singleton
class UserBalances {
    private final InternalAuth projects;
    private final SigningService signing;
    private final IndexerService indexer;

    UserBalances(InternalAuth projects, SigningService signing, IndexerService indexer) {
        this.projects = projects;
        this.signing = signing;
        this.indexer = indexer;
    }

    Uni<Holdings> of(SupportedUser user, boolean withSymbols) {
        return signing.support("users/balances", user, Holdings.class)
                .chain(listed -> signing.walletsOf(user.projectId(), List.of(user.userId()))
                        .chain(wallets -> indexed(user, new Holdings.Request(wallets, withSymbols)))
                        .map(others -> Holdings.join(List.of(listed, others))));
    }

    private Uni<Holdings> indexed(SupportedUser user, Holdings.Request request) {
        if (request.wallets().isEmpty()) {
            return Uni.createFrom().item(new Holdings(List.of(), true));
        }
        return indexer.post("/internal/holdings", projects.project(user.projectId()), request)
                .map(reply -> reply.as(Holdings.class))
                .onFailure(ApiException.class)
                .recoverWithItem(Holdings.UNKNOWN);
    }
}
