package io.keystead.evm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;

/** Handling of text that comes from users, nodes and contracts. */
public final class Text {
    private static final int REPLACEMENT = 0xFFFD;
    private static final int BYTE_ORDER_MARK = 0xFEFF;

    private Text() {}

    /** UTF-8 as JavaScript encodes it: half a surrogate pair becomes U+FFFD, where the JDK would write "?". */
    public static byte[] utf8(String text) {
        StringBuilder whole = new StringBuilder(text.length());
        text.codePoints()
                .forEach(c -> whole.appendCodePoint(Character.getType(c) == Character.SURROGATE ? REPLACEMENT : c));
        return whole.toString().getBytes(UTF_8);
    }

    /** One line of at most {@code limit} characters, with no control, direction or other invisible characters. */
    public static String printable(String text, int limit) {
        StringBuilder line = new StringBuilder();
        text.codePoints()
                .map(c -> Character.isWhitespace(c) ? ' ' : c)
                .filter(Text::isVisible)
                .limit(limit + 1L)
                .forEach(line::appendCodePoint);
        if (line.codePointCount(0, line.length()) > limit) {
            line.setLength(line.offsetByCodePoints(0, limit - 1));
            line.append('…');
        }
        return line.toString().strip();
    }

    /** Removes what copy and paste leaves around a value: white space, no-break spaces and byte order marks. */
    public static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isPadding(text.charAt(start))) {
            start++;
        }
        while (end > start && isPadding(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    static boolean hasHexPrefix(String text) {
        return text.startsWith("0x") || text.startsWith("0X");
    }

    public static boolean isHex(String digits) {
        for (int i = 0; i < digits.length(); i++) {
            if (!HexFormat.isHexDigit(digits.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    private static boolean isPadding(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == BYTE_ORDER_MARK;
    }

    private static boolean isVisible(int c) {
        int type = Character.getType(c);
        return type != Character.CONTROL && type != Character.FORMAT && type != Character.SURROGATE;
    }
}
