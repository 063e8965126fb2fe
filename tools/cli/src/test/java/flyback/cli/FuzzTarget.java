package flyback.cli;

import flyback.formats.files.BadInput;
import flyback.signal.refusal.Names;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;

/** A parser, or a family of them with one entry point, and good files to start from. */
enum FuzzTarget {
    VCD(FuzzReaders::dump, FuzzSamples::dumps),
    WAV(FuzzReaders::sound, FuzzSamples::sounds),
    S16(FuzzReaders::composite, FuzzSamples::composite),
    FRAMES(FuzzReaders::frames, FuzzSamples::frames),
    TAPE(FuzzReaders::tape, FuzzSamples::tapes),
    VT11(FuzzReaders::listing, FuzzTexts::listings),
    MACRO11(FuzzReaders::macro11, FuzzTexts::macro11),
    ELF(FuzzReaders::executable, FuzzSamples::executables),
    LESSON(FuzzReaders::lesson, FuzzTexts::lessons),
    EXERCISE(FuzzReaders::exercise, FuzzTexts::exercises),
    INPUT(FuzzReaders::input, FuzzTexts::inputs),
    ASSEMBLY(FuzzReaders::assembly, FuzzTexts::assembly),
    JAR(FuzzReaders::jar, FuzzSamples::jars),
    TILE_MAP(FuzzReaders::tileMap, FuzzTexts::tileMaps),
    DOS_C(FuzzReaders::dosC, FuzzTexts::dosC),
    PICTURE(FuzzReaders::picture, FuzzSamples::pictures),
    PALETTE(FuzzReaders::palette, FuzzSamples::palettes),
    RECOGNISER(FuzzReaders::recognised, FuzzSamples::ofEachKind),
    SETTINGS(FuzzReaders::settings, FuzzTexts::settings),
    OBJ(FuzzReaders::model, FuzzTexts::models),
    FONT(FuzzReaders::font, FuzzSamples::fonts),
    PHOSPHOR(FuzzReaders::phosphor, FuzzTexts::phosphors),
    FBD(FuzzReaders::displayFile, FuzzSamples::displayFiles),
    TEK(FuzzReaders::tektronix, FuzzTexts::tektronix);

    private final BiConsumer<FuzzReaders, byte[]> reader;
    private final Supplier<List<byte[]>> samples;

    FuzzTarget(BiConsumer<FuzzReaders, byte[]> reader, Supplier<List<byte[]>> samples) {
        this.reader = reader;
        this.samples = samples;
    }

    static FuzzTarget named(String name) {
        return Names.find("target", name, List.of(values()), FuzzTarget::spelling);
    }

    String spelling() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    List<byte[]> samples() {
        return samples.get();
    }

    /** Returns the message with which some bytes are refused, or empty if they load. Whatever it throws is a fault. */
    Optional<String> refusalOf(FuzzReaders readers, byte[] bytes) {
        try {
            reader.accept(readers, bytes);
            return Optional.empty();
        } catch (BadInput | FuzzReaders.PassedOver refusal) {
            String message = String.valueOf(refusal.getMessage());
            if (message.isBlank() || message.matches("(?s)(null|f: null|f: [^\n']*\\(null\\))")) {
                throw new AssertionError("the message gives no cause: " + message, refusal);
            }
            return Optional.of(message);
        }
    }
}
