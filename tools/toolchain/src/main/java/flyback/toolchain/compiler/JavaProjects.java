package flyback.toolchain.compiler;

import flyback.formats.files.AssetPath;
import flyback.formats.files.BadInput;
import flyback.formats.files.FileTree;
import flyback.formats.files.TextFile;
import flyback.formats.files.UsedFiles;
import flyback.toolchain.assembly.Assembler;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the program in a source file, a folder, a jar or a class path. Every method may throw {@link BadInput}. */
public final class JavaProjects {
    /** Where Maven and Gradle keep a project's sources, and from there its assets. */
    private static final String SOURCES = "src/main/java";

    private static final String RESOURCES = "../resources";

    private JavaProjects() {}

    /** Compiles a file, and those that it uses from its folder. */
    public static CompiledProgram ofFile(TextFile main, Path folder, JavaOptions options) {
        return compile(main.name(), main, FileTree.folder(folder), List.of(), options, true);
    }

    /** Compiles a file that ships with Flyback, by itself. */
    public static CompiledProgram ofBundledFile(TextFile main, JavaOptions options) {
        ClassPath libraries = ClassPath.of(options.classPath());
        AssetPath assets = new AssetPath(true, libraries.roots(), new UsedFiles());
        return CompiledProgram.ofSources(main.name(), main, Optional.empty(), libraries, assets, options.className());
    }

    /** Compiles the program in a folder that ships with Flyback. */
    public static CompiledProgram ofBundledFolder(FileTree folder, JavaOptions options) {
        return ofSources(folder, options, false);
    }

    /** Compiles the program in a folder or a jar if that has only sources, and otherwise loads its classes. */
    public static CompiledProgram of(Path project, JavaOptions options) {
        boolean isFolder = Files.isDirectory(project);
        FileTree files = isFolder ? FileTree.folder(project) : FileTree.jar(project);
        // In a folder, classes are likely to be older than the sources. In a jar, sources are there to be read.
        if (holds(sourcesOf(files), SourcePath.ENDING) && (isFolder || !holds(files, ClassPath.ENDING))) {
            return ofSources(files, options, true);
        }
        if (!holds(files, ClassPath.ENDING)) {
            throw new BadInput(project + ": this is a " + (isFolder ? "folder" : "jar") + ", and it has no "
                    + (isFolder ? ".c, " : "") + ".java or .class files"
                    + (files.walksAll()
                            ? ""
                            : " among its first " + FileTree.MOST_WALKED + " entries; name the main file"));
        }
        List<Path> entries =
                Stream.concat(Stream.of(project), options.classPath().stream()).toList();
        return ofClasses(project.toString(), new JavaOptions(entries, options.className()));
    }

    /** Loads a program from a class path that is not empty. */
    public static CompiledProgram ofClasses(String name, JavaOptions options) {
        ClassPath classPath = ClassPath.of(options.classPath());
        String main = options.className()
                .filter(wanted -> classPath.holderOf(ClassPath.fileOf(wanted)).isPresent())
                .orElseGet(() -> {
                    List<String> programs = classPath.programs();
                    return DeclaredType.choose(
                            name,
                            programs,
                            options.className().or(() -> classPath.mainClass().filter(programs::contains)));
                });
        String packageFolder =
                main.substring(0, Math.max(0, main.lastIndexOf('.'))).replace('.', '/');
        List<FileTree> folders = new ArrayList<>();
        classPath.roots().forEach(root -> folders.addAll(List.of(root.at(packageFolder), root)));
        options.classPath().stream()
                .filter(Files::isRegularFile)
                .limit(1)
                .forEach(jar -> folders.add(FileTree.folder(jar.resolveSibling(""))));
        AssetPath assets = new AssetPath(true, folders.stream().distinct().toList(), new UsedFiles());
        return CompiledProgram.ofClasses(name, main, classPath, assets);
    }

    /** The name within a folder of the source file that holds its program. */
    static String mainFileOf(FileTree folder, Optional<String> className) {
        Map<String, Outline> outlines = SourcePath.outlines(folder);
        List<DeclaredType> types = outlines.values().stream()
                .flatMap(outline -> outline.types().stream())
                .toList();
        String main = DeclaredType.choose(folder.describe(""), DeclaredType.programsAmong(types), className);
        List<String> files = outlines.entrySet().stream()
                .filter(file -> file.getValue().types().stream()
                        .anyMatch(type -> type.name().equals(main)))
                .map(Map.Entry::getKey)
                .toList();
        if (files.size() > 1) {
            throw new BadInput(folder.describe("") + ": the class " + main + " is in " + files.size()
                    + " files; run one of them: "
                    + String.join(", ", files.stream().map(folder::describe).toList()));
        }
        return files.get(0);
    }

    private static CompiledProgram ofSources(FileTree project, JavaOptions options, boolean workingFolderFirst) {
        FileTree sources = sourcesOf(project);
        String file = mainFileOf(sources, options.className());
        String name = sources.describe(file);
        TextFile main =
                TextFile.decode(name, sources.read(file).orElseThrow(() -> new BadInput(name + ": no such file")));
        FileTree home = sources.at(file.substring(0, file.lastIndexOf('/') + 1));
        CompiledProgram program =
                compile(project.describe(""), main, home, List.of(project), options, workingFolderFirst);
        program.used().add(sources.onDisk(file));
        return program;
    }

    private static CompiledProgram compile(
            String name,
            TextFile main,
            FileTree home,
            List<FileTree> outer,
            JavaOptions options,
            boolean workingFolderFirst) {
        SourcePath sources = SourcePath.of(
                home, Outline.of(main.within(Assembler.LONGEST_SOURCE)).packageName());
        ClassPath libraries = ClassPath.of(options.classPath());
        List<FileTree> folders = new ArrayList<>(List.of(home, sources.root()));
        if (sources.root().ownName().equals("java")) {
            FileTree resources = sources.root().at(RESOURCES);
            folders.addAll(List.of(resources.at(sources.homePackage().replace('.', '/')), resources));
        }
        folders.addAll(outer);
        folders.addAll(libraries.roots());
        AssetPath assets =
                new AssetPath(workingFolderFirst, folders.stream().distinct().toList(), new UsedFiles());
        return CompiledProgram.ofSources(name, main, Optional.of(sources), libraries, assets, options.className());
    }

    private static FileTree sourcesOf(FileTree project) {
        return holds(project.at(SOURCES), SourcePath.ENDING) ? project.at(SOURCES) : project;
    }

    private static boolean holds(FileTree folder, String ending) {
        return folder.walk().stream().anyMatch(name -> name.endsWith(ending));
    }
}
