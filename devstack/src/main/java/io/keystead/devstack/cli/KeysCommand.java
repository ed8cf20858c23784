package io.keystead.devstack.cli;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.devstack.EvmNode;
import io.keystead.devstack.Service;
import io.keystead.devstack.dev.DevApi;
import io.keystead.devstack.dev.OperatorKeys;
import io.keystead.devstack.errors.StackException;
import io.keystead.testbed.Loopback;
import java.io.IOException;
import java.io.PrintStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Collectors;

/** {@code ./keystead keys}. When it makes a key, it prints the secret and nothing else on standard output. */
final class KeysCommand {
    private static final String SECRET = "KEYSTEAD_AUTH_SECRET";
    private static final List<String> ALL_SCOPES = List.of(
            "wallets:read",
            "wallets:write",
            "wallets:sign",
            "wallets:import",
            "users:read",
            "users:write",
            "users:support",
            "users:erase",
            "webhooks",
            "keys",
            "audit:read",
            "x402");
    private static final String ROW = "%-36s  %-7s  %-4s  %-20s  %-20s  %-36s  %s%n";

    private final KeysArguments arguments;
    private final PrintStream out;
    private final PrintStream notes;

    KeysCommand(KeysArguments arguments, PrintStream out, PrintStream notes) {
        this.arguments = arguments;
        this.out = out;
        this.notes = notes;
    }

    void run() {
        OperatorKeys keys = arguments.flag("--url").map(this::deployed).orElseGet(this::local);
        switch (arguments.action()) {
            case "create" -> create(keys);
            case "list" -> print(keys.list(arguments.project()));
            default -> revoke(keys);
        }
    }

    private void create(OperatorKeys keys) {
        String scopes = arguments.flag("--scopes").orElseThrow();
        JsonNode key = keys.create(
                arguments.project(),
                arguments.flag("--name").orElse("Made by the operator"),
                scopes.equalsIgnoreCase("all") ? ALL_SCOPES : List.of(scopes.split("[,\\s]+", -1)),
                arguments.lifetime().map(Instant.now()::plus));
        notes.println("Made the server key " + key.path("id").asText() + ". Its secret is shown only this once.");
        out.println(key.path("secret").asText());
    }

    private void revoke(OperatorKeys keys) {
        JsonNode answer = keys.revoke(arguments.project(), arguments.keyId(), arguments.withDescendants());
        print(answer.path("revoked"));
        out.println("Requests and unsigned payments cancelled: "
                + answer.path("cancelled").asInt());
    }

    private void print(Iterable<JsonNode> keys) {
        out.printf(ROW, "ID", "STATUS", "HINT", "EXPIRES", "LAST USED", "MADE BY", "SCOPES AND NAME");
        for (JsonNode key : keys) {
            String scopes =
                    key.path("scopes").valueStream().map(JsonNode::asText).collect(Collectors.joining(","));
            out.printf(
                    ROW,
                    key.path("id").asText(),
                    key.path("status").asText(),
                    key.path("hint").asText(),
                    time(key.path("expires_at")),
                    time(key.path("last_used_at")),
                    key.path("created_by").asText("operator"),
                    scopes + "  " + key.path("name").asText());
        }
    }

    private static String time(JsonNode millis) {
        return millis.isNumber() ? Instant.ofEpochSecond(millis.asLong() / 1000).toString() : "never";
    }

    private OperatorKeys local() {
        var stack = new DevApi(
                Loopback.httpUrl(arguments.flag("--port").map(Arguments::port).orElse(8080)));
        if (stack.state() != DevApi.State.READY) {
            throw new StackException("No local stack is ready at " + stack.url() + ". For a deployment, give --url.");
        }
        Path data = arguments.flag("--data").map(Arguments::path).orElse(Arguments.defaultData(EvmNode.ANVIL));
        return new OperatorKeys(
                requireNonNull(stack.info().services().get(Service.AUTH.module()))
                        .url(),
                read(data.resolve("stack.properties"), "secret.auth", "--data"));
    }

    private OperatorKeys deployed(String url) {
        Optional<String> folder = arguments.flag("--secrets");
        String variable = Objects.toString(System.getenv(SECRET), "");
        return new OperatorKeys(
                url,
                folder.isEmpty() && !variable.isBlank()
                        ? variable
                        : read(Arguments.path(folder.orElse("secrets")).resolve("secrets.env"), SECRET, "--secrets"));
    }

    private static String read(Path file, String name, String flag) {
        var values = new Properties();
        try {
            values.load(new StringReader(Files.readString(file).replace("\uFEFF", "")));
        } catch (IOException e) {
            throw new StackException(
                    file + " cannot be read (" + e.getClass().getSimpleName() + "). Name its folder with " + flag + ".",
                    e);
        }
        String value = values.getProperty(name, "");
        if (value.isBlank()) {
            throw new StackException(file + " does not set " + name + ".");
        }
        return value;
    }
}
