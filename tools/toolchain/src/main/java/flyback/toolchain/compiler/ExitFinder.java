package flyback.toolchain.compiler;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import flyback.formats.files.Place;
import java.util.Optional;
import javax.tools.JavaCompiler;
import org.jspecify.annotations.Nullable;

/**
 * Finds {@code System.exit} in a program as it is parsed. It catches a common mistake, and is not a security measure.
 */
final class ExitFinder {
    private final ProgramFileManager files;
    private Optional<Place> first = Optional.empty();

    ExitFinder(JavaCompiler.CompilationTask task, ProgramFileManager files) {
        this.files = files;
        if (task instanceof JavacTask javac) {
            javac.addTaskListener(new TaskListener() {
                @Override
                public void finished(TaskEvent event) {
                    if (event.getKind() == TaskEvent.Kind.PARSE) {
                        search(event.getCompilationUnit(), Trees.instance(javac));
                    }
                }
            });
        }
    }

    /** The first such call in any file; empty if there is none. */
    Optional<Place> first() {
        return first;
    }

    private void search(CompilationUnitTree unit, Trees trees) {
        new TreeScanner<@Nullable Void, @Nullable Void>() {
            @Override
            public @Nullable Void visitMemberSelect(MemberSelectTree member, @Nullable Void unused) {
                if (first.isEmpty()
                        && member.getIdentifier().contentEquals("exit")
                        && member.toString().matches("(java\\.lang\\.)?System\\.exit")) {
                    first = Optional.of(CompileErrors.placeAt(
                            files.sourceOf(unit.getSourceFile()),
                            trees.getSourcePositions().getStartPosition(unit, member)));
                }
                return super.visitMemberSelect(member, null);
            }
        }.scan(unit, null);
    }
}
