package dev.manifestlint.engine.input.build;

import dev.manifestlint.engine.base.Query;
import dev.manifestlint.engine.platform.Presence;
import dev.manifestlint.engine.platform.Products;
import dev.manifestlint.engine.platform.Table;
import dev.manifestlint.engine.project.Project;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** What the build files say of products: which of them take an assembly shard, and which ID indexes they bring. */
public final class ProductInputs {
    /** A shard of one merged component. */
    private record Listed(String component, Path shard) {}

    private static final Query<Project, Path, Map<Listed, Presence>> BUNDLED_IN =
            Query.derived(ProductInputs::readBundles);

    private static final Query<Project, Boolean, Map<Listed, Presence>> BUNDLED = Query.derived((project, unused) -> {
        Map<Listed, Presence> all = new HashMap<>();
        for (Map<Listed, Presence> ofFile : project.askAll(BUNDLED_IN, BuildKind.filesIn(project))) {
            ofFile.forEach((shard, presence) -> all.merge(shard, presence, Presence::or));
        }
        return all;
    });

    private static final Query<Project, Path, Set<Path>> INDEXES_IN = Query.derived(ProductInputs::readIndexes);

    private static final Query<Project, Boolean, Set<Path>> INDEXES = Query.derived((project, unused) -> {
        Set<Path> all = new TreeSet<>();
        project.askAll(INDEXES_IN, BuildKind.filesIn(project)).forEach(all::addAll);
        return all;
    });

    private ProductInputs() {}

    /** The products that merge a shard into a component. Any of them may, if no bundle lists the shard. */
    public static Presence presenceOf(Project project, String component, Path shard) {
        return project.ask(BUNDLED, true).getOrDefault(new Listed(component, shard), Presence.UNKNOWN);
    }

    /** The files that products name as their component ID index. */
    public static Set<Path> indexes(Project project) {
        return project.ask(INDEXES, true);
    }

    private static Map<Listed, Presence> readBundles(Project project, Path file) {
        Map<Listed, Presence> found = new HashMap<>();
        if (project.ask(Declarations.IN, file).shards().isEmpty()) {
            return found;
        }
        for (BuildTarget target : BuildFile.at(project, file).targets) {
            for (ShardList list : ShardList.in(project, target)) {
                Presence presence = presenceOf(target.call);
                list.shards()
                        .forEach(shard -> found.merge(
                                new Listed(list.component(), project.canonical(shard)), presence, Presence::or));
            }
        }
        return found;
    }

    /** A bundle may be used wherever any of its three lists says, and anywhere if they are empty or not understood. */
    private static Presence presenceOf(Call bundle) {
        Products possible = Products.NONE;
        for (String key : List.of("allowed_in", "auto_include_in", "scrutiny_required")) {
            Value list = bundle.get(key);
            boolean understood = list.whole()
                    && list.each().stream().noneMatch(item -> productsOf(item).isEmpty());
            possible = possible.or(understood ? productsIn(list) : Products.ALL);
        }
        return new Presence(possible.isEmpty() ? Products.ALL : possible, productsIn(bundle.get("auto_include_in")));
    }

    private static Products productsIn(Value list) {
        return list.each().stream().map(ProductInputs::productsOf).reduce(Products.NONE, Products::or);
    }

    private static Products productsOf(Value item) {
        return Products.named(Objects.requireNonNullElse(item.text(), ""));
    }

    private static Set<Path> readIndexes(Project project, Path file) {
        List<String> keys = Table.PRODUCTS.required("index product").words("setting");
        Set<Path> found = new TreeSet<>();
        for (BuildTarget target : BuildFile.at(project, file).targets) {
            // Bazel has the whole configuration in one of the target's settings.
            List<Value> configurations = new ArrayList<>(target.call.settings().values());
            configurations.add(Value.dictionary(target.call.settings(), true));
            for (Value configuration : configurations) {
                Value value = configuration;
                for (String key : keys) {
                    value = value.get(key);
                }
                for (Value written : value.each()) {
                    Path index = target.file.fileAt(project, withoutLabelCall(written.text()));
                    if (index != null) {
                        found.add(project.canonical(index));
                    }
                }
            }
        }
        return found;
    }

    /** Bazel's configurations write a file as {@code LABEL(//dir:file)}. */
    private static @Nullable String withoutLabelCall(@Nullable String text) {
        return text == null ? null : text.replaceFirst("^LABEL\\((.*)\\)$", "$1");
    }
}
