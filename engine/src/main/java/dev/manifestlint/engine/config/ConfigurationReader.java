package dev.manifestlint.engine.config;

import static dev.manifestlint.engine.schema.Field.optional;
import static dev.manifestlint.engine.schema.Field.required;

import dev.manifestlint.dialect.Compilers;
import dev.manifestlint.dialect.Dialect;
import dev.manifestlint.engine.base.Messages;
import dev.manifestlint.engine.base.UsageException;
import dev.manifestlint.engine.project.CollectionMembers;
import dev.manifestlint.engine.rule.RuleCatalog;
import dev.manifestlint.engine.schema.Keywords;
import dev.manifestlint.engine.schema.ListShape;
import dev.manifestlint.engine.schema.ObjectShape;
import dev.manifestlint.engine.schema.Shape;
import dev.manifestlint.engine.schema.Shapes;
import dev.manifestlint.engine.syntax.Member;
import dev.manifestlint.engine.syntax.Node;
import dev.manifestlint.engine.syntax.ObjectNode;
import dev.manifestlint.engine.syntax.StringNode;
import dev.manifestlint.engine.vfs.FileTree;
import dev.manifestlint.engine.vfs.PathPatterns;
import dev.manifestlint.fact.Text;
import dev.manifestlint.fact.fidl.ApiLevel;
import dev.manifestlint.fact.route.Restriction;
import dev.manifestlint.finding.Level;
import dev.manifestlint.source.Span;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the configuration. Any mistake in it stops the run, since a guess could hide findings. */
public final class ConfigurationReader {
    private static final ListShape STRINGS = ListShape.oneOrMany(Shapes.STRING);
    private static final Shape LIST = ListShape.of(Shapes.STRING).bareRefusedBy(Compilers.NEITHER);

    static final Shape TABLE = ObjectShape.closed(
            "the configuration",
            optional("$schema", Shapes.STRING),
            optional("dialect", Keywords.of("2021", "current", "any")),
            optional("include_paths", LIST),
            optional("include_root", Shapes.STRING),
            optional("build_dir", Shapes.STRING),
            optional("baseline", Shapes.STRING),
            optional("fidl_paths", LIST),
            optional("api_level", Shapes.ANY),
            optional("exclude", LIST),
            optional("fragments", LIST),
            optional("child_urls", Shapes.mapOf(Shapes.STRING, Shapes.STRING)),
            optional("collections", Shapes.mapOf(Shapes.STRING, LIST)),
            optional("rules", Shapes.mapOf(Shapes.STRING, Keywords.of("off", "note", "warning", "error"))),
            optional(
                    "restrict",
                    ListShape.of(ObjectShape.closed(
                            "a restriction",
                            required("capability", STRINGS),
                            required("to", LIST),
                            optional("reason", Shapes.STRING)))),
            optional(
                    "ignore",
                    ListShape.of(ObjectShape.closed(
                            "an ignore",
                            required("paths", STRINGS),
                            required("rules", STRINGS),
                            required("reason", Shapes.STRING)))));

    private final FileTree tree;
    private final Supplier<RuleCatalog> catalog;
    private final Path folder;
    private final List<String> mistakes = new ArrayList<>();

    private ConfigurationReader(FileTree tree, Supplier<RuleCatalog> catalog, Path folder) {
        this.tree = tree;
        this.catalog = catalog;
        this.folder = folder;
    }

    /** Reads the given file or, if that is null, the one at the source root if there is one. */
    public static Configuration read(
            FileTree tree, @Nullable Path given, Path sourceRoot, Supplier<RuleCatalog> catalog) {
        Path file = given == null ? sourceRoot.resolve(Configuration.FILE_NAME) : given;
        if (given == null && !tree.has(file)) {
            return Configuration.NONE;
        }
        ObjectNode root = StoredFiles.read(tree, file, sourceRoot, TABLE);
        ConfigurationReader reader =
                new ConfigurationReader(tree, catalog, tree.realPath(Objects.requireNonNull(file.getParent())));
        Configuration configuration = reader.interpret(root);
        if (!reader.mistakes.isEmpty()) {
            throw new UsageException(String.join("\n", reader.mistakes));
        }
        return configuration;
    }

