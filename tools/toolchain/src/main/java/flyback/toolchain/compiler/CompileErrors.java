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
    private static final Pattern AMBIGUOUS = Pattern.compile("both \\w+ .*\\b(flyback\\.\\w+\\.[A-Z]\\w*) in ");

    /** The compiler's codes for the errors that a call with the wrong arguments can give. */
    private static final Pattern WRONG_CALL =
            Pattern.compile("compiler\\.err\\.(cant\\.apply\\.symbols?|prob\\.found\\.req)");

    private final MisplacedFiles misplaced;
    private final Supplier<JavacTask> freshTask;

    /** Null until a hint needs it, since it takes as long as the compilation did. */
    private @Nullable Analysis analysis;

    CompileErrors(MisplacedFiles misplaced, Supplier<JavacTask> freshTask) {
        this.misplaced = misplaced;
        this.freshTask = freshTask;
    }

    String report(TextFile source, Diagnostic<? extends JavaFileObject> error) {
        String message = error.getMessage(Locale.ROOT);
        Optional<String> forms = WRONG_CALL.matcher(error.getCode()).matches()
                ? new CallHints(analysis()).formsFor(error)
                : Optional.empty();
        // The forms of a call say what the compiler's further lines would, and more plainly.
        String cause = message.lines()
                        .limit(forms.isPresent() ? 1 : Long.MAX_VALUE)
                        .map(line -> line.strip().replaceAll(" +", " ").replaceFirst(";$", ""))
                        .collect(Collectors.joining("; "))
                + forms.map(advice -> "; " + advice).orElseGet(() -> hint(source, error, message));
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

    private Analysis analysis() {
        if (analysis == null) {
            analysis = Analysis.of(freshTask.get());
        }
        return analysis;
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
        if (message.startsWith("unreported exception java.lang.InterruptedException")) {
            return "; to wait in emulated time, use g.sleep(Duration.ofMillis(16)), g.waitVblank() or g.swap()";
        }
        Matcher ambiguous = AMBIGUOUS.matcher(message);
        if (ambiguous.find()) {
            return "; to choose Flyback's, add 'import " + ambiguous.group(1) + ";'";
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
        NameHints hints = new NameHints(analysis());
        return hints.importOf(name)
                .or(() -> method || !capitalised(name)
                        ? Optional.empty()
                        : misplaced.ofClass(name, Outline.of(source).packageName()))
                .or(() -> method ? Optional.empty() : hints.libraryImportOf(name))
                .or(() -> Optional.of("a colour is a number here, as in g.colorRgb(0xFF0000)")
                        .filter(unused -> name.equals("Color")))
                .or(() -> hints.guess(error, name, method))
                .map(advice -> "; " + advice)
                .orElse("");
    }
}
