package dev.manifestlint.cli;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.manifestlint.ManifestLint;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes the public classes, and the documented part of each fact, as Java sources without bodies. */
final class ApiSignatures {
    private static final String BASE = "dev.manifestlint.";
    private static final Pattern FACT_ROW = Pattern.compile("(?m)^\\| `(fact\\.[\\w.]+)` \\|([^|]+)");

    private final Set<Class<?>> whole = new HashSet<>();
    private final Map<Class<?>, Set<String>> documented = new HashMap<>();

    ApiSignatures(String customRulesPage) throws ClassNotFoundException {
        whole.add(ManifestLint.class);
        for (JavaClass type :
                new ClassFileImporter().importPackages(BASE + "dialect", BASE + "finding", BASE + "source")) {
            if (Modifier.isPublic(type.reflect().getModifiers())) {
                whole.add(type.reflect());
            }
        }
        for (Matcher row = FACT_ROW.matcher(customRulesPage); row.find(); ) {
            Set<String> names = new HashSet<>();
            Pattern.compile("`(\\w+)").matcher(row.group(2)).results().forEach(name -> names.add(name.group(1)));
            if (row.start() < customRulesPage.indexOf("\n| Value |")) {
                names.add("manifest");
            }
            documented.put(Class.forName(BASE + row.group(1)), names);
        }
        for (Class<?> fact : List.copyOf(documented.keySet())) {
            methodsOf(fact)
                    .map(Method::getReturnType)
                    .filter(Class::isEnum)
                    .forEach(type -> documented.putIfAbsent(type, Set.of()));
        }
    }

    /** Each source follows a line with {@code >>>} and its path. */
    String text() {
        return types().filter(type -> type.getEnclosingClass() == null)
                .map(type -> ">>> " + type.getName().replace('.', '/') + ".java\npackage " + type.getPackageName()
                        + ";\n" + declaration(type))
                .collect(Collectors.joining());
    }

    private Stream<Class<?>> types() {
        return Stream.concat(whole.stream(), documented.keySet().stream())
                .distinct()
                .sorted(Comparator.comparing(Class::getName));
    }

    private String declaration(Class<?> type) {
        List<String> members = new ArrayList<>();
        if (whole.contains(type)) {
            Arrays.stream(type.getFields())
                    .filter(field -> !field.isEnumConstant())
                    .forEach(field -> members.add(Modifier.toString(field.getModifiers()) + " "
                            + nameOf(field.getGenericType()) + " " + field.getName() + " = ("
                            + nameOf(field.getGenericType()) + ") (Object) null;"));
        }
        String head;
        if (type.isEnum() || type.isInterface()) {
            head = (type.isEnum() ? "enum " : "interface ") + type.getSimpleName();
        } else if (type.isRecord() && whole.contains(type)) {
            head = Arrays.stream(type.getRecordComponents())
                    .map(part -> nameOf(part.getGenericType()) + " " + part.getName())
                    .collect(Collectors.joining(", ", "record " + type.getSimpleName() + "(", ")"));
        } else {
            head = "final class " + type.getSimpleName();
            members.add("private " + type.getSimpleName() + "(Void hidden) {}");
            if (whole.contains(type)) {
                Arrays.stream(type.getConstructors())
                        .forEach(each -> members.add("public " + type.getSimpleName() + parametersOf(each) + " {}"));
            }
        }
        methodsOf(type).forEach(method -> members.add(signatureOf(method, type)));
        Collections.sort(members);
        if (type.isEnum()) {
            members.add(
                    0,
                    Arrays.stream(type.getEnumConstants())
                            .map(constant -> ((Enum<?>) constant).name())
                            .collect(Collectors.joining(", ", "", ";")));
        }
        types().filter(each -> each.getEnclosingClass() == type).forEach(each -> members.add(declaration(each)));
        String interfaces = Arrays.stream(type.getGenericInterfaces())
                .filter(each -> whole.contains(type) || documented.containsKey(each))
                .map(ApiSignatures::nameOf)
                .collect(Collectors.joining(", "));
        return "public " + head + (interfaces.isEmpty() ? "" : " implements " + interfaces) + " {\n"
                + members.stream().map(member -> member.indent(4)).collect(Collectors.joining()) + "}\n";
    }

    private Stream<Method> methodsOf(Class<?> type) {
        Set<String> implicit = new HashSet<>(Set.of("values", "valueOf", "equals", "hashCode", "toString"));
        if (type.isRecord()) {
            Arrays.stream(type.getRecordComponents())
                    .map(RecordComponent::getName)
                    .forEach(implicit::add);
        }
        return Arrays.stream(type.getMethods())
                .filter(method -> !method.isSynthetic())
                .filter(method -> whole.contains(type)
                        ? method.getDeclaringClass() == type && !implicit.contains(method.getName())
                        : documented.entrySet().stream()
                                .anyMatch(fact -> fact.getKey().isAssignableFrom(type)
                                        && fact.getValue().contains(method.getName())));
    }

    private static String signatureOf(Method method, Class<?> owner) {
        String signature = nameOf(method.getGenericReturnType()) + " " + method.getName() + parametersOf(method);
        if (owner.isInterface() && Modifier.isAbstract(method.getModifiers())) {
            return signature + ";";
        }
        String modifier = Modifier.isStatic(method.getModifiers()) ? "static " : owner.isInterface() ? "default " : "";
        return "public " + modifier + signature + " { throw null; }";
    }

    private static String parametersOf(Executable member) {
        Type[] types = member.getGenericParameterTypes();
        String list = IntStream.range(0, types.length)
                .mapToObj(i -> nameOf(types[i]) + " p" + i)
                .collect(Collectors.joining(", ", "(", ")"));
        return member.isVarArgs() ? list.replaceFirst("\\[]( p\\d+\\))", "...$1") : list;
    }

    private static String nameOf(Type type) {
        return type.getTypeName().replace('$', '.').replaceAll("java\\.lang\\.(?=[A-Z])", "");
    }
}
