package io.keystead.release;

import java.nio.file.Path;
import java.util.List;

/** The coordinates of a jar. The classifier is empty if it has none. */
record MavenArtifact(String group, String name, String version, String classifier) {
    static final String OUR_GROUP = "io.keystead";

    static MavenArtifact ours(String name, String version) {
        return new MavenArtifact(OUR_GROUP, name, version, "");
    }

    /** Reads a line of {@code quarkus-app-dependencies.txt}, which is {@code GROUP:NAME:CLASSIFIER:jar:VERSION}. */
    static MavenArtifact fromQuarkus(String line) {
        List<String> parts = List.of(line.split(":", -1));
        if (parts.size() != 5) {
            throw new IllegalArgumentException("Quarkus has listed a dependency in an unknown form: " + line);
        }
        return new MavenArtifact(parts.get(0), parts.get(1), parts.get(4), parts.get(2));
    }

    /** Reads a jar's path within a Maven repository. */
    static MavenArtifact fromRepository(Path path) {
        int count = path.getNameCount();
        String name = path.getName(count - 3).toString();
        String version = path.getName(count - 2).toString();
        String classifier = path.getFileName()
                .toString()
                .substring((name + "-" + version).length())
                .replaceAll("^-|\\.jar$", "");
        return new MavenArtifact(path.subpath(0, count - 3).toString().replace('/', '.'), name, version, classifier);
    }

    MavenArtifact withClassifier(String other) {
        return new MavenArtifact(group, name, version, other);
    }

    String jarName() {
        return name + "-" + version + (classifier.isEmpty() ? "" : "-" + classifier) + ".jar";
    }

    String jarPath() {
        return folder() + jarName();
    }

    String pomPath() {
        return folder() + name + "-" + version + ".pom";
    }

    String packageUrl() {
        return "pkg:maven/" + group + "/" + name + "@" + version
                + (classifier.isEmpty() ? "" : "?classifier=" + classifier);
    }

    private String folder() {
        return group.replace('.', '/') + "/" + name + "/" + version + "/";
    }
}
