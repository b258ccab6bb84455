package dev.manifestlint.engine.input.policy;

import dev.manifestlint.dialect.Dialect;
import dev.manifestlint.engine.base.Query;
import dev.manifestlint.engine.input.monikers.MonikerShape;
import dev.manifestlint.engine.platform.Products;
import dev.manifestlint.engine.platform.Row;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.project.RuleSet;
import dev.manifestlint.engine.project.Unit;
import dev.manifestlint.engine.schema.ShapeCheck;
import dev.manifestlint.engine.syntax.ArrayNode;
import dev.manifestlint.engine.syntax.Document;
import dev.manifestlint.engine.syntax.InvalidNode;
import dev.manifestlint.engine.syntax.Member;
import dev.manifestlint.engine.syntax.Node;
import dev.manifestlint.engine.syntax.ObjectNode;
import dev.manifestlint.engine.syntax.StringNode;
import dev.manifestlint.fact.moniker.MonikerPattern;
import dev.manifestlint.fact.policy.PolicyEntry;
import dev.manifestlint.fact.policy.PolicyFile;
import dev.manifestlint.fact.policy.PolicyKey;
import dev.manifestlint.fact.policy.PolicySetting;
import dev.manifestlint.fact.policy.SecurityPolicy;
import dev.manifestlint.fact.policy.UnreadPolicy;
import dev.manifestlint.source.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** One policy file, read. */
final class PolicyReader {
    static final Query<Project, Path, PolicyReader> AT = Query.derived(PolicyReader::new);

    private final PolicyFile file;
    private final List<PolicyEntry> entries = new ArrayList<>();

    /** The keys that assembly cannot merge. */
    private final List<Member> settings = new ArrayList<>();

    /** Whether its lists are known in full. */
    private final boolean whole;

    private final Unit problems;

    /** Merges some files, which are given in the order of merging. */
    static SecurityPolicy merge(Project project, List<Path> paths) {
        SecurityPolicy policy =
                new SecurityPolicy(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        for (Path path : paths) {
            PolicyReader read = project.ask(AT, path);
            PolicyFile file = read.file;
            policy.files().add(file);
            policy.entries().addAll(read.entries);
            read.settings.forEach(setting -> policy.settings()
                    .add(new PolicySetting(
                            file,
                            setting.key(),
                            setting.keySpan(),
                            policy.files().size())));
            if (!read.whole) {
                file.buildTypes().forEach(type -> policy.unread().add(new UnreadPolicy(file, type)));
            }
        }
        return policy;
    }

    private PolicyReader(Project project, Path path) {
        Document document = project.document(path);
        Row row = PolicyFiles.rowOf(path);
        file = new PolicyFile(
                document.opening(), row == null ? Products.BUILD_TYPES : row.words("build-types"), row == null);
        ShapeCheck check = newCheck();
        Node checked = PolicySchema.FILE.check(document.tree(), "a policy file", check);
        List<Object> found = new ArrayList<>(document.problems());
        found.addAll(check.departuresIn(document));
        problems = new Unit(RuleSet.INPUT, document.file(), found);
        if (document.whole() && checked instanceof ObjectNode root && document.root() instanceof ObjectNode written) {
            read(root);
            whole = !root.isInvalid(PolicySchema.POLICY) && hasSoundLists(written) && !hasStrayLists(written);
        } else {
            whole = false;
        }
    }

    /** These files exist only in today's Fuchsia, whatever the dialect of the manifests. */
    private static ShapeCheck newCheck() {
        return new ShapeCheck(Dialect.CURRENT, ShapeCheck.Convention.CML);
    }

    /** A mistake in another setting hides none of the lists. */
    private static boolean hasSoundLists(ObjectNode written) {
        ShapeCheck check = newCheck();
        Node lists = written.get(PolicySchema.POLICY);
        if (lists instanceof ObjectNode) {
            PolicySchema.LISTS.check(lists, "", check);
        }
        return check.departures().isEmpty();
    }

    /** Whether a list is written outside {@code security_policy}, which has been reported. */
    private static boolean hasStrayLists(ObjectNode written) {
        return Stream.of(PolicyKey.Section.values()).anyMatch(section -> written.has(section.key()));
    }

    List<Unit> problems() {
        return List.of(problems);
    }

    private void read(ObjectNode root) {
        for (Member member : root.members()) {
            if (!(member.value() instanceof ObjectNode
                    || member.value() instanceof ArrayNode
                    || member.value() instanceof InvalidNode)) {
                settings.add(member);
            }
        }
        if (!(root.get(PolicySchema.POLICY) instanceof ObjectNode policy)) {
            return;
        }
        PolicySchema.JOB_LISTS.forEach((list, row) -> readList(policy, PolicyKey.job(list, row.text("program-key"))));
        readList(policy, PolicyKey.REBOOT);
        for (ObjectNode entry : entriesOf(
                policy, PolicyKey.Section.CAPABILITY_POLICY, "capability", "source_name", "source", "source_moniker")) {
            PolicyKey key = PolicyKey.capability(
                    text(entry, "capability"),
                    text(entry, "source_name"),
                    text(entry, "source"),
                    MonikerShape.normalise(text(entry, "source_moniker")));
            add(key, entry.head(), entry.stringsOf("target_monikers"));
        }
        for (ObjectNode entry :
                entriesOf(policy, PolicyKey.Section.DEBUG_REGISTRATION_POLICY, "name", "environment_name", "moniker")) {
            add(
                    PolicyKey.debug(text(entry, "name"), text(entry, "environment_name")),
                    entry.head(),
                    entry.stringsOf("moniker"));
        }
        Member debug = policy.member(PolicyKey.Section.DEBUG_REGISTRATION_POLICY.key());
        if (debug != null && debug.value() instanceof ArrayNode) {
            settings.add(debug);
        }
    }

    private void readList(ObjectNode policy, PolicyKey key) {
        Member list = policy.get(key.section().key()) instanceof ObjectNode lists ? lists.member(key.scope()) : null;
        if (list != null) {
            add(key, list.keySpan(), list.value().strings());
        }
    }

    /** The entries of a section that have a valid string under each of some keys. */
    private static List<ObjectNode> entriesOf(ObjectNode policy, PolicyKey.Section section, String... keys) {
        List<ObjectNode> usable = new ArrayList<>();
        for (Node item : policy.itemsOf(section.key())) {
            if (item instanceof ObjectNode entry && Stream.of(keys).allMatch(key -> entry.text(key) != null)) {
                usable.add(entry);
            }
        }
        return usable;
    }

    private static String text(ObjectNode entry, String key) {
        return Objects.requireNonNull(entry.text(key));
    }

    private void add(PolicyKey key, Span span, List<StringNode> patterns) {
        entries.add(new PolicyEntry(
                file,
                key,
                span,
                patterns.stream()
                        .map(each -> new MonikerPattern(each.value(), each.span()))
                        .toList()));
    }
}
