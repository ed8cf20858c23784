package io.keystead.release;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import org.cyclonedx.Version;
import org.cyclonedx.exception.GeneratorException;
import org.cyclonedx.generators.BomGeneratorFactory;
import org.cyclonedx.model.Bom;
import org.cyclonedx.model.Component;
import org.cyclonedx.model.Dependency;
import org.cyclonedx.model.Evidence;
import org.cyclonedx.model.Hash;
import org.cyclonedx.model.Metadata;
import org.cyclonedx.model.component.evidence.Occurrence;

/**
 * The CycloneDX document of an archive. Each {@code add} method records one place in the archive where a package is.
 * Its {@code holder} is the reference of what needs that package, or {@link #RELEASE}.
 */
final class BillOfMaterials {
    static final String RELEASE = "keystead";

    private final Tarball tarball;
    private final Licences licences;
    private final Map<String, Component> components = new TreeMap<>();
    private final Map<String, Set<String>> dependencies = new TreeMap<>();

    BillOfMaterials(Tarball tarball, Licences licences) {
        this.tarball = tarball;
        this.licences = licences;
    }

    /** Returns the reference of the jar. */
    String addJar(String holder, MavenArtifact jar, String location) throws IOException {
        Component component = library(jar.name(), jar.version(), jar.packageUrl());
        component.setGroup(jar.group());
        licences.of(jar).ifPresent(component::setLicenses);
        return add(holder, withHash(component, location), location);
    }

    /** The file at {@code location} is the package, or its one program. */
    void addNpmFile(String holder, NpmPackage npm, String location) {
        add(holder, withHash(library(npm), location), location);
    }

    /** The package's code is compiled into the file at {@code location}, so it has no hash of its own. */
    void addBundled(String holder, NpmPackage npm, String location) {
        add(holder, library(npm), location);
    }

    /** It has no time and no random part, so the same files always give the same document. */
    byte[] toJson(String version) throws IOException {
        var release = new Component();
        release.setType(Component.Type.APPLICATION);
        release.setBomRef(RELEASE);
        release.setName(RELEASE);
        release.setVersion(version);
        licences.of(MavenArtifact.ours(RELEASE, version)).ifPresent(release::setLicenses);
        var metadata = new Metadata();
        metadata.setTimestamp(null);
        metadata.setComponent(release);

        var bom = new Bom();
        bom.setSerialNumber("urn:uuid:"
                + UUID.nameUUIDFromBytes(String.join(" ", components.keySet()).getBytes(UTF_8)));
        bom.setMetadata(metadata);
        bom.setComponents(List.copyOf(components.values()));
        dependencies.forEach((holder, held) -> {
            var dependency = new Dependency(holder);
            held.forEach(reference -> dependency.addDependency(new Dependency(reference)));
            bom.addDependency(dependency);
        });
        try {
            return BomGeneratorFactory.createJson(Version.VERSION_16, bom)
                    .toJsonString()
                    .getBytes(UTF_8);
        } catch (GeneratorException e) {
            throw new IOException(e);
        }
    }

    private String add(String holder, Component found, String location) {
        Evidence evidence =
                components.computeIfAbsent(found.getBomRef(), first -> found).getEvidence();
        var occurrence = new Occurrence();
        occurrence.setLocation(location);
        evidence.addOccurrence(occurrence);
        dependencies.computeIfAbsent(holder, first -> new TreeSet<>()).add(found.getBomRef());
        return found.getBomRef();
    }

    /** Quarkus removes files from some jars, so one package may be in the archive in two forms. Each is a component. */
    private Component withHash(Component component, String location) {
        String sha256 = tarball.sha256(location);
        component.addHash(new Hash(Hash.Algorithm.SHA_256, sha256));
        component.setBomRef(component.getPurl() + "|" + sha256.substring(0, 12));
        return component;
    }

    private static Component library(NpmPackage npm) {
        Component component = library(npm.name(), npm.version(), npm.packageUrl());
        String licence = npm.license();
        if (licence != null) {
            component.setLicenses(Licences.expression(licence));
        }
        return component;
    }

    private static Component library(String name, String version, String packageUrl) {
        var component = new Component();
        component.setType(Component.Type.LIBRARY);
        component.setBomRef(packageUrl);
        component.setName(name);
        component.setVersion(version);
        component.setPurl(packageUrl);
        component.setEvidence(new Evidence());
        return component;
    }
}
