package io.keystead.platform.doctor;

import java.util.List;
import org.eclipse.microprofile.config.ConfigProvider;

/** What this service needs of a deployment, as the {@code keystead.needs} lists of its {@code application.properties} say. */
final class Needs {
    private Needs() {}

    static List<String> of(String kind) {
        return ConfigProvider.getConfig()
                .getOptionalValues("keystead.needs." + kind, String.class)
                .orElse(List.of());
    }
}
