package flyback.cli;

import flyback.signal.picture.Size;
import flyback.signal.refusal.Names;
import flyback.signal.refusal.Refusal;
import flyback.signal.time.Time;
import flyback.toolchain.program.ProgramKind;
import flyback.toolchain.run.RunLength;
import flyback.toolchain.settings.SettingValues;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Function;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads option values with Flyback's own parsers, so that their messages are the same everywhere. */
final class Converters {
    private Converters() {}

    static void register(CommandLine command) {
        command.registerConverter(Size.class, of(Size::parse));
        command.registerConverter(RunLength.Span.class, of(text -> new RunLength.Span(positive(text))));
        command.registerConverter(RunLength.Frames.class, of(Converters::frames));
        command.registerConverter(
                Duration.class,
                of(text -> Duration.ofNanos(text.equals("0") ? 0 : Time.parse(text) / Time.NANOSECOND)));
        command.registerConverter(Speed.class, of(Speed::parse));
        command.registerConverter(Path.class, of(SettingValues::path));
        command.registerConverter(View.class, of(text -> Names.parse("view", text, View.values())));
        command.registerConverter(ProgramKind.class, of(ProgramKind::parse));
        command.registerConverter(Point.class, of(Point::parse));
        command.registerConverter(Format.class, of(text -> Names.parse("format", text, Format.values())));
    }

    /** Wraps a parser so that picocli reports its {@link Refusal} as a bad option value. */
    static <T> ITypeConverter<T> of(Function<String, T> parser) {
        return text -> {
            try {
                return parser.apply(text);
            } catch (Refusal refusal) {
                throw new TypeConversionException(refusal.getMessage());
            }
        };
    }

    private static long positive(String text) {
        long picos = Time.parse(text);
        if (picos == 0) {
            throw new Refusal("the time must be more than 0");
        }
        return picos;
    }

    private static RunLength.Frames frames(String text) {
        if (!text.matches("0*[1-9]\\d{0,8}")) {
            throw new Refusal("'" + text + "' is not a whole number from 1 to 999999999");
        }
        return new RunLength.Frames(Long.parseLong(text));
    }
}
