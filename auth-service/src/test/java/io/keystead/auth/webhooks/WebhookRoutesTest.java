package io.keystead.auth.webhooks;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.auth.support.Answer;
import io.keystead.platform.errors.ErrorCode;
import io.keystead.platform.json.Json;
import io.quarkus.test.junit.QuarkusTest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class WebhookRoutesTest extends WebhookFixture {
    @Test
    void aWebhookIsMadeChangedAndDeletedAndItsSecretIsShownOnce() {
        Hook hook = hook(receiver, " IO.Keystead.Transaction.* ", "payout.row.paid", "transaction.*");

        JsonNode shown = read(key, hook.path()).ok();
        assertThat(shown.get("events").toString()).isEqualTo("[\"transaction.*\",\"payout.row.paid\"]");
        assertThat(shown.get("server_key_id").asText()).isEqualTo(key.id());
        assertThat(shown.has("secret")).isFalse();
        assertThat(read(key, "/webhooks").ok().get("data")).containsExactly(shown);
        assertThat(databaseDump())
                .contains(hook.id())
                .doesNotContain(hook.secret().substring("whsec_".length()));

        key = firstKey("dev", "webhooks");
        JsonNode changed = patch(hook, Map.of("url", receiver.url() + "/new", "enabled", false))
                .ok();
        assertThat(changed.get("url").asText()).endsWith("/new");
        assertThat(changed.get("events")).isEqualTo(shown.get("events"));
        assertThat(changed.get("server_key_id").asText()).isEqualTo(key.id());
        assertThat(patch(hook, Map.of("events", List.of("*")))
                        .ok()
                        .get("disabled_reason")
                        .asText())
                .isEqualTo("request");
        assertThat(post(key, hook.path() + "/test", Map.of()).status()).isEqualTo(409);

        Answer.to(request(key, "DELETE", hook.path(), "")).ok();
        read(key, hook.path()).refused(ErrorCode.KEY_NOT_FOUND);
    }

    @Test
    void anotherProjectOrScopeReachesNoRoute() {
        Hook hook = hook(receiver, "payout.*");
        String delivery = "/deliveries/" + sendTest(hook);
        Held stranger = firstKey("other", "webhooks");
        Held unscoped = firstKey("dev", "keys");

        for (String route : List.of(
                "GET ",
                "PATCH ",
                "DELETE ",
                "POST /rotate",
                "POST /test",
                "POST /replay",
                "GET /deliveries",
                "GET " + delivery,
                "POST " + delivery + "/replay")) {
            String[] parts = route.split(" ", -1);
            Answer.to(request(stranger, parts[0], hook.path() + parts[1], "")).refused(ErrorCode.KEY_NOT_FOUND);
            assertThat(Answer.to(request(unscoped, parts[0], hook.path() + parts[1], ""))
                            .status())
                    .isEqualTo(403);
        }
        assertThat(read(stranger, "/webhooks").ok().get("data")).isEmpty();
        assertThat(post(unscoped, "/webhooks", Map.of("url", receiver.url())).status())
                .isEqualTo(403);
    }

    @Test
    void badInputNamesItsField() {
        Hook hook = hook(receiver, "payout.*");
        String url = receiver.url();

        post(key, "/webhooks", Map.of()).invalid("url");
        post(key, "/webhooks", Map.of("url", "https://127.0.0.2/")).invalid("url");
        patch(hook, Map.of("url", "https://127.0.0.2/")).invalid("url");
        post(key, "/webhooks", Map.of("url", url, "event", "x")).invalid("event");
        post(key, "/webhooks", Map.of("url", url, "events", List.of())).invalid("events");
        post(key, "/webhooks", Map.of("url", url, "events", List.of("payout.*", "balance.changed")))
                .invalid("events[1]");
        post(key, hook.path() + "/rotate", Map.of("overlap_seconds", -1)).invalid("overlap_seconds");
        post(key, hook.path() + "/replay", Map.of()).invalid("since");
        post(key, hook.path() + "/replay", Map.of("since", Long.MAX_VALUE)).invalid("since");
        post(key, hook.path() + "/test", Map.of("type", "x")).invalid("type");
        read(key, hook.path() + "/deliveries?state=lost").invalid("state");
        read(key, hook.path() + "/deliveries?type=x").invalid("type");
        read(key, hook.path() + "/deliveries/x").refused(ErrorCode.KEY_NOT_FOUND);
    }

    @Test
    void racingRequestsCannotPassTheCap() {
        String body = Json.text(Map.of("url", receiver.url()));

        assertThat(Answer.race(Stream.generate(() -> request(key, "POST", "/webhooks", body))
                        .limit(25)))
                .filteredOn(code -> code == 0)
                .hasSize(Webhooks.MAX_PER_PROJECT);
    }

    @Test
    void oldSecretsSignUntilTheirOverlapEnds() {
        Hook hook = hook(receiver, "payout.*");
        List<String> secrets = new ArrayList<>(List.of(hook.secret()));
        while (secrets.size() < SigningSecrets.MAX_IN_USE) {
            secrets.add(post(key, hook.path() + "/rotate", Map.of())
                    .ok()
                    .get("secret")
                    .asText());
        }
        assertThat(post(key, hook.path() + "/rotate", Map.of()).status()).isEqualTo(409);
        assertThat(secrets).allMatch(tested(hook)::isSignedWith);

        sql(
                "update webhooks set secrets = jsonb_set(secrets::jsonb, '{4,expiresAt}', '\"2020-01-01T00:00:00Z\"')::text");
        assertThat(secrets).filteredOn(tested(hook)::isSignedWith).isEqualTo(secrets.subList(1, 5));

        String alone = post(key, hook.path() + "/rotate", Map.of("overlap_seconds", 0))
                .ok()
                .get("secret")
                .asText();
        Receiver.Post last = tested(hook);
        assertThat(last.isSignedWith(alone)).isTrue();
        assertThat(secrets).noneMatch(last::isSignedWith);
    }

    @Test
    void theLogIsPagedNewestFirstAndFiltered() {
        Hook hook = hook(receiver, "payout.*");
        List<String> ids = new ArrayList<>(publish(5, PAID));
        awaitRows(hook, "state = 'delivered'", 5);
        sendTest(hook);

        List<String> seen = new ArrayList<>();
        String cursor = "";
        do {
            JsonNode page = read(
                            key, hook.path() + "/deliveries?state=Delivered&type=payout.*&limit=2&cursor=" + cursor)
                    .ok();
            page.get("data")
                    .forEach(delivery -> seen.add(delivery.at("/event/id").asText()));
            cursor = page.get("next_cursor").textValue();
        } while (cursor != null);

        Collections.reverse(ids);
        assertThat(seen).isEqualTo(ids);
        assertThat(read(key, hook.path() + "/deliveries?state=failed").ok().get("data"))
                .isEmpty();
    }

    private Receiver.Post tested(Hook hook) {
        String id = sendTest(hook);
        eventually(() -> assertThat(receiver.ids()).contains(id));
        return receiver.posts.get(receiver.ids().indexOf(id));
    }
}
