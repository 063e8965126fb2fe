package flyback.toolchain.assembly;

import flyback.formats.files.BadInput;
import flyback.formats.files.Place;
import flyback.formats.files.TextFile;
import flyback.toolchain.settings.Setting;
import flyback.toolchain.settings.Settings;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Assembles source into a display file, in two passes: one gives each statement its address, the other its words. */
public final class Assembler {
    /** The limit on a program's source in characters, counting its included files. */
    public static final int LONGEST_SOURCE = 2_000_000;

    /** A stream's addresses begin again once they pass the last of these, at the first, which no kept word can have. */
    private static final int FIRST_REUSED_ADDRESS = 4 * DisplayFile.LONGEST;

    private static final int LAST_ADDRESS = 1 << 30;

    private static final String OUTGROWN =
            "the program outgrows the display file, which holds " + DisplayFile.LONGEST + " words";

    /** Every directive, with its full stop. */
    public static final List<String> DIRECTIVES = Stream.concat(
                    Lexer.DIRECTIVES_WITH_OPERANDS.stream(),
                    Setting.ALL.stream().map(setting -> "." + setting.name()))
            .toList();

    /** A statement that has an address, and how to get its words in the second pass. */
    private record Placed(int address, Origin origin, Supplier<int[]> words) {}

    private final Problems problems = new Problems();
    private final Symbols symbols = new Symbols();
    private final Encoder encoder = new Encoder(symbols);
    private final Expander expander = new Expander(new FirstPass(), problems);
    private final List<Placed> placed = new ArrayList<>();
    private final Map<Setting<?>, String> notices = new LinkedHashMap<>();
    private Settings settings = Settings.NONE;
    private int address;

    /** In a stream: the address after the last word that has been handed on. */
    private int handedOn;

    /** The address of the words that were encoded last. */
    private int encodedAt;

    private final NavigableMap<Integer, Origin> origins = new TreeMap<>();
    /** The addresses at which the origins have a gap. */
    private final NavigableSet<Integer> forgotten = new TreeSet<>();

    private final List<Path> embedded = new ArrayList<>();
    private final Path home;
    private boolean settingsClosed;
    private boolean inData;
    private boolean waits;
    private boolean afterWait;

    /** Relative paths in the program's settings are resolved against {@code home}. */
    Assembler(Path home) {
        this.home = home;
    }

    /**
     * Assembles a whole program.
     *
     * @param folder the folder against which its includes, pictures and settings' paths are resolved
     * @throws BadInput with up to ten errors, each with its place
     */
    public static DisplayFile assemble(TextFile source, Path folder) {
        Assembler assembler = new Assembler(folder);
        assembler.problems.stage(() -> assembler.expander.file(source, folder));
        return new DisplayFile(
                assembler.secondPass(),
                assembler.settings,
                assembler.origins,
                assembler.expander.files(),
                assembler.embedded,
                assembler.notices());
    }

    /**
     * Assembles one more line of a stream, and returns the words that have become complete, which may be none. Words
     * are held back while a name is undefined, and until a run of data directives ends.
     *
     * @param last whether the stream ends with this line; undefined names are then errors
     */
    int[] addLine(Place line, Path folder, boolean last) {
        if (placed.isEmpty()) {
            handedOn = address;
            expander.resetBudget();
            embedded.clear();
        }
        problems.stage(() -> {
            expander.line(line, folder);
            if (last) {
                expander.end();
            }
        });
        if (last) {
            return secondPass();
        }
        return inData || symbols.hasUndefinedName() || !namesAreKnown() ? new int[0] : encodePlaced();
    }

    /** The address of the words that {@link #addLine} returned last. */
    int encodedAt() {
        return encodedAt;
    }

    /**
     * Whether a stream's addresses should begin again now. That ends any loop, so it waits long for the end of a frame.
     */
    boolean outOfAddresses() {
        return placed.isEmpty() && address > (afterWait ? LAST_ADDRESS : LAST_ADDRESS / 2 * 3);
    }

    /** Begins the addresses again. A label just before the next statement moves with it. */
    void reuseAddresses() {
        forgetOrigins(FIRST_REUSED_ADDRESS, address);
        symbols.forgetLabels(FIRST_REUSED_ADDRESS, address);
        symbols.moveLabels(address, FIRST_REUSED_ADDRESS);
        address = FIRST_REUSED_ADDRESS;
    }

    /** Forgets where the statements from one address up to another came from. */
    void forgetOrigins(int from, int to) {
        if (from < to) {
            origins.subMap(from, to).clear();
            forgotten.add(from);
        }
    }

    /** Forgets the labels of words that the processor is sure to have dropped. */
    void forgetDroppedLabels() {
        symbols.forgetLabels(2 * DisplayFile.LONGEST, address - 2 * DisplayFile.LONGEST);
    }

    int address() {
        return address;
    }

    /** Whether a program was refused only for having more words than a display file holds. */
    public static boolean outgrewTheFile(BadInput refusal) {
        return String.valueOf(refusal.getMessage())
                .lines()
                .findFirst()
                .orElse("")
                .endsWith(OUTGROWN);
    }

    Settings settings() {
        return settings;
    }

    /** What the user should be told about the source: at most one notice for each setting. */
    List<String> notices() {
        return List.copyOf(notices.values());
    }

    /** Makes any later setting an error, because the machine has been built. */
    void closeSettings() {
        settingsClosed = true;
    }

    boolean hasWords() {
        return address > 0;
    }

