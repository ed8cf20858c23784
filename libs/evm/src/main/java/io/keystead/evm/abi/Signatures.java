package io.keystead.evm.abi;

import com.esaulpaugh.headlong.abi.ABIType;
import com.esaulpaugh.headlong.abi.Function;
import com.esaulpaugh.headlong.abi.TypeFactory;
import io.keystead.evm.InvalidValueException;
import io.keystead.evm.Text;
import java.util.regex.Pattern;

/** Function signatures and type names, as people write them. */
public final class Signatures {
    private static final int MAX_LENGTH = 2000;
    private static final int MAX_DEPTH = 16;

    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final Pattern PARAMETER_NAME =
            Pattern.compile("(?<=[\\w\\])])(?: [A-Za-z_$][\\w$]*){1,3}(?= ?[,)])");
    /** A space inside a word stays, so that "uint 8" is refused and not read as uint8. */
    private static final Pattern SPACE_BY_PUNCTUATION = Pattern.compile(" ?([(),\\[\\]]) ?");

    private static final Pattern TUPLE_KEYWORD = Pattern.compile("(?<=[(,])tuple(?=\\()");
    private static final Pattern MODIFIERS = Pattern.compile(
            "(?<=\\))(?: (?:external|public|payable|nonpayable|view|pure))*(?: ?returns ?\\(.*\\))? ?;?$");
    private static final Pattern FUNCTION = Pattern.compile("[A-Za-z_$][\\w$]* ?\\([\\w$ ,()\\[\\]]*\\)");

    private Signatures() {}

    /** Tolerates spaces, what a Solidity declaration adds (names, modifiers, results), and the aliases uint and int. */
    public static Function function(String method) {
        String signature = MODIFIERS
                .matcher(bounded(method).replaceFirst("^function ", ""))
                .replaceFirst("");
        if (!FUNCTION.matcher(signature).matches()) {
            throw new InvalidValueException("is not a function signature such as transfer(address,uint256)");
        }
        try {
            return Function.parse(compact(signature));
        } catch (IllegalArgumentException e) {
            throw new InvalidValueException(
                    "has a parameter list that cannot be read: " + Text.printable(String.valueOf(e.getMessage()), 100));
        }
    }

    /** Checks an argument's stated type against the signature's. The word "tuple" stands for any tuple. */
    static void requireSame(String stated, ABIType<?> expected) {
        String canonical = expected.getCanonicalType();
        String type = compact(bounded(stated)).replaceFirst("^tuple(?=\\()", "");
        boolean anyTuple =
                canonical.startsWith("(") && type.equals("tuple" + canonical.substring(canonical.lastIndexOf(')') + 1));
        if (!anyTuple && !isAliasOf(type, canonical)) {
            throw new InvalidValueException(
                    "is \"%s\", but the method takes %s here".formatted(Text.printable(stated, 100), canonical));
        }
    }

    private static boolean isAliasOf(String type, String canonical) {
        try {
            ABIType<?> parsed = TypeFactory.create(type);
            return parsed.getCanonicalType().equals(canonical);
        } catch (IllegalArgumentException notAType) {
            return false;
        }
    }

    private static String compact(String text) {
        String unnamed = PARAMETER_NAME.matcher(text).replaceAll("");
        return TUPLE_KEYWORD
                .matcher(SPACE_BY_PUNCTUATION.matcher(unnamed).replaceAll("$1"))
                .replaceAll("");
    }

    /** Refuses text that is too long or too deeply nested for the recursive parser, and collapses white space. */
    private static String bounded(String text) {
        if (text.length() > MAX_LENGTH) {
            throw new InvalidValueException("is longer than " + MAX_LENGTH + " characters");
        }
        int tuples = 0;
        int dimensions = 0;
        for (int i = 0; i < text.length(); i++) {
            switch (text.charAt(i)) {
                case '(' -> tuples++;
                case ')' -> tuples--;
                case '[' -> dimensions++;
                case ',' -> dimensions = 0;
                default -> {}
            }
            if (tuples + dimensions > MAX_DEPTH) {
                throw new InvalidValueException("is nested more than " + MAX_DEPTH + " levels deep");
            }
        }
        return SPACES.matcher(Text.trim(text)).replaceAll(" ");
    }
}
