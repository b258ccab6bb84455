package dev.manifestlint.engine.input.cml;

import dev.manifestlint.dialect.Compilers;
import dev.manifestlint.engine.syntax.ObjectNode;
import dev.manifestlint.engine.syntax.StringNode;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.cml.CapabilityType;
import dev.manifestlint.fact.cml.Child;
import dev.manifestlint.fact.cml.ChildCollection;
import dev.manifestlint.fact.cml.ChildUrl;
import dev.manifestlint.fact.cml.DroppedRoute;
import dev.manifestlint.fact.cml.Entry;
import dev.manifestlint.fact.cml.Environment;
import dev.manifestlint.fact.cml.MergedRepeat;
import dev.manifestlint.fact.cml.Reference;
import dev.manifestlint.fact.cml.Registration;
import dev.manifestlint.fact.cml.Section;
import dev.manifestlint.fact.cml.Unseen;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads children, collections and environments. */
final class RealmFacts {
    private final Facts facts;
    private final Manifest manifest;

    RealmFacts(Facts facts) {
        this.facts = facts;
        this.manifest = facts.manifest;
    }

    void read() {
        for (Item item : named("children", Unseen.Part.INSTANCES)) {
            StringNode url = item.node().string("url");
            facts.add(new Child(
                    manifest,
                    item.name().value(),
                    item.name().span(),
                    item.entry(),
                    facts.nextOrder(),
                    url == null ? null : ChildUrl.parse(url.value(), url.span()),
                    item.entry().text("startup").equals("eager"),
                    environmentOf(item)));
        }
        for (Item item : named("collections", Unseen.Part.INSTANCES)) {
            facts.add(new ChildCollection(
                    manifest,
                    item.name().value(),
                    item.name().span(),
                    item.entry(),
                    facts.nextOrder(),
                    item.entry().text("durability"),
                    environmentOf(item)));
        }
        readEnvironments();
    }

    private List<Item> named(String section, Unseen.Part hiding) {
        List<Item> items = new ArrayList<>();
        facts.forEachEntry(
                section,
                hiding,
                (part, node) -> items.addAll(facts.itemsOf(part, node, new Entry(node, "name"), "name", hiding)));
        return facts.merged(section, items);
    }

    private static @Nullable Reference environmentOf(Item item) {
        return item.node().has("environment")
                ? Facts.references(item.node(), "environment").get(0)
                : null;
    }

    private void readEnvironments() {
        Map<String, Integer> positions = new HashMap<>();
        List<Environment> environments = new ArrayList<>();
        for (Item item : named("environments", Unseen.Part.ENVIRONMENTS)) {
            Entry entry = item.entry();
            Environment own = new Environment(
                    manifest,
                    item.name().value(),
                    item.name().span(),
                    entry,
                    facts.nextOrder(),
                    entry.isInvalid("extends") ? "?" : entry.text("extends"),
                    entry.has("__stop_timeout_ms"));
            Integer position = positions.putIfAbsent(own.name(), environments.size());
            Environment earlier = position == null ? null : environments.get(position);
            if (position != null && earlier != null && joins(earlier, own)) {
                facts.add(new MergedRepeat(
                        manifest, own.span(), earlier.span(), "`" + own.name() + "`", false, Compilers.ONLY_2021));
                environments.set(position, joined(earlier, own));
            } else {
                environments.add(own);
            }
            readRegistrations(item, Section.RUNNERS, CapabilityType.RUNNER);
            readRegistrations(item, Section.RESOLVERS, CapabilityType.RESOLVER);
            readRegistrations(item, Section.DEBUG, CapabilityType.PROTOCOL);
        }
        environments.forEach(facts::add);
    }

    /** Today's compiler joins environments of one name from different files, unless they contradict each other. */
    private static boolean joins(Environment earlier, Environment later) {
        boolean sameExtension = earlier.extension().isEmpty()
                || later.extension().isEmpty()
                || earlier.extension().equals(later.extension());
        boolean sameTimeout = !earlier.entry().has("__stop_timeout_ms")
                || !later.hasStopTimeout()
                || earlier.entry()
                        .canonical("__stop_timeout_ms")
                        .equals(later.entry().canonical("__stop_timeout_ms"));
        return earlier.entry().file() != later.entry().file() && sameExtension && sameTimeout;
    }

    private Environment joined(Environment earlier, Environment later) {
        String extension = earlier.extension().isEmpty() ? later.extension() : earlier.extension();
        return new Environment(
                manifest,
                later.name(),
                later.span(),
                later.entry(),
                later.order(),
                extension,
                earlier.hasStopTimeout() || later.hasStopTimeout());
    }

    private void readRegistrations(Item environment, Section section, CapabilityType type) {
        if (environment.node().isInvalid(section.key())) {
            facts.hide(Unseen.Part.ENVIRONMENTS);
        }
        for (ObjectNode node : Part.objectsIn(environment.node(), section.key())) {
            Entry entry = new Entry(node, type.key());
            Reference source = Facts.references(node, "from").get(0);
            if (section == Section.DEBUG && !node.has("protocol")) {
                facts.add(new DroppedRoute(manifest, section, type, "", node.head(), source, entry, facts.nextOrder()));
                continue;
            }
            for (Item item : facts.itemsOf(environment.part(), node, entry, type.key(), Unseen.Part.ENVIRONMENTS)) {
                String name = item.name().value();
                String key = section == Section.RESOLVERS ? entry.text("scheme") : Facts.targetName(entry, name);
                if (key.isEmpty()) {
                    facts.hide(Unseen.Part.ENVIRONMENTS);
                }
                facts.add(new Registration(
                        manifest,
                        section,
                        type,
                        name,
                        item.name().span(),
                        source,
                        entry,
                        facts.nextOrder(),
                        environment.name().value(),
                        key));
            }
        }
    }
}
