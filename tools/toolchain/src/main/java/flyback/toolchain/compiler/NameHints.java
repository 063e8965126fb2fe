package flyback.toolchain.compiler;

import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.Scope;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import flyback.signal.refusal.Names;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;

/**
 * Says what a name that the compiler cannot find may have been meant to be. It asks the compiler what could be written
 * in that place, so it offers only names that exist.
 */
final class NameHints {
    private static final List<String> PACKAGES = List.of("flyback.graphics", "flyback.gks", "flyback.hardware");

    /** The other packages that a program is likely to need, in order of preference. */
    private static final List<String> LIBRARY_PACKAGES =
            List.of("java.util", "java.time", "java.nio.file", "java.util.function", "org.joml");

    /** What Java2D, Processing and BASIC call a method, in lower case, and what it is called here. */
    private static final Map<String, String> FOREIGN = Stream.of(
                    "point pset plot pixel setpixel putpixel drawpoint drawpixel",
                    "rect fillrect drawrect rectangle box",
                    "oval filloval",
                    "ellipse drawoval",
                    "disc fillcircle",
                    "text drawstring print println",
                    "sprite drawimage image blit",
                    "clear cls background clearrect",
                    "color colour setcolour stroke fill ink",
                    "swap flip show repaint",
                    "key iskeydown keydown keypressed iskeypressed ispressed keyisdown getkey btn")
            .map(row -> List.of(row.split(" ", -1)))
            .flatMap(row -> row.stream().skip(1).map(word -> Map.entry(word, row.get(0))))
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

    private final Analysis analysis;

    NameHints(Analysis analysis) {
        this.analysis = analysis;
    }

    /** The import that would give a program one of Flyback's classes. */
    Optional<String> importOf(String name) {
        return api().filter(type -> type.getSimpleName().contentEquals(name))
                .findFirst()
                .map(type -> "add 'import " + type + ";'");
    }

    /** The import that would give a program a common class of the JDK or of JOML. */
    Optional<String> libraryImportOf(String name) {
        return LIBRARY_PACKAGES.stream()
                .flatMap(found -> Stream.ofNullable(analysis.elements().getTypeElement(found + "." + name)))
                .filter(type -> type.getModifiers().contains(Modifier.PUBLIC))
                .findFirst()
                .map(type -> "add 'import " + type + ";'");
    }

    /** A question for the user about the name at which an error ends. */
    Optional<String> guess(Diagnostic<? extends JavaFileObject> error, String name, boolean method) {
        TreePath path = analysis.marked(error, NameHints::isName).orElse(null);
        if (path == null) {
            return Optional.empty();
        }
        Scope scope = analysis.trees().getScope(path);
        Tree qualifier = path.getLeaf() instanceof MemberSelectTree select
                ? select.getExpression()
                : path.getLeaf() instanceof MemberReferenceTree reference ? reference.getQualifierExpression() : null;
        List<? extends Element> visible = (qualifier == null
                        ? Stream.concat(inScope(scope), api())
                        : analysis.members(scope, analysis.typeOf(path, qualifier)))
                .toList();
        Optional<String> near = nearest(name, names(visible.stream(), method));
        return (near.isEmpty() && qualifier == null && method ? throughVariable(scope, name) : near)
                .map(choice -> "did you mean '" + choice + "'?")
                .or(() -> method || qualifier == null ? Optional.empty() : constantsAmong(visible));
    }

    private static Optional<String> constantsAmong(List<? extends Element> members) {
        String constants = members.stream()
                .filter(member -> member.getKind() == ElementKind.ENUM_CONSTANT)
                .map(Element::getSimpleName)
                .collect(Collectors.joining(", "));
        return constants.isEmpty() ? Optional.empty() : Optional.of("the choices are " + constants);
    }

    /** A call such as {@code g.line}, for a program that has left out the {@code g}. */
    private Optional<String> throughVariable(Scope scope, String name) {
        return inScope(scope)
                .filter(element -> element.getKind() != ElementKind.METHOD && !(element instanceof TypeElement))
                .filter(variable ->
                        names(analysis.members(scope, variable.asType()), true).contains(name))
                .findFirst()
                .map(variable -> variable.getSimpleName() + "." + name);
    }

    private static Optional<String> nearest(String name, List<String> choices) {
        String typed = name.toLowerCase(Locale.ROOT);
        String ours = FOREIGN.getOrDefault(typed, typed.replaceFirst("^(draw|set|get|fill)(?=.)", ""));
        return Stream.of(typed, ours)
                .flatMap(word -> choices.stream().filter(word::equalsIgnoreCase))
                .filter(choice -> !choice.equals(name))
                .findFirst()
                .or(() -> Names.nearest(
                        name,
                        choices.stream().filter(choice -> !choice.equals(name)).toList()));
    }

    private static List<String> names(Stream<? extends Element> visible, boolean methods) {
        return visible.filter(element -> (element.getKind() == ElementKind.METHOD) == methods)
                .map(element -> element.getSimpleName().toString())
                .filter(word -> !word.equals("this") && !word.equals("super"))
                .distinct()
                .sorted()
                .toList();
    }

    private Stream<? extends Element> inScope(Scope innermost) {
        return Stream.iterate(innermost, Objects::nonNull, Scope::getEnclosingScope)
                .flatMap(scope -> Stream.concat(
                        StreamSupport.stream(scope.getLocalElements().spliterator(), false),
                        Stream.ofNullable(scope.getEnclosingClass())
                                .flatMap(type -> analysis.members(innermost, type.asType()))));
    }

    private Stream<? extends Element> api() {
        return PACKAGES.stream()
                .flatMap(name -> Stream.ofNullable(analysis.elements().getPackageElement(name)))
                .flatMap(found -> found.getEnclosedElements().stream())
                .filter(type -> type.getModifiers().contains(Modifier.PUBLIC));
    }

    private static boolean isName(Tree tree) {
        return tree instanceof IdentifierTree
                || tree instanceof MemberSelectTree
                || tree instanceof MemberReferenceTree;
    }
}
