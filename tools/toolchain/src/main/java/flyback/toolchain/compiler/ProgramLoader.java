package flyback.toolchain.compiler;

import flyback.formats.files.AssetPath;
import flyback.formats.files.FileTree;
import flyback.graphics.DisplayProgram;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.Collections;
import java.util.Enumeration;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Loads the classes and the resources of one run of a program. They come ahead of any others of the same names. */
final class ProgramLoader extends ClassLoader implements AssetPath.Owner {
    /** Every stack frame of a program's own code carries this. */
    private static final String NAME = "program";

    private final Map<String, CompiledClass> compiled;
    private final ClassPath classPath;
    private final AssetPath assets;

    ProgramLoader(Map<String, CompiledClass> compiled, ClassPath classPath, AssetPath assets) {
        super(NAME, DisplayProgram.class.getClassLoader());
        this.compiled = compiled;
        this.classPath = classPath;
        this.assets = assets;
    }

    static boolean owns(StackTraceElement frame) {
        return NAME.equals(frame.getClassLoaderName());
    }

    @Override
    public AssetPath assets() {
        return assets;
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        Class<?> loaded = findLoadedClass(name);
        if (loaded != null) {
            return loaded;
        }
        byte[] bytes = Optional.ofNullable(compiled.get(name))
                .map(CompiledClass::bytes)
                .or(() -> fromClassPath(name))
                .orElse(null);
        return bytes == null ? super.loadClass(name, resolve) : defineClass(name, bytes, 0, bytes.length);
    }

    @Override
    public @Nullable URL getResource(String name) {
        return holdersOf(name).findFirst().map(folder -> folder.url(name)).orElseGet(() -> super.getResource(name));
    }

    @Override
    protected Enumeration<URL> findResources(String name) throws IOException {
        return Collections.enumeration(
                holdersOf(name).map(folder -> folder.url(name)).toList());
    }

    /** It does not go by way of a URL, because Java would then go on reading a jar that has been replaced. */
    @Override
    public @Nullable InputStream getResourceAsStream(String name) {
        Optional<byte[]> bytes = holdersOf(name).findFirst().flatMap(folder -> folder.read(name));
        return bytes.isPresent() ? new ByteArrayInputStream(bytes.get()) : super.getResourceAsStream(name);
    }

    private Stream<FileTree> holdersOf(String name) {
        if (name.startsWith("/")) {
            return Stream.empty();
        }
        assets.folders().forEach(folder -> assets.used().add(folder.onDisk(name)));
        return assets.folders().stream().filter(folder -> folder.has(name));
    }

    private Optional<byte[]> fromClassPath(String name) {
        String file = ClassPath.fileOf(name);
        Optional<FileTree> holder = ClassPath.isShared(name) ? Optional.empty() : classPath.holderOf(file);
        return holder.flatMap(root -> {
            assets.used().add(root.onDisk(file));
            return root.read(file).map(bytes -> ClassFiles.requireLoadable(root.describe(file), bytes));
        });
    }
}
