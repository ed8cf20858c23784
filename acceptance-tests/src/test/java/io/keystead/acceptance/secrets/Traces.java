package io.keystead.acceptance.secrets;

import io.keystead.devstack.LocalStack;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** All that the stack has written down: every row of every table, every log and every Kafka record. */
final class Traces {
    private static final String TABLES = """
            select format('%I.%I', table_schema, table_name) from information_schema.tables
            where table_type = 'BASE TABLE' and table_schema not in ('pg_catalog', 'information_schema')""";

    private Traces() {}

    /** The text of each place, by the place's name. Postgres writes binary columns in hex. */
    static Map<String, String> of(LocalStack stack) throws IOException, SQLException {
        var traces = new TreeMap<String, String>();
        for (String table : column(stack, TABLES)) {
            traces.put(
                    "table " + table,
                    String.join("\n", column(stack, "select to_jsonb(t)::text from " + table + " t")));
        }
        try (Stream<Path> files = Files.list(stack.folder().resolve("logs"))) {
            for (Path log : files.filter(Files::isRegularFile).toList()) {
                traces.put("log " + log.getFileName(), Files.readString(log, StandardCharsets.ISO_8859_1));
            }
        }
        for (String topic : stack.kafka().topics()) {
            traces.put(
                    "topic " + topic,
                    stack.kafka().read(topic).stream().map(Object::toString).collect(Collectors.joining("\n")));
        }
        return traces;
    }

    static List<String> column(LocalStack stack, String query) throws SQLException {
        try (Connection database = DriverManager.getConnection(stack.postgres().jdbcUrl());
                Statement statement = database.createStatement();
                ResultSet rows = statement.executeQuery(query)) {
            var values = new ArrayList<String>();
            while (rows.next()) {
                values.add(rows.getString(1));
            }
            return values;
        }
    }
}
