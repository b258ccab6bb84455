package dev.manifestlint.feature.audit;

import dev.manifestlint.engine.analysis.Analysis;
import dev.manifestlint.engine.analysis.FindingsByFile;
import dev.manifestlint.engine.base.FactLists;
import dev.manifestlint.engine.base.Limits;
import dev.manifestlint.engine.input.cml.Component;
import dev.manifestlint.engine.input.cml.ImpliedFacts;
import dev.manifestlint.engine.input.cmx.LegacyComponent;
import dev.manifestlint.engine.input.fidl.Fidl;
import dev.manifestlint.engine.input.fidl.FidlDeclaration;
import dev.manifestlint.engine.input.include.Fragments;
import dev.manifestlint.engine.input.include.IncludeTree;
import dev.manifestlint.engine.input.include.IncludedFile;
import dev.manifestlint.engine.input.routes.ComponentManifests;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.project.Selection;
import dev.manifestlint.engine.review.Review;
import dev.manifestlint.engine.rule.RuleCategory;
import dev.manifestlint.engine.rule.RuleTrait;
import dev.manifestlint.engine.syntax.Document;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.cml.Setting;
import dev.manifestlint.fact.cmx.Property;
import dev.manifestlint.fact.cmx.SandboxRequest;
import dev.manifestlint.fact.fidl.Deprecation;
import dev.manifestlint.fact.fidl.Mention;
import dev.manifestlint.fact.include.Include;
import dev.manifestlint.fact.route.Privileges;
import dev.manifestlint.feature.audit.Request.Category;
import dev.manifestlint.finding.Finding;
import dev.manifestlint.source.Format;
import dev.manifestlint.source.SourceFile;
import dev.manifestlint.source.Span;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Makes an audit from a finished check: requests from its facts, and deprecations and gaps from its findings. */
public final class Auditor {
    /** Says what keeps a component from being migrated to CML mechanically. */
    public interface Blockers {
        List<String> of(LegacyComponent component, List<Finding> findings);
    }

    private final Analysis analysis;
    private final Blockers migration;
    private final Selection selection;
    private final FindingsByFile findings;
    private final Map<List<Object>, Review.Silenced> silenced = new HashMap<>();
    private final List<Audit.Subject> components = new ArrayList<>();
    private final List<Request> requests = new ArrayList<>();
    private final List<Request> inFragments = new ArrayList<>();
    private final Set<Audit.Gap> gaps = new HashSet<>();
    private final Set<String> partlyRead = new HashSet<>();
    private final SortedSet<String> keptOut = new TreeSet<>();
    private final Map<String, Span> absentShards = new HashMap<>();

    private Auditor(Analysis analysis, Review review, Blockers migration) {
        this.analysis = analysis;
        this.migration = migration;
        selection = analysis.selection();
        findings = new FindingsByFile(analysis.findings());
        review.silenced()
                .forEach(each -> silenced.put(
                        List.of(each.finding().span(), each.finding().ruleId()), each));
    }

    public static Audit audit(Analysis analysis, Review review, Blockers migration) {
        return new Auditor(analysis, review, migration).audit();
    }

    private Audit audit() {

        for (Format format : List.of(Format.CMX, Format.SANDBOX, Format.RUNTIME)) {
            selection.paths(format).forEach(path -> addLegacy(analysis.legacyComponent(path, format)));
        }

        selection.paths(Format.CML).forEach(path -> addModern(analysis.component(path)));
        selection.excluded().forEach(path -> keptOut.add(analysis.project().relative(widestExcluded(path))));
        selection
                .unreadable()
                .forEach(folder -> findings.in(folder.file())
                        .forEach(finding ->
                                addGap(finding, fingerprintOf(folder.file().path()))));
        absentShards.forEach((shard, span) -> gaps.add(new Audit.Gap(
                span.file().path(),
                span.line(),
                "The SDK shard `" + shard
                        + "` is not on disk, so what it asks for is not counted, here or wherever else it is included.",
                fingerprintOf(shard))));
        Set<Span> counted = new HashSet<>();
        requests.forEach(request -> request.sources().forEach(source -> counted.add(source.span())));
        inFragments.removeIf(request -> request.category() != Category.DEPRECATED_FEATURE
                || !counted.add(request.sources().get(0).span()));
        components.sort(Comparator.comparing(Audit.Subject::path));
        requests.sort(Comparator.comparing(Request::category)
                .thenComparing(Request::name)
                .thenComparing(request -> request.component().path()));
        List<Audit.Gap> sorted = gaps.stream()
                .sorted(Comparator.comparing(Audit.Gap::path)
                        .thenComparing(Audit.Gap::line)
                        .thenComparing(Audit.Gap::problem))
                .toList();
        return new Audit(
                components, requests, sorted, inFragments, selection.excluded().size(), keptOut, partlyRead);
    }

