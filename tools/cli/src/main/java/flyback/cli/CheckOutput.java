package flyback.cli;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import flyback.instruments.check.Finding;
import flyback.instruments.check.Report;
import flyback.instruments.debug.Listing;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Formats the result of {@code flyback check}, as text or as JSON.
 *
 * @param findings those that fail the check
 * @param warnings those that are printed but do not fail it
 */
record CheckOutput(Report report, List<Finding> findings, List<Finding> warnings, Listing listing) {
    String text(String program) {
        return Stream.concat(
                        Stream.concat(findings.stream(), warnings.stream())
                                .map(finding -> finding.describe(program, listing)),
                        Stream.of(summary()))
                .collect(Collectors.joining(System.lineSeparator()));
    }

    String json() {
        JsonObject all = new JsonObject();
        all.addProperty("frames", report.frames());
        all.addProperty("refresh_hz", rounded(report.refreshHertz()));
        all.addProperty("picture_hz", rounded(report.pictureHertz()));
        all.addProperty("torn_frames", report.count(Finding.Type.TEARING));
        all.addProperty("visible_lut_writes", report.count(Finding.Type.VISIBLE_LUT_WRITE));
        all.addProperty("missed_refreshes", report.count(Finding.Type.MISSED_REFRESH));
        all.addProperty("processor_load", rounded(report.load()));
        all.addProperty("processor_busy", rounded(report.processorBusy()));
        all.addProperty("cpu_busy", rounded(report.cpuBusy()));
        all.addProperty("flicker", report.count(Finding.Type.FLICKER) > 0);
        all.add("findings", json(findings));
        all.add("warnings", json(warnings));
        return new GsonBuilder().setPrettyPrinting().serializeNulls().create().toJson(all);
    }

    private String summary() {
        return String.format(
                Locale.ROOT,
                "%s%s: %d frames at %.2f Hz, load %.0f%%; %d torn, %d visible table writes, %d missed refreshes, %s;"
                        + " %.1f new pictures a second, processor busy %.0f%%%s",
                findings.isEmpty() ? "no findings" : counted(findings.size(), "finding"),
                warnings.isEmpty() ? "" : ", " + counted(warnings.size(), "warning"),
                report.frames(),
                report.refreshHertz(),
                100 * report.load(),
                report.count(Finding.Type.TEARING),
                report.count(Finding.Type.VISIBLE_LUT_WRITE),
                report.count(Finding.Type.MISSED_REFRESH),
                report.count(Finding.Type.FLICKER) > 0 ? "flicker" : "no flicker",
                report.pictureHertz(),
                100 * report.processorBusy(),
                report.cpuBusy() >= 0.005
                        ? String.format(Locale.ROOT, ", CPU busy %.0f%%", 100 * report.cpuBusy())
                        : "");
    }

    private JsonArray json(List<Finding> entries) {
        JsonArray list = new JsonArray();
        for (Finding finding : entries) {
            Optional<Listing.Line> line = listing.lineOf(finding.first().source());
            JsonObject entry = new JsonObject();
            entry.addProperty("kind", finding.type().spelling());
            entry.addProperty("frame", finding.first().frame());
            entry.addProperty("x", finding.first().x());
            entry.addProperty("y", finding.first().y());
            entry.addProperty("file", line.map(Listing.Line::file).orElse(null));
            entry.addProperty("line", line.map(Listing.Line::number).orElse(null));
            entry.addProperty(
                    "source", line.map(Listing.Line::text).map(String::strip).orElse(null));
            entry.addProperty("count", finding.count());
            entry.addProperty("message", finding.diagnosis().what());
            entry.addProperty("remedy", finding.diagnosis().remedy());
            list.add(entry);
        }
        return list;
    }

    static String counted(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    static double rounded(double value) {
        return Math.round(1000 * value) / 1000.0;
    }
}
