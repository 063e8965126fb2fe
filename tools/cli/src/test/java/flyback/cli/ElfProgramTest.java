package flyback.cli;

import static org.assertj.core.api.Assertions.assertThat;

import flyback.cli.console.ExitStatus;
import flyback.formats.executables.Executable;
import flyback.formats.files.BadInput;
import flyback.formats.files.Feed;
import flyback.instruments.debug.Listing;
import flyback.signal.time.Time;
import flyback.toolchain.program.ProgramKind;
import flyback.toolchain.program.ProgramListing;
import flyback.toolchain.run.Run;
import flyback.toolchain.run.RunPolicy;
import flyback.toolchain.settings.Settings;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Executables that are built with the manual's command, held against qemu and binutils, and damaged. */
class ElfProgramTest {
    private static final String GCC = "riscv64-unknown-elf-gcc";

    /** It uses much of the instruction set and of the C library, and no device. */
    private static final String PROGRAM = """
    #include <math.h>
    #include <setjmp.h>
    #include <stdio.h>
    #include <stdlib.h>
    #include <string.h>
    static unsigned long long seed;
    static jmp_buf escape;
    static _Thread_local int calls = 5;
    static void __attribute__((constructor)) first(void) { seed = 88172645463325252ULL; }
    static unsigned next(void) { calls++; seed ^= seed << 13; seed ^= seed >> 7; return seed ^= seed << 17; }
    static int order(const void *a, const void *b) { return *(const short *)a - *(const short *)b; }
    static void dive(int depth) { if (depth == 0) longjmp(escape, 7); dive(depth - 1); puts("never"); }
    int main(int argc, char **argv) {
        short *values = malloc(500 * sizeof *values);
        for (int i = 0; i < 500; i++) values[i] = next();
        qsort(values, 500, sizeof *values, order);
        for (int i = 0; i < 500; i += 7) {
            long long wide = (long long)seed / (values[i] | 1);
            printf("%d %lld %.12g %g\\n", values[i], wide, exp(sin(values[i])), sqrtf(next() % 1000));
        }
        static unsigned char got[96], want[96], before[96];
        int wrong = 0;
        for (int trial = 0; trial < 900; trial++) {
            int to = next() % 40, from = next() % 40, count = next() % 56, kind = trial % 3;
            for (int i = 0; i < 96; i++) got[i] = want[i] = before[i] = next();
            for (int i = 0; i < count; i++) ((volatile char *)want)[to + i] = kind ? before[from + i] : from;
            if (kind == 0) memset(got + to, from + 256, count);
            else if (kind == 1) memcpy(got + to, before + from, count);
            else memmove(got + to, got + from, count);
            wrong += memcmp(got, want, 96) != 0;
        }
        if (!setjmp(escape)) dive(100);
        char word[16];
        FILE *file = fopen(argv[1], "r");
        fseek(file, 9, SEEK_SET);
        fscanf(file, "%15s", word);
        printf("%d %s %d wrong\\n", __atomic_add_fetch(&calls, argc, __ATOMIC_SEQ_CST), word, wrong);
    }
    """;

    @TempDir
    static Path folder;

    private static final Map<String, Path> BUILT = new HashMap<>();

    /** Runs the manual's own command, with more options. */
    private static synchronized Path build(String options) throws IOException {
        Flyback.needProgram(GCC);
        if (!BUILT.containsKey(options)) {
            Flyback.run("sdk", folder).out();
            Files.writeString(folder.resolve("demo.c"), PROGRAM);
            String manual = Files.readString(Flyback.ROOT.resolve("docs/programs/c.md"));
            String command = manual.substring(manual.indexOf(GCC + " -march"), manual.indexOf("demo.elf\nflyback run"));
            Path file = folder.resolve("demo" + BUILT.size() + ".elf");
            assertThat(shell(command + file.getFileName() + " " + options)).isEmpty();
            BUILT.put(options, file);
        }
        return BUILT.get(options);
    }

