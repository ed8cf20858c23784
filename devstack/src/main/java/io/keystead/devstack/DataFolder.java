package io.keystead.devstack;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.keystead.devstack.errors.StackException;
import io.keystead.testbed.Loopback;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** The folder that a stack keeps its data in. One stack holds it at a time, by a lock that dies with its process. */
final class DataFolder implements AutoCloseable {
    private static final String MEMORY = "stack.properties";
    private static final SecureRandom RANDOM = new SecureRandom();

    // Closing any channel to a file drops all of this process's locks on it, so a second one is never opened.
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path path;
    private final FileChannel lock;
    private final Properties memory = new Properties();

    private DataFolder(Path path, FileChannel lock) {
        this.path = path;
        this.lock = lock;
    }

    static DataFolder open(Path folder) {
        try {
            Path path = Files.createDirectories(folder).toRealPath();
            var opened = new DataFolder(path, lock(path));
            if (Files.exists(path.resolve(MEMORY))) {
                opened.memory.load(new StringReader(Files.readString(path.resolve(MEMORY))));
            }
            return opened;
        } catch (IOException e) {
            throw new StackException(
                    "%s cannot be the data folder (%s). Choose another with --data."
                            .formatted(folder, e.getClass().getSimpleName()),
                    e);
        }
    }

    static String randomSecret() {
        byte[] secret = new byte[32];
        RANDOM.nextBytes(secret);
        return Base64.getEncoder().encodeToString(secret);
    }

    Path path() {
        return path;
    }

    Path log(String name) {
        return path.resolve("logs").resolve(name + ".log");
    }

    /** The value from the last run if it is still usable, or else a fresh one, which is remembered. */
    synchronized String remembered(String name, Predicate<String> usable, Supplier<String> fresh) {
        String kept = memory.getProperty(name);
        if (kept != null && usable.test(kept)) {
            return kept;
        }
        String value = fresh.get();
        memory.setProperty(name, value);
        var text = new StringWriter();
        try {
            memory.store(text, "What the local stack keeps across restarts");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        write(MEMORY, text.toString());
        return value;
    }

    String secret(String name) {
        return remembered("secret." + name, kept -> true, DataFolder::randomSecret);
    }

    /** The same port as last time if it is free, so that other tools' settings stay right. */
    int port(String name, IntConsumer onTaken) {
        Predicate<String> free = kept -> {
            boolean usable = Loopback.isFree(Integer.parseInt(kept));
            if (!usable) {
                onTaken.accept(Integer.parseInt(kept));
            }
            return usable;
        };
        return Integer.parseInt(remembered("port." + name, free, () -> Integer.toString(Loopback.freePort())));
    }

    int port(String name) {
        return port(name, taken -> {});
    }

    /** Replaces a file in one step. Only its owner can read it. */
    Path write(String name, String content) {
        try {
            Path draft = Files.createTempFile(path, name, ".tmp");
            Files.writeString(draft, content, StandardOpenOption.WRITE, StandardOpenOption.SYNC);
            return Files.move(draft, path.resolve(name), StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() throws IOException {
        lock.close();
        HELD.remove(path);
    }

    private static FileChannel lock(Path path) throws IOException {
        if (!HELD.add(path)) {
            throw inUse(path, Long.toString(ProcessHandle.current().pid()));
        }
        try {
            Path file = path.resolve("lock");
            FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (channel.tryLock() == null) {
                channel.close();
                throw inUse(path, Files.readString(file));
            }
            channel.truncate(0)
                    .write(UTF_8.encode(Long.toString(ProcessHandle.current().pid())));
            return channel;
        } catch (IOException | RuntimeException e) {
            HELD.remove(path);
            throw e;
        }
    }

    private static StackException inUse(Path path, String pid) {
        return new StackException(
                "The data folder %s is in use by another stack (process %s). Stop it, or choose another folder with --data."
                        .formatted(path, pid));
    }
}
