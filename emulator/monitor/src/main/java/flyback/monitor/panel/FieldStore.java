package flyback.monitor.panel;

import flyback.signal.time.Time;

/**
 * The controller of colour plasma. Every sub-field needs one bit of every cell, so it stores a whole field of the
 * signal, and shows it during the next. Its fields begin as the signal's end. If those come too quickly or too slowly,
 * it runs free at 60 Hz, and repeats or drops pictures.
 */
final class FieldStore implements Controller {
    /** The fields that it can follow, from 48 to 76 Hz. An estimate, as is the next. */
    private static final long LONGEST_FIELD_PICOS = Time.SECOND / 48;

    private static final long SHORTEST_FIELD_PICOS = Time.SECOND / 76;

    /** A field that ends this near to the expected time leaves the clock alone. */
    private static final long SLACK_PICOS = 2 * Time.MICROSECOND;

    private final RowLog log;
    private final int[][] picture;
    private final boolean[] changed;

    /** When one of the panel's fields began, and how long each is. */
    private long originPicos;

    private long fieldPicos = SubFields.USUAL_FIELD_PICOS;
    private long lastEndPicos = Time.NEVER;

    FieldStore(RowLog log, PanelType type) {
        this.log = log;
        picture = new int[type.rows()][type.columns()];
        changed = new boolean[type.rows()];
    }

    @Override
    public void row(long timePicos, int row, int[] values) {
        System.arraycopy(values, 0, picture[row], 0, values.length);
        changed[row] = true;
    }

    @Override
    public void endField(long timePicos) {
        boolean first = lastEndPicos == Time.NEVER;
        long measured = first ? fieldPicos : timePicos - lastEndPicos;
        boolean follows = measured >= SHORTEST_FIELD_PICOS && measured <= LONGEST_FIELD_PICOS;
        lastEndPicos = timePicos;
        long start = timePicos - SLACK_PICOS + Math.floorMod(originPicos + SLACK_PICOS - timePicos, fieldPicos);
        boolean retimed =
                follows ? first || start > timePicos + SLACK_PICOS : fieldPicos != SubFields.USUAL_FIELD_PICOS;
        if (retimed) {
            start = follows ? timePicos : start;
            originPicos = start;
            fieldPicos = follows ? measured : SubFields.USUAL_FIELD_PICOS;
        }
        for (int row = 0; row < picture.length; row++) {
            if (changed[row] || retimed) {
                log.post(start, row, picture[row]).cyclePicos = fieldPicos;
                changed[row] = false;
            }
        }
    }

    @Override
    public void advance(long timePicos) {
        // Each field was posted as it ended.
    }
}
