package io.keystead.release;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.zip.Deflater;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.apache.commons.compress.compressors.gzip.GzipCompressorOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipParameters;

/** A {@code .tar.gz} with one top folder. The services share most of their jars, so a repeated jar is a hard link. */
final class Tarball implements AutoCloseable {
    private static final int READABLE = 0644;
    private static final int EXECUTABLE = 0755;

    private final TarArchiveOutputStream tar;
    private final String top;
    private final FileTime time;
    private final Map<String, String> jarsByDigest = new HashMap<>();

    Tarball(Path file, String top, Instant time) throws IOException {
        this.top = top;
        this.time = FileTime.from(time);
        var gzip = new GzipParameters();
        // Nearly all of it is jars, which are compressed already.
        gzip.setCompressionLevel(Deflater.BEST_SPEED);
        gzip.setBufferSize(1 << 16);
        tar = new TarArchiveOutputStream(
                new GzipCompressorOutputStream(Files.newOutputStream(file), gzip), UTF_8.name());
        tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
    }

    void addFile(String name, Path source) throws IOException {
        byte[] content = Files.readAllBytes(source);
        String earlier = name.endsWith(".jar") ? jarsByDigest.putIfAbsent(digest(content), name) : null;
        if (earlier == null) {
            write(new TarArchiveEntry(path(name)), Files.isExecutable(source) ? EXECUTABLE : READABLE, content);
        } else {
            var link = new TarArchiveEntry(path(name), TarConstants.LF_LINK);
            link.setLinkName(path(earlier));
            write(link, READABLE, new byte[0]);
        }
    }

    void addLines(String name, Iterable<String> lines) throws IOException {
        write(new TarArchiveEntry(path(name)), READABLE, (String.join("\n", lines) + "\n").getBytes(UTF_8));
    }

    @Override
    public void close() throws IOException {
        tar.close();
    }

    private String path(String name) {
        return top + "/" + name;
    }

    private void write(TarArchiveEntry entry, int mode, byte[] content) throws IOException {
        entry.setMode(mode);
        entry.setModTime(time);
        entry.setSize(content.length);
        tar.putArchiveEntry(entry);
        tar.write(content);
        tar.closeArchiveEntry();
    }

    private static String digest(byte[] content) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
