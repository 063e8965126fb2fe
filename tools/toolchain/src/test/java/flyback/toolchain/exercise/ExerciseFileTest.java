package flyback.toolchain.exercise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flyback.formats.files.BadInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A teacher's mistakes are reported with their place and cause. */
class ExerciseFileTest {
    private static final String HEAD = "flyback-exercise 1\nsummary A dot\nstarter a.fba\nanswer a.fba\n";

    @TempDir
    Path folder;

    private Exercise read(String text) throws IOException {
        Files.writeString(folder.resolve("a.fba"), "point 1, 1\n");
        Files.writeString(folder.resolve(Exercises.FILE), text);
        return Exercises.find(folder.toString());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "expct picture | 5:1 | did you mean 'expect'",
                "expect pictures | 5:8 | did you mean 'picture'",
                "expect picture 3 | 5:16 | unexpected '3'",
                "expect no | 5:10 | the verdict is missing",
                "expect only jump | 5:13 | drawing instruction",
                "expect never div | 5:14 | display instruction",
                "expect writes 0 8 | 5:17 | from 0 to 7",
                "frames 1/expect motion | 6:8 | two judged frames",
                "set display vector/expect memory | 6:8 | only a raster",
                "set depth 5 | 5:11 | 5",
                "set palette p.hex | 5:13 | no file 'p.hex'",
                "free page | 5:6 | did you mean 'pages'",
                "skip 8/expect picture | 5:6 | from 0 to 7",
                "answer a.fba | 5:1 | already",
                "set depth 4/set depth 8 | 6:5 | 'set depth' line already",
                "hint Try harder | 5:1 | must come first",
                "0 pointer 1 1 | 5:1 | must come first",
                "case one/0 pointer 1 | 6:12 | y is missing",
                "case one | 5:1 | no 'expect' line"
            })
    void aFaultyLineIsNamed(String lines, String place, String cause) {
        assertThatThrownBy(() -> read(HEAD + lines.replace('/', '\n')))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("exercise.txt:" + place + ": ")
                .hasMessageContaining(cause);
    }

    @Test
    void theHeadingAndTheFilesAreNeeded() {
        assertThatThrownBy(() -> read("summary A dot")).hasMessageContaining(":1:1: an exercise begins with");
        assertThatThrownBy(() -> read("flyback-exercise 2")).hasMessageContaining("reads up to 1");
        assertThatThrownBy(() -> read(HEAD.replace("answer a", "answer b")))
                .hasMessageContaining(":4:8: the exercise's folder has no file 'b.fba'");
    }

    @Test
    void aFileFromWindowsIsRead() throws IOException {
        Exercise exercise = read("\uFEFF" + (HEAD + "Expect\tPicture ; the dot\n").replace("\n", " \r\n"));

        assertThat(exercise.summary()).isEqualTo("A dot");
        assertThat(exercise.requirements()).hasSize(1);
    }

    @Test
    void aModelAnswerMustPass() throws IOException {
        Exercise exercise = read(HEAD + "frames 1\nexpect never point");

        assertThatThrownBy(() -> new ExerciseMarker(exercise, Duration.ZERO))
                .hasMessageContaining("a.fba: the model answer does not pass")
                .hasMessageContaining("executed 'point'");
    }
}
