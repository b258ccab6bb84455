package dev.manifestlint.engine.rule;

import dev.manifestlint.engine.base.Digests;
import dev.manifestlint.engine.base.Limits;
import dev.manifestlint.engine.base.UsageException;
import dev.manifestlint.engine.project.RuleSet;
import dev.manifestlint.engine.vfs.CachedJar;
import dev.manifestlint.engine.vfs.FileTree;
import dev.manifestlint.engine.vfs.SourceLoader;
import dev.manifestlint.fact.input.LoadedFile;
import dev.manifestlint.fact.route.Route;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.drools.model.Model;

/** A team's own DRL file, compiled. Its rules are code, and run with the user's rights.
 *
 * @param warnings a message for each part of it that cannot work as meant
 */
public record CustomRules(RuleBase base, List<RuleDescription> descriptions, List<String> warnings) {
    /** Compiles a file, or finds it compiled in {@code cache}. If that is not writable it is compiled every time. */
    public static CustomRules load(FileTree tree, Path file, String shownAs, Path cache) {
        LoadedFile loaded = SourceLoader.load(tree, file, shownAs, Limits.MANIFEST_BYTES);
        if (!loaded.readable()) {
            throw new UsageException(shownAs + ": cannot be read as a file of rules");
        }
        String drl = loaded.file().text();
        Map<String, RuleDescription> descriptions = new TreeMap<>();
        RuleComments.parse(shownAs, drl).forEach(description -> descriptions.put(description.id(), description));
        try {
            RuleBase base = baseIn(CachedJar.open(
                    cache.resolve(Digests.sha256(CachedJar.productStamp() + drl) + ".jar"),
                    new CustomRuleCompiler(shownAs, drl)::compile));
            List<String> warnings = CustomRuleWarnings.in(shownAs, drl, base, descriptions.keySet());
            base.ruleNames()
                    .forEach(name ->
                            descriptions.computeIfAbsent(RuleDescription.idOf(name), RuleDescription::undescribed));
            return new CustomRules(base, List.copyOf(descriptions.values()), warnings);
        } catch (IOException e) {
            throw new UsageException(shownAs + ": cannot load its compiled form from " + cache, e);
        }
    }

    /** Only a file that matches routes is given them, so that any other sees just what it always has. */
    boolean wants(RuleSet set) {
        return set.has(
                base.matchedTypes().contains(Route.class)
                        ? RuleSet.Trait.CUSTOM_WITH_ROUTES
                        : RuleSet.Trait.CUSTOM_WITHOUT_ROUTES);
    }

    private static RuleBase baseIn(CachedJar jar) throws IOException {
        List<Model> models = new ArrayList<>();
        try {
            for (String name : jar.entries()) {
                if (name.matches(".*/Rules[0-9A-F]+\\.class")) {
                    Class<?> type = Class.forName(name.replace(".class", "").replace('/', '.'), true, jar.loader());
                    models.add((Model) type.getConstructor().newInstance());
                }
            }
        } catch (ReflectiveOperationException e) {
            throw new IOException(e.toString(), e);
        }
        return new RuleBase(models, jar.loader());
    }
}
