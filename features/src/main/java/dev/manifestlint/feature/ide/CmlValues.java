package dev.manifestlint.feature.ide;

import dev.manifestlint.dialect.Dialect;
import dev.manifestlint.engine.input.cml.Component;
import dev.manifestlint.engine.input.cml.Components;
import dev.manifestlint.engine.platform.Row;
import dev.manifestlint.engine.platform.Table;
import dev.manifestlint.engine.project.Inventory;
import dev.manifestlint.engine.syntax.ObjectNode;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.cml.Capability;
import dev.manifestlint.fact.cml.CapabilityType;
import dev.manifestlint.fact.cml.Declaration;
import dev.manifestlint.fact.cml.Entry;
import dev.manifestlint.fact.cml.Environment;
import dev.manifestlint.fact.cml.Expose;
import dev.manifestlint.fact.cml.Framework;
import dev.manifestlint.fact.cml.Instance;
import dev.manifestlint.fact.cml.Offer;
import dev.manifestlint.fact.cml.Reference;
import dev.manifestlint.fact.cml.Rights;
import dev.manifestlint.fact.cml.Section;
import dev.manifestlint.fact.cml.Sourced;
import dev.manifestlint.fact.route.Link;
import dev.manifestlint.feature.ide.Completions.Sort;
import dev.manifestlint.source.Format;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Proposes the CML values that depend on the project or the platform, and so are in no field table. */
final class CmlValues {
    /** Receives each proposed value, with a short description. */
    interface Receiver {
        void accept(String value, Sort sort, String detail);
    }

    /** The entry being typed, with a candidate for its {@code from}, so that the candidate can be validated. */
    private record Tentative(
            Manifest manifest, Section section, CapabilityType type, String name, Reference source, Entry entry)
            implements Sourced {}

    private final EditorContext context;
    private final Cursor cursor;
    private final ObjectNode entry;
    private final Receiver receiver;

    CmlValues(EditorContext context, Cursor cursor, Receiver receiver) {
        this.context = context;
        this.cursor = cursor;
        this.entry = cursor.entry();
        this.receiver = receiver;
    }

    void propose() {
        List<String> keys = cursor.keys();
        String owner = keys.size() < 2 ? "" : keys.get(keys.size() - 2);
        Section section = Arrays.stream(Section.values())
                .filter(each -> each.key().equals(owner))
                .findFirst()
                .orElse(null);
        if (cursor.section().equals("program")) {
            proposeForProgram(String.join(".", keys.subList(1, keys.size())));
        } else if (cursor.key().equals("environment") && !cursor.section().equals("facets")) {
            proposeDeclared(Environment.class);
        } else if (section != null && !cursor.section().equals("facets")) {
            proposeIn(section);
        }
    }

    private void proposeForProgram(String key) {
        Row row = Table.ELF_KEYS.row(key);
        if (key.equals("runner")) {
            receiver.accept("elf", Sort.CAPABILITY, "runs native programs");
            for (Path path : Inventory.of(context.project(), Format.CML)) {
                for (Capability declared :
                        Components.get(context.project(), path).all(Capability.class)) {
                    if (declared.type() == CapabilityType.RUNNER) {
                        receiver.accept(declared.name(), Sort.CAPABILITY, "declared by " + declared.manifest());
                    }
                }
            }
        } else if (row != null) {
            row.words("choices").forEach(word -> receiver.accept(word, Sort.KEYWORD, ""));
        }
    }

    private void proposeIn(Section section) {
        switch (cursor.key()) {
            case "from" -> proposeSources(section);
            case "scope" -> proposeDeclared(Instance.class);
            case "rights" ->
                Stream.concat(Rights.ALIASES.stream(), Rights.SINGLE.stream())
                        .filter(right -> !right.equals("admin") || dialect() == Dialect.V2021)
                        .forEach(right -> receiver.accept(right, Sort.KEYWORD, ""));
            case "backing_dir" -> proposeNames(section, CapabilityType.DIRECTORY);
            case "to" -> {
                if (section == Section.OFFER) {
                    proposeTargets();
                }
            }
            default -> {
                for (CapabilityType type : CapabilityType.values()) {
                    if (type.key().equals(cursor.key()) && section != Section.CAPABILITIES) {
                        proposeNames(section, type);
                    }
                }
            }
        }
    }

