package hydrosweep.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual leads only to what exists, in a checkout and in the tarball. */
class ManualTest {
    private static final Path PROJECT = Path.of("..");
    private static final Path README = PROJECT.resolve("README.md");

    static List<Path> pages() throws IOException {
        return Stream.concat(
                        Stream.of(README),
                        filesIn("docs", "sample-data").stream()
                                .filter(file -> file.toString().endsWith(".md")))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkHasItsFileAndHeading(Path page) throws IOException {
        for (String link : found("]\\((?!https?:)([^)]+)\\)", prose(page))) {
            String[] parts = link.split("#", 2);
            Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);

            assertThat(target).as(link).exists();
            if (parts.length == 2) {
                assertThat(anchors(target)).as(link).containsOnlyOnce(parts[1]);
            }
        }
    }

    @Test
    void theReadmeLeadsToEveryPage() throws IOException {
        String readme = Files.readString(README);
        for (Path page : filesIn("docs")) {
            assertThat(readme).contains("(docs/" + page.getFileName());
        }
    }

    @Test
    void messagesAndCommentsNamePagesThatExist() throws IOException {
        for (Path file : filesIn("conf", "jobs/src/main", "model/src/main")) {
            for (String page : found("(docs/[\\w-]+\\.md)", Files.readString(file, StandardCharsets.ISO_8859_1))) {
                assertThat(PROJECT.resolve(page)).as(file.toString()).exists();
            }
        }
    }

    /** The tarball has the launchers in another folder. */
    @Test
    void theDocsNameTheLaunchersWithoutAFolder() throws IOException {
        for (Path page : filesIn("docs")) {
            assertThat(Files.readString(page, StandardCharsets.ISO_8859_1))
                    .as(page.toString())
                    .doesNotContain("scripts/hydrosweep");
        }
    }

    /** As GitHub makes them. */
    private static List<String> anchors(Path page) throws IOException {
        return found("(?m)^#+ (.+)", prose(page)).stream()
                .map(heading -> heading.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .replace(' ', '-'))
                .toList();
    }

    private static String prose(Path page) throws IOException {
        return Files.readString(page).replaceAll("(?s)```.*?```", "");
    }

    private static List<String> found(String regex, String text) {
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    private static List<Path> filesIn(String... folders) throws IOException {
        List<Path> files = new ArrayList<>();
        for (String folder : folders) {
            try (Stream<Path> all = Files.walk(PROJECT.resolve(folder))) {
                all.filter(Files::isRegularFile).sorted().forEach(files::add);
            }
        }
        return files;
    }
}
