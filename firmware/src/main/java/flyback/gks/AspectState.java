package flyback.gks;

import flyback.graphics.Drawing;
import flyback.hardware.Interior;
import flyback.hardware.LineType;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;

/** The individual attributes, the bundle that each family has chosen, and the source flags that decide between them. */
final class AspectState {
    private final Workstation open;
    private final Map<Aspect<?>, Object> individual = new HashMap<>();
    private final Map<Aspect.Family, Integer> indices = new EnumMap<>(Aspect.Family.class);
    private final Map<Aspect.Family, Aspect.Source> familySources = new EnumMap<>(Aspect.Family.class);
    private final Map<Aspect<?>, Aspect.Source> sources = new HashMap<>();

    AspectState(Workstation open) {
        this.open = open;
    }

    <T> void set(Aspect<T> aspect, T value) {
        individual.put(aspect, aspect.checked(value));
    }

    void bundle(Aspect.Family family, int index) {
        indices.put(family, index);
    }

    int bundle(Aspect.Family family) {
        return indices.getOrDefault(family, 1);
    }

    void source(Aspect.Family family, Aspect.Source source) {
        familySources.put(family, source);
        sources.keySet().removeIf(aspect -> aspect.family() == family);
    }

    void source(Aspect<?> aspect, Aspect.Source source) {
        sources.put(aspect, source);
    }

    Aspect.Source source(Aspect<?> aspect) {
        return sources.getOrDefault(aspect, familySources.getOrDefault(aspect.family(), Aspect.Source.INDIVIDUAL));
    }

    <T> T get(Aspect<T> aspect) {
        return source(aspect) == Aspect.Source.BUNDLED
                ? open.bundle(bundle(aspect.family()), aspect)
                : aspect.in(individual, open.depth());
    }

    /** Gives the processor the attributes that one family's primitives use. */
    void apply(Aspect.Family family, Drawing to, int highestColour) {
        switch (family) {
            case LINE -> {
                to.lineType(get(Aspect.LINE_TYPE));
                to.lineWidth(get(Aspect.LINE_WIDTH));
                to.color(Math.min(highestColour, get(Aspect.LINE_COLOR)));
            }
            case MARKER -> {
                to.marker(get(Aspect.MARKER_TYPE), get(Aspect.MARKER_SIZE));
                to.color(Math.min(highestColour, get(Aspect.MARKER_COLOR)));
            }
            case TEXT -> {
                to.font(get(Aspect.TEXT_FONT));
                to.precision(get(Aspect.TEXT_PRECISION));
                to.expansion(get(Aspect.TEXT_EXPANSION));
                to.spacing(get(Aspect.TEXT_SPACING));
                to.interior(Interior.SOLID);
                to.edge(-1, 1, LineType.SOLID);
                to.color(Math.min(highestColour, get(Aspect.TEXT_COLOR)));
            }
            case FILL, EDGE -> {
                to.interior(get(Aspect.FILL_INTERIOR));
                to.hatch(get(Aspect.FILL_HATCH));
                to.pattern(get(Aspect.FILL_PATTERN));
                to.edge(
                        get(Aspect.EDGE_SHOWN) ? Math.min(highestColour, get(Aspect.EDGE_COLOR)) : -1,
                        get(Aspect.EDGE_WIDTH),
                        get(Aspect.EDGE_TYPE));
                to.color(Math.min(highestColour, get(Aspect.FILL_COLOR)));
            }
        }
    }
}
