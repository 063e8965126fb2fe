package flyback.toolchain.compiler;

import flyback.formats.files.Place;
import flyback.formats.files.TextFile;
import flyback.gks.Gks;
import flyback.graphics.Controller;
import flyback.graphics.DisplayProgram;
import flyback.graphics.Drawing;
import flyback.graphics.Graphics;
import flyback.graphics.PenHit;
import flyback.graphics.RasterListWriter;
import flyback.graphics.Setup;
import flyback.signal.refusal.Names;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.Diagnostic;

/** Puts the Java compiler's errors in Flyback's form, with a hint where the cause is a common one. */
final class CompileErrors {
    private static final Pattern MISSING = Pattern.compile("symbol: +(method|class|variable) (\\w+)");
    private static final Pattern NO_PACKAGE = Pattern.compile("package (\\S+) does not exist");
    private static final Pattern WORD = Pattern.compile("\\p{L}\\w*");
    private static final Pattern TYPOGRAPHIC = Pattern.compile("illegal character: '\\\\u(201[3489cde]|2212)'");
    private static final List<Class<?>> API = Stream.of(
                    Graphics.class, Drawing.class, Controller.class, Gks.class, DisplayProgram.class)
            .flatMap(type -> Stream.concat(
                    Stream.of(type, Setup.class, PenHit.class, RasterListWriter.class),
                    Arrays.stream(type.getMethods())
                            .flatMap(method -> Stream.concat(
                                    Stream.of(method.getReturnType()), Arrays.stream(method.getParameterTypes())))))
            .filter(type -> type.getName().startsWith("flyback."))
            .distinct()
            .sorted(Comparator.comparing(Class::getName))
            .toList();

    private CompileErrors() {}

    static String report(TextFile source, Diagnostic<?> error, MisplacedFiles misplaced) {
        String message = error.getMessage(Locale.ROOT);
        String cause =
                message.lines().map(line -> line.strip().replaceAll(" +", " ")).collect(Collectors.joining("; "))
                        + hint(source, message, misplaced);
        if (error.getPosition() == Diagnostic.NOPOS) {
            return source.name() + ": " + cause;
        }
        return placeAt(source, error.getPosition()).report(cause);
    }

    /** The compiler's own column counts a tab as eight, so this goes by the count of characters. */
    static Place placeAt(TextFile source, long position) {
        String before = source.text()
                .substring(0, (int) Math.min(position, source.text().length()));
        int line = 1 + (int) before.chars().filter(c -> c == '\n').count();
        return source.place(line).at(before.length() - before.lastIndexOf('\n'));
    }

    private static boolean capitalised(String word) {
        return Character.isUpperCase(word.charAt(0));
    }

    private static String hint(TextFile source, String message, MisplacedFiles misplaced) {
        if (TYPOGRAPHIC.matcher(message).find()) {
            return "; this is a typographic quote or dash, so type a plain one in its place";
        }
        if (message.startsWith("package flyback.")) {
            return "; programs can use flyback.graphics, flyback.gks and flyback.hardware";
        }
        Matcher noPackage = NO_PACKAGE.matcher(message);
        if (noPackage.lookingAt()) {
            return misplaced
                    .ofPackage(noPackage.group(1))
                    .map(advice -> "; " + advice)
                    .orElse("");
        }
        Matcher missing = MISSING.matcher(message);
        if (!missing.find()) {
            return "";
        }
        String name = missing.group(2);
        for (Class<?> type : API) {
            if (type.getSimpleName().equals(name)) {
                return "; add 'import " + type.getName() + ";'";
            }
        }
        Optional<String> advice = missing.group(1).equals("method") || !capitalised(name)
                ? Optional.empty()
                : misplaced.ofClass(name, Outline.of(source).packageName());
        if (advice.isPresent()) {
            return "; " + advice.get();
        }
        Stream<String> known = API.stream()
                .flatMap(type -> Stream.concat(
                        Stream.of(type.getSimpleName()),
                        type.isEnum()
                                ? Arrays.stream(type.getEnumConstants()).map(Object::toString)
                                : Arrays.stream(type.getDeclaredMethods())
                                        .filter(method -> Modifier.isPublic(method.getModifiers()))
                                        .map(Method::getName)
                                        .sorted()));
        Stream<String> own = WORD.matcher(source.text()).results().map(word -> word.group());
        List<String> choices = Stream.concat(known, own)
                .filter(word -> !word.equals(name))
                .filter(word -> capitalised(word) == capitalised(name) || word.equalsIgnoreCase(name))
                .distinct()
                .toList();
        return Names.nearest(name, choices)
                .map(near -> "; did you mean '" + near + "'?")
                .orElse("");
    }
}
