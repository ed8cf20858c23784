package io.keystead.trustlist.api;

import static io.keystead.trustlist.Fixtures.DAPP;
import static io.keystead.trustlist.Fixtures.OTHER;
import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.testbed.Programs;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@QuarkusTest
@QuarkusTestResource(TrustlistResource.class)
class PageTest {
    @Inject
    TestTime time;

    @Test
    void thePageMayRunOnlyItsOwnScript() {
        Api.Reply page = Api.request("GET", "/trustlists/", "");

        assertThat(page.text()).contains("<h1>Trustlists</h1>");
        assertThat(page.headers().firstValue("Content-Security-Policy").orElseThrow())
                .contains("script-src 'self'");
    }

    @Test
    void aBrowserShowsEntriesAndPendingChangesWithLabelsAsText(@TempDir Path folder) throws Exception {
        Api api = Api.fresh();
        api.send("POST", Api.ENTRIES, Map.of("dapp", DAPP, "filter", "WethFilter", "label", "<img src=x>"))
                .ok();
        time.advance(TrustlistResource.TIMELOCK);
        api.add(OTHER, "LidoFilter");
        api.send("PUT", Api.ENTRIES + "/" + DAPP + "/update", "filter: none").ok();
        api.send("PUT", Api.LOCAL + "/timelock", "seconds: 3600").ok();

        String page = render(folder, Api.origin() + "/trustlists/#network=local&key=" + api.project() + "-access-key");

        assertThat(page)
                .contains(
                        "List 0: Default",
                        DAPP.toString(),
                        "WethFilter",
                        "Changes to Any call",
                        "Pending until",
                        "changes to 1 hour")
                .contains("&lt;img src=x&gt;");
    }

    private static String render(Path folder, String url) throws Exception {
        Optional<Path> browser = Programs.chromium();
        if (browser.isEmpty()) {
            System.err.println("SKIPPED: the trustlists page was not opened in a browser, as Chromium is not on PATH");
            Assumptions.abort("Chromium is not on PATH");
        }
        Path output = folder.resolve("page.html");
        Process process = new ProcessBuilder(
                        browser.orElseThrow().toString(),
                        "--headless",
                        "--no-sandbox",
                        "--disable-gpu",
                        "--disable-background-networking",
                        "--no-proxy-server",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                        "--user-data-dir=" + folder.resolve("profile"),
                        "--virtual-time-budget=10000",
                        "--dump-dom",
                        url)
                .redirectOutput(output.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            assertThat(process.waitFor(60, TimeUnit.SECONDS)).isTrue();
            return Files.readString(output);
        } finally {
            process.destroy();
        }
    }
}
