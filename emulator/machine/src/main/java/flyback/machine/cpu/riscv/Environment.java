package flyback.machine.cpu.riscv;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * All that a program can reach outside the machine.
 *
 * @param arguments its own name first
 * @param files from a name to the file's bytes, if the program may read it
 * @param output takes what the program prints, in lines or parts of lines
 */
public record Environment(List<String> arguments, Function<String, Optional<byte[]>> files, Consumer<String> output) {}
