package flyback.machine.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class SourcePositionTest {
    private static final List<SourcePosition> IN_ORDER = List.of(
            SourcePosition.UNKNOWN,
            SourcePosition.atAddress(0),
            SourcePosition.atAddress(1),
            SourcePosition.atAddress(Integer.MAX_VALUE),
            SourcePosition.atLine(1),
            SourcePosition.atLine(Integer.MAX_VALUE));

    @Test
    void noTwoKindsAreConfusedByPacking() {
        assertThat(IN_ORDER.stream().map(each -> SourcePosition.unpack(each.pack())))
                .containsExactlyElementsOf(IN_ORDER);
        assertThat(IN_ORDER).isSorted().doesNotHaveDuplicates();
    }

    @Test
    void anAddressIsNotALine() {
        assertThat(SourcePosition.atAddress(0).address()).hasValue(0);
        assertThat(SourcePosition.atAddress(7).line()).isEmpty();
        assertThat(SourcePosition.atLine(7).address()).isEmpty();
        assertThat(SourcePosition.UNKNOWN.line()).isEmpty();
    }
}
