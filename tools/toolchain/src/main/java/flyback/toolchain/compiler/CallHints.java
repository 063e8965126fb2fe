package flyback.toolchain.compiler;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.util.TreePath;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/** Says how a method or a constructor of Flyback's is written, for a call that has the wrong arguments. */
final class CallHints {
    private final Analysis analysis;

    CallHints(Analysis analysis) {
        this.analysis = analysis;
    }

    /** The forms of the call that an error marks, or marks an argument of. It is empty for any other error. */
    Optional<String> formsFor(Diagnostic<? extends JavaFileObject> error) {
        boolean marksArgument = !error.getCode().contains("cant.apply");
        List<ExecutableElement> forms = analysis
                .marked(error, ExpressionTree.class::isInstance)
                .map(path -> marksArgument || !(path.getLeaf() instanceof NewClassTree) ? path.getParentPath() : path)
                .stream()
                .flatMap(this::forms)
                .filter(form -> ownerOf(form).toString().startsWith("flyback."))
                .toList();
        if (forms.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of("it is written "
                + forms.stream().map(CallHints::written).distinct().sorted().collect(Collectors.joining(" or "))
                + forms.stream().flatMap(CallHints::constantOf).findFirst().orElse(""));
    }

    /** For {@code new}, these include the static methods that make one. */
    private Stream<ExecutableElement> forms(TreePath call) {
        if (call.getLeaf() instanceof MethodInvocationTree invocation
                && invocation.getMethodSelect() instanceof MemberSelectTree select) {
            return executables(call, analysis.typeOf(new TreePath(call, select), select.getExpression()))
                    .filter(method -> method.getSimpleName().equals(select.getIdentifier()));
        }
        if (call.getLeaf() instanceof NewClassTree creation) {
            return executables(call, analysis.typeOf(call, creation.getIdentifier()))
                    .filter(member -> member.getKind() == ElementKind.CONSTRUCTOR || isFactory(member));
        }
        return Stream.empty();
    }

    private Stream<ExecutableElement> executables(TreePath place, @Nullable TypeMirror type) {
        return analysis.members(analysis.trees().getScope(place), type)
                .filter(ExecutableElement.class::isInstance)
                .map(ExecutableElement.class::cast);
    }

    private static boolean isFactory(ExecutableElement method) {
        return method.getModifiers().contains(Modifier.STATIC)
                && method.getReturnType().toString().equals(ownerOf(method).toString());
    }

    private static String written(ExecutableElement form) {
        String owner = ownerOf(form).getSimpleName().toString();
        String name = form.getKind() == ElementKind.CONSTRUCTOR
                ? "new " + owner
                : (form.getModifiers().contains(Modifier.STATIC) ? owner + "." : "") + form.getSimpleName();
        String parameters = form.getParameters().stream()
                .map(parameter -> parameter.asType().toString().replaceAll("\\b[a-z]\\w*\\.(?=\\w)", "") + " "
                        + parameter.getSimpleName())
                .collect(Collectors.joining(", "));
        return name + "(" + parameters + ")";
    }

    /** An example of a constant, for each parameter that takes one of an enum. */
    private static Stream<String> constantOf(ExecutableElement form) {
        return form.getParameters().stream()
                .map(Element::asType)
                .filter(DeclaredType.class::isInstance)
                .flatMap(type -> ((DeclaredType) type).asElement().getEnclosedElements().stream())
                .filter(member -> member.getKind() == ElementKind.ENUM_CONSTANT)
                .map(constant -> ", with a constant such as "
                        + ownerOf(constant).getSimpleName() + "." + constant.getSimpleName());
    }

    private static Element ownerOf(Element member) {
        return Objects.requireNonNull(member.getEnclosingElement(), "a member has a class");
    }
}
