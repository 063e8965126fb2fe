package flyback.toolchain.c;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flyback.signal.refusal.Refusal;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Finding the compiler. No real one is needed. */
class GccTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {"riscv64-unknown-elf-gcc", "riscv-none-elf-gcc", "riscv-none-elf-gcc.exe", "riscv64-elf-gcc"})
    void itIsFoundByAnyOfItsNames(String name) throws IOException {
        Path file = Files.createFile(folder.resolve(name));
        assertThat(file.toFile().setExecutable(true)).isTrue();
        assertThat(Gcc.candidates(folder.resolve("other") + File.pathSeparator + folder))
                .containsExactly(file);
    }

    @Test
    void withoutOneTheUserIsToldWhatToInstall() {
        assertThatThrownBy(() -> Gcc.find(folder.toString(), folder))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll(
                        "none on the PATH",
                        "gcc-riscv64-unknown-elf",
                        "picolibc-riscv64-unknown-elf",
                        "macOS or Windows");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void oneWithNoLibraryIsPassedOverAndANewOneIsToldToTakeOldC() throws IOException {
        script("riscv64-unknown-elf-gcc", "echo \"${4#*=}\"");
        assertThatThrownBy(() -> Gcc.find(folder.toString(), folder)).hasMessageContaining("has no C library");
        Path newlib = script(
                "riscv-none-elf-gcc",
                "case $4 in *libc.a) echo /x/libc.a;; -dump*) echo 14.2.0;; *) echo \"${4#*=}\";; esac");
        Gcc found = Gcc.find(folder.toString(), folder);
        assertThat(found.executable()).isEqualTo(newlib);
        assertThat(found.options()).contains("-fpermissive").noneMatch(option -> option.contains("picolibc"));
    }

    private Path script(String name, String body) throws IOException {
        Path file = Files.writeString(folder.resolve(name), "#!/bin/sh\n" + body + "\n");
        assertThat(file.toFile().setExecutable(true)).isTrue();
        return file;
    }
}
