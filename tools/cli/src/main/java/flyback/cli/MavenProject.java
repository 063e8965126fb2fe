package flyback.cli;

import flyback.formats.files.FileTree;
import flyback.formats.files.InputFiles;
import flyback.toolchain.compiler.ClassPath;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Pattern;

/** The Maven project that {@code flyback new} makes. It carries a copy of Flyback, which is in no public repository. */
final class MavenProject {
    /** Each is made from the resource that has the last part of its name, less any first dot, and then ".txt". */
    private static final List<String> FILES = List.of(
            "pom.xml",
            "README.md",
            ".gitignore",
            "src/main/java/game/Game.java",
            "src/main/java/game/Ship.java",
            "src/main/java/game/Main.java",
            "src/main/resources/colours.hex",
            "src/test/java/game/GameTest.java");

    /** These describe one jar, and would be wrong for a jar that is made of several. */
    private static final Pattern OF_ONE_JAR =
            Pattern.compile("(.*/)?module-info\\.class|META-INF/(MANIFEST\\.MF|INDEX\\.LIST|[^/]*\\.(SF|RSA|DSA|EC))");

    private MavenProject() {}

    /** Writes the project into a new or empty folder. Flyback is copied from a class path. */
    static void write(Path folder, List<Path> flyback) {
        Map<String, byte[]> files = new LinkedHashMap<>();
        for (String file : FILES) {
            String resource = "maven/" + file.replaceFirst("^(.*/|\\.)", "") + ".txt";
            String text = new String(InputFiles.resource(MavenProject.class, resource), StandardCharsets.UTF_8);
            files.put(file, text.replace("@NAME@", artifactOf(folder)).getBytes(StandardCharsets.UTF_8));
        }
        files.put("lib/flyback.jar", oneJar(ClassPath.of(flyback).roots()));
        NewFiles.writeFolder(folder, files);
    }

    /** The folder's name in the letters that Maven allows. */
    private static String artifactOf(Path folder) {
        String name = Objects.toString(folder.toAbsolutePath().normalize().getFileName(), "");
        String plain = Normalizer.normalize(name, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replaceAll("\\W+", "-")
                .replaceAll("^-|-$", "");
        return plain.isEmpty() ? "game" : plain;
    }

    private static byte[] oneJar(List<FileTree> roots) {
        Map<String, byte[]> entries = new TreeMap<>();
        for (FileTree root : roots) {
            root.readEach(
                    OF_ONE_JAR.asMatchPredicate().negate(),
                    (name, bytes) -> entries.merge(name, bytes, (first, next) -> joined(name, first, next)));
        }
        ByteArrayOutputStream jar = new ByteArrayOutputStream();
        try (JarOutputStream out = new JarOutputStream(jar, manifest())) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                out.putNextEntry(new JarEntry(entry.getKey()));
                out.write(entry.getValue());
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return jar.toByteArray();
    }

    /** Lists of services, licences and notices from several jars must all be kept. Of anything else, the first is. */
    private static byte[] joined(String name, byte[] first, byte[] next) {
        return name.matches("META-INF/(services/|LICENSE|NOTICE).*")
                ? (new String(first, StandardCharsets.UTF_8) + "\n" + new String(next, StandardCharsets.UTF_8))
                        .getBytes(StandardCharsets.UTF_8)
                : first;
    }

    private static Manifest manifest() {
        Manifest manifest = new Manifest();
        Attributes attributes = manifest.getMainAttributes();
        attributes.put(Attributes.Name.MANIFEST_VERSION, "1.0");
        attributes.put(Attributes.Name.MAIN_CLASS, "flyback.cli.Main");
        attributes.put(Attributes.Name.MULTI_RELEASE, "true");
        attributes.putValue("Enable-Native-Access", "ALL-UNNAMED");
        String version = MavenProject.class.getPackage().getImplementationVersion();
        if (version != null) {
            attributes.put(Attributes.Name.IMPLEMENTATION_VERSION, version);
        }
        return manifest;
    }
}
