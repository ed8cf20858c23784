package io.keystead.trustlist.documents;

import io.keystead.platform.errors.Reason;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/** Decodes a file in any encoding that YAML allows, by its byte order mark or the zero bytes of its first character. */
final class TextFiles {
    private static final char BYTE_ORDER_MARK = 0xFEFF;
    private static final char DOS_END_OF_FILE = 0x1A;

    private TextFiles() {}

    static String decode(byte[] file) {
        CharBuffer text = CharBuffer.allocate(file.length);
        CoderResult result = charsetOf(file).newDecoder().decode(ByteBuffer.wrap(file), text, true);
        String decoded = text.flip().toString();
        if (result.isError()) {
            throw Document.refusal(
                    Reason.INVALID_REQUEST,
                    lineAt(decoded, decoded.length()),
                    "not UTF-8 text. Save the file as UTF-8.");
        }
        int start = !decoded.isEmpty() && decoded.charAt(0) == BYTE_ORDER_MARK ? 1 : 0;
        int end = decoded.length() - (decoded.endsWith(String.valueOf(DOS_END_OF_FILE)) ? 1 : 0);
        for (int i = start; i < end; i++) {
            char c = decoded.charAt(i);
            if (Character.isISOControl(c) && c != '\n' && c != '\r' && c != '\t') {
                throw Document.refusal(Reason.INVALID_REQUEST, lineAt(decoded, i), "holds a control character");
            }
        }
        return decoded.substring(start, end).replaceAll("\r\n?", "\n").replaceAll("(?md)(?<![ \t])[ \t]++$", "");
    }

    private static Charset charsetOf(byte[] file) {
        String start = HexFormat.of().formatHex(file, 0, Math.min(4, file.length));
        if (start.matches("0000feff|000000..")) {
            return Charset.forName("UTF-32BE");
        }
        if (start.matches("fffe0000|..000000")) {
            return Charset.forName("UTF-32LE");
        }
        if (start.matches("feff.*|00...*")) {
            return StandardCharsets.UTF_16BE;
        }
        return start.matches("fffe.*|..00.*") ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_8;
    }

    private static int lineAt(String text, int position) {
        return (text.substring(0, position) + ".").split("\r\n?|\n").length;
    }
}