    private Configuration interpret(ObjectNode root) {
        Map<String, Path> childUrls = new HashMap<>();
        for (Member mapping : membersOf(root, "child_urls")) {
            childUrls.put(mapping.key(), tree.realPath(existing((StringNode) mapping.value())));
        }
        Map<String, Optional<Level>> levels = new HashMap<>();
        for (Member rule : membersOf(root, "rules")) {
            levels.put(selector(rule.key(), rule.keySpan()).value(), Level.byId(((StringNode) rule.value()).value()));
        }
        StringNode includeRoot = root.string("include_root");
        StringNode buildDirectory = root.string("build_dir");
        StringNode baseline = root.string("baseline");
        return new Configuration(
                Dialect.byId(String.valueOf(root.text("dialect"))).orElse(null),
                root.stringsOf("include_paths").stream().map(this::path).toList(),
                includeRoot == null ? null : path(includeRoot),
                buildDirectory == null ? null : path(buildDirectory),
                baseline == null ? null : path(baseline),
                root.stringsOf("fidl_paths").stream().map(this::path).toList(),
                apiLevel(root.get("api_level")),
                patterns(root, "exclude"),
                patterns(root, "fragments"),
                childUrls,
                membersOf(root, "collections").stream()
                        .flatMap(entry -> collection(root, entry).stream())
                        .toList(),
                levels,
                root.itemsOf("ignore").stream()
                        .map(entry -> ignore((ObjectNode) entry))
                        .toList(),
                root.itemsOf("restrict").stream()
                        .flatMap(entry -> restrictions((ObjectNode) entry))
                        .toList());
    }

    private Optional<CollectionMembers> collection(ObjectNode root, Member entry) {
        String key = entry.key();
        int hash = key.lastIndexOf('#');
        if (hash < 1 || hash == key.length() - 1) {
            mistakes.add(
                    entry.keySpan()
                            + ": A key of `collections` is a manifest's path, `#` and the name of a collection in it, as in `meta/session.cml#apps`.");
            return Optional.empty();
        }
        Path file = tree.realPath(existing(new StringNode(entry.keySpan(), key.substring(0, hash))));
        List<String> lines = ((ObjectNode) Objects.requireNonNull(root.get("collections")))
                .stringsOf(key).stream().map(StringNode::value).toList();
        List<String> named =
                lines.stream().filter(line -> line.matches("[^*?\\[]*\\.cml")).toList();
        return Optional.of(new CollectionMembers(
                file,
                key.substring(hash + 1),
                entry.keySpan(),
                PathPatterns.NONE.plus(lines),
                PathPatterns.NONE.plus(named)));
    }

    private static Stream<Restriction> restrictions(ObjectNode entry) {
        List<Text> to = entry.stringsOf("to").stream()
                .map(path -> new Text(path.value(), path.span()))
                .toList();
        PathPatterns allowed = patterns(entry, "to");
        String reason = Objects.requireNonNullElse(entry.text("reason"), "");
        return entry.stringsOf("capability").stream()
                .map(name -> new Restriction(name.value(), name.span(), to, allowed::matches, reason));
    }

    private @Nullable ApiLevel apiLevel(@Nullable Node written) {
        if (written == null) {
            return null;
        }
        ApiLevel level = ApiLevel.parse(
                written instanceof StringNode text
                        ? text.value()
                        : written.span().text());
        if (level == null) {
            mistakes.add(written.span() + ": `api_level` must be " + ApiLevel.FORM + ".");
        }
        return level;
    }

    private Configuration.Ignore ignore(ObjectNode entry) {
        StringNode reason = Objects.requireNonNull(entry.string("reason"));
        if (reason.value().isBlank()) {
            mistakes.add(reason.span() + ": An ignore needs a reason. Say why these findings are acceptable.");
        }
        List<Text> selectors = entry.stringsOf("rules").stream()
                .map(rule -> selector(rule.value(), rule.span()))
                .toList();
        return new Configuration.Ignore(patterns(entry, "paths"), selectors, reason.value());
    }

    private Text selector(String written, Span span) {
        if (catalog.get().isMistaken(written)) {
            mistakes.add(span + ": " + Messages.capitalise(catalog.get().describeUnknown(written)));
        }
        return new Text(written.endsWith("/") ? written.substring(0, written.length() - 1) : written, span);
    }

    private Path existing(StringNode written) {
        Path path = path(written);
        if (tree.kind(path) != FileTree.Kind.FILE) {
            mistakes.add(written.span() + ": There is no file `" + written.value()
                    + "`. Give its path from this file's folder.");
        }
        return path;
    }

    private Path path(StringNode written) {
        try {
            return folder.resolve(written.value()).normalize();
        } catch (InvalidPathException e) {
            mistakes.add(written.span() + ": This is not a path: " + e.getReason() + ".");
            return folder;
        }
    }

    private static PathPatterns patterns(ObjectNode owner, String key) {
        List<String> lines = owner.stringsOf(key).stream()
                .map(line -> line.value().replaceFirst("^\\./", "/"))
                .toList();
        return lines.isEmpty() ? PathPatterns.NONE : new PathPatterns(lines);
    }

    private static List<Member> membersOf(ObjectNode root, String key) {
        return root.get(key) instanceof ObjectNode object ? object.members() : List.of();
    }
}
