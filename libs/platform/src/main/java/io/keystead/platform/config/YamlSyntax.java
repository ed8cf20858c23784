package io.keystead.platform.config;

import java.util.List;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.error.MarkedYAMLException;

/**
 * Explains a YAML syntax error. After an invisible mistake, such as a tab, the parser's own message names the wrong line.
 *
 * @param problem never quotes a value, which may be a secret
 */
public record YamlSyntax(int line, String problem) {
    private record Slip(Pattern line, String problem) {}

    private static final List<Slip> SLIPS = List.of(
            new Slip(
                    Pattern.compile("^[ -]*+(?:\"?\\w++\"?:)?[\\u00A0\\u2007\\u202F]"),
                    "a no-break space stands where a plain space must"),
            new Slip(Pattern.compile("^\\s*+/[/*]"), "a comment starts with #, not with a slash"),
            new Slip(Pattern.compile("^\\s*+```"), "the fence of a Markdown code block is no part of the file"));

    public static YamlSyntax of(MarkedYAMLException failure, String text) {
        int stoppedAt = failure.getProblemMark().getLine() + 1;
        List<String> lines = text.lines().limit(stoppedAt).toList();
        for (int i = 0; i < lines.size(); i++) {
            for (Slip slip : SLIPS) {
                if (slip.line().matcher(lines.get(i)).find()) {
                    return new YamlSyntax(i + 1, slip.problem());
                }
            }
        }
        if (failure.getProblem().startsWith("found undefined")) {
            return new YamlSyntax(stoppedAt, "an alias or tag is not defined. Quote a value that starts with * or !");
        }
        String begun = failure.getContextMark() == null
                ? ""
                : ", " + failure.getContext() + " from line "
                        + (failure.getContextMark().getLine() + 1);
        return new YamlSyntax(stoppedAt, failure.getProblem() + begun);
    }
}