    /** The highest folder above an excluded file in which every file is excluded, or else the file. */
    private Path widestExcluded(Path file) {
        Project project = analysis.project();
        Path widest = file;
        for (Path folder = file.getParent();
                folder != null
                        && !folder.equals(project.settings().sourceRoot())
                        && project.isExcluded(folder.resolve("*"));
                folder = folder.getParent()) {
            widest = folder;
        }
        return widest;
    }

    /** Notes a manifest that would be audited as a component if the configuration did not call it a fragment. */
    private void noteIfListedAsFragment(Manifest manifest) {
        Project project = analysis.project();
        if (project.settings().fragments().matches(manifest.path())
                && ComponentManifests.looksLikeComponent(project, manifest)) {
            keptOut.add(manifest.path());
        }
    }

    private void addLegacy(LegacyComponent component) {
        Manifest manifest = component.manifest();
        List<Finding> own = findings.in(component.tree());
        addGaps(component.tree(), own);
        own.stream()
                .filter(finding -> RuleTrait.SKIPPED_VALUE.isOn(finding.ruleId()))
                .forEach(finding -> addGap(component.tree(), finding));
        component.tree().unresolved().stream()
                .filter(include -> include.wellKnown() && !include.searchPathGiven())
                .forEach(include -> absentShards.putIfAbsent(include.path(), include.span()));
        boolean runs = component.all(Property.class).stream()
                .anyMatch(property -> property.key().matches("program\\.(binary|data)"));
        boolean isComponent = !manifest.fragment()
                || (runs && !Fragments.isNamedLikeShard(manifest.file().location()));
        List<String> blockers =
                component.tree().main().root() == null ? List.of("unreadable") : migration.of(component, own);
        Audit.Subject subject = new Audit.Subject(manifest.path(), manifest.format(), blockers);
        Map<List<Object>, Request> found = new LinkedHashMap<>();
        for (SandboxRequest request : component.all(SandboxRequest.class)) {
            Category category = categoryOf(request);
            if (category != null) {
                Request.Source source =
                        new Request.Source(request.span(), request.includedVia(), silencedAt(request.span()));
                record(
                        found,
                        new Request(subject, category, request.value(), new ArrayList<>(), request.allowList()),
                        source);
            }
        }
        addProtocols(subject, component.tree(), found);
        (isComponent ? requests : inFragments).addAll(found.values());
        if (isComponent) {
            components.add(subject);
        } else {
            noteIfListedAsFragment(manifest);
        }
    }

    private void addModern(Component component) {
        IncludeTree tree = component.tree();
        addGaps(tree, findings.in(tree));
        List<Setting> privileges = new ArrayList<>(component.all(Setting.class));
        privileges.addAll(FactLists.ofType(ImpliedFacts.of(component), Setting.class));
        privileges.removeIf(setting -> !Privileges.isTakenBy(setting));
        // A fragment that also runs as a component must not hide a privilege.
        if (tree.manifest().fragment()
                && (privileges.isEmpty() || !ComponentManifests.isComponent(analysis.project(), tree.manifest()))) {
            noteIfListedAsFragment(tree.manifest());
            return;
        }
        Audit.Subject subject = new Audit.Subject(tree.manifest().path(), Format.CML, null);
        Map<List<Object>, Request> found = new LinkedHashMap<>();
        for (IncludedFile file : tree.files()) {
            for (Setting setting : privileges) {
                if (setting.keySpan().file() == file.file()) {
                    record(
                            found,
                            new Request(subject, Category.PROGRAM_PRIVILEGE, setting.key(), new ArrayList<>(), null),
                            new Request.Source(setting.keySpan(), file.chain(), null));
                }
            }
            for (Finding finding : findings.in(file.file())) {
                if (RuleCategory.DEPRECATED.contains(finding.ruleId())
                        && !RuleTrait.FIDL_DEPRECATION.isOn(finding.ruleId())) {
                    Request.Source source = new Request.Source(
                            finding.span(), file.chain(), silenced.get(List.of(finding.span(), finding.ruleId())));
                    record(
                            found,
                            new Request(subject, Category.DEPRECATED_CML, finding.ruleId(), new ArrayList<>(), null),
                            source);
                }
            }
        }
        addProtocols(subject, tree, found);
        components.add(subject);
        requests.addAll(found.values());
    }

