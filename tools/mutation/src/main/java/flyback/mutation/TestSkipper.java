package flyback.mutation;

import java.lang.reflect.Method;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;

/**
 * Skips the bodies of tests whose running would tell PIT nothing.
 *
 * <p>PIT starts a new JVM for each mutated class and after each time-out. Its JUnit plugin lists the tests there by
 * running them all, before any mutant is in place, which can take a minute. The list is the same without their bodies.
 * If PIT renames the two classes below, the results stay the same and only the saving is lost.
 */
public final class TestSkipper implements InvocationInterceptor {
    private static final Set<String> LISTING_FOR_MUTANTS =
            Set.of("org.pitest.mutationtest.execute.MutationTestMinion", "org.pitest.junit5.JUnit5TestUnitFinder");

    /** These keep every core busy on purpose, which would make other mutants time out. */
    private static final Set<String> NEVER_RUN = Set.of("givesTheSameFramesOnTwentyRunsUnderLoadInAnySteps");

    @Override
    public void interceptTestMethod(
            Invocation<Void> test, ReflectiveInvocationContext<Method> call, ExtensionContext context)
            throws Throwable {
        Set<String> callers = StackWalker.getInstance()
                .walk(frames -> frames.map(StackWalker.StackFrame::getClassName).collect(Collectors.toSet()));
        if (callers.containsAll(LISTING_FOR_MUTANTS)
                || NEVER_RUN.contains(call.getExecutable().getName())) {
            test.skip();
        } else {
            test.proceed();
        }
    }

    @Override
    public void interceptTestTemplateMethod(
            Invocation<Void> test, ReflectiveInvocationContext<Method> call, ExtensionContext context)
            throws Throwable {
        interceptTestMethod(test, call, context);
    }
}
