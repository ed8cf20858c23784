package io.keystead.release.production;

import io.keystead.devstack.Service;
import io.keystead.release.support.Http;
import io.keystead.release.support.Tools;
import io.keystead.testbed.ChildProcess;
import io.keystead.testbed.Folders;
import io.keystead.testbed.Loopback;
import io.keystead.testbed.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;

/** A real nginx with the release's {@code gateway.conf}, in which only addresses and ports are replaced. */
final class Gateway implements AutoCloseable {
    /** One process, which keeps its user and so can write to its folder. */
    private static final String MAIN = """
            daemon off;
            master_process off;
            pid nginx.pid;
            events {}
            http {
                access_log off;
                client_body_temp_path body;
                proxy_temp_path proxy;
                fastcgi_temp_path fastcgi;
                uwsgi_temp_path uwsgi;
                scgi_temp_path scgi;
                include gateway.conf;
            }
            """;

    private final int wholePort = Loopback.freePort();
    private final int publicPort = Loopback.freePort();
    private final Path folder;
    private final ChildProcess nginx;

    Gateway(Production run) throws IOException {
        Tools.assumeLoudly(Programs.server("nginx").isPresent(), "a test needs nginx, which .ci/run installs");
        String settings = Files.readString(run.release.resolve("deploy/compose/gateway.conf"))
                .replace("listen 8080", "listen " + Loopback.HOST + ":" + wholePort)
                .replace("listen 8081", "listen " + Loopback.HOST + ":" + publicPort)
                .replace("$server_port != 8080", "$server_port != " + wholePort);
        for (Service service : Service.values()) {
            settings = settings.replace("http://" + service.module() + ":8080", run.url(service));
        }
        folder = Folders.temporary("nginx");
        Files.writeString(folder.resolve("gateway.conf"), settings);
        Path main = Files.writeString(
                folder.resolve("nginx.conf"), MAIN + "user " + System.getProperty("user.name") + ";\n");
        nginx = Tools.start(
                "nginx",
                Tools.command(Programs.server("nginx").orElseThrow(), "-p", folder, "-c", main, "-e", "stderr"));
        nginx.awaitReady(() -> Http.answers(publicUrl() + "/trustlists/"), Duration.ofMinutes(1));
    }

    /** Port 8080, which has every prefix. */
    String wholeUrl() {
        return Loopback.httpUrl(wholePort);
    }

    /** Port 8081, which leaves out the server API and the console. */
    String publicUrl() {
        return Loopback.httpUrl(publicPort);
    }

    @Override
    public void close() {
        nginx.close();
        Folders.delete(folder);
    }
}
