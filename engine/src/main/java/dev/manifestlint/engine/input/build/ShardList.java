package dev.manifestlint.engine.input.build;

import dev.manifestlint.engine.platform.AssembledRealm;
import dev.manifestlint.engine.project.Project;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The shards that one target of product assembly gives to one merged component.
 *
 * @param shards in the order of the list, whether or not they are on disk
 * @param whole whether the list has no others
 */
public record ShardList(String packageName, String component, List<Path> shards, boolean whole) {
    private static final String SUFFIX = "_shards";

    /** Reads a bundle's {@code compiled_packages}, lists such as {@code core_shards}, and {@code core_shard(...)}. */
    static List<ShardList> in(Project project, BuildTarget target) {
        Call call = target.call;
        List<ShardList> lists = new ArrayList<>(0);
        call.settings().forEach((key, value) -> {
            String realm = key.endsWith(SUFFIX)
                    ? key.substring(0, key.length() - SUFFIX.length())
                    : call.template().namesShardIn(key)
                            ? call.function().substring(0, call.function().lastIndexOf('_'))
                            : null;
            if (realm != null && AssembledRealm.exists(realm)) {
                lists.add(of(project, target, realm, realm, value));
            }
        });
        for (Value compiled : call.get("compiled_packages").each()) {
            for (Value component : compiled.get("components").each()) {
                String name = component.text("component_name", null);
                String packageName = compiled.text("name", name);
                if (name != null && packageName != null) {
                    lists.add(of(project, target, packageName, name, component.get("shards")));
                }
            }
        }
        return lists;
    }

    private static ShardList of(Project project, BuildTarget target, String packageName, String component, Value list) {
        List<Path> shards = new ArrayList<>();
        for (Value item : list.each()) {
            Path shard = target.file.fileAt(project, item.text());
            if (shard != null) {
                shards.add(shard);
            }
        }
        // What a template forwards is read where the template is used.
        boolean whole = target.call.inTemplate()
                || (list.whole() && shards.size() == list.each().size());
        return new ShardList(packageName, component, shards, whole);
    }
}
