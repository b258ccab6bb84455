package dev.manifestlint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiCompatibilityChangeType;
import japicmp.model.JApiMethod;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import javassist.CannotCompileException;
import javassist.ClassPool;
import javassist.CtClass;
import javassist.CtMethod;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Compiles the signatures of a release, and has japicmp compare today's classes with them. */
class ReleasedApiTest {
    /** These break only a class that implements one of our interfaces, and users only call them. */
    private static final Set<JApiCompatibilityChangeType> ADDITIONS = Set.of(
            JApiCompatibilityChangeType.METHOD_ADDED_TO_INTERFACE,
            JApiCompatibilityChangeType.METHOD_ABSTRACT_ADDED_IN_IMPLEMENTED_INTERFACE,
            JApiCompatibilityChangeType.METHOD_DEFAULT_ADDED_IN_IMPLEMENTED_INTERFACE,
            JApiCompatibilityChangeType.METHOD_NEW_DEFAULT,
            JApiCompatibilityChangeType.METHOD_ABSTRACT_NOW_DEFAULT);

    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource("dev.manifestlint.cli.Release#all")
    void thePublicClassesAndDocumentedFactsAreCompatible(Release release) throws Exception {
        assertThat(breaksSince(Files.readString(release.file("api.txt")))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "final class Spelling {|final class Spelling { public void gone() {}|Spelling.gone METHOD_REMOVED",
                "final class Spelling {|final class Spelling { public enum Gone {}|Spelling$Gone CLASS_REMOVED",
                "NOTE, WARNING|NOTE, GONE, WARNING|Level.GONE FIELD_REMOVED",
                "boolean eager()|int eager()|Child.eager METHOD_RETURN_TYPE_CHANGED",
                "String environmentName()|int environmentName()|Child.environmentName METHOD_RETURN_TYPE_CHANGED",
                "Span> includedVia()|Format> includedVia()|includedVia GENERICS_CHANGED",
                "String label)|String label, int more)|Place CONSTRUCTOR_REMOVED"
            })
    void aBreakIsNoticed(String today, String before, String expected) throws Exception {
        String signatures = Files.readString(new Release("1.0.0").file("api.txt"));
        assertThat(breaksSince(signatures.replace(today, before))).anyMatch(each -> each.contains(expected));
    }

    private List<String> breaksSince(String signatures) throws IOException, CannotCompileException {
        Path classes = compile(signatures);
        Path released = folder.resolve("released.jar");
        ClassPool today = new ClassPool(true);
        Path current = folder.resolve("current.jar");
        try (Stream<Path> files = Files.walk(classes);
                JarOutputStream before = new JarOutputStream(Files.newOutputStream(released));
                JarOutputStream now = new JarOutputStream(Files.newOutputStream(current))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String name = classes.relativize(file).toString().replace('\\', '/');
                before.putNextEntry(new JarEntry(name));
                Files.copy(file, before);
                CtClass type = today.getOrNull(name.replace(".class", "").replace('/', '.'));
                if (type != null) {
                    now.putNextEntry(new JarEntry(name));
                    now.write(withInheritedMethods(type));
                }
            }
        }
        List<String> breaks = new ArrayList<>();
        for (JApiClass type : new JarArchiveComparator(new JarArchiveComparatorOptions())
                .compare(
                        new JApiCmpArchive(released.toFile(), "released"),
                        new JApiCmpArchive(current.toFile(), "current"))) {
            String name = type.getFullyQualifiedName();
            addBreaks(name, type, breaks);
            addBreaks(name, type.getSuperclass(), breaks);
            type.getInterfaces().forEach(each -> addBreaks(name, each, breaks));
            type.getConstructors().forEach(each -> addBreaks(name, each, breaks));
            type.getMethods().forEach(each -> addBreaks(name + "." + each.getName(), each, breaks));
            type.getMethods().stream()
                    .filter(ReleasedApiTest::hasOtherTypeArguments)
                    .forEach(each -> breaks.add(name + "." + each.getName() + " GENERICS_CHANGED"));
            type.getFields().forEach(each -> addBreaks(name + "." + each.getName(), each, breaks));
        }
        return breaks;
    }

    /** japicmp takes a method that comes from an undocumented interface as removed. */
    private static byte[] withInheritedMethods(CtClass type) throws IOException, CannotCompileException {
        for (CtMethod method : type.getMethods()) {
            CtClass owner = method.getDeclaringClass();
            if (!owner.equals(type) && owner.getName().startsWith("dev.manifestlint.")) {
                CtMethod copy = new CtMethod(method, type, null);
                if (method.getGenericSignature() != null) {
                    copy.setGenericSignature(method.getGenericSignature());
                }
                type.addMethod(copy);
            }
        }
        return type.toBytecode();
    }

    /** japicmp lets a list of one type become a list of another. */
    private static boolean hasOtherTypeArguments(JApiMethod method) {
        return method.getOldMethod().isPresent()
                && method.getNewMethod().isPresent()
                && !Objects.equals(
                        method.getOldMethod().get().getGenericSignature(),
                        method.getNewMethod().get().getGenericSignature());
    }

    private static void addBreaks(String name, JApiCompatibility element, List<String> breaks) {
        element.getCompatibilityChanges().stream()
                .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
                .filter(change -> !ADDITIONS.contains(change.getType()))
                .forEach(change -> breaks.add(name + " " + change.getType()));
    }

    private Path compile(String signatures) throws IOException {
        Path classes = Files.createDirectory(folder.resolve("classes"));
        List<String> arguments = new ArrayList<>(
                List.of("--release", "17", "-proc:none", "-cp", classes.toString(), "-d", classes.toString()));
        for (String source : signatures.substring(">>> ".length()).split("(?m)^>>> ", -1)) {
            String[] pathAndText = source.split("\n", 2);
            Path file = folder.resolve(pathAndText[0]);
            Files.createDirectories(file.getParent());
            arguments.add(Files.writeString(file, pathAndText[1]).toString());
        }
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, errors, arguments.toArray(String[]::new)))
                .as("%s", errors)
                .isZero();
        return classes;
    }
}
