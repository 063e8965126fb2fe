package flyback.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FirstThreadTest {
    @ParameterizedTest
    @CsvSource({
        "Mac OS X, HOME, run wobble, true",
        "Mac OS X, HOME, '', true",
        "Mac OS X, HOME, --debug run wobble, true",
        "Mac OS X, JAVA_STARTED_ON_FIRST_THREAD_41, run wobble, true",
        "Mac OS X, JAVA_STARTED_ON_FIRST_THREAD_42, run wobble, false",
        "Mac OS X, HOME, render run -o a.png, false",
        "Mac OS X, HOME, --help, false",
        "Linux, HOME, run wobble, false"
    })
    void onlyAWindowOnMacOsNeedsASecondStart(String system, String variable, String arguments, boolean needed) {
        List<String> words = arguments.isEmpty() ? List.of() : List.of(arguments.split(" "));
        assertThat(FirstThread.needsRestart(system, Map.of(variable, "1"), 42, words))
                .isEqualTo(needed);
    }

    @Test
    void theSecondStartRunsTheCommandAndNeedsNoThird() throws IOException, InterruptedException {
        ProcessBuilder second = FirstThread.restartCommand(List.of("modes", "25.175 640 656 752 800 480 490 492 525"));
        assertThat(FirstThread.needsRestart("Mac OS X", second.environment(), 42, List.of()))
                .isFalse();
        // Only Java for macOS knows the option.
        assertThat(second.command().remove("-XstartOnFirstThread")).isTrue();
        Process process = second.start();
        assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains("59.940 Hz");
        assertThat(process.waitFor()).isZero();
    }
}
