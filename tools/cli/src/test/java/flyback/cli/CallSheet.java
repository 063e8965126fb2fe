package flyback.cli;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/**
 * Writes the manual's sheet of every call. It reads the sources, because classes do not keep the names of parameters.
 */
final class CallSheet {
    private static final List<String> FOLDERS = List.of(
            "firmware/src/main/java/flyback/graphics",
            "firmware/src/main/java/flyback/gks",
            "emulator/machine/src/main/java/flyback/hardware");

    /** The types that a reader wants first. The others follow in order of name. */
    private static final List<String> FIRST = List.of("Drawing", "Graphics", "Controller", "Assets", "Gks");

    private static final int WIDTH = 116;

    private static final String GAP = "    ";

    private CallSheet() {}

    /** Markdown, with a heading and a block for each package. */
    static String text() throws IOException {
        List<TypeElement> types = publicTypes();
        StringBuilder sheet = new StringBuilder();
        for (String folder : FOLDERS) {
            String name = folder.replaceFirst(".*/java/", "").replace('/', '.');
            sheet.append("\n## ").append(name).append("\n\n```text\n");
            types.stream()
                    .filter(type -> type.getQualifiedName().toString().startsWith(name + "."))
                    .sorted(Comparator.comparing(CallSheet::rank).thenComparing(CallSheet::plain))
                    .flatMap(CallSheet::lines)
                    .forEach(line -> sheet.append(wrapped(line)).append('\n'));
            sheet.append("```\n");
        }
        return sheet.toString();
    }

    private static List<TypeElement> publicTypes() throws IOException {
        List<Path> sources = new ArrayList<>();
        for (String folder : FOLDERS) {
            try (Stream<Path> files = Files.list(Flyback.ROOT.resolve(folder))) {
                files.forEach(sources::add);
            }
        }
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        try (StandardJavaFileManager files =
                compiler.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8)) {
            JavacTask task = (JavacTask) compiler.getTask(
                    null, files, null, List.of("-proc:none"), null, files.getJavaFileObjectsFromPaths(sources));
            List<TypeElement> types = new ArrayList<>();
            for (CompilationUnitTree unit : task.parse()) {
                unit.getTypeDecls().stream()
                        .map(type -> unit.getPackageName() + "." + ((ClassTree) type).getSimpleName())
                        .flatMap(name -> withNested(task.getElements().getTypeElement(name)))
                        .forEach(types::add);
            }
            return types;
        }
    }

    private static Stream<TypeElement> withNested(TypeElement type) {
        return isPublic(type)
                ? Stream.concat(
                        Stream.of(type),
                        ElementFilter.typesIn(type.getEnclosedElements()).stream()
                                .flatMap(CallSheet::withNested))
                : Stream.empty();
    }

    private static Stream<String> lines(TypeElement type) {
        List<String> members = type.getEnclosedElements().stream()
                .filter(member -> isPublic(member) && !isImplied(type, member))
                .flatMap(CallSheet::member)
                .toList();
        return Stream.concat(Stream.of(heading(type)), filled(members).stream());
    }

    /** Puts as many members on each line as fit, in their order. */
    private static List<String> filled(List<String> members) {
        List<String> lines = new ArrayList<>();
        for (String member : members) {
            int last = lines.size() - 1;
            if (last >= 0 && lines.get(last).length() + GAP.length() + member.length() <= WIDTH) {
                lines.set(last, lines.get(last) + GAP + member);
            } else {
                lines.add(GAP + member);
            }
        }
        return lines;
    }

    /** A parameter, or a part of a record. The commonest type, int, is left out. */
    private static String parameter(Element parameter) {
        return (plain(parameter.asType()) + " " + parameter.getSimpleName()).replaceFirst("^int ", "");
    }

    private static String heading(TypeElement type) {
        String supertypes = type.getInterfaces().stream()
                .filter(each -> each.toString().startsWith("flyback."))
                .map(each -> ", with the calls of " + plain(each))
                .collect(Collectors.joining());
        return switch (type.getKind()) {
            case ENUM ->
                "enum " + plain(type) + ": "
                        + type.getEnclosedElements().stream()
                                .filter(member -> member.getKind() == ElementKind.ENUM_CONSTANT)
                                .map(Element::getSimpleName)
                                .collect(Collectors.joining(", "));
            case RECORD ->
                "record " + plain(type)
                        + type.getRecordComponents().stream()
                                .map(CallSheet::parameter)
                                .collect(Collectors.joining(", ", "(", ")"))
                        + supertypes;
            case ANNOTATION_TYPE -> "@" + plain(type);
            default -> plain(type) + supertypes;
        };
    }

    /** Whether the heading says all that there is to say of a member, or every object has it. */
    private static boolean isImplied(TypeElement type, Element member) {
        String name = member.getSimpleName().toString();
        int parameters =
                member instanceof ExecutableElement call ? call.getParameters().size() : -1;
        return member.getKind() == ElementKind.ENUM_CONSTANT
                || member.getKind() == ElementKind.RECORD_COMPONENT
                || name.matches("equals|hashCode|toString")
                || (type.getKind() == ElementKind.ENUM && name.matches("values|valueOf"))
                || (type.getKind() == ElementKind.RECORD
                        && name.equals("<init>")
                        && parameters == type.getRecordComponents().size())
                || (parameters == 0
                        && type.getRecordComponents().stream()
                                .anyMatch(part -> part.getSimpleName().contentEquals(name)));
    }

    private static Stream<String> member(Element member) {
        String isStatic = member.getModifiers().contains(Modifier.STATIC) ? "static " : "";
        if (member instanceof VariableElement field) {
            return Stream.of(isStatic + plain(field.asType()) + " " + field.getSimpleName());
        }
        if (!(member instanceof ExecutableElement call)) {
            return Stream.empty();
        }
        if (call.getEnclosingElement().getKind() == ElementKind.ANNOTATION_TYPE) {
            return Stream.of(plain(call.getReturnType()) + " " + call.getSimpleName());
        }
        String parameters =
                call.getParameters().stream().map(CallSheet::parameter).collect(Collectors.joining(", ", "(", ")"));
        if (call.isVarArgs()) {
            parameters = parameters.replaceFirst("\\[]( \\w+\\))$", "...$1");
        }
        String result = call.getReturnType().getKind() == TypeKind.VOID ? "" : plain(call.getReturnType()) + " ";
        String name = call.getKind() == ElementKind.CONSTRUCTOR
                ? "new " + plain(call.getEnclosingElement())
                : call.getSimpleName().toString();
        return Stream.of(isStatic + result + name + parameters);
    }

    /** A type with no package and no annotation, and no bound on the elements of a list. */
    private static String plain(Object type) {
        return type.toString()
                .replaceAll("@\\S+ |(?<=List<)\\? extends |\\b[a-z][a-z0-9]*\\.(?=[\\w@])", "")
                .replaceAll(",(?! )", ", ");
    }

    private static int rank(TypeElement type) {
        int place = FIRST.indexOf(plain(type));
        return place < 0 ? FIRST.size() : place;
    }

    private static String wrapped(String line) {
        int cut = line.lastIndexOf(", ", WIDTH - 1);
        return line.length() <= WIDTH
                ? line
                : line.substring(0, cut + 1) + "\n" + wrapped("        " + line.substring(cut + 2));
    }

    private static boolean isPublic(Element element) {
        return element.getModifiers().contains(Modifier.PUBLIC);
    }
}
