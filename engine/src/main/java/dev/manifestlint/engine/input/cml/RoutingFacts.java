package dev.manifestlint.engine.input.cml;

import dev.manifestlint.dialect.Dialect;
import dev.manifestlint.engine.syntax.NumberNode;
import dev.manifestlint.engine.syntax.ObjectNode;
import dev.manifestlint.engine.syntax.StringNode;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.cml.Backing;
import dev.manifestlint.fact.cml.Capability;
import dev.manifestlint.fact.cml.CapabilityType;
import dev.manifestlint.fact.cml.ConfigType;
import dev.manifestlint.fact.cml.ConfigUse;
import dev.manifestlint.fact.cml.DroppedRoute;
import dev.manifestlint.fact.cml.Entry;
import dev.manifestlint.fact.cml.Expose;
import dev.manifestlint.fact.cml.Offer;
import dev.manifestlint.fact.cml.Reference;
import dev.manifestlint.fact.cml.RightToken;
import dev.manifestlint.fact.cml.Rights;
import dev.manifestlint.fact.cml.Scope;
import dev.manifestlint.fact.cml.Section;
import dev.manifestlint.fact.cml.Subscription;
import dev.manifestlint.fact.cml.Unseen;
import dev.manifestlint.fact.cml.Use;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads {@code capabilities}, {@code use}, {@code offer} and {@code expose}: a fact for each name, source and target. */
final class RoutingFacts {
    private final Facts facts;
    private final Manifest manifest;

    RoutingFacts(Facts facts) {
        this.facts = facts;
        this.manifest = facts.manifest;
    }

    void read() {
        itemsOf(Section.CAPABILITIES, Unseen.Part.CAPABILITIES).forEach(this::readCapability);
        itemsOf(Section.USE, Unseen.Part.USES).forEach(this::readUse);
        itemsOf(Section.OFFER, Unseen.Part.OFFERS).forEach(this::readOffer);
        itemsOf(Section.EXPOSE, Unseen.Part.EXPOSES).forEach(this::readExpose);
    }

    private List<Item> itemsOf(Section section, Unseen.Part hiding) {
        List<Item> items = new ArrayList<>();
        facts.forEachEntry(section.key(), hiding, (part, node) -> {
            List<CapabilityType> types = CmlSchema.typesOf(section, node);
            if (types.isEmpty()) {
                facts.hide(hiding);
                return;
            }
            CapabilityType type = types.get(0);
            Entry entry = new Entry(node, type.key());
            items.addAll(facts.itemsOf(part, node, entry, type.key(), hiding));
            readOncePerEntry(section, type, node, entry);
            for (CapabilityType extra : types.subList(1, types.size())) {
                readExtraType(section, extra, node, hiding);
            }
        });
        return facts.merged(section.key(), items);
    }

    private void readOncePerEntry(Section section, CapabilityType type, ObjectNode node, Entry entry) {
        for (StringNode token : node.stringsOf("rights")) {
            Rights rights = Objects.requireNonNullElse(Rights.ofToken(token.value()), Rights.NONE);
            facts.add(new RightToken(manifest, entry, type, token.value(), token.span(), facts.nextOrder(), rights));
        }
        for (StringNode scope : type == CapabilityType.EVENT_STREAM ? node.stringsOf("scope") : List.<StringNode>of()) {
            facts.add(new Scope(manifest, entry, Reference.parse(scope.value(), scope.span())));
        }
        for (ObjectNode subscription : Part.objectsIn(node, "subscriptions")) {
            Entry own = new Entry(subscription, "event");
            for (StringNode event : subscription.stringsOf("event")) {
                facts.add(new Subscription(
                        manifest,
                        entry,
                        event.value(),
                        event.span(),
                        own,
                        facts.nextOrder(),
                        own.text("mode").equals("sync")));
            }
        }
        if (section == Section.USE && type == CapabilityType.RUNNER && node.isInvalid("runner")) {
            facts.hide(Unseen.Part.RUNNER);
        }
    }

    /** What a second type key names is dropped from the output, but still declared, or still looked up. */
    private void readExtraType(Section section, CapabilityType type, ObjectNode node, Unseen.Part hiding) {
        Entry entry = new Entry(node, type.key());
        for (StringNode name : node.stringsOf(type.key())) {
            facts.hide(hiding, name.value());
            if (section != Section.CAPABILITIES && node.has("from") && manifest.dialect() == Dialect.V2021) {
                for (Reference source : Facts.references(node, "from")) {
                    facts.add(new DroppedRoute(
                            manifest, section, type, name.value(), name.span(), source, entry, facts.nextOrder()));
                }
            }
        }
    }

