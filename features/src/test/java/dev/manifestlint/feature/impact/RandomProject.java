package dev.manifestlint.feature.impact;

import static dev.manifestlint.feature.impact.Model.DICTIONARY;
import static dev.manifestlint.feature.impact.Model.DIRECTORY;
import static dev.manifestlint.feature.impact.Model.PROTOCOL;

import dev.manifestlint.feature.impact.Model.Item;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Makes small projects for the {@link Model}, with so few names that most routes meet, and edits them. */
final class RandomProject {
    private static final int MANIFESTS = 4;
    private static final List<String> SECTIONS = List.of(
            "children",
            "collections",
            "capabilities",
            "use",
            "offer",
            "offer",
            "expose",
            "debug",
            "program",
            "environments");

    private final Random random;
    private final Map<String, List<Item>> manifests = new TreeMap<>();

    RandomProject(Random random) {
        this.random = random;
        for (int level = 0; level < MANIFESTS; level++) {
            manifests.put("m" + level, new ArrayList<>());
            fill(level, "environments", 1);
            fill(level, "children", 4);
            fill(level, "collections", random.nextInt(2));
            fill(level, "capabilities", 9);
            fill(level, "offer", 16);
            fill(level, "expose", 7);
            fill(level, "use", level == 0 ? 1 : 3);
            fill(level, "debug", 1);
        }
    }

    Model model() {
        Map<String, List<Item>> copy = new TreeMap<>();
        manifests.forEach((name, items) -> copy.put(name, List.copyOf(items)));
        return new Model(copy);
    }

    void restore(Model model) {
        model.manifests.forEach((name, items) -> manifests.put(name, new ArrayList<>(items)));
    }

    /** Makes one edit, and returns what kind it was, such as "offer.subdir". The project stays valid CML. */
    String edit() {
        int level = random.nextInt(MANIFESTS);
        List<Item> items = itemsAt(level);
        String section = SECTIONS.get(random.nextInt(SECTIONS.size()));
        List<Item> present =
                items.stream().filter(item -> item.section().equals(section)).toList();
        if (present.isEmpty() || random.nextInt(5) == 0) {
            fill(level, section, 1);
            return section + " added";
        }
        Item old = present.get(random.nextInt(present.size()));
        Item other = make(level, section, old.type());
        Set<String> keys = new TreeSet<>(old.fields().keySet());
        keys.addAll(other.fields().keySet());
        String key = pick(keys.toArray(String[]::new));
        List<Item> before = List.copyOf(items);
        items.remove(old);
        if (key.equals("name") && !section.equals("environments")) {
            renameOrRemove(items, old);
            return section + ".name";
        } else if (random.nextInt(8) == 0 && !old.fields().containsKey("name")) {
            return section + " removed";
        } else if (!add(items, old.with(key, other.get(key)))) {
            manifests.put("m" + level, new ArrayList<>(before));
        }
        return section + "." + key;
    }

    private void renameOrRemove(List<Item> items, Item instance) {
        String from = "#" + instance.get("name");
        String name = instance.get("name") + "x";
        if (random.nextBoolean()) {
            items.add(instance.with("name", name));
            for (String key : List.of("from", "to")) {
                items.replaceAll(item ->
                        refersTo(item, key, from) ? item.with(key, item.get(key).replace(from, "#" + name)) : item);
            }
        } else {
            items.removeIf(item -> refersTo(item, "from", from) || refersTo(item, "to", from));
        }
    }

    private static boolean refersTo(Item item, String key, String instance) {
        return (item.get(key) + "/").startsWith(instance + "/");
    }

    private List<Item> itemsAt(int level) {
        return Objects.requireNonNull(manifests.get("m" + level));
    }

    private void fill(int level, String section, int tries) {
        for (int i = 0; i < tries; i++) {
            String type =
                    section.equals("debug") ? PROTOCOL : pick(PROTOCOL, PROTOCOL, DIRECTORY, DIRECTORY, DICTIONARY);
            add(itemsAt(level), make(level, section, type));
        }
    }

    /** Leaves out an item that clashes with another, or that is not valid there. */
    private static boolean add(List<Item> items, Item item) {
        boolean toItsSource = !item.get("to").isEmpty() && refersTo(item, "from", item.get("to"));
        boolean toNothing = item.get("to").startsWith("self/")
                && items.stream()
                        .noneMatch(other -> other.section().equals("capabilities")
                                && item.get("to").equals("self/" + other.name()));
        if (toItsSource || toNothing || items.stream().anyMatch(other -> clash(other, item))) {
            return false;
        }
        return items.add(item);
    }

