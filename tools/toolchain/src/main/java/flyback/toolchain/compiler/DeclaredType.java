package flyback.toolchain.compiler;

import flyback.formats.files.BadInput;
import flyback.graphics.DisplayProgram;
import flyback.signal.refusal.Names;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A class or an interface, as far as it can be known without being compiled or loaded.
 *
 * @param name with its package
 * @param supertypes without their packages
 */
record DeclaredType(String name, boolean concrete, List<String> supertypes) {
    static String simple(String name) {
        return name.substring(name.lastIndexOf('.') + 1);
    }

    /** The names of the classes that implement {@link DisplayProgram}, directly or through others of the list. */
    static List<String> programsAmong(List<DeclaredType> types) {
        Set<String> family = new HashSet<>(Set.of(DisplayProgram.class.getSimpleName()));
        Map<String, List<String>> children = new HashMap<>();
        types.forEach(type -> type.supertypes.forEach(parent ->
                children.computeIfAbsent(parent, unseen -> new ArrayList<>()).add(type.name)));
        for (Deque<String> waiting = new ArrayDeque<>(family); !waiting.isEmpty(); ) {
            children.getOrDefault(waiting.remove(), List.of()).stream()
                    .map(DeclaredType::simple)
                    .filter(family::add)
                    .forEach(waiting::add);
        }
        return types.stream()
                .filter(type -> type.concrete && type.extendsAnyOf(family))
                .map(DeclaredType::name)
                .distinct()
                .sorted()
                .toList();
    }

    /**
     * Chooses the program to run.
     *
     * @param wanted what {@code --class} gave, with or without its package
     * @throws BadInput unless there is exactly one such program
     */
    static String choose(String project, List<String> programs, Optional<String> wanted) {
        List<String> found = programs.stream()
                .filter(name -> wanted.isEmpty() || name.equals(wanted.get()))
                .toList();
        if (found.isEmpty() && wanted.isPresent()) {
            found = programs.stream()
                    .filter(name -> simple(name).equals(wanted.get()))
                    .toList();
        }
        if (found.size() == 1) {
            return found.get(0);
        }
        if (programs.isEmpty()) {
            throw new BadInput(project + ": no class here implements DisplayProgram;"
                    + " 'flyback new Name.java' writes a starter");
        }
        if (found.isEmpty()) {
            throw new BadInput(project + ": " + Names.unknown("program class", wanted.orElseThrow(), programs));
        }
        throw new BadInput(project + ": " + found.size() + " classes here implement DisplayProgram;"
                + " choose one with --class: " + String.join(", ", found));
    }

    private boolean extendsAnyOf(Set<String> names) {
        return supertypes.stream().anyMatch(names::contains);
    }
}
