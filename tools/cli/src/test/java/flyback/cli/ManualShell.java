package flyback.cli;

import static org.assertj.core.api.Assertions.assertThat;

import flyback.cli.console.Console;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Types the manual's commands in a folder, as its reader would. A plain flyback command runs in this process, which is
 * much quicker, and any other goes to bash.
 */
final class ManualShell {
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|'([^']*)'|(#.*)|(\\S+)");
    private static final Pattern PLAIN = Pattern.compile("(\\./)?flyback(?! (exercise \\w|sdk))( [^|&;<>$`*\\\\]*)?");
    private static final Pattern FILE_NAME = Pattern.compile("\\w[\\w/-]*\\.[a-zA-Z]\\w*");

    /** The exit status of a command, and its standard output and standard error as a terminal shows them. */
    record Result(int status, String printed) {}

    private Path folder;

    ManualShell(Path folder) throws IOException {
        this.folder = folder.toRealPath();
    }

    /** Saves a file in the working folder. */
    Path save(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    /** Splits a command into words, without their quotes and without a comment at the end. */
    static List<String> words(String command) {
        return WORD.matcher(command)
                .results()
                .filter(word -> word.group(3) == null)
                .map(word -> word.group(4) != null
                        ? word.group(4)
                        : word.group().substring(1, word.group().length() - 1))
                .toList();
    }

    /** Whether a line is one flyback command, which needs nothing of a shell or of its working folder. */
    static boolean isPlain(String command) {
        return PLAIN.matcher(command.replaceFirst(" +# .*", "")).matches();
    }

    /** Runs a command. If it succeeds, the file that it names as its output must have been written. */
    Result type(String command, boolean inBash) throws IOException, InterruptedException {
        List<String> words = words(command);
        if (words.size() == 2 && words.get(0).equals("cd")) {
            folder = folder.resolve(words.get(1)).toRealPath();
            return new Result(0, "");
        }
        Result result = !inBash && isPlain(command) ? inThisProcess(words.subList(1, words.size())) : inBash(command);
        int output = words.lastIndexOf("-o") + 1;
        if (result.status() == 0
                && output > 0
                && FILE_NAME.matcher(words.get(output)).matches()) {
            assertThat(folder.resolve(words.get(output))).as(command).isNotEmptyFile();
        }
        return result;
    }

    /**
     * A process cannot change its working folder, so names of files get the folder's path, and lose it in the output.
     */
    private Result inThisProcess(List<String> words) {
        String[] arguments = words.toArray(String[]::new);
        for (int i = 1; i < arguments.length; i++) {
            boolean made = i == 1 && arguments[0].equals("new");
            if (made || FILE_NAME.matcher(arguments[i]).matches() || isFolder(arguments[i])) {
                arguments[i] = folder + File.separator + arguments[i];
            }
        }
        ByteArrayOutputStream terminal = new ByteArrayOutputStream();
        int status = Main.execute(new Console(InputStream.nullInputStream(), terminal, terminal), arguments);
        return new Result(status, terminal.toString(StandardCharsets.UTF_8).replace(folder + File.separator, ""));
    }

    private boolean isFolder(String word) {
        return word.matches("[\\w./-]+") && Files.isDirectory(folder.resolve(word));
    }

    private Result inBash(String command) throws IOException, InterruptedException {
        Flyback.needProgram("bash");
        String launcher = Flyback.process().command().stream()
                .map(word -> "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" ", "flyback() { ", " \"$@\"; }\n"));
        Process bash = new ProcessBuilder(
                        "bash", "-o", "pipefail", "-c", launcher + command.replace("./flyback ", "flyback "))
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        bash.getOutputStream().close();
        String printed = new String(bash.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Result(bash.waitFor(), printed);
    }
}
