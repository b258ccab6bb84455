package dev.manifestlint.build;

import dev.manifestlint.engine.base.UsageException;
import dev.manifestlint.engine.rule.RuleBook;
import dev.manifestlint.engine.rule.RuleCompiler;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Compiles {@code src/main/drl/SET/TOPIC.drl} into the module's classes, and writes the indexes that {@link RuleBook} reads. */
public final class RuleBuild {
    private RuleBuild() {}

    /** Takes the DRL folder, the classes folder, and a folder for remembering what is up to date. */
    public static void main(String[] arguments) throws IOException {
        Path sources = Path.of(arguments[0]);
        Path classes = Path.of(arguments[1]);
        Path stamps = Path.of(arguments[2]);
        Path resources = Files.createDirectories(classes.resolve(RuleBook.RESOURCES));
        StringBuilder descriptions = new StringBuilder();
        boolean failed = false;
        List<String> sets = itemsOf(sources).stream()
                .map(folder -> String.valueOf(folder.getFileName()))
                .toList();
        for (String set : sets) {
            StringBuilder index = new StringBuilder();
            for (Path file : itemsOf(sources.resolve(set))) {
                DrlFile topic = new DrlFile(set, file, classes, stamps);
                try {
                    index.append(topic.compileIfStale());
                    descriptions.append(topic.comments());
                } catch (RuleCompiler.Rejection | UsageException e) {
                    System.err.println("[ERROR] " + file + ": " + e.getMessage());
                    failed = true;
                }
            }
            writeIfChanged(resources.resolve(set + ".rules"), index.toString());
        }
        writeIfChanged(resources.resolve(RuleBook.DESCRIPTIONS), descriptions.toString());
        writeIfChanged(resources.resolve(RuleBook.SETS), String.join("\n", sets));
        System.exit(failed ? 1 : 0);
    }

    private static List<Path> itemsOf(Path folder) throws IOException {
        try (Stream<Path> items = Files.list(folder)) {
            return items.filter(
                            item -> Files.isDirectory(item) || item.toString().endsWith(".drl"))
                    .sorted()
                    .toList();
        }
    }

    private static void writeIfChanged(Path file, String text) throws IOException {
        if (!Files.exists(file) || !Files.readString(file).equals(text)) {
            Files.writeString(file, text);
        }
    }
}
