package io.keystead.acceptance.compatibility;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import io.keystead.acceptance.dsl.Command;
import io.keystead.devstack.StackOptions;
import io.keystead.testbed.Folders;
import io.keystead.testbed.LocalPostgres;
import io.keystead.testbed.Loopback;
import io.keystead.testbed.Programs;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/** The files of one release under {@code acceptance-tests/releases}: its public API, and a data folder that it wrote. */
record PinnedRelease(Path folder) {
    static final String SETTINGS = "settings.yaml";

    private static final Path ALL = Path.of(System.getProperty(
            "release.folder",
            Folders.repositoryRoot().resolve("acceptance-tests/releases").toString()));
    private static final String MANIFEST = "manifest.json";
    private static final String DATABASE = "database.sql";
    private static final String CHAIN = "chain.json";
    private static final List<String> SECRETS = List.of("keyring.yaml", "stack.properties");
    private static final ObjectMapper JSON = new ObjectMapper().enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS);

    /** trustlist-service stores times as seconds since 1970, which {@link TimeShift} cannot tell from other numbers. */
    private static final String SHIFT_LISTS =
            "update trustlist.entry set valid_after = valid_after + %1$d, next_due = next_due + %1$d";

    static PinnedRelease named(String version) {
        return new PinnedRelease(ALL.resolve(version));
    }

    static List<PinnedRelease> all() throws IOException {
        try (Stream<Path> folders = Files.list(ALL)) {
            return folders.filter(Files::isDirectory)
                    .sorted()
                    .map(PinnedRelease::new)
                    .toList();
        }
    }

    static JsonNode json(String text) {
        try {
            return JSON.readTree(text);
        } catch (JsonProcessingException e) {
            throw new AssertionError("Not JSON: " + text, e);
        }
    }

    Path file(String name) {
        return folder.resolve(name);
    }

    StackOptions options(Path data) throws IOException {
        return StackOptions.keptIn(data).withFaultProxy().config(SETTINGS, Files.readString(file(SETTINGS)));
    }

    Set<String> api(String name) throws IOException {
        return new TreeSet<>(Files.readAllLines(file("api/" + name)));
    }

    void writeApi(String name, Set<String> lines) throws IOException {
        Files.write(file("api/" + name), new TreeSet<>(lines));
    }

    /** Each account, payment, answer and event gets one line. */
    void write(Manifest manifest) throws IOException {
        var fields = new ArrayList<String>();
        JSON.valueToTree(manifest).forEachEntry((name, value) -> {
            Stream<String> items = value.isArray()
                    ? value.valueStream().map(JsonNode::toString)
                    : value.propertyStream().map(item -> "\"" + item.getKey() + "\": " + item.getValue());
            String body = items.collect(Collectors.joining(",\n  ", "\n  ", "\n"));
            fields.add("\"" + name + "\": "
                    + (value.isValueNode() ? value : value.isArray() ? "[" + body + "]" : "{" + body + "}"));
        });
        Files.writeString(file(MANIFEST), "{\n" + String.join(",\n", fields) + "\n}\n");
    }

    /** Keeps pg_dump's statements, without its comments and the commands that are meant for psql. */
    void writeDatabase(LocalPostgres postgres, List<String> schemas) throws IOException {
        Path dumper = Programs.tool("pg_dump").orElseThrow(() -> new IllegalStateException("pg_dump is not on PATH"));
        var command =
                new ArrayList<>(List.of(dumper.toString(), "--no-owner", "--rows-per-insert=1000", "--encoding=UTF8"));
        schemas.forEach(schema -> command.add("--schema=" + schema));
        command.addAll(List.of("--file=" + file(DATABASE), postgres.jdbcUrl().substring("jdbc:".length())));
        Command.run("pg_dump", Map.of("PGTZ", "UTC"), command);
        Files.writeString(
                file(DATABASE),
                Files.readString(file(DATABASE))
                        .replaceAll("(?m)^(--( (Name:|Data for|PostgreSQL|Dumped).*)?|\\\\(un)?restrict .*)\n+", "")
                        .replaceAll(";\n\n+(?=[A-Z]{3})", ";\n"));
    }

    /** The stack that used {@code data} must have stopped, as anvil saves its chain then. */
    void copyDataFrom(Path data) throws IOException {
        for (String name : SECRETS) {
            Files.copy(data.resolve(name), file(name));
        }
        try (OutputStream packed = new GZIPOutputStream(Files.newOutputStream(file(CHAIN + ".gz")))) {
            Files.copy(data.resolve(CHAIN), packed);
        }
    }

    /** Makes {@code data} the folder that the release would have left, had it been killed a moment ago. */
    Manifest restoreTo(Path data) throws IOException, SQLException {
        Files.createDirectories(data);
        for (String name : SECRETS) {
            Files.copy(file(name), data.resolve(name));
        }
        try (InputStream packed = new GZIPInputStream(Files.newInputStream(file(CHAIN + ".gz")))) {
            Files.copy(packed, data.resolve(CHAIN));
        }
        String manifest = Files.readString(file(MANIFEST));
        Manifest recorded = JSON.readValue(manifest, Manifest.class);
        var shift =
                TimeShift.of(Instant.parse(recorded.startedAt()), Instant.parse(recorded.stoppedAt()), Instant.now());
        try (LocalPostgres postgres = LocalPostgres.start(data.resolve("postgres"), Loopback.freePort());
                Connection connection = DriverManager.getConnection(postgres.jdbcUrl());
                Statement statement = connection.createStatement()) {
            statement.execute(shift.applyTo(Files.readString(file(DATABASE))));
            statement.execute(SHIFT_LISTS.formatted(shift.by().toSeconds()));
        }
        DeviceKey.continueAfter(recorded.lastNonce());
        return JSON.readValue(shift.applyTo(manifest), Manifest.class);
    }

    @Override
    public String toString() {
        return folder.getFileName().toString();
    }
}
