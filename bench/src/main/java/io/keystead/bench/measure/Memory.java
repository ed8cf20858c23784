package io.keystead.bench.measure;

import io.keystead.devstack.dev.StackInfo;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;

/** The services' memory, as Linux reports it. */
public final class Memory {
    private Memory() {}

    /** The most that each service has had resident since it started, if it still runs. */
    public static String peaks(StackInfo stack) {
        return stack.services().entrySet().stream()
                .filter(service -> ProcessHandle.of(service.getValue().pid()).isPresent())
                .map(service -> service.getKey() + " " + peak(service.getValue().pid()))
                .collect(Collectors.joining(", "));
    }

    private static String peak(long pid) {
        try {
            return Files.readAllLines(Path.of("/proc/" + pid + "/status")).stream()
                    .filter(line -> line.startsWith("VmHWM"))
                    .map(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024 + " MiB")
                    .findFirst()
                    .orElseThrow();
        } catch (IOException notLinux) {
            return "unknown";
        }
    }
}
