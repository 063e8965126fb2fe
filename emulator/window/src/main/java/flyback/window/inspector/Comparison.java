package flyback.window.inspector;

import flyback.instruments.debug.Explanation;
import java.util.ArrayList;
import java.util.List;

/** Sets the explanations of two pixels side by side. */
final class Comparison {
    /** One label, and what each explanation says under it. A text is empty if its explanation lacks that label. */
    record Row(String label, String first, String second) {
        boolean differs() {
            return !first.equals(second);
        }
    }

    private Comparison() {}

    /** Every fact of both, in the order of each. */
    static List<Row> of(List<Explanation.Fact> first, List<Explanation.Fact> second) {
        List<String> labels =
                new ArrayList<>(first.stream().map(Explanation.Fact::label).toList());
        int next = 0;
        for (Explanation.Fact fact : second) {
            if (!labels.contains(fact.label())) {
                labels.add(next, fact.label());
            }
            next = labels.indexOf(fact.label()) + 1;
        }
        return labels.stream()
                .map(label -> new Row(label, textOf(first, label), textOf(second, label)))
                .toList();
    }

    private static String textOf(List<Explanation.Fact> facts, String label) {
        return facts.stream()
                .filter(fact -> fact.label().equals(label))
                .map(Explanation.Fact::text)
                .findFirst()
                .orElse("");
    }
}
