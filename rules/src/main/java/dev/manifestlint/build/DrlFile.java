package dev.manifestlint.build;

import dev.manifestlint.engine.base.UsageException;
import dev.manifestlint.engine.rule.RuleComments;
import dev.manifestlint.engine.rule.RuleCompiler;
import dev.manifestlint.engine.rule.RuleDescription;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;

/** One DRL file. Each is its own Java package, so that it can be compiled alone. */
final class DrlFile {
    private static final Pattern RULE_NAME = Pattern.compile("^rule \"([^\"]+)\"", Pattern.MULTILINE);

    private final String packageName;
    private final Path file;
    private final String drl;
    private final Path classes;
    private final Path stamp;

    DrlFile(String set, Path file, Path classes, Path stamps) throws IOException {
        String name = String.valueOf(file.getFileName()).replace(".drl", "").replace('-', '_');
        this.packageName = "dev.manifestlint.rules." + set + "." + name;
        this.file = file;
        this.drl = Files.readString(file);
        this.classes = classes;
        this.stamp = Files.createDirectories(stamps).resolve(packageName);
    }

    /** The lines that describe the file's rules. */
    String comments() {
        return drl.lines()
                .filter(line -> line.startsWith(RuleComments.PREFIX))
                .map(line -> line + "\n")
                .collect(Collectors.joining());
    }

    /** Returns the file's lines of its set's index. */
    String compileIfStale() throws IOException, RuleCompiler.Rejection {
        Path output = classes.resolve(packageName.replace('.', '/'));
        String fingerprint = Fingerprint.of(drl);
        if (!Files.exists(stamp)
                || !Files.isDirectory(output)
                || !Files.readString(stamp).equals(fingerprint)) {
            checkConventions();
            Map<String, byte[]> compiled = RuleCompiler.compile(drl);
            FileUtils.deleteDirectory(output.toFile());
            for (Map.Entry<String, byte[]> entry : compiled.entrySet()) {
                Path target = classes.resolve(entry.getKey());
                Files.createDirectories(target.getParent());
                Files.write(target, entry.getValue());
            }
            Files.writeString(stamp, fingerprint);
        }
        try (URLClassLoader loader =
                        new URLClassLoader(new URL[] {classes.toUri().toURL()});
                Stream<Path> files = Files.list(output)) {
            return RuleIndex.of(
                    files.map(each -> packageName + "." + each.getFileName()).toList(), loader);
        }
    }

    private void checkConventions() {
        if (!drl.startsWith("package " + packageName + "\n")) {
            throw new UsageException("the first line must be `package " + packageName + "`");
        }
        Set<String> described = new TreeSet<>();
        RuleComments.parse(file.toString(), drl).forEach(description -> described.add(description.id()));
        Set<String> reporting = new TreeSet<>();
        // A rule whose name has no slash only derives facts for others. A variant that needs another set's facts is
        // described where the rule is.
        RULE_NAME
                .matcher(drl)
                .results()
                .map(name -> name.group(1))
                .filter(name -> !name.contains(": ") || described.contains(RuleDescription.idOf(name)))
                .map(RuleDescription::idOf)
                .filter(id -> id.contains("/"))
                .forEach(reporting::add);
        if (!described.equals(reporting)) {
            throw new UsageException("the rules " + reporting + " differ from those described, " + described);
        }
    }
}
