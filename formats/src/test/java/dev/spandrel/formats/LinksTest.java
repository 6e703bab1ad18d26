package dev.spandrel.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Every link between the pages, and every page that the code or its messages name, must lead somewhere. */
class LinksTest {
    private static final Path HOME =
            Path.of(System.getProperty("spandrel.home")).toAbsolutePath().normalize();
    private static final Set<String> BUILT = Set.of("target", "node_modules", ".git", ".spandrel");
    private static final Pattern LINK = Pattern.compile("]\\((?!\\w+:)([^)#\\s]*)(?:#([^)\\s]*))?\\)");
    private static final Pattern MENTION = Pattern.compile("(?<![\\w/])(docs/[\\w/-]+\\.md)(?:#([\\w-]+))?");

    private static List<Path> files(String names) throws IOException {
        List<Path> found = new ArrayList<>();
        Files.walkFileTree(HOME, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                boolean built = !folder.equals(HOME) && BUILT.contains(String.valueOf(folder.getFileName()));
                return built ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                if (String.valueOf(file.getFileName()).matches(names)) {
                    found.add(file);
                }
                return FileVisitResult.CONTINUE;
            }
        });
        return found;
    }

    /** A page without its blocks of code, in which a # starts no heading. */
    private static String prose(Path page) throws IOException {
        return Files.readString(page).replaceAll("(?s)```.*?```", "");
    }

    private static boolean leadsSomewhere(Path target, MatchResult link) throws IOException {
        if (!Files.exists(target) || link.group(2) == null) {
            return Files.exists(target);
        }
        // GitHub's rule for a heading's anchor.
        return prose(target)
                .lines()
                .filter(line -> line.startsWith("#"))
                .map(heading -> heading.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", ""))
                .anyMatch(heading -> heading.strip().replace(' ', '-').equals(link.group(2)));
    }

    @Test
    void thePagesLinksHold() throws IOException {
        List<Path> pages = files(".*\\.md");
        List<String> broken = new ArrayList<>();
        for (Path page : pages) {
            for (MatchResult link : LINK.matcher(prose(page)).results().toList()) {
                if (!leadsSomewhere(link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1)), link)) {
                    broken.add(HOME.relativize(page) + ": " + link.group());
                }
            }
        }
        assertThat(pages).contains(HOME.resolve("README.md"));
        assertThat(broken).isEmpty();
    }

    @Test
    void theReadmeListsEveryPage() throws IOException {
        assertThat(Files.readString(HOME.resolve("README.md")))
                .contains(files(".*\\.md").stream()
                        .filter(page -> page.startsWith(HOME.resolve("docs")))
                        .map(page -> "(" + HOME.relativize(page) + ")")
                        .toList());
    }

    @Test
    void theCodeNamesOnlyPagesThatExist() throws IOException {
        List<Path> sources = files(".*\\.(java|ts|html|ya?ml|xml|properties)|spandrel|Dockerfile");
        List<String> broken = new ArrayList<>();
        for (Path source : sources) {
            String text = Files.readString(source, StandardCharsets.ISO_8859_1);
            if (!text.contains("docs/")) {
                continue;
            }
            for (MatchResult mention : MENTION.matcher(text).results().toList()) {
                if (!leadsSomewhere(HOME.resolve(mention.group(1)), mention)) {
                    broken.add(HOME.relativize(source) + ": " + mention.group());
                }
            }
        }
        assertThat(sources).contains(HOME.resolve("docker-compose.yml"));
        assertThat(broken).isEmpty();
    }
}
