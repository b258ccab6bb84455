package dev.manifestlint.fact.cml;

import dev.manifestlint.dialect.Compilers;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * A capability offered to one target. An offer to {@code all} is one fact, not one for each child.
 *
 * @param targetName the name after any {@code as}
 */
public record Offer(
        Manifest manifest,
        CapabilityType type,
        String name,
        Span span,
        Reference source,
        Entry entry,
        int order,
        @Nullable Rights rights,
        Availability availability,
        String targetName,
        Reference target)
        implements Routed {
    @Override
    public Section section() {
        return Section.OFFER;
    }

    /** The target as written: {@code #name}, {@code all} or {@code self/dictionary}; empty if it is invalid. */
    public String to() {
        return target.text();
    }

    /** What follows the target's {@code #}; empty if the target is a keyword. */
    public String targetInstance() {
        return target.name();
    }

    /** The dictionary in {@code self/dictionary}; empty for other targets. */
    public String targetDictionary() {
        return target.dictionary();
    }

    /** Whether the target is a child or collection. */
    public boolean toInstance() {
        return target.kind() == Reference.Kind.NAMED && target.direct();
    }

    public boolean toAll() {
        return target.kind() == Reference.Kind.ALL && target.direct();
    }

    /** The child that an offer to {@code all} leaves out: its source, unless that is a dictionary of the child's. */
    public String skippedChild() {
        return source.direct() ? source.name() : "";
    }

    /** Whether it gives its target just what an offer to {@code all} would. */
    public boolean restates(Offer all) {
        return type == all.type
                && name.equals(all.name)
                && source.text().equals(all.source.text())
                && availability == all.availability
                && weak() == all.weak()
                && sourceMayBeAbsent() == all.sourceMayBeAbsent()
                && !target.name().equals(all.skippedChild());
    }

    /** Whether the target is one of the component's own dictionaries. */
    public boolean intoDictionary() {
        return target.kind() == Reference.Kind.SELF && target.dictionaries().size() == 1;
    }

    /** The target in the graph of {@link Dependency} facts. */
    public String targetNode() {
        return intoDictionary() ? "dictionary " + target.dictionary() : target.text();
    }

    /** The source in that graph, for an offer from {@code self}. */
    public String selfNode() {
        if (!source.direct()) {
            return "dictionary " + source.dictionary();
        }
        return type == CapabilityType.STORAGE || type == CapabilityType.DICTIONARY ? type + " " + name : "self";
    }

    /** The value of {@link Dependency#countedBy} for this offer from a declaration. */
    public Compilers drawnBy(Declaration from) {
        if (intoDictionary() || sourceRefusedBy().has2021() || refusing(from).has2021()) {
            return Compilers.NEITHER;
        }
        return from.kind() == Declaration.Kind.CHILD ? Compilers.BOTH : Compilers.ONLY_CURRENT;
    }

    /** Whether an undeclared target is simply dropped. */
    public boolean targetMayBeAbsent() {
        return entry.text("target_availability").equals("unknown") || entry.isInvalid("target_availability");
    }

    /** The place that singles this fact out from the others of its entry. */
    public Span distinguishingSpan() {
        return entry.nameCount() == 1 && entry.count("to") > 1 ? target.span() : span;
    }
}
