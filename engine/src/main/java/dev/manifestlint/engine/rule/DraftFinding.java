package dev.manifestlint.engine.rule;

import dev.manifestlint.dialect.Compilers;
import dev.manifestlint.dialect.Dialect;
import dev.manifestlint.engine.base.Messages;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.finding.Finding;
import dev.manifestlint.finding.Fix;
import dev.manifestlint.finding.Level;
import dev.manifestlint.finding.Place;
import dev.manifestlint.finding.Relation;
import dev.manifestlint.finding.Report;
import dev.manifestlint.source.SourceFile;
import dev.manifestlint.source.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A finding as a rule states it, before the dialect and the rule's description settle its level and help. */
public final class DraftFinding implements Report.Draft {
    /** Fits a shard that the manifest includes, and also a child that it declares. */
    private static final String WITHIN = "as used by this manifest";

    private final String ruleId;
    private final Span span;
    private final List<Place> related = new ArrayList<>();
    private final List<Relation> relations = new ArrayList<>(0);
    private String message;
    private @Nullable List<String> subjects;
    private @Nullable String suggestion;
    private @Nullable String help;
    private List<Place> flow = List.of();
    private @Nullable Fix fix;
    private @Nullable Level level;
    private @Nullable Level otherwise;
    private Compilers refusedBy = Compilers.BOTH;
    private boolean documented;
    private boolean preferred;
    private @Nullable List<Object> mistake;
    private @Nullable Manifest includer;
    private @Nullable Span movedFrom;

    DraftFinding(String ruleId, Span span, String message) {
        this.ruleId = ruleId;
        this.span = span;
        this.message = Messages.capitalise(message);
    }

    @Override
    public Report.Draft help(String template, @Nullable Object... arguments) {
        help = Messages.format(template, arguments);
        return this;
    }

    @Override
    public Report.Draft suggest(@Nullable String name) {
        message += didYouMean(name);
        suggestion = suggestion == null ? name : suggestion;
        return this;
    }

    static String didYouMean(@Nullable String name) {
        return name == null ? "" : Messages.format(" Did you mean `{}`?", name);
    }

    @Override
    public Report.Draft subjects(Object... names) {
        subjects = Arrays.stream(names).map(name -> Messages.format("{}", name)).toList();
        return this;
    }

    @Override
    public Report.Draft about(Object... topic) {
        return relate(Relation.Kind.ABOUT, topic);
    }

    @Override
    public Report.Draft explains(Object... topic) {
        return relate(Relation.Kind.EXPLAINS, topic);
    }

    @Override
    public Report.Draft causedBy(Object... topic) {
        return relate(Relation.Kind.CAUSED_BY, topic);
    }

    private Report.Draft relate(Relation.Kind kind, Object[] topic) {
        relations.add(new Relation(kind, List.of(topic)));
        return this;
    }

    @Override
    public Report.Draft related(Span place, String label, @Nullable Object... arguments) {
        if (!place.equals(span)) {
            related.add(new Place(place, Messages.format(label, arguments)));
        }
        return this;
    }

    @Override
    public Report.Draft within(Manifest manifest) {
        includer = manifest.file() == span.file() ? null : manifest;
        return includer == null ? this : related(manifest.span(), WITHIN);
    }

    @Override
    public Report.Draft flow(List<Place> steps) {
        flow = steps;
        return this;
    }

    @Override
    public Report.Draft fix(@Nullable Fix value) {
        fix = value;
        return this;
    }

    @Override
    public Report.Draft level(Level value) {
        level = value;
        return this;
    }

    @Override
    public Report.Draft refusedBy(Compilers compilers) {
        refusedBy = compilers;
        return this;
    }

    @Override
    public Report.Draft otherwise(Level value) {
        otherwise = value;
        return this;
    }

    @Override
    public Report.Draft documented() {
        documented = true;
        return this;
    }

    @Override
    public Report.Draft once(Object... key) {
        mistake = List.of(key);
        return this;
    }

    @Override
    public Report.Draft preferred(boolean value) {
        preferred = value;
        return this;
    }

