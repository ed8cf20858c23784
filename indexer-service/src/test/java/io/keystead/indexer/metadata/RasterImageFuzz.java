package io.keystead.indexer.metadata;

import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.testbed.Jazzer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Base64;
import java.util.Iterator;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.junit.jupiter.api.Test;

public class RasterImageFuzz {
    @Test
    void theJdksDecodersFindNoMorePixelsThanTheLimitInWhatIsAccepted() throws IOException {
        Jazzer.fuzzBytes(
                getClass(),
                Stream.of(
                        RasterImageTest.picture("png", 8, 8),
                        RasterImageTest.picture("gif", 8, 8),
                        RasterImageTest.picture("jpeg", 8, 8),
                        Base64.getDecoder().decode("UklGRhoAAABXRUJQVlA4TA0AAAAvAAAAEAcQERGIiP4HAA==")));
    }

    public static void fuzzerTestOneInput(byte[] input) {
        String type;
        try {
            type = RasterImage.mediaType(input);
        } catch (UnusableMetadataException refused) {
            return;
        }
        assertThat(type).isIn("image/png", "image/jpeg", "image/gif", "image/webp");
        // The JDK has no decoder for WebP.
        for (Iterator<ImageReader> readers = ImageIO.getImageReadersByMIMEType(type); readers.hasNext(); ) {
            assertThat(pixels(readers.next(), input)).isLessThanOrEqualTo(RasterImage.MAX_PIXELS);
        }
    }

    /** Of the first picture, by its header alone. Zero if the decoder refuses that. */
    private static long pixels(ImageReader reader, byte[] input) {
        try (var stream = new MemoryCacheImageInputStream(new ByteArrayInputStream(input))) {
            reader.setInput(stream, true, true);
            return (long) reader.getWidth(0) * reader.getHeight(0);
        } catch (IOException | RuntimeException refused) {
            return 0;
        } finally {
            reader.dispose();
        }
    }
}
