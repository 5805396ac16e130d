package org.bonjean.app.cli;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Lists what a caller can rely on, one line an item, in the form in which a release's lists are kept. */
final class Signatures {
    private static final Pattern OWN_TYPE = Pattern.compile("(org\\.bonjean\\.[\\w.]+)");

    private Signatures() {}

    /** The public members of classes and of the types nested in them, but for those that involve an internal class. */
    static SortedSet<String> ofClasses(Collection<String> names) throws ClassNotFoundException {
        List<String> lines = new ArrayList<>();
        for (String name : names) {
            describe(Class.forName(name), lines);
        }
        return lines.stream()
                .filter(line -> OWN_TYPE.matcher(line).results().allMatch(type -> names.contains(type.group())))
                .map(line -> line.replace("org.bonjean.", "").replace("java.lang.", ""))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** A command, and each spelling of each of its flags with whether it takes a value and may be repeated. */
    static SortedSet<String> ofCommand(String name, CommandSpec command) {
        SortedSet<String> lines = new TreeSet<>(Set.of(name));
        for (OptionSpec option : command.options()) {
            String value = option.arity().max() == 0 ? "" : " VALUE";
            for (String flag : option.names()) {
                lines.add(name + " " + flag + value);
                if (option.isMultiValue()) {
                    lines.add(name + " " + flag + value + " repeated");
                }
                if (option.negatable()) {
                    lines.add(name + " " + command.negatableOptionTransformer().makeNegative(flag, command));
                }
            }
        }
        return lines;
    }

    private static void describe(Class<?> type, List<String> lines) {
        if (!Modifier.isPublic(type.getModifiers())) {
            return;
        }
        String name = type.getName();
        lines.add(name + " is " + (type.isInterface() ? "an interface" : "a class"));
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .filter(parent -> parent != Object.class)
                .forEach(parent -> lines.add(name + " extends " + parent.getTypeName()));
        for (Field field : type.getFields()) {
            lines.add(name + " " + field.getName() + ": " + prefix(field.getModifiers())
                    + field.getGenericType().getTypeName());
        }
        Stream.of(type.getConstructors()).forEach(constructor -> lines.add(name + " new" + parameters(constructor)));
        for (Method method : type.getMethods()) {
            if (!method.isSynthetic()
                    && method.getDeclaringClass().getName().startsWith("org.bonjean.")
                    && !isOfEveryObject(method)) {
                String line = name + " " + method.getName() + parameters(method) + ": " + prefix(method.getModifiers())
                        + method.getGenericReturnType().getTypeName();
                lines.add(line);
                if (Modifier.isAbstract(method.getModifiers()) && !type.isSealed()) {
                    lines.add(line + " must be implemented");
                }
            }
        }
        Stream.of(type.getDeclaredClasses()).forEach(nested -> describe(nested, lines));
    }

    private static boolean isOfEveryObject(Method method) {
        return Set.of("equals", "hashCode", "toString").contains(method.getName());
    }

    private static String prefix(int modifiers) {
        return Modifier.isStatic(modifiers) ? "static " : "";
    }

    private static String parameters(Executable member) {
        String thrown = names(member.getGenericExceptionTypes());
        return "(" + names(member.getGenericParameterTypes()) + (member.isVarArgs() ? "..." : "") + ")"
                + (thrown.isEmpty() ? "" : " throws " + thrown);
    }

    private static String names(Type[] types) {
        return Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(", "));
    }
}
