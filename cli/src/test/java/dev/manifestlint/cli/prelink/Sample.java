package dev.manifestlint.cli.prelink;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;

/** The class files of a {@code Supplier} named Sample, to be run before and after they are rewritten. */
record Sample(Path folder) {
    static Sample compile(Path folder, String text) throws IOException {
        Path source = Files.writeString(folder.resolve("Sample.java"), text);
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "--release", "17", source.toString()))
                .isZero();
        return new Sample(folder);
    }

    Object run() throws Exception {
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
            return ((Supplier<?>) loader.loadClass("Sample").getConstructor().newInstance()).get();
        }
    }

    List<Path> classFiles() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".class")).toList();
        }
    }

    List<String> callsLeftToTheJvm() throws IOException {
        List<String> names = new ArrayList<>();
        for (Path file : classFiles()) {
            ClassNode type = new ClassNode();
            new ClassReader(Files.readAllBytes(file)).accept(type, 0);
            type.methods.forEach(method -> method.instructions.forEach(instruction -> {
                if (instruction instanceof InvokeDynamicInsnNode call) {
                    names.add(call.name);
                }
            }));
        }
        return names;
    }
}
