package dev.manifestlint.feature.fix;

import dev.manifestlint.engine.analysis.Analysis;
import dev.manifestlint.engine.analysis.Observer;
import dev.manifestlint.engine.analysis.Snapshot;
import dev.manifestlint.engine.input.build.GeneratedFiles;
import dev.manifestlint.engine.review.Reviewer;
import dev.manifestlint.engine.syntax.Document;
import dev.manifestlint.engine.vfs.NewText;
import dev.manifestlint.engine.vfs.OverlayTree;
import dev.manifestlint.fact.input.LoadedFile;
import dev.manifestlint.fact.input.SyntaxError;
import dev.manifestlint.finding.Finding;
import dev.manifestlint.finding.Fix;
import dev.manifestlint.source.SourceFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Works out in memory what the safe fixes make of the files, checking again after each round until none is left. */
public final class SafeFixes {
    /** Stops custom rules whose fixes never end. Rounds that shorten the text must end, so they are not counted. */
    private static final int MOST_ROUNDS = 200;

    /** A file's text after all its fixes. */
    public record Change(SourceFile original, String text, int fixes) {
        public NewText newText() {
            return new NewText(original, text);
        }
    }

    private final Map<Path, Change> changes = new TreeMap<>();

    private SafeFixes() {}

    public static List<Change> of(Snapshot snapshot, List<Path> paths, Reviewer reviewer) {
        SafeFixes repairs = new SafeFixes();
        Snapshot fixed = snapshot;
        int rounds = 0;
        long growth = 0;
        while (rounds < MOST_ROUNDS && repairs.applyOneRound(fixed.check(paths, Observer.NONE), reviewer)) {
            long now = repairs.growth();
            rounds += now < growth ? 0 : 1;
            growth = now;
            Map<Path, String> texts = new HashMap<>();
            repairs.changes.forEach((path, change) -> texts.put(path, change.text()));
            fixed = fixed.on(OverlayTree.withTexts(snapshot.tree(), texts));
        }
        return List.copyOf(repairs.changes.values());
    }

    /** How many characters the fixes so far have added; negative if they removed more. */
    private long growth() {
        return changes.values().stream()
                .mapToLong(change ->
                        change.text().length() - change.original().text().length())
                .sum();
    }

    private boolean applyOneRound(Analysis analysis, Reviewer reviewer) {
        Map<SourceFile, List<Fix>> byFile = new HashMap<>();
        for (Finding finding : reviewer.review(analysis).findings()) {
            Fix fix = finding.fix();
            SourceFile file = finding.span().file();
            if (fix != null
                    && fix.safe()
                    && isWithin(file, fix)
                    && analysis.selection().covers(file.location())
                    && !GeneratedFiles.isGenerated(analysis.project(), file.location())) {
                byFile.computeIfAbsent(file, unused -> new ArrayList<>()).add(fix);
            }
        }
        boolean changed = false;
        for (Map.Entry<SourceFile, List<Fix>> entry : byFile.entrySet()) {
            changed |=
                    apply(entry.getKey(), entry.getValue(), analysis.project().parsed(entry.getKey()));
        }
        return changed;
    }

    private static boolean isWithin(SourceFile file, Fix fix) {
        return !fix.edits().isEmpty()
                && fix.edits().stream().allMatch(edit -> edit.span().file() == file);
    }

    private boolean apply(SourceFile file, List<Fix> fixes, @Nullable Document document) {
        if (document != null && document.problems().stream().anyMatch(SyntaxError.class::isInstance)) {
            return false;
        }
        FixRound round = new FixRound(file, document == null ? null : document.root());
        int applied = (int) fixes.stream().filter(round::admit).count();
        String text = round.result();
        if (text.equals(file.text()) || (document != null && !parses(file, text))) {
            return false;
        }
        changes.merge(
                file.location(),
                new Change(file, text, applied),
                (earlier, now) -> new Change(earlier.original(), text, earlier.fixes() + applied));
        return true;
    }

    private static boolean parses(SourceFile file, String text) {
        SourceFile changed = new SourceFile(file.path(), file.location(), text, file.encoding());
        return Document.parse(new LoadedFile(changed, true, List.of()))
                .problems()
                .isEmpty();
    }
}
