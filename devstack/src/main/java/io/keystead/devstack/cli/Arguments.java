package io.keystead.devstack.cli;

import io.keystead.devstack.EvmNode;
import io.keystead.devstack.StackOptions;
import io.keystead.devstack.errors.StackException;
import io.keystead.testbed.Folders;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.yaml.snakeyaml.reader.UnicodeReader;

/** The command line of {@code up} and {@code demo}. {@code usage.txt} describes it. */
record Arguments(String command, int port, Path data, List<String> rpcUrls, List<Path> configs, EvmNode evmNode) {
    private static final List<String> FLAGS = List.of("--port", "--data", "--rpc-url", "--config", "--evm-node");

    static Arguments parse(String... words) {
        var rest = new ArrayDeque<>(List.of(words));
        String command = rest.isEmpty() ? "" : rest.pop();
        if (!Set.of("up", "demo").contains(command)) {
            throw new StackException("The command must be up, demo or mcp.");
        }
        int port = 8080;
        Path data = null;
        EvmNode evmNode = EvmNode.ANVIL;
        var rpcUrls = new ArrayList<String>();
        var configs = new ArrayList<Path>();
        while (!rest.isEmpty()) {
            String[] flag = rest.pop().split("=", 2);
            String value = value(flag, rest, FLAGS);
            switch (flag[0]) {
                case "--port" -> port = port(value);
                case "--data" -> data = path(value);
                case "--rpc-url" -> rpcUrls.add(value);
                case "--evm-node" -> evmNode = evmNode(value);
                default -> configs.add(path(value));
            }
        }
        return new Arguments(command, port, data == null ? defaultData(evmNode) : data, rpcUrls, configs, evmNode);
    }

    StackOptions options() {
        StackOptions options = StackOptions.keptIn(data).port(port).evmNode(evmNode);
        rpcUrls.forEach(options::node);
        configs.forEach(file -> options.config(file.toString(), read(file)));
        return options;
    }

    static String value(String[] flag, Deque<String> rest, List<String> known) {
        if (!known.contains(flag[0])) {
            throw new StackException(
                    "There is no flag " + flag[0] + ". The flags are " + String.join(", ", known) + ".");
        }
        boolean follows =
                flag.length == 1 && !rest.isEmpty() && !rest.getFirst().startsWith("--");
        String value = follows ? rest.pop() : flag.length == 2 ? flag[1] : "";
        if (value.isBlank()) {
            throw new StackException(flag[0] + " needs a value.");
        }
        return value.strip();
    }

    static Path defaultData(EvmNode node) {
        return Folders.repositoryRoot().resolve(node == EvmNode.ANVIL ? ".keystead" : ".keystead/on-" + node.program());
    }

    private static EvmNode evmNode(String value) {
        return Stream.of(EvmNode.values())
                .filter(node -> node.program().equalsIgnoreCase(value))
                .findFirst()
                .orElseThrow(() ->
                        new StackException("--evm-node must be anvil or geth, or geth-amsterdam, not " + value + "."));
    }

    static int port(String value) {
        int port = value.matches("\\d{1,9}") ? Integer.parseInt(value) : 0;
        if (port < 1 || port > 65_535) {
            throw new StackException("--port must be a number from 1 to 65535, not " + value + ".");
        }
        return port;
    }

    /** A shell leaves the tilde of {@code --data=~/stack} alone. */
    static Path path(String value) {
        return Path.of(value.startsWith("~/") ? System.getProperty("user.home") + value.substring(1) : value);
    }

    private static String read(Path file) {
        try (Reader reader = new UnicodeReader(Files.newInputStream(file))) {
            var text = new StringWriter();
            reader.transferTo(text);
            return text.toString();
        } catch (IOException e) {
            throw new StackException(
                    "--config " + file + " cannot be read (" + e.getClass().getSimpleName() + ").", e);
        }
    }
}