    private void readCapability(Item item) {
        CapabilityType type = typeOf(item);
        Entry entry = item.entry();
        String name = item.name().value();
        Capability capability = new Capability(
                manifest,
                type,
                name,
                item.name().span(),
                entry,
                facts.nextOrder(),
                pathOf(item, type),
                rightsOf(item, type));
        facts.add(capability);
        Reference source = Facts.references(item.node(), "from").get(0);
        StringNode directory = item.node().string("backing_dir");
        if (type == CapabilityType.STORAGE && directory != null) {
            facts.add(
                    new Backing(manifest, directory.value(), directory.span(), source, entry, facts.nextOrder(), name));
        } else if (entry.hasValid("from")) {
            facts.add(new DroppedRoute(
                    manifest,
                    Section.CAPABILITIES,
                    CapabilityType.DIRECTORY,
                    "",
                    item.name().span(),
                    source,
                    entry,
                    facts.nextOrder()));
        }
        if (type == CapabilityType.CONFIG) {
            ConfigFacts.readSupply(facts, capability, item.node());
        }
    }

    private void readUse(Item item) {
        CapabilityType type = typeOf(item);
        ObjectNode node = item.node();
        String name = item.name().value();
        Reference source = node.has("from") || type == CapabilityType.EVENT
                ? Facts.references(node, "from").get(0)
                : Reference.parse("parent", item.name().span());
        BigDecimal handle = node.get("numbered_handle") instanceof NumberNode number ? number.value() : null;
        String targetName = type == CapabilityType.EVENT ? Facts.targetName(item.entry(), name) : name;
        if (targetName.isEmpty()) {
            facts.hide(Unseen.Part.USES);
        }
        Use use = new Use(
                manifest,
                type,
                name,
                item.name().span(),
                source,
                item.entry(),
                facts.nextOrder(),
                rightsOf(item, type),
                item.availability(),
                targetName,
                namespacePathOf(item, type),
                handle == null ? -1 : handle.intValue());
        facts.add(use);
        ConfigType configType = type == CapabilityType.CONFIG ? ConfigShapes.typeOf(node) : null;
        if (configType != null) {
            ConfigFacts.readValue(facts, node.get("default"), configType);
            facts.add(new ConfigUse(manifest, use, use.configKey(), configType));
        }
    }

    private void readOffer(Item item) {
        CapabilityType type = typeOf(item);
        String name = item.name().value();
        String targetName = Facts.targetName(item.entry(), name);
        Rights rights = rightsOf(item, type);
        for (Reference target : Facts.references(item.node(), "to")) {
            if (targetName.isEmpty()) {
                facts.hide(Unseen.Part.OFFERS);
            } else if (target.kind() == Reference.Kind.UNKNOWN) {
                facts.hide(Unseen.Part.OFFERS, targetName);
            }
            for (Reference source : Facts.references(item.node(), "from")) {
                facts.add(new Offer(
                        manifest,
                        type,
                        name,
                        item.name().span(),
                        source,
                        item.entry(),
                        facts.nextOrder(),
                        rights,
                        item.availability(),
                        targetName,
                        target));
            }
        }
    }

    private void readExpose(Item item) {
        CapabilityType type = typeOf(item);
        String name = item.name().value();
        String targetName = Facts.targetName(item.entry(), name);
        String to = item.entry().has("to") ? item.entry().text("to") : "parent";
        if (targetName.isEmpty() || to.isEmpty()) {
            facts.hide(Unseen.Part.EXPOSES);
        }
        for (Reference source : Facts.references(item.node(), "from")) {
            facts.add(new Expose(
                    manifest,
                    type,
                    name,
                    item.name().span(),
                    source,
                    item.entry(),
                    facts.nextOrder(),
                    rightsOf(item, type),
                    item.availability(),
                    targetName,
                    to));
        }
    }

    private static CapabilityType typeOf(Item item) {
        return CapabilityType.valueOf(item.nameKey().toUpperCase(Locale.ROOT));
    }

    private String namespacePathOf(Item item, CapabilityType type) {
        Entry entry = item.entry();
        return switch (type) {
            case EVENT, RUNNER, CONFIG -> "";
            case EVENT_STREAM ->
                entry.has("subscriptions") || manifest.dialect() == Dialect.V2021
                        ? ""
                        : entry.has("path") ? entry.text("path") : "/svc/fuchsia.component.EventStream";
            default -> entry.has("numbered_handle") ? "" : pathOf(item, type);
        };
    }

    /** Empty if there is none, or if one path is given to several names, which has a rule of its own. */
    private static String pathOf(Item item, CapabilityType type) {
        Entry entry = item.entry();
        if (entry.has("path")) {
            return entry.nameCount() > 1 ? "" : entry.text("path");
        }
        return type == CapabilityType.PROTOCOL || type == CapabilityType.SERVICE
                ? "/svc/" + item.name().value()
                : "";
    }

    private static @Nullable Rights rightsOf(Item item, CapabilityType type) {
        if (type != CapabilityType.DIRECTORY || !item.entry().hasValid("rights")) {
            return null;
        }
        Rights all = Rights.NONE;
        for (StringNode token : item.node().stringsOf("rights")) {
            Rights rights = Rights.ofToken(token.value());
            if (rights == null) {
                return null;
            }
            all = all.plus(rights);
        }
        return all;
    }
}
