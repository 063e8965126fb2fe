package flyback.toolchain.compiler;

import flyback.formats.files.TextFile;

/** The bytecode of one class, and the file that it was compiled from. */
final class CompiledClass {
    private final TextFile source;
    private final byte[] bytes;

    CompiledClass(TextFile source, byte[] bytes) {
        this.source = source;
        this.bytes = bytes;
    }

    TextFile source() {
        return source;
    }

    byte[] bytes() {
        return bytes;
    }
}
