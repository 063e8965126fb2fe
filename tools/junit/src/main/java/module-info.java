import org.jspecify.annotations.NullMarked;

/** Tests software on Flyback's machine, with no screen and no native code. */
@NullMarked
module flyback.junit {
    requires transitive flyback.firmware;
    requires transitive org.junit.jupiter.api;
    requires flyback.toolchain;

    exports flyback.junit;
}
