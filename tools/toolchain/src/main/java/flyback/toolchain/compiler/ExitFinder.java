package flyback.toolchain.compiler;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import java.util.OptionalLong;
import javax.tools.JavaCompiler;
import org.jspecify.annotations.Nullable;

/**
 * Finds {@code System.exit} in a program as it is parsed. It catches a common mistake, and is not a security measure.
 */
final class ExitFinder {
    private OptionalLong first = OptionalLong.empty();

    ExitFinder(JavaCompiler.CompilationTask task) {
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

    /** The offset of the first such call in the source, in characters; empty if there is none. */
    OptionalLong first() {
        return first;
    }

    private void search(CompilationUnitTree unit, Trees trees) {
        new TreeScanner<@Nullable Void, @Nullable Void>() {
            @Override
            public @Nullable Void visitMemberSelect(MemberSelectTree member, @Nullable Void unused) {
                if (first.isEmpty()
                        && member.getIdentifier().contentEquals("exit")
                        && member.toString().matches("(java\\.lang\\.)?System\\.exit")) {
                    first = OptionalLong.of(trees.getSourcePositions().getStartPosition(unit, member));
                }
                return super.visitMemberSelect(member, null);
            }
        }.scan(unit, null);
    }
}
