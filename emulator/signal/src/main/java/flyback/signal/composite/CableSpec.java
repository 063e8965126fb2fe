package flyback.signal.composite;

/**
 * A cable, and the reception that it has if it is RF.
 */
public record CableSpec(Cable cable, Reception reception) {
    public static final CableSpec RGB = new CableSpec(Cable.RGB, Reception.USUAL);

    /** The near end of this cable, for samples that are to arrive at a sink. */
    public CompositeSink leadingTo(CompositeSink sink) {
        return cable == Cable.RF ? new Resampler(new RfChannel(reception, sink)) : sink;
    }

    /** An encoder that drives this cable, which must not be RGB. */
    public CompositeEncoder encoderFor(CompositeSink sink) {
        return new CompositeEncoder(cable, leadingTo(sink));
    }
}
