package flyback.cli;

import flyback.formats.files.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One Markdown page of the manual, with its fenced blocks, its headings and its links. */
record ManualPage(Path file, String text) {
    private static final Pattern FENCED = Pattern.compile("(?ms)^```([^\n]*)\n(.*?)^```$");
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)\\s]+)\\)");
    private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)$");

    /**
     * A fenced block. The first word after its fence is the language, and the others are attributes such as
     * {@code file=ball.fba}. The place is the page and the line, for messages.
     */
    record Block(String place, List<String> fence, String text) {
        String language() {
            return fence.get(0);
        }

        Optional<String> attribute(String name) {
            return fence.stream()
                    .filter(word -> word.startsWith(name + "="))
                    .map(word -> word.substring(name.length() + 1))
                    .findFirst();
        }
    }

    /** The README and every page under docs. */
    static List<ManualPage> all() throws IOException {
        try (Stream<Path> files = Files.walk(Flyback.ROOT.resolve("docs"))) {
            return Stream.concat(
                            Stream.of(Flyback.ROOT.resolve("README.md")),
                            files.filter(file -> file.toString().endsWith(".md"))
                                    .sorted())
                    .map(ManualPage::read)
                    .toList();
        }
    }

    static ManualPage read(Path file) {
        return new ManualPage(file.normalize(), TextFile.read(file).text());
    }

    List<Block> blocks() {
        List<Block> blocks = new ArrayList<>();
        for (Matcher found = FENCED.matcher(text); found.find(); ) {
            long line = text.substring(0, found.start()).lines().count() + 1;
            blocks.add(new Block(this + ":" + line, List.of(found.group(1).split(" +")), found.group(2)));
        }
        return blocks;
    }

    /** The targets of the links that stay within the project, each with its anchor if it has one. */
    List<String> links() {
        return LINK.matcher(prose()).results().map(link -> link.group(1)).toList();
    }

    /** The files that the links lead to. */
    List<Path> targets() {
        return links().stream()
                .map(link -> file.resolveSibling(link.replaceFirst("#.*", "")).normalize())
                .toList();
    }

    /** The anchors that GitHub gives to the headings. */
    List<String> anchors() {
        return HEADING.matcher(prose())
                .results()
                .map(heading -> heading.group(1)
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\d _-]", "")
                        .replace(' ', '-'))
                .toList();
    }

    private String prose() {
        return FENCED.matcher(text).replaceAll("");
    }

    @Override
    public String toString() {
        return Flyback.ROOT.normalize().relativize(file).toString();
    }
}
