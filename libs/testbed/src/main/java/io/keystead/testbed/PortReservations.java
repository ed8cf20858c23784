package io.keystead.testbed;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.Map;

/**
 * Keeps processes that run side by side from choosing the same port before either has bound it. A process locks one
 * byte of a shared file for each port that it hands out, and its locks end with it.
 */
final class PortReservations {
    private static final FileChannel SHARED = open();
    private static final Map<Integer, FileLock> HELD = new HashMap<>();

    private PortReservations() {}

    /** Answers false if another process, or another class loader of this one, has reserved the port. */
    static synchronized boolean reserve(int port) {
        try {
            FileLock lock = HELD.containsKey(port) ? HELD.get(port) : SHARED.tryLock(port, 1, false);
            if (lock != null) {
                HELD.put(port, lock);
            }
            return lock != null;
        } catch (OverlappingFileLockException heldByAnotherLoader) {
            return false;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static FileChannel open() {
        Path file = Path.of(System.getProperty("java.io.tmpdir"), "keystead-ports-" + System.getProperty("user.name"));
        try {
            return FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
