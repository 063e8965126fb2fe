package flyback.machine.geometry;

/** A rectangle with real coordinates. */
public record Box(double left, double bottom, double right, double top) {}
