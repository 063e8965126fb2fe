package flyback.toolchain.assembly;

import flyback.formats.files.BadInput;
import flyback.formats.files.InputFiles;
import flyback.formats.files.Place;
import flyback.formats.files.TextFile;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads source lines, follows includes, macros and repeats, and hands on plain labels, constants and statements. */
final class Expander {
    /** The limit on the nesting of includes and macros. */
    private static final int MAX_DEPTH = 32;

    /** The limit on the total number of tokens that macros and includes expand to. */
    static final int MAX_EXPANDED_TOKENS = 2_000_000;

    /** A token or an included file counts once more towards that limit for each so many of its characters. */
    private static final int CHARACTERS_A_TOKEN = 64;

    /** Receives the expanded program, in order. */
    interface Receiver {
        void label(Token name);

        void constant(Token name, List<Token> expression);

        void statement(Statement statement);

        /** Receives a {@code .picture} or {@code .incbin}, and the folder against which to resolve its file name. */
        void embed(Statement statement, Path folder);

        /** The value of a constant expression whose labels have all been received. */
        long evaluate(List<Token> expression);
    }

    private final Receiver receiver;
    private final Problems problems;
    private final Map<String, Macro> macros = new HashMap<>();
    private final Map<String, TextFile> files = new LinkedHashMap<>();
    private final Deque<Path> including = new ArrayDeque<>();
    private @Nullable Macro defining;
    private @Nullable Repeat repeating;
    private long characters;
    private int depth;
    private int uses;
    private long expanded;

    Expander(Receiver receiver, Problems problems) {
        this.receiver = receiver;
        this.problems = problems;
    }

    /** The index of the line's first token after any labels. */
    static int afterLabels(List<Token> line) {
        int at = 0;
        while (at + 1 < line.size() && line.get(at + 1).is(":")) {
            at += 2;
        }
        return at;
    }

    /** Whether the tokens from index {@code head} define a constant, as in {@code NAME = VALUE}. */
    static boolean defines(List<Token> line, int head) {
        return head + 1 < line.size() && line.get(head + 1).is("=");
    }

    Set<String> macroNames() {
        return macros.keySet();
    }

    /** Starts the count of expanded tokens again, for a stream whose earlier statements are done with. */
    void resetBudget() {
        expanded = 0;
    }

    /** The files that have been read: the program, and then what it includes. */
    List<TextFile> files() {
        return List.copyOf(files.values());
    }

    /** Expands a file, resolving its includes against {@code folder}. */
    void file(TextFile source, Path folder) {
        if (files.putIfAbsent(source.name(), source) == null) {
            characters += source.within(Assembler.LONGEST_SOURCE).text().length();
        }
        if (characters > Assembler.LONGEST_SOURCE) {
            throw problems.fatal(
                    new Origin(source.place(1), null),
                    "with this file the source passes the limit of " + Assembler.LONGEST_SOURCE + " characters");
        }
        for (int number = 1; number <= source.lines().size(); number++) {
            line(source.place(number), folder);
        }
        end();
    }

    void line(Place place, Path folder) {
        Origin origin = new Origin(place, null);
        problems.attempt(origin, () -> line(tokens(place), origin, folder));
    }

    /** In a line such as {@code lda #$10}, the foreign instruction is reported and not its foreign operand. */
    private List<Token> tokens(Place line) {
        try {
            return Lexer.tokens(line);
        } catch (BadInput malformed) {
            throw ForeignNames.headOf(line)
                    .filter(head -> defining == null && !macros.containsKey(head.key()))
                    .map(head -> head.error(ForeignNames.unknown(
                            head.text().startsWith(".") ? "directive" : "instruction", head, List.of())))
                    .orElse(malformed);
        }
    }

    void end() {
        if (defining != null) {
            throw problems.fatal(new Origin(defining.name().place(), null), "this macro has no .endm");
        }
        if (repeating != null) {
            throw problems.fatal(repeating.heading().origin(), "this .rept has no .endr");
        }
    }

    private void line(List<Token> tokens, Origin origin, Path folder) {
        if (depth > 0) {
            spend(
                    1
                            + tokens.stream()
                                    .mapToLong(token -> 1 + token.text().length() / CHARACTERS_A_TOKEN)
                                    .sum(),
                    origin);
        }
        int head = afterLabels(tokens);
        if (repeating != null) {
            Repeat repeat = repeating;
            if (repeat.record(tokens, head)) {
                repeating = null;
                repeat(repeat, folder);
            }
            return;
        }
        if (defining != null) {
            record(defining, tokens, head);
            return;
        }
        for (int i = 0; i < head; i += 2) {
            receiver.label(tokens.get(i));
        }
        if (defines(tokens, head)) {
            if (head + 2 == tokens.size()) {
                throw tokens.get(head + 1).error("a value is missing after '='");
            }
            receiver.constant(tokens.get(head), tokens.subList(head + 2, tokens.size()));
        } else if (head < tokens.size()) {
            Token name = tokens.get(head);
            statement(
                    new Statement(
                            name, tokens.subList(head + 1, tokens.size()), new Origin(name.place(), origin.caller())),
                    folder);
        }
    }

