package dev.manifestlint.engine.input.packaging;

import dev.manifestlint.engine.syntax.BooleanNode;
import dev.manifestlint.engine.syntax.ObjectNode;
import dev.manifestlint.engine.syntax.StringNode;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.Text;
import dev.manifestlint.fact.packaging.Copy;
import dev.manifestlint.fact.packaging.Origin;
import dev.manifestlint.fact.packaging.Original;
import dev.manifestlint.fact.packaging.Rename;
import dev.manifestlint.fact.packaging.RuntimeFolder;
import dev.manifestlint.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Collects a distribution manifest's entries, since what is installed is known only once every rename has been seen. */
final class RenamedEntries {
    /** An entry that has not been installed yet. For a renamed entry, {@code source} is its {@code renamed_source}. */
    private record Pending(
            StringNode destination, StringNode source, Origin origin, boolean renamed, boolean keepsOriginal) {}

    private final PackageFacts facts;
    private final Manifest manifest;
    private final List<Pending> pending = new ArrayList<>();
    private final List<Original> relabelled = new ArrayList<>();
    private final Map<String, String> copiedFrom = new HashMap<>();
    private int order;

    RenamedEntries(PackageFacts facts) {
        this.facts = facts;
        this.manifest = facts.manifest;
    }

    void addRegular(ObjectNode entry, Origin origin) {
        StringNode destination = entry.string("destination");
        StringNode source = entry.string("source");
        StringNode runtime = entry.string("elf_runtime_dir");
        if (destination != null && source != null) {
            pending.add(new Pending(destination, source, origin, false, false));
            if (runtime != null) {
                facts.details.add(
                        new RuntimeFolder(manifest, destination.value(), runtime.value(), runtime.span(), order++));
            }
        }
    }

    /** Records a regular entry that was added before, and that {@code include} brings in again under another label. */
    void addAgain(ObjectNode entry, String label, Span include) {
        String destination = entry.text("destination");
        String source = entry.text("source");
        if (destination != null && source != null) {
            relabelled.add(
                    new Original(manifest, source, destination, label, include, Integer.MAX_VALUE - relabelled.size()));
        }
    }

    void addRenamed(ObjectNode entry, Origin origin) {
        StringNode destination = entry.string("destination");
        StringNode source = entry.string("renamed_source");
        if (destination != null && source != null) {
            pending.add(new Pending(
                    destination,
                    source,
                    origin,
                    true,
                    entry.get("keep_original") instanceof BooleanNode keep && keep.value()));
        }
    }

    void addCopy(ObjectNode entry) {
        String from = entry.text("copy_from");
        StringNode to = entry.string("copy_to");
        if (from != null && to != null) {
            copiedFrom.put(to.value(), from);
            facts.details.add(new Copy(manifest, from, to.value(), to.span(), order++));
        }
    }

    /** Adds the entries to the package. The original of a renamed file is left out, unless some rename keeps it. */
    void install() {
        Set<String> regularSources = new HashSet<>();
        pending.stream()
                .filter(entry -> !entry.renamed())
                .forEach(entry -> regularSources.add(entry.source().value()));
        Map<String, Boolean> keptIfRenamed = new HashMap<>();
        pending.stream()
                .filter(Pending::renamed)
                .forEach(entry -> keptIfRenamed.merge(
                        sourceOf(entry, regularSources), entry.keepsOriginal(), Boolean::logicalOr));
        for (Pending entry : pending) {
            String source = sourceOf(entry, regularSources);
            StringNode destination = entry.destination();
            if (entry.renamed()) {
                facts.details.add(new Rename(
                        manifest,
                        new Text(entry.source().value(), entry.source().span()),
                        source));
            } else if (keptIfRenamed.containsKey(source)) {
                facts.details.add(new Original(
                        manifest, source, destination.value(), entry.origin().label(), destination.span(), order++));
            }
            if (entry.renamed() ? regularSources.contains(source) : keptIfRenamed.getOrDefault(source, true)) {
                facts.addEntry(destination.value(), source, destination.span(), entry.origin());
            }
        }
        relabelled.stream()
                .filter(original -> keptIfRenamed.containsKey(original.source()))
                .forEach(facts.details::add);
    }

    private String sourceOf(Pending entry, Set<String> regularSources) {
        String written = entry.source().value();
        return regularSources.contains(written) ? written : copiedFrom.getOrDefault(written, written);
    }
}
