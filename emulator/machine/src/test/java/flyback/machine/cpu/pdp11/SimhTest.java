package flyback.machine.cpu.pdp11;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Seeded random programs leave the same registers, flags and memory here as in simh, set to an 11/05. */
@Order(1)
class SimhTest {
    private static final int PROGRAMS = Integer.getInteger("flyback.simh.programs", 400);
    private static final int LONGEST_STEPS = 60;

    /** The programs, their vectors, stacks and data lie below this. The rest of memory starts as zeros. */
    private static final int FILLED_BYTES = 01000;

    private static final List<String> REGISTERS = List.of("R0", "R1", "R2", "R3", "R4", "R5", "SP", "PC");
    private static final int[] EDGES = {0, 1, 0177, 0200, 0377, 0400, 077777, 0100000, 0177777, 0177776, 0177702};
    private static final Pattern EXAMINED = Pattern.compile("^(\\w+):\\s+([0-7]{6})\\b", Pattern.MULTILINE);

    private final Set<Operation> executed = EnumSet.noneOf(Operation.class);

    @Test
    void randomProgramsEndAlike(@TempDir Path folder) throws IOException, InterruptedException {
        needSimh();
        StringBuilder script = new StringBuilder("set cpu 11/05\nset cpu 16K\nd STOP_TRAPS 0\n");
        List<Map<String, Integer>> expected = new ArrayList<>();
        for (int seed = 0; seed < PROGRAMS; seed++) {
            expected.add(addProgram(seed, script));
        }
        Path commands = Files.writeString(folder.resolve("commands"), script.append("quit\n"));
        Path output = folder.resolve("output");
        Process simh = new ProcessBuilder("pdp11", commands.toString())
                .redirectInput(Files.createFile(folder.resolve("input")).toFile())
                .redirectOutput(output.toFile())
                .redirectErrorStream(true)
                .start();
        try {
            assertThat(simh.waitFor(5, TimeUnit.MINUTES)).as("simh ends").isTrue();
        } finally {
            simh.destroyForcibly();
        }
        String[] reports = Files.readString(output, StandardCharsets.ISO_8859_1).split("PROGRAM", -1);
        assertThat(reports).hasSize(PROGRAMS + 1);
        for (int seed = 0; seed < PROGRAMS; seed++) {
            Map<String, Integer> found = new TreeMap<>();
            EXAMINED.matcher(reports[seed + 1])
                    .results()
                    .forEach(line -> found.put(line.group(1), Integer.parseInt(line.group(2), 8)));
            assertThat(found).as("seed %d", seed).containsExactlyInAnyOrderEntriesOf(expected.get(seed));
        }
        assertThat(EnumSet.complementOf(EnumSet.copyOf(executed))).containsOnly(Operation.HALT, Operation.WAIT);
    }

