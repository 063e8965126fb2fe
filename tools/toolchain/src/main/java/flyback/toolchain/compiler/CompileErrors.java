package flyback.toolchain.compiler;

import com.sun.source.util.JavacTask;
import flyback.formats.files.Place;
import flyback.formats.files.TextFile;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/** Puts the Java compiler's errors in Flyback's form, with a hint where the cause is a common one. */
final class CompileErrors {
    private static final Pattern MISSING = Pattern.compile("symbol: +(method|class|variable) (\\w+)");
    private static final Pattern NO_PACKAGE = Pattern.compile("package (\\S+) does not exist");

    private static final Pattern TYPOGRAPHIC = Pattern.compile("illegal character: '\\\\u(201[3489cde]|2212)'");
    private final MisplacedFiles misplaced;
    private final Supplier<JavacTask> freshTask;

    /** Null until a name is missing, since it costs a second analysis. */
    private @Nullable NameHints names;

    CompileErrors(MisplacedFiles misplaced, Supplier<JavacTask> freshTask) {
        this.misplaced = misplaced;
        this.freshTask = freshTask;
    }

    String report(TextFile source, Diagnostic<? extends JavaFileObject> error) {
        String message = error.getMessage(Locale.ROOT);
        String cause =
                message.lines().map(line -> line.strip().replaceAll(" +", " ")).collect(Collectors.joining("; "))
                        + hint(source, error, message);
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

    private String hint(TextFile source, Diagnostic<? extends JavaFileObject> error, String message) {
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
        boolean method = missing.group(1).equals("method");
        NameHints hints = names != null ? names : new NameHints(freshTask.get());
        names = hints;
        return hints.importOf(name)
                .or(() -> method || !capitalised(name)
                        ? Optional.empty()
                        : misplaced.ofClass(name, Outline.of(source).packageName()))
                .or(() -> hints.guess(error, name, method))
                .map(advice -> "; " + advice)
                .orElse("");
    }
}
