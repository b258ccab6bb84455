package dev.manifestlint.engine.rule;

import dev.manifestlint.finding.Spelling;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Puts the errors of Drools and the Java compiler in the terms of a rule's author. */
final class DrlErrorMessages {
    private static final Pattern QUALIFIER =
            Pattern.compile("\\b(?:class )?(?:dev\\.manifestlint|java)(?:\\.[a-z]\\w*)*\\.(?=[A-Z])");
    private static final Pattern UNKNOWN_MEMBER = Pattern.compile("Unknown field (\\w+) on class ([\\w.$]+)");
    private static final Pattern UNKNOWN_OPERAND =
            Pattern.compile("Unable to parse (?:left|right) part of expression: (.*)");
    private static final Pattern PATTERN_TYPE = Pattern.compile("(?<![\\w.$])([A-Z]\\w*)\\s*\\(");

    /** Each of the compilers' sentences, and ours. */
    private static final List<List<String>> REWORDINGS = List.of(
            List.of(
                    "\\w+ operation requires compatible types\\. Found (\\S+) and (\\S+)",
                    "A value of type `$1` cannot be compared with one of type `$2`."),
            List.of(
                    "Type mismatch: cannot convert from (.+) to boolean",
                    "A condition must be true or false, and this is of type `$1`. Compare it with something."),
            List.of(
                    "Type mismatch: cannot convert from (.+) to (.+)",
                    "A value of type `$2` is needed here, and this is of type `$1`."),
            List.of(
                    "The method (\\w+)\\((.*)\\) in the type (\\S+) is not applicable for the arguments \\((.*)\\)",
                    "`$3.$1` takes ($2), and is given ($4)."),
            List.of("Method (\\w+) on (\\S+) with arguments \\[(.*)] is missing", "`$2` has no method `$1($3)`."),
            List.of("The method (.+) is undefined for the type (\\S+)", "`$2` has no method `$1`."),
            List.of("Unable to find class: (\\S+)", "No fact or imported class is named `$1`."),
            List.of(
                    "Unable to parse consequence caused by: .*Found +(\".*?\"|<EOF>).*\";\".*",
                    "This is not valid Java before $1. Is a `;` missing?"),
            List.of(
                    "Unable to parse consequence caused by: .*Found +(\".*?\"|<EOF>).*",
                    "This is not valid Java before $1."));

    private DrlErrorMessages() {}

    /** {@code upToError} is the rule's code as far as the end of the faulty line. */
    static String explain(String error, String upToError) {
        Matcher member = UNKNOWN_MEMBER.matcher(error);
        Class<?> owner = member.find() ? classNamed(member.group(2)) : null;
        if (owner != null) {
            return lacks(owner, member.group(1));
        }
        Matcher operand = UNKNOWN_OPERAND.matcher(error);
        if (operand.matches()) {
            String name = operand.group(1).replaceFirst("(?s)[^\\w$].*", "");
            int written = upToError.lastIndexOf(name);
            Class<?> fact = lastFactIn(upToError.substring(0, Math.max(written, 0)));
            return fact != null && name.matches("[a-z]\\w*") && !membersOf(fact).contains(name)
                    ? lacks(fact, name)
                    : "`" + operand.group(1) + "` names a field or variable that does not exist.";
        }
        String plain = QUALIFIER.matcher(error).replaceAll("");
        for (List<String> rewording : REWORDINGS) {
            if (plain.matches(rewording.get(0))) {
                return plain.replaceFirst(rewording.get(0), rewording.get(1));
            }
        }
        return plain;
    }

    private static String lacks(Class<?> owner, String name) {
        String near = Spelling.nearest(name, membersOf(owner));
        return "`" + owner.getSimpleName() + "` has no " + (owner.isEnum() ? "value" : "field") + " `" + name + "`."
                + (near == null ? "" : " Did you mean `" + near + "`?");
    }

    private static Set<String> membersOf(Class<?> type) {
        Set<String> names = new TreeSet<>();
        Arrays.stream(type.getFields()).map(Field::getName).forEach(names::add);
        Arrays.stream(type.getMethods()).map(Method::getName).forEach(names::add);
        return names;
    }

    private static @Nullable Class<?> lastFactIn(String code) {
        List<String> names = PATTERN_TYPE
                .matcher(code)
                .results()
                .map(found -> found.group(1))
                .toList();
        for (String folder : names.isEmpty() ? List.<String>of() : CustomRuleCompiler.PACKAGES) {
            Class<?> type = classNamed("dev.manifestlint." + folder + "." + names.get(names.size() - 1));
            if (type != null) {
                return type;
            }
        }
        return null;
    }

    private static @Nullable Class<?> classNamed(String name) {
        try {
            return Class.forName(name, false, DrlErrorMessages.class.getClassLoader());
        } catch (ClassNotFoundException absent) {
            return null;
        }
    }
}
