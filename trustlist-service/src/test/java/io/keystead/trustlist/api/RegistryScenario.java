package io.keystead.trustlist.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.keystead.evm.Address;
import io.keystead.platform.json.Json;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Plays one recorded life of Argent's registry contract against the REST API. */
final class RegistryScenario {
    private static final Map<String, String> EVENT_TYPES = Map.of(
            "DappAdded", "trustlist.entry.added",
            "DappRemoved", "trustlist.entry.removed",
            "FilterUpdateRequested", "trustlist.update.requested",
            "FilterUpdated", "trustlist.entry.updated",
            "RegistryCreated", "trustlist.list.created",
            "OwnerChanged", "trustlist.owner.changed",
            "TimelockChangeRequested", "trustlist.timelock.requested",
            "TimelockChanged", "trustlist.timelock.changed");

    /** The types of the events that the steps so far should have caused. */
    final List<String> events = new ArrayList<>();

    private final Api api;
    private final TestTime time;

    /** Where the contract knows an owner by its address, the API knows it by the list's token. */
    private final Map<String, String> tokens = new HashMap<>();

    RegistryScenario(Api api, TestTime time, JsonNode vector) {
        this.api = api;
        this.time = time;
        time.set(vector.get("start").asLong());
        tokens.put("0 " + vector.get("owner").asText(), api.token());
    }

    void play(JsonNode step) {
        if (step.has("seconds") && !step.has("sender")) {
            time.advance(step.get("seconds").asLong());
        } else if (step.has("sender")) {
            check(step, write(step));
        } else {
            assertThat(Json.text(read(step)))
                    .as(step.toString())
                    .isEqualTo(step.get("expected").toString());
        }
    }

    private void check(JsonNode step, Api.Reply reply) {
        if (step.get("expected").asText().equals("ok")) {
            assertThat(reply.status()).as(step + reply.text()).isBetween(200, 201);
            if (reply.json().has("token")) {
                tokens.put(
                        step.get("list") + " " + step.get("owner").asText(),
                        reply.json().get("token").asText());
            }
            String toggled = step.path("enabled").asBoolean() ? "wallet.list.enabled" : "wallet.list.disabled";
            step.get("events").forEach(name -> events.add(EVENT_TYPES.getOrDefault(name.asText(), toggled)));
            return;
        }
        switch (step.get("reason").asText()) {
            case "zero-owner" -> assertThat(reply.refusal(400)).contains("owner is required");
            case "timelock-change-not-due" -> assertThat(reply.problem()).isIn("too-early", "no-pending-update");
            default ->
                assertThat(reply.problem())
                        .as(step + reply.text())
                        .isEqualTo(step.get("reason").asText());
        }
    }

    private Api.Reply write(JsonNode step) {
        String sender = step.get("sender").asText();
        Api admin = api.withToken(tokens.getOrDefault("0 " + sender, "stranger"));
        Api owner = api.withToken(tokens.getOrDefault(step.get("list") + " " + sender, "stranger"));
        String entries = Api.LOCAL + "/lists/" + step.get("list") + "/entries";
        String entry = entries + "/" + step.path("dapp").asText();
        String filter = step.path("filter").asText("none");
        return switch (step.get("op").asText()) {
            case "addDapp" -> owner.send("POST", entries, Map.of("dapp", step.get("dapp"), "filter", filter));
            case "removeDapp" -> owner.send("DELETE", entry, "");
            case "requestFilterUpdate" -> owner.send("PUT", entry + "/update", Map.of("filter", filter));
            case "confirmFilterUpdate" -> owner.send("POST", entry + "/update/confirm", "");
            case "createRegistry" -> admin.send("POST", Api.LOCAL + "/lists", newList(step));
            case "requestTimelockChange" ->
                admin.send("PUT", Api.LOCAL + "/timelock", Map.of("seconds", step.get("seconds")));
            case "confirmTimelockChange" -> admin.send("POST", Api.LOCAL + "/timelock/confirm", "");
            case "toggleRegistry" ->
                api.internal(
                        step.get("enabled").asBoolean() ? "wallet-rules/opt-in" : "wallet-rules/opt-out",
                        Map.of("wallet", sender, "list", step.get("list")));
            default -> throw new AssertionError(step.toString());
        };
    }

    private static JsonNode newList(JsonNode step) {
        String owner = step.get("owner").asText();
        return Json.MAPPER
                .createObjectNode()
                .put("id", step.get("list").asInt())
                .put("name", "List")
                .put("owner", owner.equals(Address.ZERO.toString()) ? null : owner);
    }

    private Object read(JsonNode step) {
        return switch (step.get("op").asText()) {
            case "isAuthorised" -> lookup(step, step);
            case "areAuthorised" ->
                step.get("calls")
                        .valueStream()
                        .map(call -> lookup(step, call))
                        .filter(answer -> !answer.equals(true))
                        .findFirst()
                        .orElse(true);
            case "isEnabledRegistry" ->
                api.internal("wallet-rules/get", Map.of("wallet", step.get("wallet")))
                        .ok()
                        .get("lists")
                        .valueStream()
                        .anyMatch(list -> list.get("id").equals(step.get("list"))
                                && list.get("enabled").asBoolean());
            case "timelockPeriod" -> api.get(Api.LOCAL).ok().at("/timelock/seconds");
            case "getAuthorisation" ->
                authorisation(api.get(Api.LOCAL + "/lists/" + step.get("list") + "/entries/"
                        + step.get("dapp").asText()));
            default -> throw new AssertionError(step.toString());
        };
    }

    private Object lookup(JsonNode step, JsonNode call) {
        JsonNode result = api.send(
                        "POST",
                        "/lookup",
                        Map.of(
                                "network",
                                "local",
                                "wallet",
                                step.get("wallet"),
                                "spender",
                                call.get("spender"),
                                "to",
                                call.get("to"),
                                "data",
                                call.get("data")))
                .ok();
        return result.get("rule").asText().equals("filter-reverted")
                ? "revert"
                : result.get("authorised").asBoolean();
    }

    private static JsonNode authorisation(Api.Reply reply) {
        ObjectNode answer = Json.MAPPER.createObjectNode();
        if (reply.status() == 404) {
            return answer.putNull("filter").put("validAfter", 0);
        }
        String filter = reply.ok().get("filter").asText();
        return answer.put("filter", filter.equals("none") ? null : filter)
                .put(
                        "validAfter",
                        Instant.parse(reply.ok().get("validAfter").asText()).getEpochSecond());
    }
}
