package io.keystead.devstack.cli;

import io.keystead.devstack.errors.StackException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The command line of {@code keys}. {@code usage.txt} describes it. */
record KeysArguments(String action, List<String> operands, Map<String, String> flags) {
    private static final String DESCENDANTS = "--with-descendants";
    private static final List<String> LOCAL = List.of("--port", "--data");
    private static final List<String> DEPLOYED = List.of("--url", "--secrets");
    private static final Map<String, List<String>> OWN_FLAGS = Map.of(
            "create", List.of("--name", "--scopes", "--expires-in"), "list", List.of(), "revoke", List.of(DESCENDANTS));
    private static final Pattern LIFETIME = Pattern.compile("(?i)([1-9]\\d{0,5}) ?([smhd])");

    /** @param words those after {@code keys} */
    static KeysArguments parse(List<String> words) {
        var rest = new ArrayDeque<>(words);
        String action = rest.isEmpty() ? "" : rest.pop();
        List<String> own = OWN_FLAGS.get(action);
        if (own == null) {
            throw new StackException("keys must be followed by create, list or revoke.");
        }
        List<String> known =
                Stream.of(own, LOCAL, DEPLOYED).flatMap(List::stream).toList();
        var operands = new ArrayList<String>();
        var flags = new HashMap<String, String>();
        while (!rest.isEmpty()) {
            String word = rest.pop().strip();
            String[] flag = word.split("=", 2);
            if (!word.startsWith("--")) {
                operands.add(word);
            } else if (flag[0].equals(DESCENDANTS) && flag.length == 2) {
                throw new StackException(DESCENDANTS + " takes no value.");
            } else if (flags.put(
                            flag[0],
                            own.contains(word) && word.equals(DESCENDANTS) ? "" : Arguments.value(flag, rest, known))
                    != null) {
                throw new StackException(flag[0] + " is given twice.");
            }
        }
        return new KeysArguments(action, operands, flags).checked();
    }

    String project() {
        return operands.get(0);
    }

    String keyId() {
        return operands.get(1);
    }

    Optional<String> flag(String name) {
        return Optional.ofNullable(flags.get(name));
    }

    boolean withDescendants() {
        return flags.containsKey(DESCENDANTS);
    }

    Optional<Duration> lifetime() {
        return flag("--expires-in").map(written -> {
            Matcher parts = LIFETIME.matcher(written);
            if (!parts.matches()) {
                throw new StackException("--expires-in must be a time such as 90d, 12h or 30m, not " + written + ".");
            }
            return Duration.parse(
                    (parts.group(2).equalsIgnoreCase("d") ? "P" : "PT") + parts.group(1) + parts.group(2));
        });
    }

    private KeysArguments checked() {
        boolean revoking = action.equals("revoke");
        if (operands.size() != (revoking ? 2 : 1) || operands.contains("")) {
            throw new StackException(
                    "keys " + action + " takes a project's id" + (revoking ? " and a key's id." : "."));
        }
        if (action.equals("create") && !flags.containsKey("--scopes")) {
            throw new StackException("keys create needs --scopes, such as wallets:read,wallets:sign, or all.");
        }
        if (flags.containsKey("--url") ? LOCAL.stream().anyMatch(flags::containsKey) : flags.containsKey("--secrets")) {
            throw new StackException(
                    "--port and --data are for the local stack, and --url and --secrets for a deployment.");
        }
        if (flag("--url")
                .filter(url -> !url.matches("https?://([\\w.-]+|\\[[\\p{XDigit}:]+])(:\\d{1,5})?/?"))
                .isPresent()) {
            throw new StackException("--url must be auth-service's address, such as http://127.0.0.1:8081.");
        }
        flag("--port").ifPresent(Arguments::port);
        lifetime();
        return this;
    }
}
