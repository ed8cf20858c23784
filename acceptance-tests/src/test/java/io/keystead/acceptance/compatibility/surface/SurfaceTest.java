package io.keystead.acceptance.compatibility.surface;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The comparison with a release can fail: each kind of break is made here on purpose, beside a change that is none. */
public class SurfaceTest {
    private static final String SIGN_MESSAGE = "/paths/~1rpc~1Wallet~1SignMessage/post";
    private static final String REQUEST = SIGN_MESSAGE + "/requestBody/content/application~1json/schema";

    public interface Before {
        String sign(String message);

        List<String> names();
    }

    public interface After {
        String sign(String message);

        List<Integer> names();

        void close();

        default void flush() {}
    }

    record OldSettings(String url, int port, @Nullable String name) {}

    record NewSettings(String url, String name, @Nullable String label) {}

    @Test
    void aJavaMethodThatChangesOrMustNowBeImplemented() {
        Set<String> after = JavaApi.of(After.class).stream()
                .map(line -> line.replace("$After", "$Before"))
                .collect(Collectors.toSet());
        String name = Before.class.getName();

        assertThat(Surface.breaks(JavaApi.of(Before.class), after))
                .containsExactly(
                        "Gone or changed: " + name + " has List<String> names()",
                        "Newly required: " + name + " requires List<Integer> names()",
                        "Newly required: " + name + " requires void close()");
    }

    @Test
    void aRouteOrFieldThatGoesOrBecomesRequired() throws IOException {
        assertThat(routeBreaks(file -> file.withObject("/paths").remove("/rpc/Wallet/SignMessage")))
                .contains("Gone or changed: POST /rpc/Wallet/SignMessage");
        assertThat(routeBreaks(file -> file.withObject(REQUEST + "/properties").remove("message")))
                .containsExactly("Gone or changed: POST /rpc/Wallet/SignMessage request.message: string");
        assertThat(routeBreaks(file -> file.withArray(REQUEST + "/required").add("reason")))
                .containsExactly("Newly required: POST /rpc/Wallet/SignMessage request requires reason");
        assertThat(routeBreaks(
                        file -> file.withObject(REQUEST + "/properties/reason").put("type", "string")))
                .isEmpty();
    }

    @Test
    void anEventThatMovesToAnotherTopic() throws IOException {
        JsonNode file = Descriptions.read("docs/reference/asyncapi.yaml");
        Set<String> released = Descriptions.events(file);
        file.get("channels").forEach(channel -> {
            if (channel.get("address").asText().equals("keystead.wallets")) {
                ((ObjectNode) channel).put("address", "keystead.accounts");
            }
        });

        assertThat(Surface.breaks(released, Descriptions.events(file)))
                .contains("Gone or changed: keystead.wallets io.keystead.wallet.created");
    }

    @Test
    void aSettingThatGoesOrBecomesRequired() throws ReflectiveOperationException {
        assertThat(Surface.breaks(YamlSettings.of(OldSettings.class), YamlSettings.of(NewSettings.class)))
                .containsExactly("Gone or changed: settings.port: int", "Newly required: settings requires name");
    }

    @Test
    void aVariableOrFlagThatIsStillDocumentedButNoLongerRead() {
        String manual = "| `KEYSTEAD_OTLP_ENDPOINT`, `_RATIO` | all | Traces |";
        assertThat(Surface.breaks(
                        ProcessSettings.variables(manual, "\"keystead.otlp.endpoint\" ${keystead.otlp.ratio:0.1}"),
                        ProcessSettings.variables(manual, "\"keystead.otlp.endpoint\"")))
                .containsExactly("Gone or changed: KEYSTEAD_OTLP_RATIO");
        String usage = "  --port PORT\n  --data FOLDER";
        assertThat(Surface.breaks(
                        ProcessSettings.flags("up", usage, "\"--port\", \"--data\""),
                        ProcessSettings.flags("up", usage, "\"--port\", \"--folder\"")))
                .containsExactly("Gone or changed: keystead up --data");
    }

    @Test
    void aMigrationThatIsEdited(@TempDir Path folder) throws Exception {
        Files.writeString(folder.resolve("V1__first.sql"), "create table a ();");
        Set<String> released = Migrations.in("service", folder);
        Files.writeString(folder.resolve("V2__second.sql"), "create table b ();");
        assertThat(Surface.breaks(released, Migrations.in("service", folder))).isEmpty();

        Files.writeString(folder.resolve("V1__first.sql"), "create table c ();");
        assertThat(Surface.breaks(released, Migrations.in("service", folder)))
                .singleElement()
                .asString()
                .startsWith("Gone or changed: service V1__first.sql");
    }

    @Test
    void anSdkExportThatGoesChangesOrNeedsMore(@TempDir Path sdk) throws IOException {
        Files.createDirectories(sdk.resolve("wallet"));
        Path index = Files.createDirectories(sdk.resolve("src")).resolve("index.ts");
        Files.writeString(sdk.resolve("package.json"), "{\"name\": \"sdk\", \"exports\": {\".\": \"\"}}");
        Files.writeString(index, """
                export const version = (): string => "";
                export const init = (options: { app: string; url?: string }) => ({ id: options.app });""");
        Set<String> released = SdkApi.of(sdk);
        Files.writeString(index, """
                export const init = (options: { app: string; url: string; theme?: string }) => ({ id: 1 });""");

        assertThat(Surface.breaks(released, SdkApi.of(sdk)))
                .containsExactly(
                        "Gone or changed: init().id: string",
                        "Gone or changed: version",
                        "Gone or changed: version(): string",
                        "Newly required: init(0) requires url");
    }

    private static List<String> routeBreaks(Consumer<ObjectNode> change) throws IOException {
        var file = (ObjectNode) Descriptions.read("auth-service/src/main/resources/META-INF/openapi.yaml");
        Set<String> released = Descriptions.routes("auth", file);
        change.accept(file);
        return Surface.breaks(released, Descriptions.routes("auth", file));
    }
}
