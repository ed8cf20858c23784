package io.keystead.indexer.metadata;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Recognises PNG, JPEG, GIF and WebP by their content, whatever their server calls them. None of these can hold a
 * script or a link. Only the header is read, so no decoder ever sees a stranger's bytes here.
 */
final class RasterImage {
    /** A small file can declare a picture that would use up a phone's memory. */
    static final long MAX_PIXELS = 25_000_000;

    private RasterImage() {}

    private record Header(String mediaType, long width, long height) {}

    /** Throws {@link UnusableMetadataException} for any other content. */
    static String mediaType(byte[] content) {
        Header header;
        try {
            header = header(content);
        } catch (IndexOutOfBoundsException e) {
            throw new UnusableMetadataException("the image is cut short");
        }
        if (header.width() <= 0 || header.height() <= 0 || header.width() * header.height() > MAX_PIXELS) {
            throw new UnusableMetadataException("the image is empty, or has more than " + MAX_PIXELS + " pixels");
        }
        return header.mediaType();
    }

    private static Header header(byte[] content) {
        ByteBuffer big = ByteBuffer.wrap(content);
        ByteBuffer little = ByteBuffer.wrap(content).order(ByteOrder.LITTLE_ENDIAN);
        if (has(content, 0, "\211PNG\r\n\032\n") && has(content, 12, "IHDR")) {
            return new Header("image/png", big.getInt(16), big.getInt(20));
        }
        if (has(content, 0, "GIF87a") || has(content, 0, "GIF89a")) {
            return gif(little);
        }
        if (has(content, 0, "RIFF") && has(content, 8, "WEBP")) {
            return webp(content, little);
        }
        if (has(content, 0, "\377\330\377")) {
            return jpeg(big);
        }
        throw new UnusableMetadataException("not a PNG, JPEG, GIF or WebP image");
    }

    /** Decoders enlarge the screen to fit the first frame, so this walks past the extensions to that frame. */
    private static Header gif(ByteBuffer bytes) {
        int flags = bytes.get(10);
        int at = 13 + ((flags & 0x80) == 0 ? 0 : 6 << (flags & 7));
        while (bytes.get(at) == '!') {
            at += 2;
            while (bytes.get(at) != 0) {
                at += 1 + Byte.toUnsignedInt(bytes.get(at));
            }
            at++;
        }
        if (bytes.get(at) != ',') {
            throw new UnusableMetadataException("the GIF image has no frame");
        }
        return new Header(
                "image/gif",
                Math.max(bytes.getChar(6), bytes.getChar(at + 1) + bytes.getChar(at + 5)),
                Math.max(bytes.getChar(8), bytes.getChar(at + 3) + bytes.getChar(at + 7)));
    }

    /** RFC 9649: the extended, the lossless and the lossy format. */
    private static Header webp(byte[] content, ByteBuffer bytes) {
        String type = "image/webp";
        if (has(content, 12, "VP8X")) {
            return new Header(type, (bytes.getInt(23) >>> 8) + 1L, (bytes.getInt(26) >>> 8) + 1L);
        }
        if (has(content, 12, "VP8L")) {
            int sizes = bytes.getInt(21);
            return new Header(type, (sizes & 0x3fff) + 1L, ((sizes >> 14) & 0x3fff) + 1L);
        }
        return new Header(type, bytes.getChar(26) & 0x3fff, bytes.getChar(28) & 0x3fff);
    }

    /** Walks the segments to the first frame header. C4, C8 and CC are in the same range, and are something else. */
    private static Header jpeg(ByteBuffer bytes) {
        int at = 2;
        while (bytes.get(at) == (byte) 0xff) {
            int marker = Byte.toUnsignedInt(bytes.get(at + 1));
            if ((marker & 0xf0) == 0xc0 && marker != 0xc4 && marker != 0xc8 && marker != 0xcc) {
                return new Header("image/jpeg", bytes.getChar(at + 7), bytes.getChar(at + 5));
            }
            // These have no length. Skipping by one would hide a frame header that a decoder finds.
            if (marker <= 0x01 || (marker >= 0xd0 && marker <= 0xd9)) {
                break;
            }
            at += marker == 0xff ? 1 : 2 + bytes.getChar(at + 2);
        }
        throw new UnusableMetadataException("the JPEG image has no frame");
    }

    private static boolean has(byte[] content, int at, String text) {
        return content.length >= at + text.length() && new String(content, at, text.length(), ISO_8859_1).equals(text);
    }
}
