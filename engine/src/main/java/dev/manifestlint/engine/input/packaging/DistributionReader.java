package dev.manifestlint.engine.input.packaging;

import dev.manifestlint.dialect.Dialect;
import dev.manifestlint.engine.base.Limits;
import dev.manifestlint.engine.input.include.IncludeTrees;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.schema.ShapeCheck;
import dev.manifestlint.engine.syntax.Document;
import dev.manifestlint.engine.syntax.Member;
import dev.manifestlint.engine.syntax.Node;
import dev.manifestlint.engine.syntax.ObjectNode;
import dev.manifestlint.engine.syntax.StrictJson;
import dev.manifestlint.engine.syntax.StringNode;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.include.Include;
import dev.manifestlint.fact.include.Include.Outcome;
import dev.manifestlint.fact.packaging.Origin;
import dev.manifestlint.fact.packaging.PartlyRead;
import dev.manifestlint.fact.packaging.UnknownEntry;
import dev.manifestlint.fact.packaging.Unlabelled;
import dev.manifestlint.source.Format;
import dev.manifestlint.source.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a distribution manifest, splicing in the files that it names. */
final class DistributionReader {
    private final Project project;

    private final PackageFacts facts;
    private final RenamedEntries entries;
    /** The labels that each file has been read under. */
    private final Map<Path, Set<String>> seen = new HashMap<>();

    private final List<Path> open = new ArrayList<>();
    private boolean complete = true;

    private DistributionReader(Document top, Project project) {
        this.project = project;

        this.facts = new PackageFacts(
                new Manifest(
                        top.opening(), Format.DISTRIBUTION, project.settings().dialect(), false),
                project);
        this.entries = new RenamedEntries(facts);
    }

    static PackageFacts read(Path top, Project project) {
        DistributionReader reader = new DistributionReader(project.document(top, Limits.DISTRIBUTION_BYTES), project);
        reader.readFile(top, "", List.of());
        reader.entries.install();
        if (!reader.complete) {
            reader.facts.details.add(new PartlyRead(reader.facts.manifest));
        }
        return reader.facts;
    }

    /** The files that a manifest names directly and that exist. */
    static List<Path> includesOf(Path manifest, Project project) {
        Document document = project.document(manifest, Limits.DISTRIBUTION_BYTES);
        Node root = document.root();
        List<Path> included = new ArrayList<>();
        for (Node item : root == null ? List.<Node>of() : root.items()) {
            String written = item instanceof ObjectNode entry && !entry.has("source") ? entry.text("file") : null;
            Path file = written == null ? null : SourceFiles.included(project, written, document.file());
            if (file != null) {
                included.add(file);
            }
        }
        return included;
    }

    private void readFile(Path path, String inheritedLabel, List<Span> via) {
        Document document = project.document(path, Limits.DISTRIBUTION_BYTES);
        ShapeCheck check = new ShapeCheck(Dialect.ANY, ShapeCheck.Convention.JSON);
        Node checked = DistributionSchema.MANIFEST.check(document.tree(), "a distribution manifest", check);
        Node root = document.root() == null ? null : checked;
        facts.problems.addAll(StrictJson.problemsOf(document, /* tolerated= */ false));
        facts.problems.addAll(check.departuresIn(document));
        complete &= document.whole() && check.departures().isEmpty();
        seen.put(path, new HashSet<>(Set.of(inheritedLabel)));
        open.add(path);
        List<Span> unlabelled = new ArrayList<>();
        for (Node item : root == null ? List.<Node>of() : root.items()) {
            if (item instanceof ObjectNode entry) {
                readEntry(entry, originOf(entry, inheritedLabel, via));
                // Only the top file is checked. An included entry inherits its label, so a missing one is the
                // includer's mistake.
                if (via.isEmpty() && needsLabel(entry)) {
                    unlabelled.add(entry.head());
                }
            }
        }
        open.remove(open.size() - 1);
        if (!unlabelled.isEmpty() && document.whole() && check.departures().isEmpty()) {
            facts.details.add(new Unlabelled(facts.manifest, unlabelled.get(0), unlabelled.size()));
        }
    }

