package flyback.toolchain.compiler;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.Scope;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import flyback.signal.refusal.Names;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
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
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/**
 * Says what a name that the compiler cannot find may have been meant to be. It asks the compiler what could be written
 * in that place, so it offers only names that exist.
 */
final class NameHints {
    private static final List<String> PACKAGES = List.of("flyback.graphics", "flyback.gks", "flyback.hardware");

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
                    "key iskeydown keydown keypressed")
            .map(row -> List.of(row.split(" ", -1)))
            .flatMap(row -> row.stream().skip(1).map(word -> Map.entry(word, row.get(0))))
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

    private final List<CompilationUnitTree> units = new ArrayList<>();
    private final Trees trees;
    private final Elements elements;

    /** Analyses the sources again, with a task that has not been run. One that has been run has let go of its names. */
    NameHints(JavacTask task) {
        task.addTaskListener(new TaskListener() {
            @Override
            public void finished(TaskEvent event) {
                if (event.getKind() == TaskEvent.Kind.PARSE) {
                    units.add(event.getCompilationUnit());
                }
            }
        });
        try {
            task.analyze();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        trees = Trees.instance(task);
        elements = task.getElements();
    }

    /** The import that would give a program one of Flyback's classes. */
    Optional<String> importOf(String name) {
        return api().filter(type -> type.getSimpleName().contentEquals(name))
                .findFirst()
                .map(type -> "add 'import " + type + ";'");
    }

    /** A question for the user about the name at which an error ends. */
    Optional<String> guess(Diagnostic<? extends JavaFileObject> error, String name, boolean method) {
        TreePath path = pathOf(error);
        if (path == null) {
            return Optional.empty();
        }
        Scope scope = trees.getScope(path);
        Tree qualifier = path.getLeaf() instanceof MemberSelectTree select
                ? select.getExpression()
                : path.getLeaf() instanceof MemberReferenceTree reference ? reference.getQualifierExpression() : null;
        Stream<? extends Element> visible = qualifier == null
                ? Stream.concat(inScope(scope), api())
                : members(scope, trees.getTypeMirror(new TreePath(path, qualifier)));
        Optional<String> near = nearest(name, names(visible, method));
        return (near.isEmpty() && qualifier == null && method ? throughVariable(scope, name) : near)
                .map(choice -> "did you mean '" + choice + "'?");
    }

    /** A call such as {@code g.line}, for a program that has left out the {@code g}. */
    private Optional<String> throughVariable(Scope scope, String name) {
        return inScope(scope)
                .filter(element -> element.getKind() != ElementKind.METHOD && !(element instanceof TypeElement))
                .filter(variable ->
                        names(members(scope, variable.asType()), true).contains(name))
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
                                .flatMap(type -> members(innermost, type.asType()))));
    }

    private Stream<? extends Element> members(Scope scope, @Nullable TypeMirror type) {
        if (type == null || type.getKind() != TypeKind.DECLARED) {
            return Stream.empty();
        }
        DeclaredType declared = (DeclaredType) type;
        return elements.getAllMembers((TypeElement) declared.asElement()).stream()
                .filter(member -> trees.isAccessible(scope, member, declared));
    }

    private Stream<? extends Element> api() {
        return PACKAGES.stream()
                .flatMap(name -> Stream.ofNullable(elements.getPackageElement(name)))
                .flatMap(found -> found.getEnclosedElements().stream())
                .filter(type -> type.getModifiers().contains(Modifier.PUBLIC));
    }

    /** The name that an error marks; or null if it marks something else, such as a whole import. */
    private @Nullable TreePath pathOf(Diagnostic<? extends JavaFileObject> error) {
        for (CompilationUnitTree unit : units) {
            if (unit.getSourceFile().toUri().equals(error.getSource().toUri())) {
                List<Tree> marked = new ArrayList<>();
                new TreeScanner<@Nullable Void, @Nullable Void>() {
                    @Override
                    public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
                        boolean isName = tree instanceof IdentifierTree
                                || tree instanceof MemberSelectTree
                                || tree instanceof MemberReferenceTree;
                        if (isName && trees.getSourcePositions().getEndPosition(unit, tree) == error.getEndPosition()) {
                            marked.add(tree);
                        }
                        return super.scan(tree, null);
                    }
                }.scan(unit, null);
                return marked.isEmpty() ? null : trees.getPath(unit, marked.get(0));
            }
        }
        return null;
    }
}
