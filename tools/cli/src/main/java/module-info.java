import org.jspecify.annotations.NullMarked;

/** The flyback command. It exports nothing. */
@NullMarked
module flyback.cli {
    requires flyback.toolchain;
    requires flyback.window;
    requires java.management;
    requires info.picocli;
    requires com.google.gson;
    requires me.tongfei.progressbar;

    opens flyback.cli to
            info.picocli;

    provides flyback.firmware.launch.WindowLauncher with
            flyback.cli.MainMethodLauncher;
}
