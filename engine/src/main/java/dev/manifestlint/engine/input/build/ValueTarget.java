package dev.manifestlint.engine.input.build;

import dev.manifestlint.engine.base.Query;
import dev.manifestlint.engine.platform.BuildFamily;
import dev.manifestlint.engine.platform.BuildTemplate.Kind;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.Text;
import dev.manifestlint.fact.cml.ConfigKey;
import dev.manifestlint.fact.cml.ConfigType;
import dev.manifestlint.fact.cml.ConfigValue;
import dev.manifestlint.source.Format;
import dev.manifestlint.source.Span;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A target that gives values to the structured config of a manifest. */
public final class ValueTarget {
    private static final Query<Project, Path, List<ValueTarget>> IN = Query.derived(ValueTarget::read);

    private static final Query<Project, Boolean, List<ValueTarget>> ALL = Query.derived((project, unused) -> {
        List<ValueTarget> all = new ArrayList<>();
        for (BuildFile file : BuildFile.all(project)) {
            if (file.targets.stream().anyMatch(ValueTarget::givesValues)) {
                all.addAll(project.ask(IN, file.source.location()));
            }
        }
        return all;
    });

    final BuildTarget target;
    private final @Nullable Path manifest;
    private final @Nullable Path file;

    /** As in {@code meta/NAME.cvf}; null if it is not known. */
    final @Nullable String outputName;

    public static List<ValueTarget> allIn(Project project) {
        return project.ask(ALL, true);
    }

    public static List<ValueTarget> in(Project project, Path buildFile) {
        return project.ask(IN, buildFile);
    }

    private static List<ValueTarget> read(Project project, Path buildFile) {
        return BuildFile.at(project, buildFile).targets.stream()
                .filter(ValueTarget::givesValues)
                .map(target -> new ValueTarget(project, target))
                .toList();
    }

    private static boolean givesValues(BuildTarget target) {
        return target.call.kind() == Kind.CONFIG_VALUES || target.call.kind() == Kind.CONFIG_COMPONENT;
    }

    private ValueTarget(Project project, BuildTarget target) {
        this.target = target;
        Call call = target.call;
        List<BuildTarget> compiled =
                call.inTemplate() ? List.of() : target.file.resolve(project, call.text("cm_label", null));
        BuildTarget source = compiled.size() == 1 ? compiled.get(0) : null;
        Path named = source == null
                ? null
                : source.file.fileAt(project, source.call.text(source.call.has("src") ? "src" : "manifest", null));
        manifest = named != null && Format.byName(named) == Format.CML && project.isFile(named)
                ? project.canonical(named)
                : null;

        // A target has both only if a condition chooses between them.
        String written = call.inTemplate() || call.has("values") ? null : call.text("values_source", null);
        Path path = target.file.fileAt(project, written);
        boolean generated = target.file.family == BuildFamily.BAZEL && path != null && !project.isFile(path);
        file = path == null || generated ? null : project.canonical(path);

        String component = source == null ? null : source.call.text("component_name", source.call.name());
        outputName = call.text("cvf_output_name", call.text("component_name", component));
    }

    public Span span() {
        return target.span();
    }

    /** Null if it is not known. */
    public @Nullable Path manifest() {
        return manifest;
    }

    /** The file of values, which need not exist; null if there is none, or its path is computed. */
    public @Nullable Path file() {
        return file;
    }

    /** How the path of the {@link #file} is written. */
    public Text writtenFile() {
        Value written = target.call.get("values_source");
        return new Text(String.valueOf(written.text()), target.spanOf(written));
    }

    /** Whether the values become config capabilities for the manifest's uses, and not a file in its package. */
    public boolean isForUses() {
        return target.call.kind() == Kind.CONFIG_COMPONENT;
    }

    /** The keys that the build file itself may give a value, each at its value. */
    public List<Text> writtenKeys() {
        List<Text> keys = new ArrayList<>();
        target.call.get("values").fields().forEach((key, value) -> keys.add(new Text(key, target.spanOf(value))));
        return keys;
    }

    /** Whether the {@link #writtenKeys} are all the keys. */
    public boolean areAllKeysWritten() {
        Value values = target.call.get("values");
        return values.type() == Value.Type.DICTIONARY && values.whole();
    }

    /** What the build file may give for a key, with the items of any list. What is not known is left out. */
    public List<ConfigValue> writtenValues(Manifest user, ConfigKey key) {
        List<ConfigValue> found = new ArrayList<>();
        addValues(
                found,
                user,
                key,
                target.call.get("values").fields().getOrDefault(key.name(), Value.UNKNOWN),
                key.type());
        return found;
    }

    private void addValues(
            List<ConfigValue> found, Manifest user, ConfigKey key, Value value, @Nullable ConfigType type) {
        if (type == null) {
            return;
        }
        Span span = target.spanOf(value);
        String text = Objects.requireNonNullElse(value.text(), "");
        switch (value.type()) {
            case STRING ->
                found.add(new ConfigValue(
                        user, span, type, "a string", null, text.getBytes(StandardCharsets.UTF_8).length, key));
            case BOOLEAN -> found.add(new ConfigValue(user, span, type, "a boolean", null, 0, key));
            case DICTIONARY -> found.add(new ConfigValue(user, span, type, "an object", null, 0, key));
            case NUMBER -> {
                if (text.matches("-?\\d+")) {
                    found.add(
                            new ConfigValue(user, span, type, ConfigValue.WHOLE_NUMBER, new BigInteger(text), 0, key));
                } else if (text.matches("-?\\d+\\.\\d*")) {
                    found.add(new ConfigValue(user, span, type, ConfigValue.FRACTION, null, 0, key));
                }
            }
            case LIST -> {
                // A computed list has the items of every branch, so its length is unknown. A conditional assignment of
                // an unknown value also reads as a list, which is empty and not whole.
                if (value.whole() || !value.items().isEmpty()) {
                    int length =
                            value.start() >= 0 && value.whole() ? value.items().size() : 0;
                    found.add(new ConfigValue(user, span, type, "an array", null, length, key));
                }
                value.items().forEach(item -> addValues(found, user, key, item, type.element()));
            }
            case CHOICE -> {
                // A choice between lists has their items in place of the lists.
                if (type.element() == null) {
                    value.items().forEach(item -> addValues(found, user, key, item, type));
                }
            }
        }
    }
}
