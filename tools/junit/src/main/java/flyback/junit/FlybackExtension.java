package flyback.junit;

import java.util.Optional;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/** Hands each test that has a {@link TestMachine} parameter a machine of its own, and switches it off afterwards. */
public final class FlybackExtension implements ParameterResolver, AfterEachCallback {
    private static final ExtensionContext.Namespace MACHINES =
            ExtensionContext.Namespace.create(FlybackExtension.class);

    /** Called by JUnit, for a class that names this one in {@code @ExtendWith}. */
    public FlybackExtension() {}

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return parameter.getParameter().getType() == TestMachine.class
                && context.getTestMethod().isPresent();
    }

    /** A test shares its machine with its before and after methods. */
    @Override
    public TestMachine resolveParameter(ParameterContext parameter, ExtensionContext context) {
        return context.getStore(MACHINES)
                .getOrComputeIfAbsent(TestMachine.class, type -> new TestMachine(), TestMachine.class);
    }

    @Override
    public void afterEach(ExtensionContext context) {
        Optional.ofNullable(context.getStore(MACHINES).remove(TestMachine.class, TestMachine.class))
                .ifPresent(TestMachine::close);
    }
}
