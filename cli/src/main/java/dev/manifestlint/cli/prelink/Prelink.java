package dev.manifestlint.cli.prelink;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Applies {@link PlainCalls} and {@link PlainLambdas} to those packages of the jar that a check spends its time in. */
public final class Prelink {
    /** A run uses few of a library's lambdas, and each class more makes the jar slower to open. */
    private static final String OWN_PACKAGE = "dev/manifestlint";

    private static final List<String> PACKAGES = List.of(OWN_PACKAGE, "org/drools", "org/kie", "org/eclipse/jgit");

    private Prelink() {}

    /** Takes the jar, and rewrites it in place. */
    public static void main(String[] arguments) throws IOException {
        try (FileSystem jar = FileSystems.newFileSystem(Path.of(arguments[0]))) {
            Map<String, byte[]> added = new TreeMap<>();
            for (String name : PACKAGES) {
                for (Path file : classesUnder(jar.getPath(name))) {
                    byte[] compiled = Files.readAllBytes(file);
                    byte[] rewritten = PlainCalls.rewrite(compiled);
                    if (name.equals(OWN_PACKAGE)) {
                        rewritten = PlainLambdas.rewrite(rewritten, added);
                    }
                    if (!Arrays.equals(compiled, rewritten)) {
                        Files.write(file, rewritten);
                    }
                }
            }
            for (Map.Entry<String, byte[]> lambda : added.entrySet()) {
                Files.write(jar.getPath(lambda.getKey() + ".class"), lambda.getValue());
            }
        }
    }

    private static List<Path> classesUnder(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(".class")).toList();
        }
    }
}
