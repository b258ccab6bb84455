package dev.manifestlint.feature.impact;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A naive model of routing, as an oracle for {@code impact}. It makes every instance of every manifest and follows each
 * use by plain recursion. It shares no code with the product, and is exponential on purpose.
 */
final class Model {
    static final String PROTOCOL = "protocol";
    static final String DIRECTORY = "directory";
    static final String DICTIONARY = "dictionary";
    private static final int ALL_RIGHTS = 7;
    private static final Map<String, Integer> RIGHTS = Map.of("r*", 1, "rw*", 3, "rx*", 5);
    private static final int MOST_HOPS = 60;

    /** One object of a manifest. {@code section} is the array that it is in, or {@code debug} or {@code program}. */
    record Item(String section, Map<String, String> fields) {
        String get(String key) {
            return fields.getOrDefault(key, "");
        }

        String type() {
            return fields.containsKey(PROTOCOL) ? PROTOCOL : fields.containsKey(DIRECTORY) ? DIRECTORY : DICTIONARY;
        }

        String name() {
            return get(type());
        }

        String targetName() {
            return fields.getOrDefault("as", name());
        }

        /** A copy with a field set, or removed if the value is empty. */
        Item with(String key, String value) {
            Map<String, String> copy = new TreeMap<>(fields);
            copy.put(key, value);
            copy.values().removeIf(String::isEmpty);
            return new Item(section, copy);
        }
    }

    /**
     * Something that one instance can do.
     *
     * @param holder the manifest whose code gets it, or a description of the unknown components that do
     * @param provider a manifest, a URL, or {@code outside} and the root that takes it from there
     */
    record Grant(
            String moniker,
            String holder,
            String type,
            String name,
            String provider,
            String providerMoniker,
            String sourceName,
            String servedAt,
            String subdir,
            int rights) {
        /** Another provider is a gain, and another instance of the same one is not. */
        boolean covers(Grant other) {
            return holder.equals(other.holder)
                    && provider.equals(other.provider)
                    && type.equals(other.type)
                    && name.equals(other.name)
                    && sourceName.equals(other.sourceName)
                    && (other.servedAt + other.subdir + "/").startsWith(servedAt + subdir + "/")
                    && (rights & other.rights) == other.rights;
        }
    }

    private record Instance(
            String moniker,
            String manifest,
            @Nullable Instance parent,
            @Nullable Item declaration) {}

    /** Where a route has ended. {@code at} is null outside the project. */
    private record Source(
            @Nullable Instance at, String provider, String name, String servedAt, String subdir, int rights) {}

    /** By name, without the extension. A manifest must not contain itself. */
    final Map<String, List<Item>> manifests;

    private final List<Grant> grants = new ArrayList<>();
    private final Set<List<String>> holders = new HashSet<>();
    private final Set<String> roots;

    Model(Map<String, List<Item>> manifests) {
        this.manifests = manifests;
        roots = new TreeSet<>(manifests.keySet());
        manifests
                .keySet()
                .forEach(parent -> items(parent, "children").forEach(child -> roots.remove(manifestOf(child))));
        roots.forEach(root -> expand(new Instance(root, root, null, null)));
    }

    /** The grants that an instance did not have; or, for a new instance, that none of its manifest had. */
    List<Grant> gainsOver(Model old) {
        List<Grant> gains = new ArrayList<>();
        for (Grant grant : grants) {
            boolean persists = old.holders.contains(List.of(grant.moniker(), grant.holder()));
            boolean covered = old.grants.stream()
                    .filter(had -> persists ? had.moniker().equals(grant.moniker()) : !isFromAboveFormerRoot(had))
                    .anyMatch(had -> had.covers(grant));
            if (!covered && !old.isFromAboveFormerRoot(grant)) {
                gains.add(grant);
            }
        }
        return gains;
    }

    /** Whether a grant of another model comes from above a manifest that has a parent in this one. */
    private boolean isFromAboveFormerRoot(Grant grant) {
        return grant.provider().startsWith("outside ")
                && !roots.contains(grant.provider().substring("outside ".length()));
    }

