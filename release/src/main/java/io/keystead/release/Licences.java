package io.keystead.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.cyclonedx.model.License;
import org.cyclonedx.model.LicenseChoice;
import org.cyclonedx.model.license.Expression;
import org.cyclonedx.util.LicenseResolver;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** The licences that a jar's pom declares or inherits. The build has already put every pom in the local repository. */
final class Licences {
    private static final String OURS = "Apache-2.0";

    private final Path localRepository;
    private final DocumentBuilder xml;
    private final Map<String, List<License>> byPom = new HashMap<>();
    private final Map<String, Optional<String>> idsByName = new HashMap<>();

    Licences(Path localRepository) {
        this.localRepository = localRepository;
        try {
            var factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setAttribute(XMLConstants.ACCESS_EXTERNAL_DTD, "");
            xml = factory.newDocumentBuilder();
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }

    static LicenseChoice expression(String spdx) {
        var choice = new LicenseChoice();
        choice.setExpression(new Expression(spdx));
        return choice;
    }

    Optional<LicenseChoice> of(MavenArtifact artifact) throws IOException {
        if (artifact.group().equals(MavenArtifact.OUR_GROUP)) {
            return Optional.of(expression(OURS));
        }
        List<License> declared = declaredBy(artifact);
        var choice = new LicenseChoice();
        choice.setLicenses(declared);
        return declared.isEmpty() ? Optional.empty() : Optional.of(choice);
    }

    private List<License> declaredBy(MavenArtifact artifact) throws IOException {
        List<License> known = byPom.get(artifact.pomPath());
        if (known != null) {
            return known;
        }
        Node project = read(localRepository.resolve(artifact.pomPath()));
        List<License> found = children(project, "licenses")
                .flatMap(licences -> children(licences, "license"))
                .map(this::licence)
                .toList();
        Node parent = children(project, "parent").findFirst().orElse(null);
        if (found.isEmpty() && parent != null) {
            found = declaredBy(new MavenArtifact(
                    text(parent, "groupId"), text(parent, "artifactId"), text(parent, "version"), ""));
        }
        byPom.put(artifact.pomPath(), found);
        return found;
    }

    private License licence(Node declared) {
        String url = text(declared, "url");
        String name = text(declared, "name").isEmpty() ? url : text(declared, "name");
        var licence = new License();
        idsByName.computeIfAbsent(name, Licences::spdxId).ifPresentOrElse(licence::setId, () -> licence.setName(name));
        if (url.matches("https?://\\S+")) {
            licence.setUrl(url);
        }
        return licence;
    }

    private static Optional<String> spdxId(String name) {
        return Optional.ofNullable(LicenseResolver.resolve(name, false))
                .map(LicenseChoice::getLicenses)
                .filter(licences -> licences.size() == 1)
                .map(licences -> licences.get(0).getId());
    }

    private Node read(Path pom) throws IOException {
        try (var in = Files.newInputStream(pom)) {
            return xml.parse(in).getDocumentElement();
        } catch (SAXException e) {
            throw new IOException(pom + " is not XML", e);
        }
    }

    private static String text(Node parent, String name) {
        return children(parent, name)
                .map(child -> child.getTextContent().strip().replaceAll("\\s+", " "))
                .findFirst()
                .orElse("");
    }

    private static Stream<Node> children(Node parent, String name) {
        NodeList all = parent.getChildNodes();
        return IntStream.range(0, all.getLength())
                .mapToObj(all::item)
                .filter(child -> child.getNodeName().equals(name));
    }
}
