package io.keystead.testbed;

import java.io.IOException;
import java.io.OutputStream;

/**
 * Ends a process if this JVM dies first, even by SIGKILL, when no shutdown hook runs. A shell waits on a pipe from
 * this JVM: a line releases it, while the end of the pipe makes it send the signal.
 */
final class OrphanGuard implements AutoCloseable {
    private static final String SCRIPT = "trap '' INT HUP TERM; read released || kill -s \"$0\" \"$1\"";

    private final Process shell;

    OrphanGuard(long pid, String signal) throws IOException {
        shell = new ProcessBuilder("/bin/sh", "-c", SCRIPT, signal, Long.toString(pid))
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
    }

    @Override
    public synchronized void close() {
        if (!shell.isAlive()) {
            return;
        }
        try (OutputStream pipe = shell.getOutputStream()) {
            pipe.write('\n');
        } catch (IOException alreadyGone) {
            shell.destroyForcibly();
        }
        shell.onExit().join();
    }
}
