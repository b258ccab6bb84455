package dev.manifestlint.engine.input.cmx;

import dev.manifestlint.dialect.Dialect;
import dev.manifestlint.engine.base.Tables;
import dev.manifestlint.engine.input.include.IncludeTree;
import dev.manifestlint.engine.input.include.IncludedFile;
import dev.manifestlint.engine.platform.Row;
import dev.manifestlint.engine.platform.Table;
import dev.manifestlint.engine.schema.Shape;
import dev.manifestlint.engine.schema.ShapeCheck;
import dev.manifestlint.engine.syntax.ArrayNode;
import dev.manifestlint.engine.syntax.Document;
import dev.manifestlint.engine.syntax.InvalidNode;
import dev.manifestlint.engine.syntax.Member;
import dev.manifestlint.engine.syntax.Node;
import dev.manifestlint.engine.syntax.ObjectNode;
import dev.manifestlint.engine.syntax.StrictJson;
import dev.manifestlint.engine.syntax.StringNode;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.cmx.Incomplete;
import dev.manifestlint.fact.cmx.InjectedService;
import dev.manifestlint.fact.cmx.Property;
import dev.manifestlint.fact.cmx.SandboxRequest;
import dev.manifestlint.fact.cmx.ServiceName;
import dev.manifestlint.fact.cmx.StrayValue;
import dev.manifestlint.fact.include.Include;
import dev.manifestlint.source.Format;
import dev.manifestlint.source.Span;
import java.util.ArrayList;
import java.util.List;

/** Reads the formats of Fuchsia's first component framework. They share their facts. */
public final class CmxReader {
    private final Manifest manifest;
    private final LegacyComponent component;
    private int order;
    private boolean complete;

    private CmxReader(IncludeTree tree) {
        this.manifest = tree.manifest();
        this.component =
                new LegacyComponent(tree, new ArrayList<>(), new ArrayList<>(), new ArrayList<>(tree.faultyIncludes()));
        // The SDK's CMX shards only add to the sandbox.
        this.complete = !manifest.fragment() && tree.unresolved().stream().allMatch(Include::wellKnown);
    }

    static LegacyComponent read(IncludeTree tree) {
        return new CmxReader(tree).readAll();
    }

    /** Reads a {@code meta/sandbox} or {@code meta/runtime} file, which has no includes. */
    public static LegacyComponent read(Document document, Format format, Dialect dialect) {
        Manifest manifest = new Manifest(document.opening(), format, dialect, false);
        return read(new IncludeTree(manifest, List.of(new IncludedFile(document, null, null)), List.of()));
    }

    private LegacyComponent readAll() {
        add(manifest);
        component.tree().includes().forEach(this::add);
        component.tree().files().forEach(this::readFile);
        if (!complete) {
            add(new Incomplete(manifest));
        }
        return component;
    }

    private void readFile(IncludedFile file) {
        Document document = file.document();
        boolean shard = file.includer() != null || manifest.fragment();
        component.problems().addAll(StrictJson.problemsOf(document, /* tolerated= */ shard));
        Node parsed = document.tree();
        complete &= document.whole();
        ShapeCheck check = new ShapeCheck(manifest.dialect(), ShapeCheck.Convention.JSON);
        // cmc merges a shard that is an array as if each item were a file.
        for (Node top : shard ? parsed.items() : List.of(parsed)) {
            if (shapeOf(top).check(top, "the manifest", check) instanceof ObjectNode root && document.root() != null) {
                component.roots().add(root);
                readRoot(root, file.chain());
            } else {
                complete = false;
            }
        }
        component.problems().addAll(check.departuresIn(document));
    }

    private Shape shapeOf(Node top) {
        return switch (manifest.format()) {
            case SANDBOX -> CmxSchema.SANDBOX_FILE;
            case RUNTIME -> CmxSchema.RUNTIME_FILE;
            default -> top instanceof ObjectNode root && root.has("runner") ? CmxSchema.CMX_WITH_RUNNER : CmxSchema.CMX;
        };
    }

    private void readRoot(ObjectNode root, List<Span> chain) {
        Node sandbox = manifest.format() == Format.SANDBOX ? root : root.get("sandbox");
        if (sandbox instanceof ObjectNode lists) {
            readSandbox(lists, chain);
        }
        Node include = root.get("include");
        for (Node item : include == null ? List.<Node>of() : include.items()) {
            if (item instanceof InvalidNode) {
                complete = false;
            } else if (!(item instanceof StringNode && include instanceof ArrayNode)) {
                add(new StrayValue(manifest, "include", item.head(), item.kind()));
            }
        }
        if (manifest.format() != Format.SANDBOX) {
            readProperties("", root);
        }
        if (root.get("facets") instanceof ObjectNode facets) {
            readFacetServices(facets);
        }
    }

    /** The members of facets that turn into routes are those that name services. */
    private void readFacetServices(ObjectNode facets) {
        for (Row row : Table.FACET_MIGRATIONS.rows()) {
            List<String> keys = Tables.words(row.name());
            Node value = facets.get(keys.get(0)) instanceof ObjectNode facet ? facet.get(keys.get(1)) : null;
            if (value instanceof ObjectNode byName) {
                byName.members().forEach(this::readInjected);
            } else if (value != null) {
                value.strings().forEach(name -> add(new ServiceName(manifest, name.value(), name.span())));
            }
        }
    }

    /** Its value is a URL, or a list of a URL and arguments. */
    private void readInjected(Member service) {
        add(new ServiceName(manifest, service.key(), service.keySpan()));
        List<Node> items = service.value().items();
        if (!items.isEmpty() && items.get(0) instanceof StringNode url) {
            add(new InjectedService(manifest, service.key(), url.value(), url.span()));
        }
    }

    private void readSandbox(ObjectNode sandbox, List<Span> chain) {
        for (SandboxRequest.Kind kind : SandboxRequest.Kind.values()) {
            for (Node item : sandbox.itemsOf(kind.key())) {
                if (item instanceof StringNode text) {
                    add(new SandboxRequest(manifest, kind, text.value(), text.span(), order++, chain));
                    if (kind == SandboxRequest.Kind.SERVICES) {
                        add(new ServiceName(manifest, text.value(), text.span()));
                    }
                } else if (!(item instanceof InvalidNode)) {
                    add(new StrayValue(manifest, "sandbox." + kind.key(), item.head(), item.kind()));
                }
            }
        }
    }

    private void readProperties(String prefix, ObjectNode object) {
        for (Member member : object.members()) {
            String key = prefix + member.key();
            if (key.equals("include") || key.equals("sandbox")) {
                continue;
            }
            Node value = member.value();
            add(new Property(
                    manifest,
                    key,
                    member.keySpan(),
                    value.span(),
                    kindOf(value),
                    value instanceof StringNode text ? text.value() : "",
                    value.arrayTexts(),
                    order++));
            if (value instanceof ObjectNode nested) {
                readProperties(key + ".", nested);
            }
        }
    }

    private static Property.Kind kindOf(Node value) {
        if (value instanceof ObjectNode) {
            return Property.Kind.OBJECT;
        } else if (value instanceof ArrayNode) {
            return Property.Kind.ARRAY;
        }
        return value instanceof InvalidNode ? Property.Kind.INVALID : Property.Kind.SCALAR;
    }

    private void add(Object fact) {
        component.facts().add(fact);
    }
}