    /** Whether both have the same instances with the same grants. */
    boolean equalsInEffect(Model other) {
        return holders.equals(other.holders) && new HashSet<>(grants).equals(new HashSet<>(other.grants));
    }

    private List<Item> items(String manifest, String section) {
        return manifests.getOrDefault(manifest, List.of()).stream()
                .filter(item -> item.section().equals(section))
                .toList();
    }

    private static String manifestOf(Item child) {
        return child.get("url").replaceAll("^#meta/|\\.cm$", "");
    }

    private boolean isKnown(Item child) {
        return manifests.containsKey(manifestOf(child));
    }

    private static Instance below(Instance parent, Item child) {
        return new Instance(parent.moniker() + "/" + child.get("name"), manifestOf(child), parent, child);
    }

    private void expand(Instance at) {
        holders.add(List.of(at.moniker(), at.manifest()));
        for (Item setting : items(at.manifest(), "program")) {
            if (setting.get("value").equals("true")) {
                String key = setting.get("key");
                grants.add(new Grant(at.moniker(), at.manifest(), "program", key, "", "", key, "", "", ALL_RIGHTS));
            }
        }
        items(at.manifest(), "use").forEach(use -> grant(at.moniker(), at.manifest(), use, follow(at, use, 0, 0), 0));
        for (Item child : items(at.manifest(), "children")) {
            if (isKnown(child)) {
                expand(below(at, child));
            } else {
                expandUnknown(at, child);
            }
        }
        items(at.manifest(), "collections").forEach(collection -> expandUnknown(at, collection));
    }

    /** A component that is not in the project may use whatever it is offered, and all that its environment has. */
    private void expandUnknown(Instance parent, Item declaration) {
        Instance at = below(parent, declaration);
        String holder = parent.manifest() + " #" + declaration.get("name") + " " + declaration.get("url");
        holders.add(List.of(at.moniker(), holder));
        offersTo(at).forEach(offer -> grant(at.moniker(), holder, offer, follow(parent, offer, 0, 0), 0));
        for (String manifest : manifests.keySet()) {
            items(manifest, "debug")
                    .forEach(each -> grant(at.moniker(), holder, each, debug(at, each.targetName()), 0));
        }
    }

    private void grant(String moniker, String holder, Item entry, @Nullable Source source, int depth) {
        if (source == null || depth > 6) {
            return;
        }
        Instance owner = source.at();
        if (!source.provider().equals(holder)) {
            grants.add(new Grant(
                    moniker,
                    holder,
                    entry.type(),
                    entry.targetName(),
                    source.provider(),
                    owner == null ? "" : owner.moniker(),
                    source.name(),
                    source.servedAt(),
                    source.subdir(),
                    source.rights()));
        }
        if (owner != null && entry.type().equals(DICTIONARY)) {
            contents(owner, source.name())
                    .forEach(item -> grant(moniker, holder, item, follow(owner, item, 0, 0), depth + 1));
        }
    }

    private List<Item> contents(Instance owner, String dictionary) {
        return items(owner.manifest(), "offer").stream()
                .filter(offer -> offer.get("to").equals("self/" + dictionary))
                .toList();
    }

    private List<Item> offersTo(Instance child) {
        String target = "#" + Objects.requireNonNull(child.declaration()).get("name");
        return items(Objects.requireNonNull(child.parent()).manifest(), "offer").stream()
                .filter(offer -> offer.get("to").equals(target)
                        || (offer.get("to").equals("all") && !offer.get("from").equals(target)))
                .toList();
    }

