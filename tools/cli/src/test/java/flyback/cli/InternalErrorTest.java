package flyback.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import flyback.cli.console.Console;
import flyback.cli.console.ExitStatus;
import flyback.machine.Machine;
import flyback.machine.processor.WordSource;
import flyback.signal.refusal.Refusal;
import flyback.signal.time.Time;
import flyback.toolchain.program.Program;
import flyback.toolchain.run.Failure;
import flyback.toolchain.run.Run;
import flyback.toolchain.run.RunPolicy;
import flyback.toolchain.settings.Settings;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/** Only a {@link Refusal} is the user's fault. Any other IllegalArgumentException in Flyback is an internal error. */
class InternalErrorTest {
    private static final Refusal REFUSAL = new Refusal("that will not do");
    private static final RuntimeException MISTAKE = new NumberFormatException("a mistake");

    @Test
    void theProcessorStopsOnlyForARefusal() {
        Machine refused = machineThatThrows(REFUSAL);
        refused.runUntil(Time.MILLISECOND);
        assertThat(refused.fault().orElseThrow().cause()).isEqualTo("that will not do");
        assertThatThrownBy(() -> machineThatThrows(MISTAKE).runUntil(Time.MILLISECOND))
                .isSameAs(MISTAKE);
    }

    @Test
    void loadingBlamesTheProgramOnlyForARefusal() {
        assertThatThrownBy(() -> load(REFUSAL)).hasMessage("viewer: that will not do");
        assertThatThrownBy(() -> load(MISTAKE)).isSameAs(MISTAKE);
    }

    @Test
    void anOptionIsBlamedOnlyForARefusal() {
        assertThat(messageForOption(REFUSAL))
                .contains("'--x': that will not do")
                .doesNotContain("internal");
        assertThat(messageForOption(MISTAKE)).startsWith("flyback: internal error: java.lang.NumberFormatException");
        assertThat(Flyback.run("render", "test-card", "--palette", "a\0b").err())
                .contains("is not a file's name");
    }

    @Test
    void aFailureIsNotMadeInternalByItsWords() {
        Failure internal = Failure.internal(MISTAKE);
        assertThat(internal.isInternal()).isTrue();
        assertThat(new Failure(internal.message(), MISTAKE).isInternal()).isFalse();
    }

    @Test
    void onTheCpuItMattersWhoseCodeThrew() {
        Flyback own = java("Integer.parseInt(\"x\");");
        assertThat(own.status()).isEqualTo(ExitStatus.PROGRAM_FAILED);
        assertThat(own.err()).contains("NumberFormatException").doesNotContain("internal");

        Flyback refused = java("g.circle(0, 0, -1);");
        assertThat(refused.status()).isEqualTo(ExitStatus.PROGRAM_FAILED);
        assertThat(refused.err()).contains("is -1").doesNotContain("Refusal", "internal");

        // No real mistake is known, so the program makes up the stack that one would have.
        Flyback ours = java("""
                var mistake = new NumberFormatException("a mistake");
                mistake.setStackTrace(new StackTraceElement[] {
                    new StackTraceElement("java.lang.Integer", "parseInt", null, 1),
                    new StackTraceElement("flyback.gks.Gks", "text", null, 1)});
                throw mistake;""");
        assertThat(ours.status()).isEqualTo(ExitStatus.BAD_INPUT);
        assertThat(ours.err()).startsWith("flyback: internal error: java.lang.NumberFormatException");
    }

    private static <T, R> Function<T, R> throwing(RuntimeException thrown) {
        return ignored -> {
            throw thrown;
        };
    }

    private static Machine machineThatThrows(RuntimeException thrown) {
        Machine machine = Machine.running(Settings.NONE.machine(), new int[0]);
        machine.processor().feedFrom(new WordSource() {
            @Override
            public int address() {
                return 0;
            }

            @Override
            public int[] next() {
                throw thrown;
            }

            @Override
            public boolean paced() {
                return false;
            }
        });
        return machine;
    }

    private static void load(RuntimeException thrown) {
        new Run(new Program.Resident("viewer", Settings.NONE, throwing(thrown)), Settings.NONE, RunPolicy.UNATTENDED)
                .close();
    }

    private static String messageForOption(RuntimeException thrown) {
        CommandLine command = new CommandLine(CommandSpec.create()
                .addOption(OptionSpec.builder("--x")
                        .type(String.class)
                        .converters(Converters.of(throwing(thrown)))
                        .build()));
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Main.reportMisuse(
                new Console(InputStream.nullInputStream(), new ByteArrayOutputStream(), err),
                catchThrowableOfType(ParameterException.class, () -> command.parseArgs("--x", "1")));
        return err.toString(StandardCharsets.UTF_8);
    }

    private static Flyback java(String body) {
        return Flyback.piped(
                "import flyback.graphics.*; class T implements DisplayProgram { public void run(Graphics g) {\n" + body
                        + "\n}}",
                "render",
                "-",
                "--as",
                "java",
                "--mode",
                "vga13",
                "--view",
                "signal",
                "-o",
                "-");
    }
}
