package flyback.toolchain.c;

import flyback.formats.executables.Executable;
import flyback.formats.files.BadInput;
import flyback.formats.files.Place;
import flyback.formats.files.ProgramFolder;
import flyback.formats.files.TextFile;
import flyback.machine.bus.Bus;
import flyback.machine.cpu.riscv.Environment;
import flyback.machine.cpu.riscv.ProgramImage;
import flyback.machine.cpu.riscv.RiscVHost;
import flyback.machine.diagnostics.SourcePosition;
import flyback.signal.refusal.Names;
import flyback.signal.refusal.Refusal;
import flyback.toolchain.settings.Setting;
import flyback.toolchain.settings.Settings;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * An executable for the RISC-V CPU, with its source and the settings that it asks for. Any number of machines may run
 * it.
 */
public final class RiscVProgram {
    private final String name;
    private final ProgramFolder folder;
    private final ProgramImage image;
    private final SourceLines source;
    private final Settings settings;
    private final List<Path> headers;
    private final List<String> notices = new ArrayList<>();

    RiscVProgram(
            String name,
            Path folder,
            Executable executable,
            List<Path> headers,
            Function<String, Optional<byte[]>> sources) {
        this.name = name;
        this.folder = new ProgramFolder(folder);
        this.headers = headers;
        source = new SourceLines(executable.lines(), sources);
        image = new ProgramImage(executable.entry(), executable.segments(), source::at);
        notices.addAll(executable.notices());
        Settings asked = Settings.NONE;
        for (String setting : executable.settings()) {
            asked = with(asked, setting.replaceAll("\\p{Cc}", "?"), folder);
        }
        settings = asked;
    }

    /**
     * Reads an ELF file, which is not trusted. Its source is listed as far as it is in the same folder or below.
     *
     * @throws BadInput if it is damaged, is for another CPU, or asks for a setting that will not do
     */
    public static RiscVProgram read(String name, byte[] bytes, Path folder) {
        ProgramFolder files = new ProgramFolder(folder);
        return new RiscVProgram(
                name,
                folder,
                Executable.read(name, bytes),
                List.of(),
                file -> files.read(file)
                        .or(() -> files.read(file.substring(file.lastIndexOf('/') + 1)))
                        .filter(TextFile::isText));
    }

    /** The files that they name are in its folder. */
    public Settings settings() {
        return settings;
    }

    /** The user's headers that it was compiled from. */
    public List<Path> headers() {
        return headers;
    }

    public List<String> notices() {
        return Collections.unmodifiableList(notices);
    }

    public SourceLines source() {
        return source;
    }

    /** Plugs a CPU that has this program in its RAM into a bus. The arguments do not include the program's name. */
    public void plugInto(Bus bus, long cyclePicos, List<String> arguments, PrintStream console) {
        List<String> all = Stream.concat(Stream.of(name.replaceFirst(".*[/\\\\]", "")), arguments.stream())
                .toList();
        RiscVHost.on(bus, image, cyclePicos, new Environment(all, folder::read, text -> {
            console.print(text);
            console.flush();
        }));
    }

    /** Words a cause for the user, at its line if that is known. */
    public String report(SourcePosition position, String cause) {
        return source.lineOf(position)
                .map(line -> line.text().isBlank()
                        ? line.file() + ":" + line.number() + ": " + cause
                        : Place.startOf(line.file(), line.number(), line.text()).report(cause))
                .orElse(name + ": " + cause);
    }

    private Settings with(Settings before, String assignment, Path home) {
        String[] parts = assignment.split("=", 2);
        try {
            Setting<?> setting = Setting.named(parts[0])
                    .orElseThrow(() -> new Refusal(Names.unknown(
                            "setting",
                            parts[0],
                            Setting.ALL.stream().map(Setting::name).toList())));
            String value = parts.length == 2 ? parts[1].strip() : "";
            Settings one = Settings.NONE.with(setting, value);
            // The folder is asked first, so that no name outside it is looked up.
            if (!one.files().isEmpty()
                    && (folder.read(value).isEmpty()
                            || value.contains("\\")
                            || !one.foundIn(home).files().stream().allMatch(Files::exists))) {
                throw new Refusal("'" + value + "' is not a file in the program's own folder");
            }
            Settings found = one.foundIn(home);
            found.forEach((unused, text) ->
                    before.noticeOfChange(setting, text).ifPresent(notice -> notices.add("in FB_SETUP, " + notice)));
            return before.overriddenBy(found);
        } catch (Refusal refusal) {
            throw new BadInput(name + ": FB_SETUP(\"" + parts[0] + "\"): " + refusal.getMessage(), refusal);
        }
    }
}
