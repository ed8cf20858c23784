package io.keystead.indexer.metadata;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RasterImageTest {
    @ParameterizedTest
    @ValueSource(strings = {"png", "jpeg", "gif"})
    void aPictureIsKnownByItsContentUpToALimitOfPixels(String format) throws IOException {
        assertThat(RasterImage.mediaType(picture(format, 300, 2))).isEqualTo("image/" + format);
        assertThatThrownBy(() -> RasterImage.mediaType(picture(format, 5001, 5000)))
                .hasMessageContaining("more than 25000000 pixels");
    }

    /** One pixel in the lossy, the lossless and the extended format, and where each has its size. */
    @ParameterizedTest
    @CsvSource({
        "UklGRiIAAABXRUJQVlA4IBYAAAAwAQCdASoBAAEADsD+JaQAA3AAAAAA, 26",
        "UklGRhoAAABXRUJQVlA4TA0AAAAvAAAAEAcQERGIiP4HAA==, 21",
        "UklGRkoAAABXRUJQVlA4WAoAAAAQAAAAAAAAAAAAQUxQSAwAAAARBxAR/Q9ERP8DAABWUDggGAAAABQBAJ0BKgEAAQAAAP4AAA3AAP7mtQAAAA==, 25"
    })
    void soIsEachKindOfWebp(String base64, int sizeAt) {
        byte[] content = Base64.getDecoder().decode(base64);
        assertThat(RasterImage.mediaType(content)).isEqualTo("image/webp");

        ByteBuffer.wrap(content).putInt(sizeAt, -1);
        assertThatThrownBy(() -> RasterImage.mediaType(content)).hasMessageContaining("pixels");
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpeg", "gif"})
    void aDamagedFileIsRefusedOrKeepsItsType(String format) throws IOException {
        byte[] whole = picture(format, 8, 8);
        var random = new Random(1);
        for (int run = 0; run < 2000; run++) {
            byte[] damaged = Arrays.copyOf(whole, 1 + random.nextInt(whole.length));
            damaged[random.nextInt(damaged.length)] = (byte) random.nextInt();

            Throwable failure = catchThrowable(
                    () -> assertThat(RasterImage.mediaType(damaged)).isEqualTo("image/" + format));
            if (failure != null) {
                assertThat(failure).isInstanceOf(UnusableMetadataException.class);
            }
        }
    }

    @Test
    void aGifIsAsLargeAsItsFirstFrame() throws IOException {
        byte[] content = picture("gif", 5001, 5000);
        ByteBuffer.wrap(content).order(ByteOrder.LITTLE_ENDIAN).putChar(6, (char) 1);

        assertThatThrownBy(() -> RasterImage.mediaType(content)).hasMessageContaining("pixels");
    }

    /** A decoder skips the restart marker and two stray bytes, and takes the first frame header, which is huge. */
    @Test
    void aJpegCannotHideItsFrameBehindAMarkerThatHasNoLength() {
        byte[] content = HexFormat.of()
                .parseHex("ffd8" + "ffd0000f" + "ffc0000b08f000f00001011100" + "ffc0000b080001000101011100");

        assertThatThrownBy(() -> RasterImage.mediaType(content)).hasMessageContaining("no frame");
    }

    static byte[] picture(String format, int width, int height) throws IOException {
        var bytes = new ByteArrayOutputStream();
        assertThat(ImageIO.write(new BufferedImage(width, height, BufferedImage.TYPE_BYTE_GRAY), format, bytes))
                .isTrue();
        return bytes.toByteArray();
    }
}
