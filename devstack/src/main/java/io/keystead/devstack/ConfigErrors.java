package io.keystead.devstack;

import io.keystead.devstack.ConfigFile.Overlay;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.ScalarNode;

/** A service reports a bad setting by its line in the merged file. This finds the file and line where it was written. */
final class ConfigErrors {
    private static final Pattern ERROR = Pattern.compile(Pattern.quote(ConfigFile.NAME) + ", line (\\d{1,9}): (.*)");

    private ConfigErrors() {}

    /** Empty if {@code log} has no error about the merged file. */
    static Optional<String> explain(String log, List<Overlay> overlays) {
        Matcher error = ERROR.matcher(log);
        if (!error.find()) {
            return Optional.empty();
        }
        // Writing and reading a document keeps its nodes in order, so the two lists correspond.
        List<Node> originals = ConfigFile.nodes(ConfigFile.merged(overlays));
        List<Node> generated = ConfigFile.nodes(
                Overlay.parse(ConfigFile.NAME, ConfigFile.with(overlays)).root());
        return IntStream.range(0, generated.size())
                .filter(i -> generated.get(i) instanceof ScalarNode)
                .filter(i -> line(generated.get(i)) == Integer.parseInt(error.group(1)))
                .mapToObj(originals::get)
                .reduce((key, value) -> value)
                .flatMap(node -> overlays.stream()
                        .filter(overlay -> ConfigFile.nodes(overlay.root()).contains(node))
                        .map(overlay -> "%s, line %d: %s".formatted(overlay.source(), line(node), error.group(2)))
                        .findFirst());
    }

    private static int line(Node node) {
        return node.getStartMark().getLine() + 1;
    }
}