    /** Whether any statement so far is a {@code wait} or a {@code swap}. */
    boolean waits() {
        return waits;
    }

    Optional<Origin> originOf(int at) {
        return Optional.ofNullable(origins.floorEntry(at))
                .filter(entry ->
                        forgotten.subSet(entry.getKey(), false, at, true).isEmpty())
                .map(Map.Entry::getValue);
    }

    /** Whether the pending statements use only defined names. Other errors are left for {@link #encodePlaced}. */
    private boolean namesAreKnown() {
        try {
            return placed.stream().map(Placed::words).map(Supplier::get).allMatch(Objects::nonNull);
        } catch (BadInput problem) {
            return !symbols.hasUndefinedName();
        }
    }

    private int[] secondPass() {
        problems.stage(() -> symbols.names()
                .forEach(name -> problems.attempt(new Origin(name.place(), null), () -> symbols.lookUp(name, 0))));
        return encodePlaced();
    }

    private int[] encodePlaced() {
        int start = placed.isEmpty() ? address : placed.get(0).address();
        encodedAt = start;
        int[] file = new int[address - start];
        problems.stage(() -> {
            for (Placed statement : placed) {
                origins.put(statement.address(), statement.origin());
                problems.attempt(statement.origin(), () -> {
                    int[] words = statement.words().get();
                    System.arraycopy(words, 0, file, statement.address() - start, words.length);
                });
            }
        });
        placed.clear();
        return file;
    }

    private void place(Statement statement, long length, Supplier<int[]> words) {
        if (address - handedOn + length > DisplayFile.LONGEST) {
            throw problems.fatal(statement.origin(), OUTGROWN);
        }
        placed.add(new Placed(address, statement.origin(), words));
        address += (int) length;
    }

    private void directive(Statement statement) {
        Token head = statement.head();
        Optional<Setting<?>> setting = Setting.named(head.key().substring(1));
        if (setting.isPresent()) {
            if (settingsClosed) {
                throw head.error(
                        "the machine is running already: on a pipe, settings come before the first instruction");
            }
            Token text = statement.string("a value: " + setting.get().label());
            Settings before = settings;
            Encoder.checked(text, () -> settings = before.with(setting.get(), text.text()));
            before.noticeOfChange(setting.get(), text.text())
                    .ifPresent(notice -> notices.putIfAbsent(
                            setting.get(),
                            notice + " (line " + head.place().line() + " of "
                                    + head.place().file() + ")"));
        } else if (head.key().equals(".word")) {
            List<List<Token>> operands = statement.operands();
            if (operands.isEmpty()) {
                throw head.error(".word takes one or more values");
            }
            place(
                    statement,
                    operands.size(),
                    () -> operands.stream()
                            .mapToInt(value -> (int) constant(value))
                            .toArray());
        } else if (head.key().equals(".space")) {
            long count = statement.operands().size() == 1 ? constant(statement.rest()) : -1;
            if (count < 0) {
                throw head.error(".space takes a number of words, 0 or more");
            }
            place(statement, count, () -> new int[0]);
        } else {
            throw head.error(ForeignNames.unknown("directive", head, DIRECTIVES));
        }
    }

    private long constant(List<Token> expression) {
        Value value = symbols.evaluate(expression);
        symbols.refuseImmediates(expression);
        if (value.isRegister()) {
            throw expression.get(0).error("a constant is needed here, not a register");
        }
        return value.number();
    }

    private final class FirstPass implements Expander.Receiver {
        @Override
        public void label(Token name) {
            symbols.label(name, address);
        }

        @Override
        public void constant(Token name, List<Token> expression) {
            symbols.constant(name, expression);
        }

        @Override
        public long evaluate(List<Token> expression) {
            return Assembler.this.constant(expression);
        }

        @Override
        public void embed(Statement statement, Path folder) {
            List<List<Token>> operands = new ArrayList<>(statement.operands());
            boolean picture = statement.head().key().equals(".picture");
            boolean counted = picture ? operands.size() == 3 : !operands.isEmpty() && operands.size() <= 3;
            List<Token> quoted = counted ? operands.remove(picture ? 2 : 0) : List.of();
            if (quoted.size() != 1 || quoted.get(0).type() != Token.Type.STRING) {
                throw statement
                        .head()
                        .error(
                                picture
                                        ? ".picture takes X, Y and a file's name in double quotes"
                                        : ".incbin takes a file's name in double quotes, then any SKIP and COUNT");
            }
            Token name = quoted.get(0);
            List<Long> numbers = operands.stream().map(this::evaluate).toList();
            inData = !picture;
            try {
                Path file = folder.resolve(name.text());
                embedded.add(file);
                int[] words = picture
                        ? PictureWords.of(
                                file, numbers.get(0).intValue(), numbers.get(1).intValue(), settings.foundIn(home))
                        : BinaryWords.of(file, numbers);
                place(statement, words.length, () -> words);
            } catch (BadInput | InvalidPathException unreadable) {
                throw name.error(String.valueOf(unreadable.getMessage()));
            }
        }

        @Override
        public void statement(Statement statement) {
            inData = Set.of(".word", ".space").contains(statement.head().key());
            afterWait = Set.of("wait", "swap").contains(statement.head().key());
            waits |= afterWait;
            if (statement.head().text().startsWith(".")) {
                directive(statement);
            } else {
                Forms.Form form = Forms.of(statement, expander.macroNames());
                place(statement, Encoder.length(form), () -> encoder.encode(form));
            }
        }
    }
}
