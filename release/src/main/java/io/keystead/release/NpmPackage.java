package io.keystead.release;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** What a {@code package.json} says of its package. The licence is an SPDX expression. */
@JsonIgnoreProperties(ignoreUnknown = true)
record NpmPackage(String name, String version, @Nullable String license) {
    private static final ObjectMapper JSON = new ObjectMapper();

    static NpmPackage in(Path folder) throws IOException {
        return JSON.readValue(folder.resolve("package.json").toFile(), NpmPackage.class);
    }

    /** The packages that {@code sdk/build.mjs} has bundled into the pages of a jar. */
    static List<NpmPackage> bundledIn(Path jar) throws IOException {
        var found = new ArrayList<NpmPackage>();
        try (var zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (entry.getName().endsWith("/npm-packages.json")) {
                    found.addAll(List.of(JSON.readValue(zip.getInputStream(entry), NpmPackage[].class)));
                }
            }
        }
        return found;
    }

    String packageUrl() {
        return "pkg:npm/" + name.replace("@", "%40") + "@" + version;
    }
}
