package io.keystead.testbed;

import java.nio.file.Path;
import java.time.Duration;

/** Makes certificates for a test's own TLS server, with the JDK's keytool. */
public final class SelfSigned {
    public static final String PASSWORD = "for-tests";

    private SelfSigned() {}

    /** The path of a new PKCS #12 file in the folder, with a key and its certificate for these host names. */
    public static String keystore(Path folder, String... hosts) {
        String store = folder.resolve("server.p12").toString();
        var command = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString(),
                "-genkeypair",
                "-keyalg",
                "EC",
                "-dname",
                "CN=test",
                "-ext",
                "san=dns:" + String.join(",dns:", hosts),
                "-keystore",
                store,
                "-storepass",
                PASSWORD);
        try (var keytool = new ChildProcess("keytool", command, folder.resolve("keytool.log"))) {
            if (keytool.awaitExit(Duration.ofMinutes(2)) != 0) {
                throw new IllegalStateException("keytool failed: " + keytool.output());
            }
        }
        return store;
    }
}
