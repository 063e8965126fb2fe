package flyback.toolchain.compiler;

import flyback.formats.files.TextFile;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The package and the top-level types of a source file. They are found without the compiler, so the file may be broken.
 *
 * @param packageName empty if the file has no package line
 * @param packageLine the number of that line, or 1 if there is none
 */
record Outline(String packageName, int packageLine, List<DeclaredType> types) {
    private static final String NAME = "\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*+";
    private static final Pattern PACKAGE =
            Pattern.compile("\\s*+package\\s++(" + NAME + "(?:\\s*+\\.\\s*+" + NAME + ")*+)");
    private static final Pattern HEADER =
            Pattern.compile("\\b(?<kind>class|interface|enum|record)\\s++(?<name>" + NAME + ")(?<rest>[^{;]*+)");
    private static final Pattern SUPERTYPE = Pattern.compile(NAME + "(?!\\.)");

    static Outline of(TextFile source) {
        String text = topLevel(source.text());
        Matcher line = PACKAGE.matcher(text);
        boolean inPackage = line.lookingAt();
        String packageName = inPackage ? line.group(1).replaceAll("\\s", "") : "";
        List<DeclaredType> types = new ArrayList<>();
        Matcher header = HEADER.matcher(text);
        for (int from = 0; header.find(); from = header.end()) {
            boolean concrete = !header.group("kind").equals("interface")
                    && !text.substring(from, header.start()).matches("(?s).*\\babstract\\s[^;]*");
            List<String> supertypes = SUPERTYPE
                    .matcher(header.group("rest").replaceFirst("(?s)\\bpermits\\b.*", ""))
                    .results()
                    .map(MatchResult::group)
                    .toList();
            types.add(new DeclaredType(qualified(packageName, header.group("name")), concrete, supertypes));
        }
        return new Outline(
                packageName,
                inPackage ? CompileErrors.placeAt(source, line.start(1)).line() : 1,
                types);
    }

    static String qualified(String packageName, String simpleName) {
        return packageName.isEmpty() ? simpleName : packageName + "." + simpleName;
    }

    /** The text with comments, literals, and whatever is inside brackets turned to spaces. Offsets are kept. */
    private static String topLevel(String text) {
        StringBuilder kept = new StringBuilder();
        int depth = 0;
        while (kept.length() < text.length()) {
            int at = kept.length();
            int end = endOfCommentOrLiteral(text, at);
            char c = text.charAt(at);
            if (end > at) {
                kept.append(" ".repeat(end - at));
            } else {
                depth -= depth > 0 && (c == '}' || c == ')') ? 1 : 0;
                kept.append(depth == 0 ? c : ' ');
                depth += c == '{' || c == '(' ? 1 : 0;
            }
        }
        return kept.toString();
    }

    /** The offset just after the comment or literal that begins at an offset; the same offset if none does. */
    private static int endOfCommentOrLiteral(String text, int start) {
        if (text.startsWith("//", start) || text.startsWith("/*", start)) {
            String close = text.startsWith("//", start) ? "\n" : "*/";
            int end = text.indexOf(close, start + 2);
            return end < 0 ? text.length() : end + close.length();
        }
        if (text.charAt(start) != '"' && text.charAt(start) != '\'') {
            return start;
        }
        String quote = text.startsWith("\"\"\"", start) ? "\"\"\"" : text.substring(start, start + 1);
        int at = start + quote.length();
        while (at < text.length() && !text.startsWith(quote, at) && (quote.length() > 1 || text.charAt(at) != '\n')) {
            at += text.charAt(at) == '\\' ? 2 : 1;
        }
        return Math.min(text.length(), at + quote.length());
    }
}
