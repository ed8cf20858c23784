package io.keystead.signing.support;

import io.keystead.evm.crypto.Secp256k1;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Base64;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The keyring file that the service follows. */
public final class KeyringOnDisk {
    private final Path path;
    private final NavigableMap<Integer, String> keys = new TreeMap<>();

    KeyringOnDisk(Path path) {
        this.path = path;
        rotateTo(randomKey());
    }

    Path path() {
        return path;
    }

    public static String randomKey() {
        return "key: " + Base64.getEncoder().encodeToString(Secp256k1.newPrivateKey());
    }

    /** Adds a version, makes it current, and returns it. */
    public int rotateTo(String entry) {
        keys.put(keys.isEmpty() ? 1 : keys.lastKey() + 1, entry);
        write();
        return keys.lastKey();
    }

    /** The entry must give the same master key. */
    public void replaceCurrent(String entry) {
        keys.put(keys.lastKey(), entry);
        write();
    }

    public void keepOnlyCurrent() {
        keys.headMap(keys.lastKey()).clear();
        write();
    }

    private void write() {
        String entries = keys.entrySet().stream()
                .map(key -> "{version: %d, %s}".formatted(key.getKey(), key.getValue()))
                .collect(Collectors.joining(", "));
        try {
            Path next = Files.writeString(
                    path.resolveSibling("next"), "current: %d\nkeys: [%s]".formatted(keys.lastKey(), entries));
            Files.move(next, path, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
