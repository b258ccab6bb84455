package dev.manifestlint.engine.input.values;

import dev.manifestlint.engine.base.Query;
import dev.manifestlint.engine.input.build.ValueTarget;
import dev.manifestlint.engine.input.cml.CmlKind;
import dev.manifestlint.engine.input.cml.Component;
import dev.manifestlint.engine.input.cml.Components;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.project.RuleSet;
import dev.manifestlint.engine.project.Unit;
import dev.manifestlint.engine.syntax.Document;
import dev.manifestlint.engine.syntax.Node;
import dev.manifestlint.engine.syntax.ObjectNode;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.Text;
import dev.manifestlint.fact.cml.ConfigField;
import dev.manifestlint.fact.cml.ConfigKey;
import dev.manifestlint.fact.cml.ConfigUse;
import dev.manifestlint.fact.cml.ConfigValue;
import dev.manifestlint.fact.cml.Unseen;
import dev.manifestlint.fact.values.AbsentValueFile;
import dev.manifestlint.fact.values.ConfigValues;
import dev.manifestlint.fact.values.ValueFile;
import dev.manifestlint.source.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Sets the values of a target beside the keys of its manifest. */
final class ValueFacts {
    private static final Query<Project, Path, List<Unit>> OF_FILE = Query.derived(ValueFacts::readFile);

    private static final Query<Project, Path, Map<ValueTarget, List<Unit>>> OF_BUILD_FILE =
            Query.derived((project, buildFile) -> {
                Map<ValueTarget, List<Unit>> units = new HashMap<>();
                ValueTarget.in(project, buildFile).forEach(target -> units.put(target, readTarget(project, target)));
                return units;
            });

    private ValueFacts() {}

    /** What is wrong with a value file as a file. */
    static List<Unit> ofFile(Project project, Path file) {
        return project.ask(OF_FILE, file);
    }

    static List<Unit> ofTarget(Project project, ValueTarget target) {
        return Objects.requireNonNull(
                project.ask(OF_BUILD_FILE, target.span().file().location()).get(target));
    }

    private static List<Unit> readFile(Project project, Path file) {
        if (!project.isFile(file)) {
            return List.of();
        }
        Document document = project.document(file);
        Node root = document.root();
        Unit problems = new Unit(RuleSet.INPUT, document.file(), document.problems());
        return root == null
                ? List.of(problems)
                : List.of(
                        problems,
                        new Unit(ValuesKind.RULES, document.file(), List.of(new ValueFile(root.head(), root.kind()))));
    }

    private static List<Unit> readTarget(Project project, ValueTarget target) {
        Path file = target.file();
        Path manifestPath = target.manifest();
        Component component = manifestPath == null ? null : Components.get(project, manifestPath);
        if (file != null && !project.isFile(file)) {
            // A folder that is absent or empty may be another repository's.
            Span user = component == null ? target.span() : component.manifest().span();
            return project.namesIn(file.resolveSibling("")).isEmpty()
                    ? List.of()
                    : List.of(new Unit(
                            ValuesKind.RULES,
                            target.span().file(),
                            List.of(new AbsentValueFile(target.writtenFile(), user))));
        } else if (component == null) {
            return List.of();
        }
        Manifest manifest = component.manifest();
        List<ConfigKey> keys = keysOf(component, target.isForUses());
        boolean allKeys = ConfigUse.namesByKey(component.facts()).isPresent()
                && (target.isForUses()
                        || component.all(Unseen.class).stream()
                                .noneMatch(unseen -> unseen.part() == Unseen.Part.CONFIG));
        List<Object> values = new ArrayList<>();
        ConfigValues given;
        if (file == null) {
            keys.forEach(key -> values.addAll(target.writtenValues(manifest, key)));
            given = new ConfigValues(
                    manifest,
                    target.span(),
                    target.isForUses(),
                    target.writtenKeys(),
                    target.areAllKeysWritten(),
                    keys,
                    allKeys);
        } else if (project.document(file).whole() && project.document(file).root() instanceof ObjectNode root) {
            keys.forEach(key -> values.addAll(ConfigValue.allIn(manifest, root.get(key.name()), key.type(), key)));
            List<Text> names = root.members().stream()
                    .map(member -> new Text(member.key(), member.keySpan()))
                    .toList();
            given = new ConfigValues(manifest, root.head(), target.isForUses(), names, true, keys, allKeys);
        } else {
            return List.of();
        }
        // The rules that judge a value in a manifest judge these values too.
        return List.of(
                new Unit(ValuesKind.RULES, given.span().file(), List.of(given)),
                new Unit(CmlKind.RULES, given.span().file(), values));
    }

    private static List<ConfigKey> keysOf(Component component, boolean onlyUses) {
        Map<String, ConfigKey> keys = new LinkedHashMap<>();
        for (ConfigField field : onlyUses ? List.<ConfigField>of() : component.all(ConfigField.class)) {
            keys.putIfAbsent(field.key(), new ConfigKey(field.key(), field.span(), field.type()));
        }
        for (ConfigUse use : component.all(ConfigUse.class)) {
            keys.putIfAbsent(
                    use.key(), new ConfigKey(use.key(), use.use().entry().valueSpan("key"), use.type()));
        }
        return List.copyOf(keys.values());
    }
}