    private void addProtocols(Audit.Subject subject, IncludeTree tree, Map<List<Object>, Request> found) {
        for (IncludedFile file : tree.files()) {
            for (Finding finding : findings.in(file.file())) {
                boolean marked = RuleTrait.FIDL_DEPRECATION.isOn(finding.ruleId());
                if (marked || RuleTrait.RETIRED_PROTOCOL.isOn(finding.ruleId())) {
                    String name = Mention.nameAt(finding.span());
                    String advice = marked ? noteOn(name) : finding.help();
                    record(
                            found,
                            new Request(subject, Category.DEPRECATED_PROTOCOL, name, new ArrayList<>(), null, advice),
                            new Request.Source(
                                    finding.span(),
                                    file.chain(),
                                    silenced.get(List.of(finding.span(), finding.ruleId()))));
                }
            }
        }
    }

    private String noteOn(String protocol) {
        FidlDeclaration declaration = Fidl.declarationOf(analysis.project(), protocol);
        Deprecation deprecation = declaration == null ? null : Fidl.deprecationOf(analysis.project(), declaration);
        return deprecation == null ? "" : deprecation.advice();
    }

    private static void record(Map<List<Object>, Request> found, Request request, Request.Source source) {
        List<Request.Source> sources = found.computeIfAbsent(
                        List.of(request.category(), request.name()), unused -> request)
                .sources();
        sources.add(source);
        sources.sort(
                Comparator.comparing((Request.Source each) -> each.includedVia().size())
                        .thenComparing(Request.Source::span));
    }

    /** Null for an ordinary service, which nearly every component has. */
    private static @Nullable Category categoryOf(SandboxRequest request) {
        return switch (request.kind()) {
            case FEATURES -> request.deprecated() ? Category.DEPRECATED_FEATURE : Category.FEATURE;
            case SERVICES -> request.allowList() == null ? null : Category.PRIVILEGED_SERVICE;
            default -> Category.valueOf(request.kind().name());
        };
    }

    private Review.@Nullable Silenced silencedAt(Span span) {
        return findings.in(span.file()).stream()
                .filter(finding -> finding.span().equals(span) && !RuleCategory.DUPLICATE.contains(finding.ruleId()))
                .map(finding -> silenced.get(List.of(span, finding.ruleId())))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    private void addGaps(IncludeTree tree, List<Finding> own) {
        for (Finding finding : own) {
            Document document = analysis.project().parsed(finding.span().file());
            boolean unparsed = RuleTrait.SYNTAX.isOn(finding.ruleId())
                    && document != null
                    && !document.problems().isEmpty();
            if (unparsed || RuleTrait.UNREAD.isOn(finding.ruleId())) {
                addGap(tree, finding);
            }
        }
        for (IncludedFile file : tree.files()) {
            // An excluded shard has no findings, but its includers still depend on it.
            if (file.document().root() == null && findings.in(file.file()).isEmpty()) {
                gaps.add(new Audit.Gap(
                        file.file().path(), 1, "The file cannot be read or parsed.", fingerprintOf(file.file())));
                partlyRead.add(tree.manifest().path());
            }
        }
    }

    private void addGap(IncludeTree tree, Finding finding) {
        partlyRead.add(tree.manifest().path());
        Span span = finding.span();
        String fingerprint = tree.unresolved().stream()
                .filter(include -> include.span().equals(span))
                .findFirst()
                // A file that is there but was not read may have changed, and so may the files that it includes.
                .map(include -> include.outcome() == Include.Outcome.MISSING
                        ? fingerprintOf(span.file().path() + " " + include.path())
                        : "")
                .orElseGet(() -> fingerprintOf(span.file()));
        addGap(finding, fingerprint);
    }

    private void addGap(Finding finding, String fingerprint) {
        gaps.add(new Audit.Gap(finding.span().file().path(), finding.span().line(), finding.message(), fingerprint));
    }

    /** A file that could not be loaded has no text to compare. */
    private String fingerprintOf(SourceFile file) {
        boolean loaded =
                analysis.project().load(file.location(), Limits.MANIFEST_BYTES).readable();
        return loaded ? fingerprintOf(file.text()) : "";
    }

    private static String fingerprintOf(String text) {
        return UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8)).toString();
    }
}
