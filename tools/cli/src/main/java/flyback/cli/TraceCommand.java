package flyback.cli;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import flyback.cli.console.Console;
import flyback.formats.files.BadInput;
import flyback.formats.files.InputFiles;
import flyback.signal.refusal.Names;
import flyback.signal.refusal.Refusal;
import flyback.toolchain.export.OutputFile;
import flyback.toolchain.export.Text;
import flyback.toolchain.trace.Diagram;
import flyback.toolchain.trace.Shape;
import flyback.toolchain.trace.Trace;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code flyback trace}. */
@Command(
        name = "trace",
        description = "Prints the steps of an algorithm, or draws them.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {
            "",
            "Shapes and their algorithms:",
            "  line X0 Y0 X1 Y1                bresenham midpoint dda symmetrical parallel distance",
            "  circle R                        midpoint differences bresenham polar root parallel",
            "  ellipse RX RY                   midpoint parallel",
            "  polygon X Y X Y ...             evenodd nonzero",
            "  facet ROW X Y Z NX NY NZ ...    gouraud constant phong fastphong",
            "  fill SEEDX SEEDY X Y X Y ...    4 8",
            "  clip L B R T X Y X Y ...        cohen-sutherland liang-barsky nicholl-lee-nicholl",
            "                                  sutherland-hodgman weiler-atherton",
            "  split X Y X Y X Y ...           vector rotational"
        })
final class TraceCommand implements Runnable {
    private enum Layout {
        TABLE,
        CSV,
        JSON
    }

    private final Console console;

    @Parameters(
            index = "0",
            paramLabel = "SHAPE",
            description = "line, circle, ellipse, polygon, facet, fill, clip or split.")
    String shape = "";

    @Parameters(index = "1..*", paramLabel = "NUMBERS", description = "The shape's coordinates and sizes, as integers.")
    List<String> numbers = new ArrayList<>();

    @Option(
            names = "--algorithm",
            paramLabel = "NAME",
            description = "The algorithm to trace. Default: the first that is listed for the shape.")
    @Nullable
    String algorithm;

    @Option(
            names = "--processors",
            paramLabel = "N",
            description = "The number of processors for a parallel algorithm. Default: 4.")
    int processors = 4;

    @Option(
            names = "--window",
            paramLabel = "X,Y,...",
            description = "For weiler-atherton: a polygon to clip to, in place of the rectangle L B R T.")
    @Nullable
    String window;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "How the steps are printed: table (the default), csv or json.")
    String format = "table";

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Draws the steps as FILE.svg or FILE.png, instead of printing them.")
    @Nullable
    Path output;

    TraceCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        Trace trace;
        Layout layout;
        try {
            layout = Names.parse("format", format, Layout.values());
            Shape traced = Names.parse("shape", shape, Shape.values());
            int[] given = parse(String.join(" ", numbers));
            trace = window == null
                    ? traced.trace(given, algorithm, processors)
                    : traced.traceWithin(given, parse(window), algorithm);
        } catch (Refusal refusal) {
            throw new BadInput("flyback: " + refusal.getMessage(), refusal);
        }
        if (output != null) {
            String extension = InputFiles.extension(output.toString());
            if (!Set.of("svg", "png").contains(extension)) {
                throw new BadInput(output + ": trace draws .svg or .png");
            }
            try (OutputFile file = console.output(output)) {
                file.complete(out -> Diagram.write(trace, extension.equals("svg"), out));
            }
        } else if (layout == Layout.JSON) {
            console.out()
                    .println(new GsonBuilder().disableHtmlEscaping().create().toJson(json(trace)));
        } else {
            printRows(trace, layout);
        }
    }

    /** Parses the numbers. Points may be pasted as a textbook prints them: (20, 10) (30, 18). */
    private static int[] parse(String text) {
        return Pattern.compile("[\\h,()]+")
                .splitAsStream(text.replaceAll("[−–]", "-"))
                .filter(word -> !word.isEmpty())
                .mapToInt(word -> {
                    if (!word.matches("[-+]?\\d{1,9}")) {
                        throw new Refusal("'" + word + "' is not a whole number");
                    }
                    return Integer.parseInt(word);
                })
                .toArray();
    }

    private void printRows(Trace trace, Layout layout) {
        boolean hasNotes = trace.steps().stream().anyMatch(step -> !step.note().isEmpty());
        String row = layout == Layout.CSV ? "%s,%s,%s,%s" + (hasNotes ? ",%s" : "") : "%5s %12s %9s %9s  %s";
        if (layout == Layout.TABLE) {
            console.out().println(trace.title());
        }
        console.out()
                .println(String.format(Locale.ROOT, row, "k", "p", "x", "y", hasNotes ? "note" : "")
                        .stripTrailing());
        for (int k = 0; k < trace.steps().size(); k++) {
            Trace.Step step = trace.steps().get(k);
            String note = layout == Layout.CSV && step.note().contains(",") ? '"' + step.note() + '"' : step.note();
            console.out()
                    .println(String.format(
                                    Locale.ROOT,
                                    row,
                                    k,
                                    Text.number(step.p()),
                                    Text.number(step.x()),
                                    Text.number(step.y()),
                                    note)
                            .stripTrailing());
        }
    }

    private static JsonObject json(Trace trace) {
        JsonArray steps = new JsonArray();
        for (Trace.Step step : trace.steps()) {
            JsonObject row = new JsonObject();
            row.addProperty("k", steps.size());
            row.addProperty("p", new BigDecimal(Text.number(step.p())));
            row.addProperty("x", new BigDecimal(Text.number(step.x())));
            row.addProperty("y", new BigDecimal(Text.number(step.y())));
            row.addProperty("note", step.note());
            steps.add(row);
        }
        JsonArray pixels = new JsonArray();
        for (Trace.Pixel pixel : trace.pixels()) {
            JsonArray pair = new JsonArray();
            pair.add(pixel.x());
            pair.add(pixel.y());
            pixels.add(pair);
        }
        JsonObject json = new JsonObject();
        json.addProperty("title", trace.title());
        json.add("steps", steps);
        json.add("pixels", pixels);
        return json;
    }
}