    private static boolean needsLabel(ObjectNode entry) {
        DistributionSchema.Kind kind = DistributionSchema.kindOf(entry);
        return !entry.has("label") && (kind == DistributionSchema.Kind.REGULAR || kind == DistributionSchema.Kind.FILE);
    }

    private static Origin originOf(ObjectNode entry, String inheritedLabel, List<Span> via) {
        return new Origin(Objects.requireNonNullElse(entry.text("label"), inheritedLabel), via);
    }

    /**
     * Handles a file that is included again under another label. The entries that inherit the label then count as
     * separate entries, which makes a rename of their source ambiguous.
     */
    private void readAgain(Path path, String label, Span include) {
        Set<String> labels = seen.get(path);
        // Two labels are enough to show the ambiguity, and reading the file for every label could take quadratic time.
        if (labels == null || labels.size() > 1 || labels.contains("") || label.isEmpty() || !labels.add(label)) {
            return;
        }
        Document document = project.document(path, Limits.DISTRIBUTION_BYTES);
        Node root = document.root();
        for (Node item : root == null ? List.<Node>of() : root.items()) {
            if (item instanceof ObjectNode entry && needsLabel(entry)) {
                String written = entry.has("source") ? null : entry.text("file");
                Path inner = written == null ? null : SourceFiles.included(project, written, document.file());
                if (inner != null) {
                    readAgain(inner, label, include);
                } else {
                    entries.addAgain(entry, label, include);
                }
            }
        }
    }

    private void readEntry(ObjectNode entry, Origin origin) {
        switch (DistributionSchema.kindOf(entry)) {
            case REGULAR -> entries.addRegular(entry, origin);
            case RENAMED -> entries.addRenamed(entry, origin);
            case COPY -> entries.addCopy(entry);
            case FILE -> {
                StringNode written = entry.string("file");
                if (written != null) {
                    splice(written, origin);
                }
            }
            case UNKNOWN -> facts.details.add(unknown(entry));
        }
    }

    private UnknownEntry unknown(ObjectNode entry) {
        for (Member member : entry.members()) {
            String near = DistributionSchema.nearDecidingKey(member.key());
            if (near != null && !entry.has(near)) {
                return new UnknownEntry(facts.manifest, member.keySpan(), near);
            }
        }
        return new UnknownEntry(facts.manifest, entry.head(), null);
    }

    /** Reads an included file. A file that is included twice is installed once, since its entries would be the same. */
    private void splice(StringNode written, Origin origin) {
        Path target =
                SourceFiles.included(project, written.value(), written.span().file());
        Outcome outcome = outcomeOf(target);
        if (target == null || outcome != Outcome.FOUND) {
            List<String> cycle = target != null && outcome == Outcome.CYCLE
                    ? IncludeTrees.cycleTo(target, open, project)
                    : List.of();
            facts.problems.add(new Include(
                    facts.manifest,
                    written.span(),
                    written.value(),
                    outcome,
                    true,
                    false,
                    cycle,
                    target == null
                            ? SourceFiles.fromBuildDirectory(
                                    project, written.value(), written.span().file())
                            : null));
            complete &= outcome == Outcome.CYCLE;
        } else if (seen.containsKey(target)) {
            readAgain(target, origin.label(), written.span());
        } else {
            readFile(
                    target,
                    origin.label(),
                    Stream.concat(origin.includedVia().stream(), Stream.of(written.span()))
                            .toList());
        }
    }

    private Outcome outcomeOf(@Nullable Path target) {
        return IncludeTrees.outcomeOf(
                target,
                open,
                file -> Format.byName(project.realPath(file)) == Format.DISTRIBUTION
                        || DistributionSchema.resembles(project.document(file, Limits.DISTRIBUTION_BYTES)
                                .root()));
    }
}
