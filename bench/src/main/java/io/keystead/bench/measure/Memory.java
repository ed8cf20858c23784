package io.keystead.bench.measure;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.keystead.devstack.dev.StackInfo;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The services' memory, as Linux reports it. */
public final class Memory {
    private static final Pattern HISTOGRAM_TOTAL = Pattern.compile("(?m)^Total +\\d+ +(\\d+)");

    private Memory() {}

    /** The most that each service has had resident since it started, if it still runs. */
    public static String peaks(StackInfo stack) {
        return stack.services().entrySet().stream()
                .filter(service -> ProcessHandle.of(service.getValue().pid()).isPresent())
                .map(service ->
                        service.getKey() + " " + status(service.getValue().pid(), "VmHWM"))
                .collect(Collectors.joining(", "));
    }

    /** A JVM's heap after a full collection, which its class histogram forces, and what it has resident. */
    public static String live(long pid) {
        String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
        try {
            Process histogram = new ProcessBuilder(jcmd, Long.toString(pid), "GC.class_histogram")
                    .redirectErrorStream(true)
                    .start();
            Matcher total = HISTOGRAM_TOTAL.matcher(
                    new String(histogram.getInputStream().readAllBytes(), UTF_8));
            String heap = total.find() ? "%.1f MiB".formatted(Long.parseLong(total.group(1)) / 1048576.0) : "unknown";
            return "live heap " + heap + ", resident " + status(pid, "VmRSS");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String status(long pid, String field) {
        try {
            return Files.readAllLines(Path.of("/proc/" + pid + "/status")).stream()
                    .filter(line -> line.startsWith(field))
                    .map(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024 + " MiB")
                    .findFirst()
                    .orElseThrow();
        } catch (IOException notLinux) {
            return "unknown";
        }
    }
}
