package flyback.toolchain.compiler;

import flyback.formats.files.BadInput;
import flyback.formats.files.FileTree;
import flyback.formats.files.TextFile;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Where a program's other source files are. Its own package is in its own folder, whatever that is called.
 *
 * @param root the folder in which packages begin; the program's own if its package line does not match its folders
 */
record SourcePath(FileTree home, String homePackage, FileTree root) {
    static final String ENDING = ".java";

    static SourcePath of(FileTree home, String homePackage) {
        FileTree root = home;
        String[] parts = homePackage.isEmpty() ? new String[0] : homePackage.split("\\.", -1);
        for (int i = parts.length - 1; i >= 0; i--) {
            if (!root.ownName().equals(parts[i])) {
                return new SourcePath(home, homePackage, home);
            }
            root = root.at("..");
        }
        return new SourcePath(home, homePackage, root);
    }

    /** Outlines the source files at any depth of a folder, by name. One that cannot be read is left out. */
    static Map<String, Outline> outlines(FileTree folder) {
        Map<String, Outline> outlines = new LinkedHashMap<>();
        for (String name : folder.walk()) {
            try {
                if (name.endsWith(ENDING)) {
                    folder.read(name).ifPresent(bytes -> outlines.put(name, Outline.of(TextFile.decode(name, bytes))));
                }
            } catch (BadInput unreadable) {
                // It matters only if the program uses it, and then the compiler reports it.
            }
        }
        return outlines;
    }

    FileTree folderOf(String packageName) {
        if (packageName.equals(homePackage)) {
            return home;
        }
        return packageName.startsWith(homePackage + ".")
                ? home.at(packageName.substring(homePackage.length() + 1).replace('.', '/'))
                : root.at(packageName.replace('.', '/'));
    }
}
