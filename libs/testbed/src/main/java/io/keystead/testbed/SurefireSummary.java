package io.keystead.testbed;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/**
 * Prints the slowest test classes and every skipped test from Surefire's reports, and writes the time of each class to
 * {@code target/test-times.tsv}. It uses only the JDK, so that {@code java} runs this file even after a failed build.
 */
public final class SurefireSummary {
    private static final int SLOWEST = 15;

    private record TestClass(String name, double seconds, int tests, List<String> skipped) {}

    private SurefireSummary() {}

    /** Runs in the root of the checkout. With {@code --no-skips}, a skipped test gives the exit status 1. */
    public static void main(String[] arguments) throws IOException {
        System.exit(
                report(Path.of("").toAbsolutePath(), List.of(arguments).contains("--no-skips"), System.out) ? 0 : 1);
    }

    static boolean report(Path root, boolean noSkips, PrintStream out) throws IOException {
        List<TestClass> classes = reports(root).stream()
                .map(SurefireSummary::read)
                .sorted(Comparator.comparingDouble(TestClass::seconds).reversed())
                .toList();
        Files.write(
                Files.createDirectories(root.resolve("target")).resolve("test-times.tsv"),
                classes.stream()
                        .map(each -> each.seconds() + "\t" + each.tests() + "\t" + each.name())
                        .toList());
        out.printf(
                "%n%d tests in %d classes took %.0f s. target/test-times.tsv has every class. The slowest:%n",
                classes.stream().mapToInt(TestClass::tests).sum(),
                classes.size(),
                classes.stream().mapToDouble(TestClass::seconds).sum());
        classes.stream().limit(SLOWEST).forEach(each -> out.printf("%6.0f s  %s%n", each.seconds(), each.name()));
        List<String> skipped = classes.stream()
                .flatMap(each -> each.skipped().stream())
                .sorted()
                .toList();
        out.println("Skipped tests: " + skipped.size());
        skipped.forEach(test -> out.println("  " + test));
        return !noSkips || (skipped.isEmpty() && !classes.isEmpty());
    }

    private static List<Path> reports(Path root) throws IOException {
        var reports = new ArrayList<Path>();
        for (Path module : Stream.concat(list(root).stream(), list(root.resolve("libs")).stream())
                .toList()) {
            list(module.resolve("target/surefire-reports")).stream()
                    .filter(file -> file.getFileName().toString().matches("TEST-.*\\.xml"))
                    .forEach(reports::add);
        }
        return reports;
    }

    private static List<Path> list(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> children = Files.list(folder)) {
            return children.toList();
        }
    }

    /** The totals in a report's first element leave out nested and parameterized classes, so the tests are counted. */
    private static TestClass read(Path report) {
        try {
            Element suite = DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(report.toFile())
                    .getDocumentElement();
            String name = suite.getAttribute("name");
            NodeList skips = suite.getElementsByTagName("skipped");
            return new TestClass(
                    name,
                    Double.parseDouble(suite.getAttribute("time").replace(",", "")),
                    suite.getElementsByTagName("testcase").getLength(),
                    IntStream.range(0, skips.getLength())
                            .mapToObj(i -> describe(name, (Element) skips.item(i)))
                            .toList());
        } catch (IOException | ParserConfigurationException | SAXException e) {
            throw new IllegalStateException(report + " cannot be read", e);
        }
    }

    private static String describe(String className, Element skip) {
        String reason = (skip.getAttribute("message") + "\n" + skip.getTextContent())
                .strip()
                .lines()
                .findFirst()
                .orElse("");
        return "%s.%s: %s"
                .formatted(
                        className,
                        ((Element) skip.getParentNode()).getAttribute("name"),
                        reason.replaceFirst(".*SKIPPED: ", ""));
    }
}
