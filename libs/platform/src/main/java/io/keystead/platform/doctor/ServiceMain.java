package io.keystead.platform.doctor;

import io.keystead.platform.config.InvalidConfigException;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.annotations.QuarkusMain;
import java.util.List;

/** The entry point of every service. With no arguments the service runs, and with {@code doctor} it only checks its settings. */
@QuarkusMain
public final class ServiceMain {
    private static final int BAD_USAGE = 2;

    private ServiceMain() {}

    public static void main(String... words) {
        if (words.length == 0) {
            Quarkus.run();
            return;
        }
        DoctorOptions options;
        try {
            options = DoctorOptions.parse(List.of(words));
        } catch (InvalidConfigException e) {
            // A misspelt command must not start the service, which would migrate the schema.
            System.err.println(e.getMessage());
            System.exit(BAD_USAGE);
            return;
        }
        CheckMode.start(options);
    }
}
