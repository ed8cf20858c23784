package io.keystead.devstack.doctor;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.keystead.devstack.Service;
import io.keystead.devstack.dev.DevApi;
import io.keystead.devstack.dev.StackInfo;
import io.keystead.devstack.errors.StackException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The local stack's services. Their environments hold node URLs that the stack keeps in no file, so they are read from Linux. */
public final class RunningStack {
    private final StackInfo info;

    public RunningStack(String url) {
        var stack = new DevApi(url);
        if (stack.state() != DevApi.State.READY) {
            throw new StackException(
                    "No local stack is ready at " + url + ". For a deployment, give --secrets, --env or --config.");
        }
        info = stack.info();
    }

    public Map<String, String> environment(Service service) {
        long pid = Objects.requireNonNull(info.services().get(service.module())).pid();
        try {
            return Pattern.compile("\0")
                    .splitAsStream(new String(Files.readAllBytes(Path.of("/proc/" + pid + "/environ")), UTF_8))
                    .map(variable -> variable.split("=", 2))
                    .filter(parts -> parts.length == 2)
                    .collect(Collectors.toMap(parts -> parts[0], parts -> parts[1], (first, second) -> first));
        } catch (IOException e) {
            throw new StackException(
                    "The settings of the stack's " + service.module()
                            + " cannot be read. It must be running, on Linux, and as this user.",
                    e);
        }
    }
}
