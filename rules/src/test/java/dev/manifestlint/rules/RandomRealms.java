package dev.manifestlint.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** Random projects of nine manifests, with FIDL that declares most of their names. */
public final class RandomRealms {
    public static final int MANIFESTS = 9;
    private static final List<String> NAMES = List.of("alpha.One", "alpha.Ones", "beta.Two", "gamma.Three");
    private static final List<String> TYPES =
            List.of("protocol", "protocol", "protocol", "directory", "storage", "runner");

    private RandomRealms() {}

    /** Each file's path and text. */
    public static Map<String, String> files(Random random) {
        Map<String, String> files = new TreeMap<>();
        for (int index = 0; index < MANIFESTS; index++) {
            files.put("m" + index + ".cml", manifest(index, random));
        }
        files.put("alpha.fidl", "library alpha; @discoverable protocol One {};");
        files.put("beta.fidl", "library beta; @discoverable protocol Tow {};");
        return files;
    }

    /** The first three have children, some of them shared. Few names are used, so that routes often meet and often break. */
    public static String manifest(int index, Random random) {
        List<Integer> below = index == 0
                ? List.of(1, 2, 3)
                : index == 1 ? List.of(4, 5, 6) : index == 2 ? List.of(5 + random.nextInt(3), 8) : List.of();
        List<String> children = below.stream().map(child -> "#c" + child).toList();
        List<String> sources =
                Stream.concat(children.stream(), Stream.of("self")).toList();
        Map<String, List<String>> lists = new TreeMap<>();
        BiConsumer<String, String> add = (key, members) ->
                lists.computeIfAbsent(key, unused -> new ArrayList<>()).add("{ " + members + " }");
        below.forEach(child -> add.accept(
                "children",
                "name: 'c" + child + "', url: '#meta/m" + child + ".cm'"
                        + (random.nextInt(4) == 0 ? ", environment: '#env'" : "")));
        if (!below.isEmpty()) {
            add.accept(
                    "environments",
                    "name: 'env', extends: '%s', __stop_timeout_ms: 1, runners: [ { runner: '%s', from: '%s' } ]"
                            .formatted(
                                    pick(random, List.of("realm", "none")),
                                    pick(random, NAMES),
                                    pick(random, sources)));
        }
        for (int entry = 0; entry < 3; entry++) {
            String type = pick(random, TYPES.subList(0, 5));
            add.accept("use", capability(type, random) + (type.equals("protocol") ? "" : ", path: '/" + entry + "'"));
            type = pick(random, TYPES);
            add.accept(
                    "capabilities",
                    capability(type, random)
                            + (type.equals("storage")
                                    ? ", from: 'parent', backing_dir: '" + pick(random, NAMES) + "'"
                                    : ", path: '/" + entry + "'"));
            add.accept(
                    "expose",
                    routed(pick(random, TYPES).replace("storage", "protocol"), pick(random, sources), random));
        }
        for (int entry = 0; entry < 6 * below.size(); entry++) {
            String target = random.nextInt(8) == 0 ? pick(random, List.of("all", "#gone")) : pick(random, children);
            add.accept(
                    "offer",
                    routed(pick(random, TYPES), random.nextBoolean() ? "parent" : pick(random, sources), random)
                            + ", to: [ '" + target + "' ]");
        }
        if (random.nextInt(6) == 0) {
            add.accept("use", "protocol: '" + pick(random, NAMES) + "', from: 'parent/bundle', path: '/b'");
        }
        if (!below.isEmpty() && random.nextInt(3) == 0) {
            add.accept("capabilities", "dictionary: 'bundle'");
            add.accept(
                    "offer",
                    "dictionary: 'bundle', from: '" + pick(random, List.of("self", "parent")) + "', to: '"
                            + pick(random, children) + "'");
            add.accept("offer", routed("protocol", pick(random, sources), random) + ", to: 'self/bundle'");
        }
        String suppression =
                pick(random, List.of("", "", "not-offered", "not-exposed", "undeclared-protocol", "unused-offer"));
        StringBuilder text = new StringBuilder(
                (suppression.isEmpty() ? "" : "// manifest-lint: ignore-file routing/" + suppression + " -- random\n")
                        + "{ program: { runner: '" + pick(random, NAMES) + "' },\n");
        lists.forEach((key, entries) -> text.append(key + ": [\n" + String.join(",\n", entries) + " ],\n"));
        return text + "}";
    }

    private static String capability(String type, Random random) {
        return type + ": '" + pick(random, NAMES) + "'"
                + (type.equals("directory") ? ", rights: [ '" + pick(random, List.of("r*", "rw*")) + "' ]" : "");
    }

    private static String routed(String type, String source, Random random) {
        return capability(type, random) + ", from: '" + source + "'"
                + (random.nextInt(4) == 0 ? ", as: '" + pick(random, NAMES) + "'" : "")
                + (random.nextInt(6) == 0 ? ", availability: 'optional'" : "");
    }

    private static String pick(Random random, List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
