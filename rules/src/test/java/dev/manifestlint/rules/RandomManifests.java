package dev.manifestlint.rules;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/** Random manifests, as maps and lists. They draw on so few names that entries often clash or refer to each other. */
public final class RandomManifests {
    private RandomManifests() {}

    public static Arbitrary<Map<String, Object>> cml() {
        Arbitrary<Object> name = of("a", "b", "c");
        Arbitrary<Object> protocol = Arbitraries.oneOf(of("x.P", "x.Q"), listOf(of("x.P", "x.Q", "x.R"), 1));
        Arbitrary<Object> rights =
                listOf(of("r*", "rw*", "w*", "x*", "connect", "read_bytes", "execute_bytes", "admin"), 1);
        Arbitrary<Object> source = of("parent", "parent", "self", "#a", "#b", "#nowhere");
        Arbitrary<Object> targets = listOf(of("#a", "#b", "#c"), 1);
        Arbitrary<Object> folder = of("/d", "/e", "/d/inner", "/svc");
        return object(Map.of(
                "program?", object(Map.of("runner", of("elf"), "binary?", of("bin/app"), "arg?", of("-v"))),
                "children?",
                        entries(Map.of(
                                "name",
                                name,
                                "url",
                                of("#meta/leaf.cm", "#meta/other.cm"),
                                "startup?",
                                of("eager", "soon"),
                                "environment?",
                                of("#env", "env"))),
                "environments?",
                        entries(Map.of("name", of("env"), "extend?", of("realm"), "__stop_timeout_ms?", of(5))),
                "capabilities?",
                        entries(
                                Map.of("protocol", protocol),
                                Map.of("directory", name, "path", folder, "rights", rights)),
                "use?",
                        entries(
                                Map.of("protocol", protocol),
                                Map.of("directory", name, "path", folder, "rights", rights)),
                "expose?", entries(Map.of("protocol", protocol, "from", source)),
                "offer?",
                        entries(
                                Map.of(
                                        "protocol",
                                        protocol,
                                        "from",
                                        source,
                                        "to",
                                        targets,
                                        "dependency?",
                                        of("weak", "weak_for_migration")),
                                Map.of("directory", name, "from", source, "to", targets, "rights?", rights))));
    }

    public static Arbitrary<Map<String, Object>> cmx() {
        return object(Map.of(
                "program?", object(Map.of("binary", of("bin/app"))),
                "sandbox",
                        object(Map.of(
                                "features",
                                        listOf(
                                                of(
                                                        "system-temp",
                                                        "isolated-temp",
                                                        "persistent-storage",
                                                        "shell",
                                                        "hub",
                                                        "vulcan"),
                                                0),
                                "services?", listOf(of("x.P", "x.Q", "fuchsia.kernel.RootJob"), 0)))));
    }

    /** The same manifest with its keys, and the entries of its sections, in another order. */
    public static Object shuffled(Object value, Random random) {
        if (value instanceof Map<?, ?> map) {
            List<Object> keys = new ArrayList<>(map.keySet());
            Collections.shuffle(keys, random);
            Map<Object, Object> shuffled = new LinkedHashMap<>();
            keys.forEach(key -> shuffled.put(key, shuffled(map.get(key), random)));
            return shuffled;
        } else if (value instanceof List<?> list) {
            List<Object> items = new ArrayList<>(list);
            Collections.shuffle(items, random);
            items.replaceAll(item -> shuffled(item, random));
            return items;
        }
        return value;
    }

    private static Arbitrary<Object> of(Object... values) {
        return Arbitraries.of(values);
    }

    private static Arbitrary<Object> listOf(Arbitrary<?> items, int least) {
        return items.list().ofMinSize(least).ofMaxSize(3).asGeneric();
    }

    @SafeVarargs
    private static Arbitrary<Object> entries(Map<String, Arbitrary<?>>... kinds) {
        return listOf(
                Arbitraries.oneOf(Stream.of(kinds)
                        .<Arbitrary<? extends Object>>map(RandomManifests::object)
                        .toList()),
                0);
    }

    /** A key that ends in a question mark is left out of some objects. */
    private static Arbitrary<Map<String, Object>> object(Map<String, Arbitrary<?>> fields) {
        List<String> keys = List.copyOf(new TreeSet<>(fields.keySet()));
        List<Arbitrary<Object>> values = keys.stream()
                .map(key -> fields.get(key).asGeneric().injectNull(key.endsWith("?") ? 0.4 : 0))
                .toList();
        return Combinators.combine(values).as(chosen -> {
            Map<String, Object> object = new LinkedHashMap<>();
            for (int i = 0; i < keys.size(); i++) {
                if (chosen.get(i) != null) {
                    object.put(keys.get(i).replace("?", ""), chosen.get(i));
                }
            }
            return object;
        });
    }
}
