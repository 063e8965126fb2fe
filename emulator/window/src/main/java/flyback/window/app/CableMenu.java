package flyback.window.app;

import flyback.instruments.view.Viewer;
import flyback.monitor.decoder.Separation;
import flyback.monitor.input.InputSpec;
import flyback.signal.cable.CompositeOutput;
import flyback.signal.composite.Cable;
import flyback.signal.refusal.Names;
import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The cable, the decoder and the controls that the user can change while a program runs. None restarts it. */
public final class CableMenu {
    /** A control that turns, with its range and its step in the units of its setting. */
    public enum Knob {
        HORIZONTAL_HOLD(-20, 20, 0.5, " %", spec -> spec.sync().holds().horizontalPercent()),
        VERTICAL_HOLD(-20, 20, 0.5, " %", spec -> spec.sync().holds().verticalPercent()),
        TINT(-90, 90, 5, " deg", spec -> spec.decoder().tintDegrees()),
        COLOUR(0, 2, 0.1, "", spec -> spec.decoder().colour()),
        SIGNAL_STRENGTH(-10, 60, 2, " dB", spec -> spec.cable().reception().strengthDecibels()),
        GHOST(-0.5, 0.5, 0.02, "", spec -> spec.cable().reception().ghost());

        private final double least;
        private final double most;
        private final BigDecimal step;
        private final String unit;
        private final ToDoubleFunction<InputSpec> position;

        Knob(double least, double most, double step, String unit, ToDoubleFunction<InputSpec> position) {
            this.least = least;
            this.most = most;
            this.step = BigDecimal.valueOf(step);
            this.unit = unit;
            this.position = position;
        }

        /** The name of its setting. */
        public String setting() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }

        /** How many steps there are from one end to the other. */
        public int notches() {
            return notchOf(most);
        }

        private int notchOf(double value) {
            return (int) Math.round((Math.max(least, Math.min(most, value)) - least) / step.doubleValue());
        }
    }

    private final ProgramRunner runner;

    public CableMenu(ProgramRunner runner) {
        this.runner = runner;
    }

    /** Whether any monitor is fed a raster. Otherwise there is nothing to choose. */
    public boolean applies() {
        return rasters().findAny().isPresent();
    }

    /** The cables to choose from. There are none while several stand side by side. */
    public List<Cable> cables() {
        if (rasters().count() > 1) {
            return List.of();
        }
        return rasters().anyMatch(viewer -> viewer.source().output() instanceof CompositeOutput)
                ? List.of(Cable.COMPOSITE, Cable.RF)
                : List.of(Cable.values());
    }

    /** What is in force on the rightmost raster monitor, of which there must be one. */
    public InputSpec current() {
        return rasters().reduce((left, right) -> right).orElseThrow().inputs().spec();
    }

    /** The knobs that have an effect on that monitor's cable. */
    public List<Knob> knobs() {
        Knob last =
                switch (current().cable().cable()) {
                    case RGB -> Knob.VERTICAL_HOLD;
                    case SVIDEO, COMPOSITE -> Knob.COLOUR;
                    case RF -> Knob.GHOST;
                };
        return List.copyOf(EnumSet.range(Knob.HORIZONTAL_HOLD, last));
    }

    /** The step that a knob is nearest to, from 0 to {@link Knob#notches}. */
    public int notch(Knob knob) {
        return knob.notchOf(knob.position.applyAsDouble(current()));
    }

    /** A knob's position with its unit. */
    public String reading(Knob knob) {
        return BigDecimal.valueOf(knob.position.applyAsDouble(current()))
                        .stripTrailingZeros()
                        .toPlainString()
                + knob.unit;
    }

    /** This and the next two replace the viewers. */
    public void turn(Knob knob, int notch) {
        runner.choose(
                knob.setting(),
                knob.step
                        .multiply(BigDecimal.valueOf(notch))
                        .add(BigDecimal.valueOf(knob.least))
                        .toPlainString());
    }

    public void select(Cable cable) {
        runner.choose("cable", Names.of(cable));
    }

    public void select(Separation decoder) {
        runner.choose("decoder", Names.of(decoder));
    }

    private Stream<Viewer> rasters() {
        return runner.viewers().stream()
                .filter(viewer -> viewer.source().xyOutput().isEmpty());
    }
}
