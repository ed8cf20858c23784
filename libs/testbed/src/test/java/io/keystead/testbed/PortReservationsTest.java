package io.keystead.testbed;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class PortReservationsTest {
    /** The other process. Its exit status is 0 if it could reserve the port, and 3 if not. */
    public static void main(String[] arguments) {
        System.exit(PortReservations.reserve(Integer.parseInt(arguments[0])) ? 0 : 3);
    }

    @Test
    void aPortThatWasHandedOutAndIsNotBoundYetGoesToNoOtherProcess() throws Exception {
        int chosen = Loopback.freePort();
        int neverHandedOut = 19_999;

        assertThat(reserveInAnotherProcess(chosen)).isEqualTo(3);
        assertThat(reserveInAnotherProcess(neverHandedOut)).isZero();
    }

    private static int reserveInAnotherProcess(int port) throws IOException, InterruptedException {
        return new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Djava.io.tmpdir=" + System.getProperty("java.io.tmpdir"),
                        "-cp",
                        System.getProperty("java.class.path"),
                        PortReservationsTest.class.getName(),
                        Integer.toString(port))
                .start()
                .waitFor();
    }
}
