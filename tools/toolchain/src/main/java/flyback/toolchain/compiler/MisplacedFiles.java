package flyback.toolchain.compiler;

import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Explains why the compiler did not find a class or a package that one of the user's files does declare. */
final class MisplacedFiles {
    private final Optional<SourcePath> sources;

    /** Null until an error needs them, because it takes a search to find them. */
    private @Nullable Map<String, Outline> outlines;

    MisplacedFiles(Optional<SourcePath> sources) {
        this.sources = sources;
    }

    /** What to do about a class that a file in a package uses by its simple name; empty if no file declares it. */
    Optional<String> ofClass(String simpleName, String usedIn) {
        return outlines().entrySet().stream()
                .filter(file -> file.getValue().types().stream()
                        .anyMatch(type -> DeclaredType.simple(type.name()).equals(simpleName)))
                .findFirst()
                .map(file -> advice(simpleName, file.getKey(), file.getValue().packageName(), usedIn));
    }

    /** What to do about a package that is imported; empty if no file declares it or lies in its folder. */
    Optional<String> ofPackage(String packageName) {
        return outlines().entrySet().stream()
                .filter(file -> file.getValue().packageName().equals(packageName))
                .findFirst()
                .map(file ->
                        sources.orElseThrow().root().describe(file.getKey()) + " is in that package, so move it to "
                                + sources.orElseThrow().folderOf(packageName).describe(""));
    }

    private String advice(String simpleName, String file, String packageName, String usedIn) {
        SourcePath path = sources.orElseThrow();
        String is = path.root().describe(file);
        String belongs = path.folderOf(packageName).describe(simpleName + SourcePath.ENDING);
        if (!is.equals(belongs)) {
            return simpleName + " is in " + is + ", but to be found it must be in " + belongs;
        }
        return packageName.isEmpty()
                ? simpleName + " is in no package, so the package " + usedIn + " cannot use it"
                : "add 'import " + packageName + "." + simpleName + ";'";
    }

    private Map<String, Outline> outlines() {
        if (outlines == null) {
            outlines = sources.map(path -> SourcePath.outlines(path.root())).orElse(Map.of());
        }
        return outlines;
    }
}
