package flyback.cli.console;

import java.io.PrintStream;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** How far a long job has come. It is drawn as a bar on a terminal, and not at all on any other stream. */
public final class Progress implements AutoCloseable {
    /** In characters. The bar fits a terminal of 80 columns without wrapping. */
    private static final int WIDTH = 78;

    /** Null if nothing is drawn. */
    private final @Nullable ProgressBar bar;

    private Progress(@Nullable ProgressBar bar) {
        this.bar = bar;
    }

    static Progress hidden() {
        return new Progress(null);
    }

    static Progress drawnOn(PrintStream terminal, String things, long expected) {
        return new Progress(new ProgressBarBuilder()
                .setTaskName(things)
                .setInitialMax(expected)
                .setStyle(ProgressBarStyle.ASCII)
                .setConsumer(new DelegatingProgressBarConsumer(text -> terminal.print("\r" + text), WIDTH) {
                    @Override
                    public void close() {
                        terminal.println();
                    }
                })
                .build());
    }

    /** Sets how many things are done. That may be more than were expected. */
    public void reach(long done) {
        if (bar != null) {
            bar.maxHint(Math.max(bar.getMax(), done)).stepTo(done);
        }
    }

    /** Fills the bar, since the job is whole even if it had fewer things than were expected. */
    public void complete() {
        if (bar != null) {
            bar.maxHint(bar.getCurrent());
        }
    }

    /** Draws the bar for the last time, and ends its line. */
    @Override
    public void close() {
        if (bar != null) {
            bar.close();
        }
    }
}
