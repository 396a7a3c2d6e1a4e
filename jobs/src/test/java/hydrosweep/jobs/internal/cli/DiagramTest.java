package hydrosweep.jobs.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import hydrosweep.jobs.Printed;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class DiagramTest {
    private static final String NETWORK = "src/test/resources/report/network.yaml";

    @TempDir
    Path folder;

    /** The titles and details from the top down, read by an XML parser. */
    private List<String> labels(String study, String... options) throws Exception {
        Path file = folder.resolve("river.svg");
        Printed printed = Printed.by(Stream.concat(Stream.of("validate", study, "--diagram", file), Stream.of(options))
                .toArray());
        assertThat(printed.code()).as(printed.err()).isZero();
        NodeList nodes = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(file.toFile())
                .getElementsByTagName("text");
        List<Element> texts = IntStream.range(0, nodes.getLength())
                .mapToObj(index -> (Element) nodes.item(index))
                .toList();
        assertThat(texts.stream()
                        .map(text -> Integer.valueOf(text.getAttribute("y")))
                        .toList())
                .isSorted()
                .doesNotHaveDuplicates();
        return texts.stream().map(Element::getTextContent).toList();
    }

    @Test
    void everyPointAndWayHasItsRowFromTheSourcesDown() throws Exception {
        assertThat(labels(NETWORK))
                .containsSubsequence(
                        "top",
                        "Turbines: top → pond",
                        "Up to 90 m³/s",
                        "<b>Gorge",
                        "tunnel (link): <b>Gorge → pond",
                        "pump: pond → top",
                        "Up to 30 m³/s",
                        "pond",
                        "weir",
                        "canal (link): weir → out",
                        "Up to 5 m³/s");
    }

    @Test
    void aScenarioIsDrawnWithItsOwnLimits() throws Exception {
        assertThat(labels(NETWORK, "--scenario=owing")).endsWith("Up to 900 m³/s");
    }

    @Test
    void mistakesAreExplained() {
        assertThat(Printed.by("validate", NETWORK, "--diagram", folder.resolve("river.png"))
                        .err())
                .contains("--diagram is", "ends in .svg");
        assertThat(Printed.by("validate", NETWORK, "--scenario=owing").err()).contains("add --diagram");
        assertThat(folder).isEmptyDirectory();
    }
}
