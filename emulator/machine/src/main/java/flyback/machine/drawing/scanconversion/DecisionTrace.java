package flyback.machine.drawing.scanconversion;

/** Receives an algorithm's decisions, from which the table that a student sees is made. */
public interface DecisionTrace {
    /** Discards everything. It is the trace of each sink that only draws. */
    DecisionTrace NONE = new DecisionTrace() {
        @Override
        public void decided(double value, int x, int y) {}

        @Override
        public boolean recording() {
            return false;
        }

        @Override
        public void note(String text) {}
    };

    /** Reports a decision value and the pixel that it chose. */
    void decided(double value, int x, int y);

    /** Whether anything is kept. If not, an algorithm need not build its notes, and may work in bulk. */
    boolean recording();

    /** Gives a remark on the decisions that follow. */
    void note(String text);
}
