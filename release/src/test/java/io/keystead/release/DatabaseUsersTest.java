package io.keystead.release;

import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.release.support.Tools;
import io.keystead.testbed.Folders;
import io.keystead.testbed.LocalPostgres;
import io.keystead.testbed.Loopback;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code deploy/database-users.sql} in psql. The user {@code admin} is no superuser, like that of a managed Postgres. */
class DatabaseUsersTest {
    private static final List<String> SCHEMAS = List.of("auth", "signing", "trustlist", "indexer");
    private static final String ROLES = "select count(*) from pg_roles where rolname like 'keystead%'";

    @AutoClose
    static final LocalPostgres postgres = LocalPostgres.start();

    private final Map<String, String> secrets = new HashMap<>(Map.of(
            "AUTH_DATABASE_PASSWORD", "auth's :secret",
            "SIGNING_DATABASE_PASSWORD", "signing's :secret",
            "TRUSTLIST_DATABASE_PASSWORD", "trustlist's :secret",
            "INDEXER_DATABASE_PASSWORD", "indexer's :secret"));

    @BeforeEach
    void startAfresh() throws IOException {
        Files.write(
                postgres.folder().resolve("pg_hba.conf"),
                List.of("host all postgres,admin all trust", "host all all all scram-sha-256"));
        Tools.run(psql(
                        "postgres",
                        "postgres",
                        "--command=select pg_reload_conf()",
                        "--command=drop database if exists keystead with (force)",
                        "--command=drop role if exists keystead_auth, keystead_signing, keystead_trustlist, keystead_indexer",
                        "--command=drop role if exists admin",
                        "--command=create role admin login createrole",
                        "--command=create database keystead owner admin"))
                .succeeded();
    }

    @ParameterizedTest
    @ValueSource(strings = {"admin", "postgres"})
    void eachServiceGetsOnlyItsSchemaWhichTheAdministratorCanStillRepair(String administrator) {
        script(administrator).succeeded();
        script(administrator).succeeded();

        for (String schema : SCHEMAS) {
            as(schema, schema + "'s :secret", "create table " + schema + ".sample ()")
                    .succeeded();
            query(administrator, "delete from " + schema + ".sample");
        }
        assertThat(as("indexer", "indexer's :secret", "table signing.sample").output())
                .contains("permission denied for schema signing");
        assertThat(as("indexer", "auth's :secret", "select").output()).contains("password authentication failed");
    }

    @Test
    void itFinishesWhatAnEarlierRunLeftHalfDone() {
        query("admin", "create role keystead_auth login password 'earlier'");

        script("admin").succeeded();

        assertThat(as("auth", "auth's :secret", "create table auth.sample ()").status())
                .isZero();
    }

    @Test
    void aMissingPasswordIsNamedAndNothingIsMade() {
        secrets.remove("TRUSTLIST_DATABASE_PASSWORD");

        assertRefused("The environment lacks TRUSTLIST_DATABASE_PASSWORD");
    }

    @Test
    void anotherUsersSchemaIsNamedAndNothingIsMade() {
        query("admin", "create schema auth");

        assertRefused("belong to another user: auth");
    }

    @Test
    void anErrorHalfwayUndoesEverything() {
        query("admin", "revoke create on database keystead from admin");

        assertRefused("permission denied for database keystead");
    }

    private void assertRefused(String cause) {
        Tools.Result result = script("admin");

        assertThat(result.status()).isEqualTo(3);
        assertThat(result.output()).contains(cause).doesNotContain(":secret");
        assertThat(query("admin", ROLES)).isEqualTo("0");
    }

    private Tools.Result script(String user) {
        ProcessBuilder command =
                psql(user, "keystead", "--file=" + Folders.repositoryRoot().resolve("deploy/database-users.sql"));
        command.environment().putAll(secrets);
        return Tools.run(command);
    }

    private static String query(String user, String sql) {
        return Tools.run(psql(user, "keystead", "--command=" + sql)).succeeded().strip();
    }

    private static Tools.Result as(String service, String password, String sql) {
        ProcessBuilder command = psql("keystead_" + service, "keystead", "--command=" + sql);
        command.environment().put("PGPASSWORD", password);
        return Tools.run(command);
    }

    private static ProcessBuilder psql(String user, String database, String... arguments) {
        String url = "postgresql://%s@%s:%d/%s".formatted(user, Loopback.HOST, postgres.port(), database);
        var words = new ArrayList<>(List.of(
                Tools.require("psql").toString(), "--no-psqlrc", "--quiet", "--tuples-only", "--dbname=" + url));
        words.addAll(List.of(arguments));
        return new ProcessBuilder(words);
    }
}
