package flyback.cli;

import flyback.toolchain.exercise.Answers;
import flyback.toolchain.grading.Grade;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Words a grade, for a person or as a row of CSV. */
final class GradeOutput {
    static final String CSV_HEADING = "file,result,reason,picture";

    /**
     * Where a spreadsheet could see a formula begin: at the start of a cell, or after a semicolon, which separates
     * cells in many countries. The last four signs are the full-width forms of the first.
     */
    private static final Pattern FORMULA =
            Pattern.compile("(^|;)(?=[\\s\\p{Z}\"]*+[-=+@\\uFF0D\\uFF1D\\uFF0B\\uFF20])");

    /** A cell that could be taken for a number or a date, such as a folder named for a student's number. */
    private static final Pattern NUMBER = Pattern.compile("\\d[-\\d.,:/eE]*");

    private GradeOutput() {}

    /** Only its first line begins at the margin, so no text of a student's can pass for another result. */
    static String text(Grade grade, Optional<Path> picture) {
        return Stream.concat(
                        grade.reasons().stream().flatMap(String::lines),
                        picture.map(file -> "Picture: " + oneLine(file.toString())).stream())
                .map(line -> "\n    " + line)
                .collect(Collectors.joining(
                        "",
                        (grade.passed() ? "PASS " : "FAIL ")
                                + oneLine(grade.submission().toString()),
                        ""));
    }

    static String csv(Grade grade, Optional<Path> picture) {
        return Stream.of(
                        grade.submission().toString(),
                        grade.passed() ? "pass" : "fail",
                        grade.reasons().stream()
                                .flatMap(String::lines)
                                .map(String::strip)
                                .filter(line -> !line.matches("\\^?"))
                                .collect(Collectors.joining(" ")),
                        picture.map(Path::toString).orElse(""))
                .map(GradeOutput::cell)
                .collect(Collectors.joining(","));
    }

    /** The row of a file that has not been marked, which may be a student's answer with the wrong ending. */
    static String csvOfSkipped(Path file) {
        return cell(file.toString()) + ",skipped," + cell("Its name does not end in one of " + Answers.ENDINGS) + ",";
    }

    /** An apostrophe makes a spreadsheet take what follows as text. */
    static String cell(String text) {
        String plain = oneLine(text);
        String safe = NUMBER.matcher(plain).matches()
                ? "'" + plain
                : FORMULA.matcher(plain).replaceAll("$1'");
        return safe.matches("[\\w./'-]*") ? safe : "\"" + safe.replace("\"", "\"\"") + "\"";
    }

    static String oneLine(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ");
    }
}
