package io.keystead.release.production;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.keystead.release.support.Tools;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;

/** A built image, unpacked by umoci. {@code process} is what a container runtime would be told to start. */
record OciImage(Path rootfs, JsonNode process) {
    /**
     * Only root can become another user. For anyone else, a user namespace shows the image's user to the service, and
     * the service owns the image's files.
     */
    static final boolean BECOMES_THE_USER = System.getProperty("user.name").equals("root");

    /** What a container runtime adds to an image, besides {@code /dev}. */
    private static final List<String> FROM_THE_HOST = List.of("/proc", "/sys", "/etc/hosts", "/etc/resolv.conf");

    static OciImage unpack(String reference, Path bundle) throws IOException {
        Tools.run(Tools.require("umoci"), "unpack", "--rootless=" + !BECOMES_THE_USER, "--image", reference, bundle)
                .succeeded();
        open(bundle, "rwxr-xr-x");
        Path rootfs = bundle.resolve("rootfs");
        for (String name : FROM_THE_HOST) {
            Path mountPoint = Path.of(rootfs + name);
            if (!Files.exists(mountPoint)) {
                Files.createFile(mountPoint);
            }
        }
        JsonNode config =
                new ObjectMapper().readTree(bundle.resolve("config.json").toFile());
        return new OciImage(rootfs, config.path("process"));
    }

    /** Runs the entry point with the image's user and environment. It can write only {@code tmp}, and read {@code visible}, which must be under {@code /tmp}. */
    ProcessBuilder command(Path tmp, Path visible) {
        String user = process.at("/user/uid").asText();
        String group = process.at("/user/gid").asText();
        open(visible, "rwxr-xr-x");
        open(tmp, "rwxrwxrwx");

        var words = new ArrayList<String>();
        if (BECOMES_THE_USER) {
            words.addAll(List.of(Tools.require("setpriv").toString(), "--clear-groups"));
            words.addAll(List.of("--reuid", user, "--regid", group));
        }
        words.addAll(List.of(Tools.require("bwrap").toString(), "--unshare-user", "--die-with-parent"));
        words.addAll(List.of("--uid", user, "--gid", group, "--ro-bind", rootfs.toString(), "/"));
        FROM_THE_HOST.forEach(name -> words.addAll(List.of("--ro-bind", name, name)));
        words.addAll(List.of("--dev", "/dev", "--bind", tmp.toString(), "/tmp"));
        words.addAll(List.of("--ro-bind", visible.toString(), visible.toString()));
        words.addAll(List.of("--chdir", process.path("cwd").asText()));
        process.path("args").forEach(word -> words.add(word.asText()));

        var command = new ProcessBuilder(words);
        command.environment().clear();
        for (JsonNode variable : process.path("env")) {
            String[] parts = variable.asText().split("=", 2);
            command.environment().put(parts[0], parts[1]);
        }
        return command;
    }

    private static void open(Path folder, String permissions) {
        try {
            Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString(permissions));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
