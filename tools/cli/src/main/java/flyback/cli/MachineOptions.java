package flyback.cli;

import flyback.toolchain.settings.Setting;
import flyback.toolchain.settings.Settings;
import java.util.LinkedHashMap;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.ArgGroupSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** The options that override what a program asks for: one for each {@link Setting}. */
@Command
final class MachineOptions {
    private final Map<Setting<?>, OptionSpec> options = new LinkedHashMap<>();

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
}