    private void statement(Statement statement, Path folder) {
        Token head = statement.head();
        if (head.type() != Token.Type.NAME) {
            throw head.error("a statement begins with an instruction, a directive or a label");
        }
        Macro macro = macros.get(head.key());
        if (macro != null) {
            nested(statement, () -> lines(macro.expand(statement, ++uses), statement.origin(), folder));
            return;
        }
        switch (head.key()) {
            case ".include" ->
                nested(statement, () -> include(statement.string("a file's name in double quotes"), folder));
            case ".picture", ".incbin" -> receiver.embed(statement, folder);
            case ".rept" -> repeating = new Repeat(statement);
            case ".endr" -> throw head.error("there is no .rept for this .endr");
            case ".macro" -> define(statement);
            case ".endm" -> throw head.error("there is no .macro for this .endm");
            default -> receiver.statement(statement);
        }
    }

    private void lines(Stream<List<Token>> lines, @Nullable Origin caller, Path folder) {
        lines.forEach(line -> {
            Origin inner = new Origin(line.get(0).place(), caller);
            problems.attempt(inner, () -> line(line, inner, folder));
        });
    }

    private void spend(long tokens, Origin origin) {
        expanded += tokens;
        if (expanded > MAX_EXPANDED_TOKENS) {
            throw problems.fatal(
                    origin,
                    "macros, repeats and includes expand to more than " + MAX_EXPANDED_TOKENS
                            + " words and lines of source");
        }
    }

    private void repeat(Repeat repeat, Path folder) {
        Statement heading = repeat.heading();
        long count = repeat.count(receiver::evaluate);
        nested(heading, () -> {
            for (long turn = 0; turn < count; turn++) {
                spend(1, heading.origin());
                lines(repeat.turn(turn, ++uses), heading.origin().caller(), folder);
            }
        });
    }

    private void nested(Statement statement, Runnable expansion) {
        if (depth == MAX_DEPTH) {
            throw problems.fatal(
                    statement.origin(),
                    "macros, repeats and includes go more than " + MAX_DEPTH + " deep; does one use itself?");
        }
        depth++;
        try {
            expansion.run();
        } finally {
            depth--;
        }
    }

    private void include(Token name, Path folder) {
        Path file;
        TextFile source;
        try {
            file = folder.resolve(name.text()).normalize();
            source = TextFile.read(InputFiles.requireNotPipeOrDevice(file));
        } catch (BadInput | InvalidPathException unreadable) {
            throw name.error("cannot include " + unreadable.getMessage());
        }
        if (including.contains(file)) {
            throw name.error(file + " includes itself");
        }
        spend(source.text().length() / CHARACTERS_A_TOKEN, new Origin(name.place(), null));
        including.push(file);
        file(source, file.resolveSibling(""));
        including.pop();
    }

    private void define(Statement statement) {
        List<Token> words =
                statement.rest().stream().filter(token -> !token.is(",")).toList();
        Token name = words.isEmpty() ? statement.head() : words.get(0);
        // The body is skipped even if the heading is wrong, so that it gives no errors of its own.
        defining = new Macro(name, words.stream().skip(1).map(Token::key).toList(), new ArrayList<>());
        if (words.isEmpty()) {
            throw name.error(".macro takes a name, and then the names of any parameters");
        }
        words.forEach(Symbols::checkName);
        // A macro hides an instruction of the same name, so that new instructions break no program.
        if (macros.containsKey(name.key())) {
            throw name.error("there is already a macro called '" + name.text() + "'");
        }
        if (new HashSet<>(defining.parameters()).size() < defining.parameters().size()) {
            throw name.error("two of this macro's parameters have the same name");
        }
        macros.put(name.key(), defining);
    }

    private void record(Macro macro, List<Token> tokens, int head) {
        String first = head < tokens.size() ? tokens.get(head).key() : "";
        if (first.equals(".macro")) {
            throw tokens.get(head).error("a macro cannot be defined inside another; is an .endm missing?");
        }
        List<Token> kept = first.equals(".endm") ? tokens.subList(0, head) : tokens;
        if (!kept.isEmpty()) {
            macro.body().add(kept);
        }
        if (first.equals(".endm")) {
            defining = null;
        }
    }
}
