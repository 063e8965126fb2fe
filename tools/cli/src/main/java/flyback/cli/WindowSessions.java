package flyback.cli;

import flyback.cli.console.Console;
import flyback.cli.window.Launcher;
import flyback.formats.files.BadInput;
import flyback.toolchain.phosphors.PhosphorFile;
import flyback.toolchain.program.Program;
import flyback.toolchain.program.Reloader;
import flyback.window.Session;
import flyback.window.app.Catalogue;
import flyback.window.app.GalleryEntry;
import flyback.window.app.ProgramError;
import flyback.window.app.ProgramSource;
import java.util.List;
import java.util.function.Supplier;

/** Starts the window's {@link Session} with the bundled gallery and the command's way of loading files. */
final class WindowSessions {
    private WindowSessions() {}

    /** Starts the first program of the gallery, with no options. */
    static Session ofGallery(Console console) {
        try {
            return Session.ofGallery(services(Launcher.withDefaults(console)));
        } catch (ProgramError error) {
            throw badInput(error);
        }
    }

    /** Starts a program that has been loaded from an argument. Throws {@link BadInput} if it does not start. */
    static Session ofProgram(Launcher launcher, ProgramArgument argument, Program program) {
        try {
            return Session.ofProgram(source(launcher, argument, () -> program).load(), services(launcher));
        } catch (ProgramError error) {
            throw badInput(error);
        }
    }

    private static Session.Services services(Launcher launcher) {
        List<GalleryEntry> gallery = Gallery.entries().stream()
                .map(entry ->
                        new GalleryEntry(entry.name(), entry.summary(), entry.advice(), launcher.source(entry::load)))
                .toList();
        return launcher.services(new Catalogue(gallery, PhosphorFile.BUILT_IN, file -> {
            ProgramArgument argument = ProgramArgument.of(file);
            return source(launcher, argument, () -> argument.load(launcher.console()));
        }));
    }

    /** The source of a program that is loaded again whenever its file is saved. */
    static ProgramSource source(Launcher launcher, ProgramArgument argument, Supplier<Program> loader) {
        return launcher.source(
                loader,
                program -> argument.file()
                        .map(file -> Reloader.watch(file, program, () -> argument.load(launcher.console()))));
    }

    private static BadInput badInput(ProgramError error) {
        return error.getCause() instanceof BadInput original ? original : new BadInput(error.getMessage(), error);
    }
}
