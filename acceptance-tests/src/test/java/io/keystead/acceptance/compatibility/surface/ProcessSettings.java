package io.keystead.acceptance.compatibility.surface;

import io.keystead.acceptance.dsl.Command;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Environment variables, commands and flags. One counts if it is both documented and named in the code that reads it. */
final class ProcessSettings {
    /** A name in a string, which may have a variable part, or in a properties file's expression. */
    private static final Pattern PROPERTY =
            Pattern.compile("(?:\"|\\$\\{)(keystead\\.(?:[a-z.-]+|\" \\+ [\\w.()]+ \\+ \"[a-z.-]+))");

    private ProcessSettings() {}

    static Set<String> variables() throws IOException {
        var code = new StringBuilder();
        for (String module : SourceFiles.SERVER_MODULES) {
            code.append(SourceFiles.textUnder(SourceFiles.at(module + "/src/main"), ".java"));
            code.append(SourceFiles.textUnder(SourceFiles.at(module + "/src/main"), ".properties"));
        }
        return variables(Files.readString(SourceFiles.at("docs/reference/configuration.md")), code.toString());
    }

    /** Quarkus and the Kafka client read their own variables, so the manual alone speaks for those. */
    static Set<String> variables(String manual, String code) {
        List<String> read = matches(PROPERTY, code)
                .map(name -> name.replaceAll("\".*\"", "*")
                        .toUpperCase(Locale.ROOT)
                        .replaceAll("[.-]", "_")
                        .replace("*", "[A-Z]+"))
                .toList();
        var names = new TreeSet<String>();
        matches(Pattern.compile("(?m)^\\| (`[A-Z_]+`[^|]*)\\|"), manual).forEach(cell -> {
            List<String> written = matches(Pattern.compile("`(\\w+)`"), cell).toList();
            String prefix = written.get(0).replaceFirst("_[A-Z]+$", "");
            written.forEach(name -> names.add(name.startsWith("_") ? prefix + name : name));
        });
        names.removeIf(name -> name.startsWith("KEYSTEAD_") && read.stream().noneMatch(name::matches));
        return names;
    }

    static Set<String> commands() throws IOException {
        String script = SourceFiles.at("keystead").toString();
        var lines = new TreeSet<>(commands(
                Command.run("keystead-help", Map.of(), List.of(script, "help")), Files.readString(Path.of(script))));
        lines.addAll(flags(
                "up and demo",
                Files.readString(SourceFiles.at("devstack/src/main/resources/usage.txt")),
                SourceFiles.textUnder(SourceFiles.at("devstack/src/main/java"), ".java")));
        String mcpHelp = Command.run("keystead-mcp-help", Map.of(), List.of(script, "mcp", "--help"));
        lines.addAll(
                flags("mcp", mcpHelp, SourceFiles.textUnder(SourceFiles.at("indexer-service/src/main/node"), ".mjs")));
        matches(Pattern.compile("\\$(KEYSTEAD_\\w+)"), mcpHelp)
                .forEach(name -> lines.add("keystead mcp reads " + name));
        matches(
                        Pattern.compile("case \"([a-z-]+)\" ->"),
                        Files.readString(SourceFiles.at("bench/src/main/java/io/keystead/bench/Main.java")))
                .forEach(name -> lines.add("keystead bench " + name));
        return lines;
    }

    static Set<String> commands(String usage, String script) {
        return matches(Pattern.compile("(?m)^  ([a-z]+) "), usage)
                .filter(name -> Pattern.compile("(?m)^ +([a-z]+ \\| )*" + name + "( \\| [a-z]+)*\\)")
                        .matcher(script)
                        .find())
                .map(name -> "keystead " + name)
                .collect(Collectors.toSet());
    }

    static Set<String> flags(String command, String usage, String code) {
        return matches(Pattern.compile("(?m)^  --([a-z-]+)"), usage)
                .filter(name -> Pattern.compile("\"(--)?" + name + "\"|\\b" + name + ": \\{")
                        .matcher(code)
                        .find())
                .map(name -> "keystead " + command + " --" + name)
                .collect(Collectors.toSet());
    }

    private static Stream<String> matches(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(match -> match.group(1));
    }
}
