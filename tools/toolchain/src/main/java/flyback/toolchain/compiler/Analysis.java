package flyback.toolchain.compiler;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Scope;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/** The trees and types of a program that does not compile, from which hints are made. */
record Analysis(List<CompilationUnitTree> units, Trees trees, Elements elements) {
    /** Analyses the sources again, with a task that has not been run. One that has been run has let go of its names. */
    static Analysis of(JavacTask task) {
        List<CompilationUnitTree> units = new ArrayList<>();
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
        return new Analysis(units, Trees.instance(task), task.getElements());
    }

    /** The outermost of the wanted trees that end where an error ends, and begin no sooner than it does. */
    Optional<TreePath> marked(Diagnostic<? extends JavaFileObject> error, Predicate<Tree> wanted) {
        for (CompilationUnitTree unit : units) {
            if (error.getSource() != null
                    && unit.getSourceFile().getName().equals(error.getSource().getName())) {
                SourcePositions positions = trees.getSourcePositions();
                List<Tree> marked = new ArrayList<>();
                new TreeScanner<@Nullable Void, @Nullable Void>() {
                    @Override
                    public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
                        if (tree != null
                                && wanted.test(tree)
                                && positions.getEndPosition(unit, tree) == error.getEndPosition()
                                && positions.getStartPosition(unit, tree) >= error.getStartPosition()) {
                            marked.add(tree);
                        }
                        return super.scan(tree, null);
                    }
                }.scan(unit, null);
                return marked.stream().findFirst().map(tree -> trees.getPath(unit, tree));
            }
        }
        return Optional.empty();
    }

    /** The type of a tree that is a child of another; null if it has none. */
    @Nullable
    TypeMirror typeOf(TreePath parent, Tree child) {
        return trees.getTypeMirror(new TreePath(parent, child));
    }

    /** The members of a type that can be used from a scope. There are none unless it is a class or an interface. */
    Stream<? extends Element> members(Scope scope, @Nullable TypeMirror type) {
        if (type == null || type.getKind() != TypeKind.DECLARED) {
            return Stream.empty();
        }
        DeclaredType declared = (DeclaredType) type;
        return elements.getAllMembers((TypeElement) declared.asElement()).stream()
                .filter(member -> trees.isAccessible(scope, member, declared));
    }
}