    private static void needSimh() {
        boolean present = Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, "pdp11")));
        if (!present) {
            assertThat(System.getenv("CI")).as("CI must have simh").isNull();
            System.err.println("SKIPPED: this test needs simh");
        }
        assumeTrue(present, "needs simh");
    }

    /** Adds the commands that run a program in simh, and returns its registers and its words that are not 0 here. */
    private Map<String, Integer> addProgram(int seed, StringBuilder script) {
        PlainMemory memory = new PlainMemory();
        Processor processor = randomMachine(seed, memory);
        int steps = comparableSteps(seed);
        script.append("echo PROGRAM\nreset\nd TRAPS 0\nd 0-37776 0\n");
        state(processor, memory).forEach((name, value) -> script.append(String.format("d %s %o\n", name, value)));
        for (int i = 0; i < steps; i++) {
            takeTraps(processor);
            Optional.ofNullable(Operation.of(memory.read(processor.register(Processor.PC))))
                    .ifPresent(executed::add);
            processor.step();
        }
        script.append(steps == 0 ? "" : "step " + steps + "\n");
        script.append("e " + String.join(",", REGISTERS) + ",PSW\ne !=0 0-37776\n");
        return state(processor, memory);
    }

    /** How far a program goes before it stops, or meets what the two do not share: simh has other devices. */
    private static int comparableSteps(int seed) {
        PlainMemory memory = new PlainMemory();
        Processor processor = randomMachine(seed, memory);
        int clean = 0;
        for (int steps = 1; steps <= LONGEST_STEPS; steps++) {
            boolean fetches =
                    processor.register(Processor.PC) % 2 == 0 && processor.register(Processor.PC) < PlainMemory.BYTES;
            processor.step();
            boolean trapped = processor.trapPending();
            takeTraps(processor);
            // simh does not count a fetch that fails as a step, and it stops before a trap that is pending.
            if (!fetches || memory.triedDevice || processor.state() != Processor.State.RUNNING) {
                break;
            }
            clean = trapped ? clean : steps;
        }
        return clean;
    }

    private static void takeTraps(Processor processor) {
        while (processor.trapPending() && processor.state() == Processor.State.RUNNING) {
            processor.takeTrap();
        }
    }

    private static Map<String, Integer> state(Processor processor, PlainMemory memory) {
        Map<String, Integer> state = new TreeMap<>(Map.of("PSW", processor.status()));
        for (int number = 0; number < REGISTERS.size(); number++) {
            state.put(REGISTERS.get(number), processor.register(number));
        }
        for (int i = 0; i < memory.words.length; i++) {
            if (memory.words[i] != 0) {
                state.put(Integer.toOctalString(2 * i), memory.words[i]);
            }
        }
        return state;
    }

    private static Processor randomMachine(int seed, PlainMemory memory) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        for (int i = 0; i < FILLED_BYTES / 2; i++) {
            memory.words[i] = i >= 16 ? instruction(random) : i % 2 == 0 ? address(random) : status(random);
            int extra = i < 16 ? 0 : Pdp11Disassembler.length(memory.words[i]) - 1;
            for (; extra > 0 && i + 1 < FILLED_BYTES / 2; extra--) {
                memory.words[++i] = value(random);
            }
        }
        Processor processor = new Processor(memory, address(random));
        for (int number = 0; number < Processor.SP; number++) {
            processor.setRegister(number, value(random));
        }
        processor.setRegister(
                Processor.SP, random.nextInt(8) == 0 ? 0410 : FILLED_BYTES + 0200 * random.nextInt(-1, 2));
        processor.setStatus(status(random));
        return processor;
    }

    private static int address(Random random) {
        return 2 * random.nextInt(16, FILLED_BYTES / 2 - 32);
    }

    private static int status(Random random) {
        return random.nextInt(0400) & (random.nextInt(8) == 0 ? 0377 : 0357);
    }

    private static int value(Random random) {
        return switch (random.nextInt(8)) {
            case 0, 1 -> EDGES[random.nextInt(EDGES.length)];
            case 2 -> random.nextInt(1 << 16);
            default -> address(random);
        };
    }

    /** Any word at all now and then, and otherwise an instruction, often on registers, or a short branch. */
    private static int instruction(Random random) {
        Operation wanted = Operation.values()[random.nextInt(2, Operation.values().length)];
        if (random.nextInt(20) == 0) {
            return random.nextInt(2, 1 << 16);
        }
        if (wanted.form() == Operation.Form.BRANCH) {
            return wanted.code() | (random.nextInt(-6, 10) & 0377);
        }
        if (!wanted.form().hasByteForm() && wanted.form() != Operation.Form.DOUBLE && random.nextInt(4) > 0) {
            return instruction(random);
        }
        int word = random.nextInt(1 << 16) & (random.nextBoolean() ? 0177777 : 0170707);
        for (int bit = 15; bit >= 0; bit--) {
            word &= Operation.of(wanted.code() ^ 1 << bit) == wanted ? 0177777 : ~(1 << bit);
        }
        return wanted.code() | word;
    }
}
