package io.keystead.evm.abi;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * The names in a signature or a type, which {@link Signatures} checks and then drops.
 *
 * @param name empty if it has none
 * @param components those of a tuple, or of the tuples in an array
 */
record Parameter(String name, List<Parameter> components) {
    private static final Parameter UNNAMED = new Parameter("", List.of());
    private static final Set<String> KEYWORDS = Set.of("calldata", "memory", "payable");

    /** Reads text that {@link Signatures} has accepted. A method's components are its parameters. */
    static Parameter parse(String text) {
        int open = text.indexOf('(');
        if (open < 0) {
            return new Parameter(nameAfterType(text), List.of());
        }
        List<Parameter> components = new ArrayList<>();
        int start = open + 1;
        int depth = 0;
        for (int i = start; i < text.length(); i++) {
            char c = text.charAt(i);
            if (depth == 0 && (c == ',' || c == ')')) {
                components.add(parse(text.substring(start, i)));
                start = i + 1;
            }
            if (c == '(') {
                depth++;
            } else if (c == ')' && --depth < 0) {
                break;
            }
        }
        return new Parameter(nameAfterType("tuple" + text.substring(start)), components);
    }

    Parameter component(int index) {
        return index < components.size() ? components.get(index) : UNNAMED;
    }

    boolean namesAnyComponent() {
        return components.stream().anyMatch(component -> !component.name().isEmpty() || component.namesAnyComponent());
    }

    private static String nameAfterType(String declaration) {
        String[] words = declaration.replaceAll("\\[[^]]*]", " ").strip().split("\\s+", -1);
        String last = words[words.length - 1];
        return words.length == 1 || KEYWORDS.contains(last) ? "" : last;
    }
}
