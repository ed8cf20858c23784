package io.keystead.signing.keys;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** A SoftHSM2 token in the folder that {@code SOFTHSM2_CONF} lies in, with an AES key that cannot leave it. */
final class SoftHsm {
    private static final String PIN = "48151623";
    private static KeyringFile.Pkcs11 token;

    private SoftHsm() {}

    static synchronized KeyringFile.Pkcs11 token() throws Exception {
        Optional<String> library = Stream.of("/usr/lib", "/usr/local/lib", "/opt/homebrew/lib")
                .map(folder -> folder + "/softhsm/libsofthsm2.so")
                .filter(path -> Files.exists(Path.of(path)))
                .findFirst();
        if (library.isEmpty()) {
            System.err.println("SKIPPED: the HSM tests need SoftHSM2 (apt-get install softhsm2)");
            Assumptions.abort("SoftHSM2 is not installed");
        }
        if (token == null) {
            token = create(library.get());
        }
        return token;
    }

    private static KeyringFile.Pkcs11 create(String library) throws Exception {
        Path config = Path.of(System.getenv("SOFTHSM2_CONF"));
        Path folder = Files.createTempDirectory(config.getParent(), "softhsm");
        Files.writeString(config, "directories.tokendir = " + folder + "\n");
        String output =
                run("softhsm2-util", "--init-token", "--free", "--label", "keystead", "--pin", PIN, "--so-pin", PIN);
        long slot = Long.parseLong(output.strip().replaceAll("(?s).*\\D", ""));
        Path provider = Files.writeString(folder.resolveSibling("pkcs11.cfg"), """
                name=hsm
                library=%s
                slot=%d
                attributes(generate, CKO_SECRET_KEY, *) = { CKA_SENSITIVE = true CKA_EXTRACTABLE = false }
                """.formatted(library, slot));
        run(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString(),
                "-genseckey",
                "-alias",
                "master",
                "-keyalg",
                "AES",
                "-keysize",
                "256",
                "-keystore",
                "NONE",
                "-storetype",
                "PKCS11",
                "-storepass",
                PIN,
                "-addprovider",
                "SunPKCS11",
                "-providerarg",
                provider.toString());
        return new KeyringFile.Pkcs11(
                library,
                slot,
                Files.writeString(folder.resolveSibling("pin"), PIN + "\n").toString(),
                "master");
    }

    private static String run(String... command) throws Exception {
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }
}
