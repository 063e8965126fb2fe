package flyback.cli;

import flyback.cli.console.Console;
import flyback.firmware.sdk.Sdk;
import flyback.formats.files.BadInput;
import flyback.toolchain.c.CCompiler;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code flyback sdk}. */
@Command(
        name = "sdk",
        description =
                "Writes the folder flyback-sdk, with the headers and start-up code for building an .elf yourself.")
final class SdkCommand implements Runnable {
    private final Console console;

    @Parameters(
            paramLabel = "FOLDER",
            arity = "0..1",
            description = "Where to put flyback-sdk. Default: the working folder.")
    Path parent = Path.of("");

    SdkCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        try {
            console.note("wrote " + CCompiler.writeSdk(parent));
        } catch (IOException failure) {
            throw BadInput.of(parent.resolve(Sdk.FOLDER), failure);
        }
    }
}