    private static boolean clash(Item one, Item other) {
        String to = one.get("to");
        String otherTo = other.get("to");
        boolean overlap = to.equals(otherTo)
                || (to.equals("all") && otherTo.startsWith("#"))
                || (otherTo.equals("all") && to.startsWith("#"));
        return one.section().equals(other.section())
                && overlap
                && (one.targetName() + one.get("name") + one.get("key"))
                        .equals(other.targetName() + other.get("name") + other.get("key"));
    }

    private Item make(int level, String section, String type) {
        Item item = new Item(section, Map.of());
        boolean isDirectory = type.equals(DIRECTORY);
        String name = nameOf(type);
        Item routed = item.with(type, name)
                .with("as", random.nextInt(4) == 0 ? nameOf(type) : "")
                .with("rights", isDirectory ? pick("", "", "", "rw*", "r*") : "")
                .with("subdir", isDirectory ? pick("", "", "a", "b", "a/b") : "");
        return switch (section) {
            case "environments" -> item.with("name", "env").with("extends", pick("realm", "realm", "none"));
            case "program" ->
                item.with("key", pick("main_process_critical", "job_policy_create_raw_processes"))
                        .with("value", pick("true", "false"));
            case "collections" ->
                item.with("name", pick("c", "d"))
                        .with("durability", "transient")
                        .with("environment", pick("", "#env"));
            case "children" ->
                item.with("name", pick("a", "b", "e"))
                        .with("url", urlBelow(level))
                        .with("environment", pick("", "#env"));
            case "capabilities" ->
                item.with(type, name)
                        .with(
                                "path",
                                isDirectory
                                        ? pick("/data", "/data/a", "/other")
                                        : type.equals(PROTOCOL) ? "/svc/" + pick(name, name, "x.Hidden") : "")
                        .with("rights", isDirectory ? pick("rw*", "rw*", "r*") : "");
            case "use" ->
                routed.with("as", "")
                        .with(
                                "from",
                                type.equals(PROTOCOL) && random.nextInt(4) == 0
                                        ? "debug"
                                        : source(level, true, "parent", "parent", "parent", "child"))
                        .with("rights", isDirectory ? pick("r*", "r*", "rw*") : "")
                        .with("path", "/in" + random.nextInt(1_000_000));
            case "expose" -> routed.with("from", source(level, true, "self", "self", "child"));
            case "debug" -> routed.with("from", source(level, false, "parent", "self", "child"));
            default ->
                routed.with("from", source(level, true, "parent", "parent", "self", "child"))
                        .with("to", target(level));
        };
    }

    private String nameOf(String type) {
        return type.equals(PROTOCOL)
                ? pick("x.P", "x.Q")
                : type.equals(DIRECTORY) ? pick("dir", "dir", "disk") : pick("kit", "bag");
    }

    private String urlBelow(int level) {
        return level == MANIFESTS - 1 || random.nextInt(7) == 0
                ? "fuchsia-pkg://example.com/%1$s#meta/%1$s.cm".formatted(pick("far", "away"))
                : "#meta/m" + (random.nextBoolean() ? level + 1 : level + 1 + random.nextInt(MANIFESTS - 1 - level))
                        + ".cm";
    }

    private String source(int level, boolean mayOpenDictionary, String... kinds) {
        String kind = pick(kinds);
        String start = kind.equals("child") ? instance(level, kinds[0], "children") : kind;
        return start
                + (mayOpenDictionary && !start.equals("self") && random.nextInt(7) == 0
                        ? "/" + nameOf(DICTIONARY)
                        : "");
    }

    private String target(int level) {
        int kind = random.nextInt(4);
        return kind == 0
                ? "all"
                : kind == 1 ? "self/" + nameOf(DICTIONARY) : instance(level, "all", "children", "collections");
    }

    private String instance(int level, String otherwise, String... sections) {
        String[] names = itemsAt(level).stream()
                .filter(item -> List.of(sections).contains(item.section()))
                .map(item -> "#" + item.get("name"))
                .toArray(String[]::new);
        return names.length == 0 ? otherwise : pick(names);
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
