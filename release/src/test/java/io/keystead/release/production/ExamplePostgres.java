package io.keystead.release.production;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.release.support.Manifests;
import io.keystead.testbed.LocalPgBouncer;
import io.keystead.testbed.LocalPostgres;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.GeneralSecurityException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A real Postgres with the TLS, access rules, users and schemas that the CloudNativePG example asks for. */
final class ExamplePostgres implements AutoCloseable {
    private final LocalPostgres server = LocalPostgres.start();
    private final Map<String, String> passwords = new HashMap<>();
    private String database = "postgres";
    private Authority authority;

    void provide(Manifests example, FakeCluster cluster) throws SQLException, IOException, GeneralSecurityException {
        JsonNode resource = example.all("Cluster").get(0);
        JsonNode spec = resource.path("spec");
        for (JsonNode role : spec.at("/managed/roles")) {
            Map<String, String> secret = cluster.secret(role.at("/passwordSecret/name"));
            run("create role %s login password '%s'".formatted(role.path("name").asText(), secret.get("password")));
            passwords.put(role.path("name").asText(), secret.get("password"));
        }
        run("create role " + spec.at("/bootstrap/initdb/owner").asText());
        JsonNode wanted = example.all("Database").get(0).path("spec");
        run("create database %s owner %s"
                .formatted(wanted.path("name").asText(), wanted.path("owner").asText()));
        database = wanted.path("name").asText();
        for (JsonNode schema : wanted.path("schemas")) {
            run("create schema %s authorization %s"
                    .formatted(
                            schema.path("name").asText(), schema.path("owner").asText()));
        }

        authority = new Authority("Postgres");
        requireTls(spec.at("/postgresql/pg_hba"));
        cluster.addSecret(Manifests.name(resource) + "-ca", "ca.crt", authority.rootPem());
        cluster.route(Manifests.name(resource) + "-rw:5432", server.port());
    }

    /** A PgBouncer in front of it, with the same users and certificate, and TLS on both sides. */
    LocalPgBouncer pooler(String mode) throws GeneralSecurityException {
        return new LocalPgBouncer(
                server.port(),
                passwords,
                Map.of("server.crt", authority.serverPem(), "server.key", authority.serverKeyPem()),
                "pool_mode = " + mode,
                "client_tls_sslmode = require",
                "client_tls_cert_file = server.crt",
                "client_tls_key_file = server.key",
                "server_tls_sslmode = require");
    }

    /** Points a pod's environment at the pooler. */
    static void use(LocalPgBouncer pooler, Map<String, String> variables) {
        variables.compute(
                "KEYSTEAD_DATABASE_URL", (name, url) -> url.replaceFirst(":\\d+/", ":" + pooler.port() + "/"));
    }

    /** As the superuser. Returns the first column, if there is one. */
    List<String> run(String sql) throws SQLException {
        try (Connection connection = DriverManager.getConnection(url(), LocalPostgres.USER, LocalPostgres.PASSWORD);
                Statement statement = connection.createStatement()) {
            var column = new ArrayList<String>();
            if (statement.execute(sql)) {
                ResultSet rows = statement.getResultSet();
                while (rows.next()) {
                    column.add(rows.getString(1));
                }
            }
            return column;
        }
    }

    String url() {
        return "jdbc:" + server.url().replaceFirst("[^/]+$", database);
    }

    @Override
    public void close() {
        server.close();
    }

    private void requireTls(JsonNode ownRules) throws SQLException, IOException, GeneralSecurityException {
        Path data = Path.of(run("show data_directory").get(0));
        Files.writeString(data.resolve("server.crt"), authority.serverPem());
        Files.setPosixFilePermissions(
                Files.writeString(data.resolve("server.key"), authority.serverKeyPem()),
                PosixFilePermissions.fromString("rw-------"));
        // CloudNativePG puts a cluster's rules between one for itself and one for passwords.
        var rules = new ArrayList<>(List.of("host all " + LocalPostgres.USER + " all trust"));
        ownRules.forEach(rule -> rules.add(rule.asText()));
        rules.add("host all all all scram-sha-256");
        Files.write(data.resolve("pg_hba.conf"), rules);
        run("alter system set ssl = on");
        run("select pg_reload_conf()");
    }
}
