package flyback.toolchain.assembly;

import flyback.firmware.files.TextFile;
import flyback.machine.naming.Names;
import flyback.toolchain.settings.Setting;
import flyback.toolchain.settings.Settings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Assembles source into a display file, in two passes: one gives each statement its address, the other its words. */
public final class Assembler {
    private static final List<String> DIRECTIVES = Stream.concat(
                    Stream.of(".word", ".space", ".include", ".macro", ".endm"),
                    Setting.ALL.stream().map(setting -> "." + setting.name()))
            .toList();

    /** A statement that has an address, and how to get its words in the second pass. */
    private record Placed(int address, Origin origin, Supplier<int[]> words) {}

    private final Problems problems = new Problems();
    private final Symbols symbols = new Symbols();
    private final Encoder encoder = new Encoder(symbols);
    private final Expander expander = new Expander(new FirstPass(), problems);
    private final List<Placed> placed = new ArrayList<>();
    private Settings settings = Settings.NONE;
    private int address;

    private Assembler() {}

    /**
     * Assembles a file, whose includes are looked for in a folder.
     *
     * @throws BadInput with the first few errors
     */
    public static DisplayFile assemble(TextFile source, Path folder) {
        Assembler assembler = new Assembler();
        assembler.problems.stage(() -> assembler.expander.file(source, folder));
        return assembler.secondPass();
    }

    private DisplayFile secondPass() {
        int[] file = new int[address];
        NavigableMap<Integer, Origin> origins = new TreeMap<>();
        problems.stage(() -> {
            for (Token name : symbols.names()) {
                problems.attempt(new Origin(name.place(), null), () -> symbols.lookUp(name, 0));
            }
            for (Placed statement : placed) {
                origins.put(statement.address(), statement.origin());
                problems.attempt(statement.origin(), () -> {
                    int[] words = statement.words().get();
                    System.arraycopy(words, 0, file, statement.address(), words.length);
                });
            }
        });
        return new DisplayFile(file, settings, origins, expander.files());
    }

    private void place(Statement statement, long length, Supplier<int[]> words) {
        if (address + length > DisplayFile.LONGEST) {
            throw problems.fatal(
                    statement.origin(),
                    "the program outgrows the display file, which holds " + DisplayFile.LONGEST + " words");
        }
        placed.add(new Placed(address, statement.origin(), words));
        address += (int) length;
    }

    private void directive(Statement statement) {
        Token head = statement.head();
        Optional<Setting<?>> setting = Setting.named(head.key().substring(1));
        if (setting.isPresent()) {
            Token text = statement.string("a value: " + setting.get().label());
            Encoder.checked(text, () -> settings = settings.with(setting.get(), text.text()));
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
        } else if (Set.of(".const", ".equ", ".set", ".define").contains(head.key())) {
            throw head.error("a constant is written NAME = VALUE");
        } else {
            throw head.error(Names.unknown("directive", head.text(), DIRECTIVES));
        }
    }

    private long constant(List<Token> expression) {
        Value value = symbols.evaluate(expression);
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
        public void statement(Statement statement) {
            if (statement.head().text().startsWith(".")) {
                directive(statement);
            } else {
                Forms.Form form = Forms.of(statement, expander.macroNames());
                place(statement, Encoder.length(form), () -> encoder.encode(form));
            }
        }
    }
}
