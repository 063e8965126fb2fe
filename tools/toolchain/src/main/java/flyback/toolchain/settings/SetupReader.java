package flyback.toolchain.settings;

import flyback.formats.files.BadInput;
import flyback.graphics.Setup;
import flyback.signal.refusal.Refusal;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.function.BiFunction;

/** Reads a Java program's settings. Each element of its annotation is the setting of the same name. */
public final class SetupReader {
    private SetupReader() {}

    /** Takes a way to word a refusal, from the element's name and the cause. */
    public static Settings read(Class<?> program, BiFunction<String, String, BadInput> refusal) {
        Setup setup = program.getAnnotation(Setup.class);
        Settings asked = Settings.NONE;
        for (Method element : setup == null ? new Method[0] : Setup.class.getDeclaredMethods()) {
            String name = element.getName().replaceAll("([A-Z])", "-$1");
            try {
                Object value = element.invoke(setup);
                if (!value.equals(element.getDefaultValue())) {
                    asked = asked.with(Setting.named(name).orElseThrow(), value.toString());
                }
            } catch (Refusal refused) {
                throw refusal.apply(element.getName(), refused.getMessage());
            } catch (InvocationTargetException mismatch) {
                throw refusal.apply(
                        element.getName(),
                        "the value of " + element.getName() + " in @Setup has the wrong type; compile it again");
            } catch (ReflectiveOperationException impossible) {
                throw new LinkageError(impossible.getMessage(), impossible);
            }
        }
        return asked;
    }
}
