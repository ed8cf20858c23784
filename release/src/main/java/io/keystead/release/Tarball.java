package io.keystead.release;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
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
    private final Map<String, String> digestsByName = new TreeMap<>();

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
        String digest = note(name, content);
        String earlier = name.endsWith(".jar") ? jarsByDigest.putIfAbsent(digest, name) : null;
        if (earlier == null) {
            write(new TarArchiveEntry(path(name)), Files.isExecutable(source) ? EXECUTABLE : READABLE, content);
        } else {
            var link = new TarArchiveEntry(path(name), TarConstants.LF_LINK);
            link.setLinkName(path(earlier));
            write(link, READABLE, new byte[0]);
        }
    }

    /** Never a link, so it can be unpacked without the rest of the archive. */
    void addBytes(String name, byte[] content) throws IOException {
        note(name, content);
        write(new TarArchiveEntry(path(name)), READABLE, content);
    }

    void addLines(String name, Iterable<String> lines) throws IOException {
        addBytes(name, (String.join("\n", lines) + "\n").getBytes(UTF_8));
    }

    /** The hash of a file that has been added. */
    String sha256(String name) {
        return Objects.requireNonNull(digestsByName.get(name), () -> "The archive has no " + name);
    }

    /** A line for each file so far, as {@code sha256sum} prints it. */
    List<String> checksums() {
        return digestsByName.entrySet().stream()
                .map(file -> file.getValue() + "  " + file.getKey())
                .toList();
    }

    @Override
    public void close() throws IOException {
        tar.close();
    }

    private String note(String name, byte[] content) {
        String digest = Digests.sha256(content);
        if (digestsByName.put(name, digest) != null) {
            throw new IllegalStateException("The archive has two files named " + name);
        }
        return digest;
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
}