    private void proposeTargets() {
        proposeDeclared(Instance.class);
        if (dialect() != Dialect.V2021) {
            receiver.accept("all", Sort.KEYWORD, "every child and collection");
            declared(CapabilityType.DICTIONARY)
                    .forEach(own -> receiver.accept("self/" + own.name(), Sort.REFERENCE, own.noun()));
        }
    }

    private void proposeDeclared(Class<? extends Declaration> kind) {
        context.all(kind).forEach(declared -> receiver.accept("#" + declared.name(), Sort.REFERENCE, declared.noun()));
    }

    private void proposeSources(Section section) {
        for (Declaration declared : context.all(Declaration.class)) {
            Tentative route = tentative(section, "#" + declared.name());
            boolean serves = !(declared instanceof Capability own)
                    || (own.type() == CapabilityType.STORAGE && route.storageAdmin());
            if (serves && !dialect().refuses(route.refusing(declared))) {
                receiver.accept("#" + declared.name(), Sort.REFERENCE, declared.noun());
            }
        }
        for (String keyword : List.of("parent", "self", "framework", "void", "debug")) {
            if (tentative(section, keyword).sourceAllowed()) {
                receiver.accept(keyword, Sort.KEYWORD, "");
            }
        }
    }

    private Tentative tentative(Section section, String source) {
        CapabilityType type = switch (section) {
            case CAPABILITIES -> CapabilityType.DIRECTORY;
            case RUNNERS -> CapabilityType.RUNNER;
            case RESOLVERS -> CapabilityType.RESOLVER;
            case DEBUG -> CapabilityType.PROTOCOL;
            default -> {
                List<String> allowed = new TableProbe(cursor.atKeyOfEntry(), Format.CML, dialect()).keys();
                yield Arrays.stream(CapabilityType.values())
                        .filter(each -> entry.has(each.key()) && allowed.contains(each.key()))
                        .findFirst()
                        .orElse(CapabilityType.PROTOCOL);
            }
        };
        return new Tentative(
                context.own().manifest(),
                section,
                type,
                Objects.requireNonNullElse(entry.text(type.key()), ""),
                Reference.parse(source, entry.span()),
                new Entry(entry, type.key()));
    }

    /**
     * Proposes the capabilities of a type that the entry's source provides. Without a source, it tries every source.
     */
    private void proposeNames(Section section, CapabilityType type) {
        String from = Objects.requireNonNullElse(entry.text("from"), section == Section.USE ? "parent" : "");
        if (from.equals("framework")) {
            Framework.provided(type, dialect())
                    .forEach(name -> receiver.accept(name, Sort.CAPABILITY, "provided by the framework"));
        }
        if (from.equals("self") || from.isEmpty()) {
            declared(type).forEach(own -> receiver.accept(own.name(), Sort.CAPABILITY, "declared here"));
        }
        for (Component component : context.manifests()) {
            if (from.equals("parent") || (from.isEmpty() && section != Section.EXPOSE)) {
                context.parentsOf(component.manifest()).forEach(link -> proposeOffered(link, type));
            }
            for (Link link : context.childrenOf(component.manifest())) {
                if (from.isEmpty() || from.equals(link.target())) {
                    proposeExposed(link, type);
                }
            }
        }
    }

    private void proposeOffered(Link link, CapabilityType type) {
        for (Offer offer : context.componentOf(link.parent()).all(Offer.class)) {
            boolean reaches = offer.to().equals(link.target())
                    || (offer.toAll() && !offer.sourceName().equals(link.name()));
            if (reaches && offer.type() == type && !offer.targetName().isEmpty()) {
                receiver.accept(offer.targetName(), Sort.CAPABILITY, "offered by " + link.parent());
            }
        }
    }

    private void proposeExposed(Link link, CapabilityType type) {
        for (Expose expose : context.componentOf(link.child()).all(Expose.class)) {
            if (expose.type() == type
                    && expose.to().equals("parent")
                    && !expose.targetName().isEmpty()) {
                receiver.accept(expose.targetName(), Sort.CAPABILITY, "exposed by " + link.target());
            }
        }
    }

    private List<Capability> declared(CapabilityType type) {
        return context.all(Capability.class).stream()
                .filter(own -> own.type() == type)
                .toList();
    }

    private Dialect dialect() {
        return context.project().settings().dialect();
    }
}
