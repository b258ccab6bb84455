package dev.manifestlint.engine.rule;

import dev.manifestlint.engine.base.Digests;
import dev.manifestlint.engine.base.Limits;
import dev.manifestlint.engine.base.UsageException;
import dev.manifestlint.engine.base.Version;
import dev.manifestlint.engine.vfs.AtomicFiles;
import dev.manifestlint.engine.vfs.SourceLoader;
import dev.manifestlint.fact.input.LoadedFile;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.drools.model.Model;

/** A team's own DRL file, compiled. Its rules are code, and run with the user's rights. */
public record CustomRules(RuleBase base, List<RuleDescription> descriptions) {
    /** Compiles a file, or finds it compiled in {@code cache}. If that is not writable it is compiled every time. */
    public static CustomRules load(Path file, String shownAs, Path cache) {
        LoadedFile loaded = SourceLoader.load(file, shownAs, Limits.MANIFEST_BYTES);
        if (!loaded.readable()) {
            throw new UsageException(shownAs + ": cannot be read as a file of rules");
        }
        String drl = loaded.file().text();
        Map<String, RuleDescription> descriptions = new TreeMap<>();
        RuleComments.parse(shownAs, drl).forEach(description -> descriptions.put(description.id(), description));
        try {
            RuleBase base = open(compiledJar(
                    new PolicyCompiler(shownAs, drl), cache.resolve(Digests.sha256(buildStamp() + drl) + ".jar")));
            base.ruleNames()
                    .forEach(name ->
                            descriptions.computeIfAbsent(RuleDescription.idOf(name), RuleDescription::undescribed));
            return new CustomRules(base, List.copyOf(descriptions.values()));
        } catch (IOException e) {
            throw new UsageException(shownAs + ": cannot load its compiled form from " + cache, e);
        }
    }

    /** Changes whenever the facts that rules are compiled against may have. */
    private static String buildStamp() {
        CodeSource source = CustomRules.class.getProtectionDomain().getCodeSource();
        String jar =
                source == null ? "" : URLDecoder.decode(source.getLocation().getPath(), StandardCharsets.UTF_8);
        return Version.NUMBER + " " + new File(jar).length() + "\n";
    }

    private static Path compiledJar(PolicyCompiler compiler, Path cached) throws IOException {
        if (isIntact(cached)) {
            return cached;
        }
        Map<String, byte[]> classes = compiler.compile();
        AtomicFiles.Content content = out -> {
            ZipOutputStream zip = new ZipOutputStream(out);
            for (Map.Entry<String, byte[]> entry : classes.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
            zip.finish();
        };
        try {
            AtomicFiles.write(cached, content);
            return cached;
        } catch (UsageException notWritable) {
            Path scratch = Files.createTempFile("manifest-lint-rules", ".jar");
            scratch.toFile().deleteOnExit();
            AtomicFiles.write(scratch, content);
            return scratch;
        }
    }

    private static boolean isIntact(Path jar) {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return zip.size() > 0;
        } catch (IOException absentOrDamaged) {
            return false;
        }
    }

    private static RuleBase open(Path jar) throws IOException {
        // Never closed: rule classes are loaded from it for as long as the run lasts.
        ClassLoader loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, CustomRules.class.getClassLoader());
        List<Model> models = new ArrayList<>();
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (String name : zip.stream()
                    .map(ZipEntry::getName)
                    .filter(entry -> entry.matches(".*/Rules[0-9A-F]+\\.class"))
                    .toList()) {
                Class<?> type = Class.forName(name.replace(".class", "").replace('/', '.'), true, loader);
                models.add((Model) type.getConstructor().newInstance());
            }
        } catch (ReflectiveOperationException e) {
            throw new IOException(e.toString(), e);
        }
        return new RuleBase(models, loader);
    }
}
