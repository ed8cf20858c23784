package io.keystead.auth.oauth;

import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.auth.support.Answer;
import io.keystead.auth.support.ServiceFixture;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.net.http.HttpRequest.BodyPublishers;
import org.junit.jupiter.api.Test;

@QuarkusTest
class OAuthClientsTest extends ServiceFixture {
    @Inject
    OAuthClients clients;

    @Test
    void thereIsNoAuthorizationServerUntilAProjectTurnsConnectorsOn() {
        var metadata = BodyPublishers.ofString("{\"redirect_uris\": [\"https://example.com/cb\"]}");

        assertThat(Answer.to(get("/agent/oauth/register").POST(metadata)).status())
                .isEqualTo(404);
        assertThat(Answer.to(get("/.well-known/oauth-authorization-server")).status())
                .isEqualTo(404);
    }

    @Test
    void expiredClientsGoAndAFloodPushesOutOnlyTheOldestThatNobodyAllowed() {
        sql("""
                insert into oauth_clients values
                    ('expired', '', '', true, now() - interval '1 second'), ('allowed', '', '', true, now() + interval '1 hour'),
                    ('oldest', '', '', false, now() + interval '1 hour')""");
        sql("""
                insert into oauth_clients
                select n::text, 'flood', '', false, now() + interval '1 day' + n * interval '1 second' from generate_series(1, 20000) n""");

        clients.deleteOld().await().atMost(PATIENCE);

        assertThat(sql("select id from oauth_clients where name <> 'flood'")).containsExactly("allowed");
        assertThat(sql("select count(*) from oauth_clients where name = 'flood'"))
                .containsExactly("20000");
        sql("delete from oauth_clients");
    }
}
