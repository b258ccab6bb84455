package dev.manifestlint.engine.input.needs;

import dev.manifestlint.dialect.Dialect;
import dev.manifestlint.engine.base.FactLists;
import dev.manifestlint.engine.base.Query;
import dev.manifestlint.engine.base.Tables;
import dev.manifestlint.engine.input.build.LinkedLibraries;
import dev.manifestlint.engine.input.build.Packaging;
import dev.manifestlint.engine.platform.ImpliedNeeds;
import dev.manifestlint.engine.platform.ImpliedNeeds.Need;
import dev.manifestlint.engine.platform.SdkShard;
import dev.manifestlint.engine.platform.TestRealm;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.project.Target;
import dev.manifestlint.engine.project.Unit;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.cml.CapabilityType;
import dev.manifestlint.fact.cml.Expose;
import dev.manifestlint.fact.cml.SuppliedBySdk;
import dev.manifestlint.fact.cml.Unseen;
import dev.manifestlint.fact.cml.Use;
import dev.manifestlint.fact.cmx.Incomplete;
import dev.manifestlint.fact.cmx.InjectedService;
import dev.manifestlint.fact.cmx.Property;
import dev.manifestlint.fact.cmx.SandboxRequest;
import dev.manifestlint.fact.include.Include;
import dev.manifestlint.fact.needs.ImpliedNeed;
import dev.manifestlint.fact.needs.UsedProtocol;
import dev.manifestlint.fact.packaging.ProgramFile;
import dev.manifestlint.source.Format;
import dev.manifestlint.source.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Gathers what a manifest needs and what it uses. If every need is plainly met there is no unit, so no rule is loaded. */
final class NeedFacts {
    private static final String SVC = "/svc/";
    private static final Query<Project, Target, List<Unit>> UNITS =
            Query.derived((project, target) -> new NeedFacts(project, project.factsOf(target)).units());

    private final Project project;
    private final List<Object> content;
    private final Manifest manifest;
    private final Map<String, UsedProtocol> used = new LinkedHashMap<>();
    private final List<Object> facts = new ArrayList<>();

    private NeedFacts(Project project, List<Object> content) {
        this.project = project;
        this.content = content;
        this.manifest = FactLists.ofType(content, Manifest.class).get(0);
    }

    static List<Unit> unitsOf(Project project, Target manifest) {
        return project.ask(UNITS, manifest);
    }

    private List<Unit> units() {
        if (manifest.fragment()) {
            return List.of();
        }
        content.forEach(this::readUse);
        readNeeds();
        if (facts.isEmpty()) {
            return List.of();
        }
        facts.addAll(used.values());
        content.forEach(this::readUnseen);
        return List.of(new Unit(NeedsKind.RULES, manifest.file(), facts));
    }

    private void readUse(Object fact) {
        if (fact instanceof Use use && use.type() == CapabilityType.PROTOCOL) {
            addUsed(use.path().startsWith(SVC) ? use.path().substring(SVC.length()) : use.name(), use.span());
        } else if (fact instanceof SandboxRequest request && request.kind() == SandboxRequest.Kind.SERVICES) {
            addUsed(request.value(), request.span());
        }
    }

    private void addUsed(String name, Span span) {
        used.putIfAbsent(name, new UsedProtocol(manifest, name, span));
    }

    private void readNeeds() {
        Path path = manifest.file().location();
        for (UsedProtocol protocol : used.values()) {
            for (Need need : ImpliedNeeds.ofProtocol(protocol.name(), manifest.dialect())) {
                if (!isMet(need)) {
                    add(need, false, protocol.name(), protocol.span(), isTest());
                }
            }
        }
        for (ProgramFile file : ProgramFile.namedIn(manifest, content)) {
            for (LinkedLibraries.Library library : LinkedLibraries.of(project, path, file.path())) {
                for (Need need : ImpliedNeeds.ofLibrary(library.label(), manifest.dialect())) {
                    if (!isMet(need)) {
                        boolean inTest = library.testOnly() || isTest();
                        add(need, true, library.label(), library.linkedAt(), inTest);
                    }
                }
            }
        }
    }

    /** A test says so itself, by the protocol that it exposes or the services that it injects. Otherwise the build decides. */
    private boolean isTest() {
        for (Object fact : content) {
            if ((fact instanceof Expose expose && expose.targetName().equals(TestRealm.suite()))
                    || (fact instanceof SuppliedBySdk supplied
                            && supplied.name().equals(TestRealm.suite()))
                    || fact instanceof InjectedService) {
                return true;
            }
        }
        return Packaging.of(project, manifest.file().location()).forTests();
    }

    private boolean isMet(Need need) {
        return need.anyOf().stream().anyMatch(used::containsKey);
    }

    private void add(Need need, boolean ofLibrary, String cause, Span causeAt, boolean inTest) {
        // Rows list the newest protocol first, and a CMX or a project of 2021 is too old for it.
        boolean old = manifest.format() == Format.CMX || manifest.dialect() == Dialect.V2021;
        List<String> anyOf = new ArrayList<>(need.anyOf());
        if (old) {
            Collections.reverse(anyOf);
        }
        facts.add(new ImpliedNeed(
                manifest, ofLibrary, cause, causeAt, anyOf, need.otherwise(), need.testsExempt(), inTest));
    }

    /** Whatever else may put protocols into {@code /svc}. */
    private void readUnseen(Object fact) {
        if (fact instanceof Unseen) {
            facts.add(fact);
        } else if (fact instanceof Incomplete
                || (fact instanceof Property property && property.kind() == Property.Kind.INVALID)
                || (fact instanceof Use use && (use.path() + "/").equals(SVC))) {
            hide(List.of());
        } else if (manifest.format() == Format.CMX && fact instanceof Include include && include.wellKnown()) {
            for (String line :
                    Objects.requireNonNull(SdkShard.named(include.path())).mayAdd()) {
                List<String> words = Tables.words(line);
                if (words.get(0).equals("uses") || words.get(0).equals("anything")) {
                    hide(words.subList(1, words.size()));
                }
            }
        }
    }

    private void hide(List<String> names) {
        facts.add(new Unseen(manifest, Unseen.Part.USES, Set.copyOf(names)));
    }
}
