package flyback.machine.tube;

import flyback.machine.naming.Names;
import java.util.List;
import java.util.stream.IntStream;

/** The coatings that have names. The manual's page on the tube gives the sources. */
public final class Phosphors {
    /** In seconds. An estimate: the measurements of P22's tails stop at 2 ms. */
    private static final double P22_SLOWEST = 0.040;

    /** Kuhn's response to one hit, and the primaries of a KDS VS19 monitor. */
    public static final Phosphor P22 = new Phosphor(
            "P22",
            "colour monitors and television",
            true,
            List.of(
                    new Phosphor.Emitter(
                            0.625,
                            0.340,
                            1,
                            micros(
                                    0.0741, 442, 0.0324, 99.5, 0.0370, 19.9, 0.0417, 6.37, 0.2778, 0.227, 0.5370,
                                    0.0227)),
                    new Phosphor.Emitter(
                            0.285,
                            0.605,
                            1,
                            micros(0.1042, 1.061, 0.2815, 0.227, 0.2534, 0.0318)
                                    .plus(Decay.powerLaw(0.3609, 5.5e-6, 1.10, P22_SLOWEST))),
                    new Phosphor.Emitter(
                            0.150,
                            0.065,
                            1,
                            micros(0.0323, 1.592, 0.4309, 0.145, 0.4740, 0.0398)
                                    .plus(Decay.powerLaw(0.0627, 5.0e-6, 1.11, P22_SLOWEST)))));

    /** The registered 150 ms to one tenth. */
    public static final Phosphor P39 = new Phosphor(
            "P39",
            "long green, for slow refresh",
            false,
            List.of(new Phosphor.Emitter(0.223, 0.698, 1, Decay.exponential(1, 0.150 / Math.log(10)))));

    public static final List<Phosphor> ALL = List.of(P22, P39);

    private Phosphors() {}

    public static Phosphor parse(String name) {
        return Names.find("phosphor", name, ALL, Phosphor::name);
    }

    /** Pairs of a level and a time constant in microseconds. */
    private static Decay micros(double... pairs) {
        return new Decay(IntStream.range(0, pairs.length / 2)
                .mapToObj(i -> new Decay.Term(pairs[2 * i], pairs[2 * i + 1] * 1e-6))
                .toList());
    }
}
