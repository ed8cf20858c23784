package io.keystead.acceptance.compatibility.surface;

import io.keystead.acceptance.dsl.Command;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The browser SDK's exports, its messages to the wallet's pop-up, and what both keep in the browser. */
final class SdkApi {
    private SdkApi() {}

    static Set<String> of(Path sdk) {
        String script = Path.of("src/test/node/sdk-api.ts").toAbsolutePath().toString();
        return Command.run("sdk-api", Map.of(), List.of("node", "--import", "tsx", script, sdk.toString()))
                .lines()
                .collect(Collectors.toSet());
    }
}
