package flyback.toolchain.c;

import flyback.signal.refusal.Refusal;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * A RISC-V GCC that has been found on this computer.
 *
 * @param options those for every run of it, which choose the CPU and the C library
 */
record Gcc(Path executable, List<String> options) {
    /** As Debian and Homebrew's RISC-V tap call it, as xPack does for macOS and Windows, and then as others do. */
    private static final List<String> NAMES = List.of(
            "riscv64-unknown-elf-gcc",
            "riscv-none-elf-gcc",
            "riscv32-unknown-elf-gcc",
            "riscv64-elf-gcc",
            "riscv-none-embed-gcc");

    static final String HOW_TO_INSTALL =
            "On Debian or Ubuntu, install gcc-riscv64-unknown-elf and picolibc-riscv64-unknown-elf."
                    + " On macOS or Windows, put xPack's riscv-none-elf-gcc on the PATH. An .elf needs no compiler";

    /** Version 2.2 of the specification has the CSR instructions in the base set, so one spelling suits every GCC. */
    private static final List<String> CPU = List.of("-march=rv32imac", "-mabi=ilp32", "-misa-spec=2.2");

    /** The first version that rejects old C unless it is told not to. */
    private static final int STRICT_VERSION = 14;

    private static final long PATIENCE_SECONDS = 120;

    /** The most of its messages that is passed on, in bytes. */
    private static final int LONGEST_REPORT = 16_384;

    /** What came of a run: whether it succeeded, and what it printed. */
    record Result(boolean succeeded, String messages) {}

    /** The compilers in the folders of a PATH, the likeliest first. Relative folders are passed over. */
    static List<Path> candidates(String searchPath) {
        List<Path> folders = new ArrayList<>();
        for (String entry : searchPath.split(File.pathSeparator, -1)) {
            try {
                folders.add(Path.of(entry));
            } catch (InvalidPathException unusable) {
                // The other folders may still have it.
            }
        }
        return NAMES.stream()
                .flatMap(name -> Stream.of(name, name + ".exe"))
                .flatMap(name -> folders.stream().filter(Path::isAbsolute).map(folder -> folder.resolve(name)))
                .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
                .toList();
    }

    /** The first that has a C library. Throws a {@link Refusal} that says what to install if there is none. */
    static Gcc find(String searchPath, Path scratch) {
        List<Path> candidates = candidates(searchPath);
        for (Path candidate : candidates) {
            Gcc bare = new Gcc(candidate, CPU);
            boolean picolibc = bare.has("picolibc.specs", scratch);
            if (picolibc || bare.has("libc.a", scratch)) {
                List<String> options = new ArrayList<>(CPU);
                if (picolibc) {
                    options.add("--specs=picolibc.specs");
                }
                String version = bare.run(List.of("-dumpversion"), scratch, scratch)
                        .messages()
                        .replaceFirst("(?s)\\D.*", "");
                if (!version.isEmpty() && Integer.parseInt(version) >= STRICT_VERSION) {
                    options.add("-fpermissive");
                }
                return new Gcc(candidate, List.copyOf(options));
            }
        }
        throw new Refusal((candidates.isEmpty()
                        ? "C needs a RISC-V GCC, and there is none on the PATH. "
                        : candidates.get(0) + " has no C library. ")
                + HOW_TO_INSTALL);
    }

    /** Runs it in a folder. Its messages, and a list of the headers that it read, are left in another. */
    Result run(List<String> arguments, Path folder, Path scratch) {
        List<String> command = Stream.of(List.of(executable.toString()), options, arguments)
                .flatMap(List::stream)
                .toList();
        Path log = scratch.resolve("messages.txt");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toAbsolutePath().toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        // GCC would take a space in this name to begin the name of a target. Its other such variable,
        // DEPENDENCIES_OUTPUT, makes it pass over a header that is missing.
        Path dependencies = dependenciesIn(scratch);
        if (!dependencies.toString().contains(" ")) {
            builder.environment().put("SUNPRO_DEPENDENCIES", dependencies.toString());
        }
        Process process = null;
        try {
            process = builder.start();
            process.getOutputStream().close();
            if (!process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                throw new Refusal("the compiler had not finished after " + PATIENCE_SECONDS + " s");
            }
            try (InputStream in = Files.newInputStream(log)) {
                String messages = new String(in.readNBytes(LONGEST_REPORT), StandardCharsets.UTF_8);
                return new Result(
                        process.exitValue() == 0,
                        messages.replaceAll("[\\p{Cc}&&[^\\t\\r\\n]]", "?").strip());
            }
        } catch (IOException failure) {
            throw new Refusal(executable + " cannot be run: " + failure.getMessage(), failure);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new Refusal("the compiler was interrupted", interrupted);
        } finally {
            if (process != null && process.isAlive()) {
                process.descendants().forEach(ProcessHandle::destroyForcibly);
                process.destroyForcibly();
            }
        }
    }

    /** The file of make rules that a run leaves. */
    static Path dependenciesIn(Path scratch) {
        return scratch.resolve("headers.d");
    }

    /** GCC prints a bare name back if it does not have the file. */
    private boolean has(String file, Path scratch) {
        Result result = run(List.of("-print-file-name=" + file), scratch, scratch);
        return result.succeeded() && !result.messages().equals(file);
    }
}