    boolean isPreferred() {
        return preferred;
    }

    String ruleId() {
        return ruleId;
    }

    Span span() {
        return span;
    }

    /** Appends a sentence to a copy, because the original may be cached for later checks. */
    DraftFinding followedBy(String sentence) {
        return copy(span, message + sentence);
    }

    /**
     * A copy at another place, if the finding is in a shard and its rule blames the manifest that includes that.
     *
     * @param placeIn gives the place for a span of one of a manifest's shards
     */
    public DraftFinding placedBy(BiFunction<Manifest, Span, Span> placeIn) {
        if (includer == null || !RuleTrait.BLAMES_INCLUDER.isOn(ruleId)) {
            return this;
        }
        Span place = placeIn.apply(includer, span);
        if (place.equals(span)) {
            return this;
        }
        DraftFinding moved = copy(place, message);
        if (place.file() == includer.file()) {
            moved.related.remove(new Place(includer.span(), WITHIN));
        }
        moved.related.add(0, new Place(span, "written in this shard"));
        moved.movedFrom = span;
        moved.mistake = List.of(identity(), place);
        return moved;
    }

    private DraftFinding copy(Span place, String text) {
        DraftFinding copy = new DraftFinding(ruleId, place, text);
        copy.includer = includer;
        copy.movedFrom = movedFrom;
        copy.related.addAll(related);
        copy.relations.addAll(relations);
        copy.subjects = subjects;
        copy.suggestion = suggestion;
        copy.help = help;
        copy.flow = flow;
        copy.fix = fix;
        copy.level = level;
        copy.otherwise = otherwise;
        copy.refusedBy = refusedBy;
        copy.documented = documented;
        copy.preferred = preferred;
        copy.mistake = mistake;
        return copy;
    }

    /** Equal for drafts about one mistake, as when several manifests include the same faulty shard. */
    List<Object> identity() {
        return mistake == null ? List.of(ruleId, span, message) : List.of(ruleId, mistake);
    }

    Compilers refusingCompilers() {
        return refusedBy;
    }

    /** Whether it is only a warning because some compiler, or the documentation, allows the construct. */
    private boolean isSoftened(Dialect dialect, Compilers refusing) {
        return dialect.warnsOf(refusing) || (documented && dialect == Dialect.ANY);
    }

    /** The finding, or null if there is nothing to report in this dialect. */
    @Nullable
    Finding settle(RuleCatalog catalog, Dialect dialect, Compilers refusing) {
        RuleDescription rule = catalog.get(ruleId);
        Level settled = level == null ? rule.level() : level;
        String text = message;
        boolean softened = isSoftened(dialect, refusing);
        if (softened) {
            settled = settled == Level.ERROR ? Level.WARNING : settled;
            text += RuleCategory.DEPRECATED.contains(ruleId)
                    ? ""
                    : documented
                            ? " The documentation allows this, but cmc refuses it."
                            : " The cmc of 2021 accepts this, but today's refuses it.";
        } else if (!dialect.refuses(refusing)) {
            settled = otherwise;
        }
        if (settled == null) {
            return null;
        }
        // That one compiler accepts a construct is of no interest where another rule shows that it fails when run.
        List<Relation> all = new ArrayList<>(relations);
        if (softened || (settled == Level.ERROR && rule.tags().contains("runtime"))) {
            all.add(new Relation(
                    softened ? Relation.Kind.ABOUT : Relation.Kind.EXPLAINS, List.of("accepted by a compiler", span)));
        }
        return new Finding(
                ruleId,
                settled,
                span,
                text,
                help == null ? rule.help() : help,
                related,
                flow,
                fix,
                subjects == null ? Subjects.quotedIn(text) : subjects,
                suggestion,
                all,
                movedFrom);
    }

    /** Whether the finding lies in, or refers to, any of these files. */
    public boolean touches(Predicate<SourceFile> files) {
        return files.test(span.file())
                || related.stream().anyMatch(place -> files.test(place.span().file()))
                || flow.stream().anyMatch(place -> files.test(place.span().file()));
    }
}
