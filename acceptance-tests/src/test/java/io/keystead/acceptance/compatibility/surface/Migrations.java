package io.keystead.acceptance.compatibility.surface;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Set;
import java.util.TreeSet;

/** Each migration with its hash. A database that has run one refuses to start with another text under that name. */
final class Migrations {
    private Migrations() {}

    static Set<String> today() throws IOException, NoSuchAlgorithmException {
        var lines = new TreeSet<String>();
        for (String module : SourceFiles.SERVER_MODULES) {
            lines.addAll(in(module, SourceFiles.at(module + "/src/main/resources/db")));
        }
        return lines;
    }

    static Set<String> in(String module, Path folder) throws IOException, NoSuchAlgorithmException {
        var lines = new TreeSet<String>();
        for (Path file : SourceFiles.under(folder, ".sql")) {
            byte[] text = String.join("\n", Files.readAllLines(file)).getBytes(UTF_8);
            lines.add(module + " " + file.getFileName() + " "
                    + HexFormat.of()
                            .formatHex(MessageDigest.getInstance("SHA-256").digest(text)));
        }
        return lines;
    }
}
