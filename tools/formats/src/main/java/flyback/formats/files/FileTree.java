package flyback.formats.files;

import java.net.URL;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;

/**
 * The files under a folder, which may be on disk or inside a jar. Names are relative to it, with {@code /} between
 * their parts. It holds nothing open, and may be used from any thread.
 */
public sealed interface FileTree permits FolderTree, JarTree {
    /** It keeps the search short when a program lies in a large folder, such as the home folder. */
    int MOST_WALKED = 20_000;

    static FileTree folder(Path folder) {
        return new FolderTree(folder, folder);
    }

    /** Throws {@link BadInput} if the file is not a jar. */
    static FileTree jar(Path jar) {
        return JarTree.open(jar, "", jar + "!/");
    }

    /** The folder of resources that holds a resource which ships with Flyback. Messages name files relative to it. */
    static FileTree around(URL resource) {
        return resource.getProtocol().equals("jar") ? JarTree.around(resource) : FolderTree.around(resource);
    }

    /** A folder within this one, or with {@code ..} the folder that holds it. It need not exist. */
    FileTree at(String folder);

    /** The last part of this folder's own name; empty if it has none. */
    String ownName();

    boolean has(String name);

    /** Empty if there is no such file. Throws {@link BadInput} if there is one that cannot be read. */
    Optional<byte[]> read(String name);

    /** Reads those files of {@link #walk} whose names pass a test. In a jar it is much quicker than many reads. */
    void readEach(Predicate<String> wanted, BiConsumer<String, byte[]> reader);

    /** The files that are directly in this folder, in order of name. */
    List<String> list();

    /**
     * The files at any depth, but for those in hidden folders. On disk the nearest come first, and the search gives up
     * after {@link #MOST_WALKED} files and folders.
     */
    List<String> walk();

    /** Whether {@link #walk} reaches every file. */
    boolean walksAll();

    /** What messages call a file, or with an empty name this folder. */
    String describe(String name);

    /** The file on disk that changes when this one does. */
    Path onDisk(String name);

    /**
     * A file on disk with these contents, for a reader that needs a path. For one in a jar it is a copy, which lasts
     * until Java exits. If the file does not exist, nor does the result.
     */
    Path asFile(String name);

    URL url(String name);
}