    /** Follows an entry to its source, or gives null. {@code asked} are the rights that the entry must grant. */
    private @Nullable Source follow(Instance at, Item entry, int asked, int hops) {
        int stated = RIGHTS.getOrDefault(entry.get("rights"), 0);
        if (hops > MOST_HOPS || (stated != 0 && (stated & asked) != asked)) {
            return null;
        }
        int onward = stated == 0 ? asked : stated;
        String[] from = entry.fields().getOrDefault("from", "parent").split("/", -1);
        Source source;
        if (from.length == 1) {
            source = find(at, from[0], entry.type(), entry.name(), onward, hops);
        } else {
            Source dictionary = find(at, from[0], DICTIONARY, from[1], 0, hops);
            Instance owner = dictionary == null ? null : dictionary.at();
            source = dictionary == null
                    ? null
                    : owner == null
                            ? outside(dictionary.provider(), entry.name())
                            : among(
                                    contents(owner, dictionary.name()),
                                    owner,
                                    entry.type(),
                                    entry.name(),
                                    onward,
                                    hops);
        }
        if (source == null) {
            return null;
        }
        String subdir = source.subdir() + (entry.get("subdir").isEmpty() ? "" : "/" + entry.get("subdir"));
        return new Source(
                source.at(),
                source.provider(),
                source.name(),
                source.servedAt(),
                subdir,
                stated == 0 ? source.rights() : stated);
    }

    private @Nullable Source find(Instance at, String from, String type, String name, int asked, int hops) {
        Instance parent = at.parent();
        if (from.equals("debug")) {
            return debug(at, name);
        } else if (from.equals("parent")) {
            return parent == null
                    ? outside("outside " + at.manifest(), name)
                    : among(offersTo(at), parent, type, name, asked, hops);
        } else if (from.equals("self")) {
            for (Item declared : items(at.manifest(), "capabilities")) {
                int rights = RIGHTS.getOrDefault(declared.get("rights"), ALL_RIGHTS);
                if (declared.get(type).equals(name) && (rights & asked) == asked) {
                    return new Source(at, at.manifest(), name, declared.get("path"), "", rights);
                }
            }
        }
        for (Item child : items(at.manifest(), "children")) {
            if (from.equals("#" + child.get("name"))) {
                return isKnown(child)
                        ? among(items(manifestOf(child), "expose"), below(at, child), type, name, asked, hops)
                        : outside(child.get("url"), name);
            }
        }
        return null;
    }

    private static Source outside(String provider, String name) {
        return new Source(null, provider, name, "", "", ALL_RIGHTS);
    }

    private @Nullable Source among(List<Item> entries, Instance at, String type, String name, int asked, int hops) {
        for (Item entry : entries) {
            if (entry.type().equals(type) && entry.targetName().equals(name)) {
                return follow(at, entry, asked, hops + 1);
            }
        }
        return null;
    }

    /** Each manifest has one environment, which holds all its {@code debug} items. */
    private @Nullable Source debug(Instance at, String name) {
        Instance parent = at.parent();
        if (parent == null) {
            return null;
        } else if (!Objects.requireNonNull(at.declaration()).get("environment").isEmpty()) {
            List<Item> registered = items(parent.manifest(), "debug");
            if (registered.stream().anyMatch(each -> each.targetName().equals(name))) {
                return among(registered, parent, PROTOCOL, name, 0, 0);
            } else if (items(parent.manifest(), "environments")
                    .get(0)
                    .get("extends")
                    .equals("none")) {
                return null;
            }
        }
        return debug(parent, name);
    }

    /** A manifest as CML. */
    String textOf(String manifest) {
        StringBuilder text = new StringBuilder("{ program: { runner: 'elf', binary: 'bin/app'");
        items(manifest, "program")
                .forEach(each -> text.append(", %s: '%s'".formatted(each.get("key"), each.get("value"))));
        text.append(" },\n  environments: [ { name: 'env', extends: '%s', __stop_timeout_ms: 1, debug: %s } ],\n"
                .formatted(items(manifest, "environments").get(0).get("extends"), arrayOf(manifest, "debug")));
        for (String section : List.of("children", "collections", "capabilities", "use", "offer", "expose")) {
            text.append("  ")
                    .append(section)
                    .append(": ")
                    .append(arrayOf(manifest, section))
                    .append(",\n");
        }
        return text + "}\n";
    }

    private String arrayOf(String manifest, String section) {
        return items(manifest, section).stream()
                .map(item -> item.fields().entrySet().stream()
                        .map(field -> (field.getKey().equals("rights") ? "%s: [ '%s' ]" : "%s: '%s'")
                                .formatted(field.getKey(), field.getValue()))
                        .collect(Collectors.joining(", ", "\n    { ", " },")))
                .collect(Collectors.joining("", "[", " ]"));
    }
}
