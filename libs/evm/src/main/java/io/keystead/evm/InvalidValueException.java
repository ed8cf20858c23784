package io.keystead.evm;

import java.util.function.Supplier;

/** A caller's value that cannot be used. The message names the field and the cause, and is safe to show. */
public class InvalidValueException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    public enum Kind {
        ADDRESS,
        AMOUNT,
        OTHER
    }

    private final Kind kind;
    private final String path;
    private final String problem;

    public InvalidValueException(String problem) {
        this(Kind.OTHER, "", problem);
    }

    public InvalidValueException(Kind kind, String problem) {
        this(kind, "", problem);
    }

    public InvalidValueException(Kind kind, String path, String problem) {
        super((path.isEmpty() ? "value" : path) + " " + problem);
        this.kind = kind;
        this.path = path;
        this.problem = problem;
    }

    /** Runs a parser. If it rejects its input, {@code field} is put in front of the error's path. */
    public static <T> T within(String field, Supplier<T> parser) {
        try {
            return parser.get();
        } catch (InvalidValueException e) {
            throw e.under(field);
        }
    }

    public Kind kind() {
        return kind;
    }

    /** Such as {@code message.items[2].amount}; empty when the value stands alone. */
    public String path() {
        return path;
    }

    /** The rest of a sentence that starts with the field's name, such as "is not a hex string". */
    public String problem() {
        return problem;
    }

    public InvalidValueException under(String parentField) {
        String separator = parentField.isEmpty() || path.isEmpty() || path.startsWith("[") ? "" : ".";
        return new InvalidValueException(kind, parentField + separator + path, problem);
    }
}
