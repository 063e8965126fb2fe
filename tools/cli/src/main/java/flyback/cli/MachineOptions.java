package flyback.cli;

import flyback.toolchain.settings.Setting;
import flyback.toolchain.settings.Settings;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.ArgGroupSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** The options that override what a program asks for: one for each {@link Setting}. */
@Command
final class MachineOptions {
    private final Map<Setting<?>, OptionSpec> options = new LinkedHashMap<>();

    /** The different values that each option was given, in order. */
    private final Map<Setting<?>, Set<String>> values = new LinkedHashMap<>();

    /** Picocli calls this while it builds the command that has this mixin. */
    @Spec(Spec.Target.MIXEE)
    void addTo(CommandSpec command) {
        ArgGroupSpec.Builder group = ArgGroupSpec.builder()
                .heading("%nThe machine; these override the program:%n")
                .validate(false);
        for (Setting<?> setting : Setting.ALL) {
            OptionSpec option = OptionSpec.builder("--" + setting.name())
                    .paramLabel(setting.label())
                    .description(setting.help())
                    .type(String.class)
                    .arity(setting.label().equals(Setting.FLAG) ? "0" : "1")
                    .fallbackValue("on")
                    .converters(Converters.of(text -> {
                        setting.parse(text);
                        values.computeIfAbsent(setting, key -> new LinkedHashSet<>())
                                .add(text);
                        return text;
                    }))
                    .build();
            options.put(setting, option);
            group.addArg(option);
        }
        command.addArgGroup(group.build());
    }

    /** The settings that were given as options. */
    Settings settings() {
        Settings given = Settings.NONE;
        for (Map.Entry<Setting<?>, OptionSpec> option : options.entrySet()) {
            String text = option.getValue().getValue();
            given = text == null ? given : given.with(option.getKey(), text);
        }
        return given;
    }

    /** What to tell the user of each option that was given more than one value. */
    List<String> repeatNotes() {
        return values.entrySet().stream()
                .filter(entry -> entry.getValue().size() > 1)
                .map(entry -> repeatNote(entry.getKey(), entry.getValue()))
                .toList();
    }

    private static String repeatNote(Setting<?> setting, Set<String> texts) {
        String option = "--" + setting.name();
        boolean takesList =
                List.of(Setting.DISPLAY, Setting.MONITOR, Setting.CABLE).contains(setting);
        return option + " was given more than once, and only the last counts"
                + (takesList ? "; to have them side by side, write " + option + " " + String.join(",", texts) : "");
    }
}
