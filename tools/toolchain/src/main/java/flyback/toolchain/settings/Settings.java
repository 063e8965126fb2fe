package flyback.toolchain.settings;

import flyback.firmware.fonts.RomFonts;
import flyback.machine.MachineSpec;
import flyback.machine.memory.Depth;
import flyback.machine.memory.MemoryChips;
import flyback.machine.processor.DisplayProcessor;
import flyback.machine.tube.Phosphor;
import flyback.machine.tube.Phosphors;
import flyback.machine.video.VideoBoard;
import flyback.machine.video.VideoModes;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiConsumer;

/** Some settings, each as the text that was given for it and has been found good. */
public record Settings(Map<Setting<?>, String> texts) {
    public static final Settings NONE = new Settings(Map.of());

    /** Throws {@link IllegalArgumentException} with the cause if the text will not do. */
    public Settings with(Setting<?> setting, String text) {
        setting.parse(text);
        return overriddenBy(new Settings(Map.of(setting, text.strip())));
    }

    public Settings overriddenBy(Settings others) {
        Map<Setting<?>, String> merged = new HashMap<>(texts);
        merged.putAll(others.texts);
        return new Settings(Map.copyOf(merged));
    }

    public <T> Optional<T> get(Setting<T> setting) {
        return Optional.ofNullable(texts.get(setting)).map(setting::parse);
    }

    /** Each name and text, always in the same order. */
    public void forEach(BiConsumer<String, String> action) {
        for (Setting<?> setting : Setting.ALL) {
            Optional.ofNullable(texts.get(setting)).ifPresent(text -> action.accept(setting.name(), text));
        }
    }

    /** Throws {@link IllegalArgumentException}, with the figures, if the memory is too slow for the mode. */
    public VideoBoard board() {
        MemoryChips chips = new MemoryChips(
                get(Setting.MEMORY).orElse(MemoryChips.STANDARD.port()),
                get(Setting.MEMORY_CYCLE).orElse(MemoryChips.STANDARD.cycle()),
                optionalInt(Setting.FETCH));
        return new VideoBoard(
                get(Setting.MODE).orElse(VideoModes.VGA),
                get(Setting.DEPTH).orElse(Depth.EIGHT),
                get(Setting.PAGES).orElse(1),
                optionalInt(Setting.DAC),
                chips);
    }

    public MachineSpec machine() {
        return new MachineSpec(board(), get(Setting.CLOCK).orElse(DisplayProcessor.USUAL_CYCLE), RomFonts.BITMAP);
    }

    public Phosphor phosphor() {
        return get(Setting.PHOSPHOR).orElse(Phosphors.P22);
    }

    private OptionalInt optionalInt(Setting<Integer> setting) {
        return get(setting).map(OptionalInt::of).orElse(OptionalInt.empty());
    }
}