    /** Returns all that a command prints. */
    private static String shell(String command) {
        return new String(
                Flyback.tool("sh", "-c", "cd \"$0\" && exec 2>&1 && " + command, folder), StandardCharsets.UTF_8);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-gdwarf-5", "-O0 -gdwarf-4"})
    void aCompiledProgramPrintsWhatItDoesInQemu(String options) throws IOException {
        Flyback.needProgram("qemu-riscv32");
        Path file = build(options);
        Flyback result =
                Flyback.run("render", file, "--cpu-clock", 1000, "--view", "signal", "-o", "-", "--", "demo.c");
        assertThat(result.err())
                .isEqualTo(shell("qemu-riscv32 ./" + file.getFileName() + " demo.c"))
                .endsWith(" <math.h> 0 wrong\n")
                .hasLineCount(73);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-gdwarf-5", "-O0 -gdwarf-4"})
    void theLineTableHasTheRowsThatReadelfFinds(String options) throws IOException {
        Path file = build(options);
        List<String> expected = Pattern.compile("(?m)^(\\S+) +(\\d+) +0x(8\\w{7})")
                .matcher(shell("riscv64-unknown-elf-readelf -W --debug-dump=decodedline " + file.getFileName()))
                .results()
                .map(row -> row.group(1).replaceFirst(".*/", "") + " " + row.group(2) + " " + row.group(3))
                .toList();
        List<String> rows = Executable.read("demo.elf", Files.readAllBytes(file)).lines().stream()
                .filter(range -> range.start() < 0)
                .map(range -> range.file().replaceFirst(".*/", "") + " " + range.line() + " "
                        + Integer.toHexString(range.start()))
                .toList();
        assertThat(rows).hasSizeGreaterThan(1000).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-gdwarf-5", "-O0 -gdwarf-4"})
    void onlyTheUsersFileIsListedAndAFaultInTheLibraryIsAtItsCaller(String options) throws IOException {
        Path file = build(options);
        Listing listing =
                new ProgramListing(ProgramKind.ELF.load("demo.elf", Feed.of(Files.readAllBytes(file)), folder));
        assertThat(listing.lines())
                .allMatch(line -> line.file().equals("demo.c"))
                .extracting(Listing.Line::text)
                .startsWith(PROGRAM.lines().toArray(String[]::new));
        Flyback result =
                Flyback.run("render", file, "--cpu-clock", 1000, "--view", "signal", "-o", "-", "--", "missing");
        assertThat(result.err()).contains("demo.c:35:5: null pointer", "fseek(file, 9, SEEK_SET);");
        assertThat(result.status()).isEqualTo(ExitStatus.PROGRAM_FAILED);
    }

    @Test
    void withoutALineTableAFaultIsAtAnAddress() throws IOException {
        assertThat(shell("riscv64-unknown-elf-strip -o bare.elf "
                        + build("-gdwarf-5").getFileName()))
                .isEmpty();
        Flyback result =
                Flyback.run("render", folder.resolve("bare.elf"), "--cpu-clock", 1000, "--view", "signal", "-o", "-");
        assertThat(result.err())
                .contains("note: there is no line table")
                .containsPattern("bare.elf: null pointer.*the instruction is at 0x801");
    }

    /** The damage falls on the headers at either end, on the code, or anywhere. */
    @Test
    void aDamagedExecutableIsRefusedOrRunsOrStops() throws IOException {
        byte[] whole = Files.readAllBytes(build("-gdwarf-5"));
        RunPolicy quiet = RunPolicy.UNATTENDED.printingTo(
                new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8));
        Random random = new Random(1);
        Set<String> outcomes = new HashSet<>();
        for (int trial = 0; trial < Integer.getInteger("flyback.trials", 40); trial++) {
            byte[] bytes = whole.clone();
            for (int left = trial % 4 < 2 ? 4 : 200; left > 0; left--) {
                int at = random.nextInt(new int[] {180, 900, 30_000, bytes.length}[trial % 4]);
                bytes[trial % 4 == 1 ? bytes.length - 1 - at : at] = (byte) random.nextInt();
            }
            try (Run run = new Run(ProgramKind.ELF.load("x.elf", Feed.of(bytes), folder), Settings.NONE, quiet)) {
                run.runUntil(10 * Time.MILLISECOND);
                outcomes.add(run.failure().isPresent() ? "stops" : "runs");
            } catch (BadInput refusal) {
                assertThat(refusal).hasMessageStartingWith("x.elf: ");
                outcomes.add("refused");
            }
        }
        assertThat(outcomes).containsExactlyInAnyOrder("refused", "runs", "stops");
    }
}
