package io.keystead.release;

import io.keystead.release.support.Tools;
import io.keystead.release.support.UnpackedRelease;
import io.keystead.testbed.Folders;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Runs the projects of {@code src/test/projects} outside the checkout, with a release's packages. Each gives its output. */
record ExampleProjects(UnpackedRelease release, Path scratch, String stackUrl) {
    String runNpmProject() throws IOException {
        Path project = copy("npm");
        runIn(project, "npm", "init", "--yes");
        runIn(project, "npm", "install", "--offline", "--no-audit", release.sdk());
        return runIn(project, "node", "example.mjs", stackUrl);
    }

    /** Its local repository starts empty, so Maven gets everything from the release or from Maven Central. */
    String runMavenProject() throws IOException {
        Path project = copy("maven");
        runIn(Folders.repositoryRoot(), "cp", "-R", "--parents", "mvnw", ".mvn/wrapper", project);
        return runIn(
                project,
                project.resolve("mvnw"),
                "--batch-mode",
                "--quiet",
                "--strict-checksums",
                "-Dmaven.repo.local=" + Files.createDirectory(scratch.resolve("local-repository")),
                "-Dkeystead.repository=" + release.mavenRepository().toUri(),
                "-Dkeystead.version=" + release.version(),
                "-Dkeystead.url=" + stackUrl,
                "compile",
                "exec:exec");
    }

    /** The same program with no Maven and no downloads. The client's dependencies are taken from the local stack. */
    String runJavaExample() throws IOException {
        String classPath = release.client(".jar") + File.pathSeparator + release.root() + "/lib/*";
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        return runIn(
                copy("maven"),
                java,
                "-XX:TieredStopAtLevel=1",
                "-classpath",
                classPath,
                "src/main/java/Example.java",
                stackUrl);
    }

    private Path copy(String name) {
        runIn(Folders.repositoryRoot().resolve("release/src/test/projects"), "cp", "-R", name, scratch);
        return scratch.resolve(name);
    }

    private static String runIn(Path folder, Object... words) {
        return Tools.run(Tools.command(words).directory(folder.toFile())).succeeded();
    }
}
