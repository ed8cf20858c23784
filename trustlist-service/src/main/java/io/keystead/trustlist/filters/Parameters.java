package io.keystead.trustlist.filters;

import io.keystead.trustlist.documents.Document;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** The values that {@code $name} stands for in a filter's rules. */
final class Parameters {
    private final Document given;
    private final Set<String> used = new TreeSet<>();

    Parameters(Document given) {
        this.given = given;
    }

    Document named(String name) {
        used.add(name);
        if (!given.isPresent()) {
            throw given.problem("is required, with a value for " + name);
        }
        return given.get(name);
    }

    Document resolve(Document value) {
        return value.isText() && value.text().startsWith("$")
                ? named(value.text().substring(1))
                : value;
    }

    /** The items of a list, where a parameter may stand for one item or for several. */
    List<Document> resolveAll(Document list) {
        return list.items().stream()
                .flatMap(item -> resolve(item).items().stream())
                .toList();
    }

    void requireAllUsed() {
        given.optional().ifPresent(params -> params.only(used));
    }
}
