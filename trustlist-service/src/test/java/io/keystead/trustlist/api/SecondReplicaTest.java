package io.keystead.trustlist.api;

import static io.keystead.trustlist.Fixtures.DAPP;
import static io.keystead.trustlist.Fixtures.FRIEND;
import static io.keystead.trustlist.Fixtures.OTHER;
import static io.keystead.trustlist.Fixtures.WALLET;
import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.platform.events.Outbox;
import io.keystead.trustlist.registry.Registries;
import io.keystead.trustlist.registry.RegistryScope;
import io.keystead.trustlist.registry.RegistryScopes;
import io.keystead.trustlist.wallets.WalletRulesStore;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A second copy of the service's memory, which shares only Postgres with the one behind the API. */
@QuarkusTest
@QuarkusTestResource(TrustlistResource.class)
class SecondReplicaTest {
    @Inject
    Pool pool;

    @Inject
    Outbox outbox;

    @Inject
    RegistryScopes scopes;

    @Inject
    TestTime time;

    private static <T> T get(Uni<T> result) {
        return result.await().atMost(Duration.ofSeconds(10));
    }

    @Test
    void removalsReachItAtOnceForSigningAndWithinASecondForAdvice() throws InterruptedException {
        Api api = Api.fresh();
        api.add(DAPP, "none");
        api.add(OTHER, "none");
        api.internal("wallet-rules/add-contact", Map.of("contact", FRIEND)).ok();
        RegistryScope scope = scopes.internal(api.project(), "local");
        Registries second = new Registries(pool, outbox, time);
        WalletRulesStore wallets = new WalletRulesStore(pool, second);
        assertThat(get(second.recent(scope)).list(0).entries()).containsOnlyKeys(DAPP, OTHER);
        assertThat(get(wallets.get(scope, WALLET)).contacts()).hasSize(1);

        api.send("DELETE", Api.ENTRIES + "/" + DAPP, "").ok();
        api.internal("wallet-rules/remove-contact", Map.of("contact", FRIEND)).ok();
        assertThat(get(second.latest(scope)).list(0).entries()).containsOnlyKeys(OTHER);
        assertThat(get(wallets.get(scope, WALLET)).contacts()).isEmpty();

        api.send("DELETE", Api.ENTRIES + "/" + OTHER, "").ok();
        Thread.sleep(1000);
        assertThat(get(second.recent(scope)).list(0).entries()).isEmpty();
    }
}
