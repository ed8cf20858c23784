package io.keystead.indexer.metadata;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Locale;

/** Reads data: URIs (RFC 2397) as contracts write them, which is with all, some or none of the escapes. */
final class DataUris {
    private static final int ESCAPE_LENGTH = "%20".length();

    private DataUris() {}

    static boolean isDataUri(String uri) {
        return uri.regionMatches(true, 0, "data:", 0, "data:".length());
    }

    /** The content of a URI that holds binary data, which is always in base64. */
    static byte[] bytes(String uri) {
        return fromBase64(unescape(uri.substring(uri.indexOf(',') + 1)));
    }

    static String text(String uri) {
        int comma = uri.indexOf(',');
        String payload = uri.substring(comma + 1);
        String unescaped = unescape(payload);
        String type = uri.substring(0, Math.max(0, comma)).replace(" ", "").toLowerCase(Locale.ROOT);
        if (type.endsWith(";base64")) {
            return new String(fromBase64(unescaped), UTF_8);
        }
        // In JSON that was written with no escapes, a %22 within a link must not end the string.
        return MetadataDocuments.isDocument(unescaped) || !MetadataDocuments.isDocument(payload) ? unescaped : payload;
    }

    private static byte[] fromBase64(String text) {
        try {
            return Base64.getMimeDecoder().decode(text.replace('-', '+').replace('_', '/'));
        } catch (IllegalArgumentException e) {
            throw new UnusableMetadataException("the data: URI is not base64");
        }
    }

    /** A plus stands for itself, and so does a percent sign that does not begin an escape of UTF-8. */
    private static String unescape(String text) {
        StringBuilder plain = new StringBuilder(text.length());
        int at = 0;
        while (at < text.length()) {
            int start = at;
            while (isEscape(text, at)) {
                at += ESCAPE_LENGTH;
            }
            if (at == start) {
                plain.append(text.charAt(at++));
            } else {
                plain.append(decode(text.substring(start, at)));
            }
        }
        return plain.toString();
    }

    private static CharSequence decode(String escapes) {
        ByteBuffer bytes = ByteBuffer.wrap(HexFormat.of().withPrefix("%").parseHex(escapes));
        CharBuffer decoded = CharBuffer.allocate(escapes.length());
        CharsetDecoder decoder = UTF_8.newDecoder();
        while (decoder.decode(bytes, decoded, true).isError()) {
            int at = bytes.position() * ESCAPE_LENGTH;
            decoded.put(escapes, at, at + ESCAPE_LENGTH);
            bytes.get();
        }
        return decoded.flip();
    }

    private static boolean isEscape(String text, int at) {
        return at + ESCAPE_LENGTH <= text.length()
                && text.charAt(at) == '%'
                && HexFormat.isHexDigit(text.charAt(at + 1))
                && HexFormat.isHexDigit(text.charAt(at + 2));
    }
}
