package flyback.window.inspector;

import static org.assertj.core.api.Assertions.assertThat;

import flyback.instruments.debug.Explanation.Fact;
import java.util.List;
import org.junit.jupiter.api.Test;

class ComparisonTest {
    @Test
    void pairsFactsByLabelAndKeepsThoseThatOnlyOnePixelHasInTheirPlace() {
        List<Comparison.Row> rows = Comparison.of(
                List.of(new Fact("drawn by", "nothing"), new Fact("value", "8"), new Fact("drive", "#000000")),
                List.of(new Fact("drawn by", "line 5"), new Fact("instruction", "rect"), new Fact("value", "8")));
        assertThat(rows)
                .containsExactly(
                        new Comparison.Row("drawn by", "nothing", "line 5"),
                        new Comparison.Row("instruction", "", "rect"),
                        new Comparison.Row("value", "8", "8"),
                        new Comparison.Row("drive", "#000000", ""));
        assertThat(rows).map(Comparison.Row::differs).containsExactly(true, true, false, true);
    }
}
