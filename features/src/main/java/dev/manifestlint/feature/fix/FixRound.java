package dev.manifestlint.feature.fix;

import dev.manifestlint.engine.syntax.Node;
import dev.manifestlint.engine.syntax.NodePath;
import dev.manifestlint.engine.syntax.ObjectNode;
import dev.manifestlint.finding.Edit;
import dev.manifestlint.finding.Fix;
import dev.manifestlint.source.SourceFile;
import dev.manifestlint.source.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The fixes to one file that can be applied together, because none depends on text that another changes. */
final class FixRound {
    private final SourceFile file;
    private final @Nullable Node root;
    private final List<Edit> edits = new ArrayList<>();
    /** Start to end of the stretches that admitted fixes rely on. */
    private final TreeMap<Integer, Integer> claimed = new TreeMap<>();

    FixRound(SourceFile file, @Nullable Node root) {
        this.file = file;
        this.root = root;
    }

    /** Takes the fix unless it comes too close to one already taken; it will then be offered again next round. */
    boolean admit(Fix fix) {
        Span claim = claimOf(fix);
        Map.Entry<Integer, Integer> before = claimed.lowerEntry(claim.end());
        if (before != null && before.getValue() > claim.start()) {
            return false;
        }
        claimed.put(claim.start(), claim.end());
        edits.addAll(fix.edits());
        return true;
    }

    /**
     * An edit inside an entry claims the whole entry. Otherwise two removals, each harmless alone, could leave a list
     * empty between them.
     */
    private Span claimOf(Fix fix) {
        int start =
                fix.edits().stream().mapToInt(edit -> edit.span().start()).min().orElseThrow();
        int end = fix.edits().stream().mapToInt(edit -> edit.span().end()).max().orElseThrow();
        Span claim = file.span(start, end);
        List<NodePath.Step> path = NodePath.to(root, start);
        for (NodePath.Step step : path.subList(Math.min(1, path.size()), path.size())) {
            if (step.node() instanceof ObjectNode entry
                    && entry.span().contains(claim)
                    && entry.span().start() < start) {
                return entry.span();
            }
        }
        return claim;
    }

    String result() {
        edits.sort(Comparator.comparing(Edit::span));
        StringBuilder text = new StringBuilder();
        int copied = 0;
        for (Edit edit : edits) {
            text.append(file.text(), copied, Math.max(copied, edit.span().start()))
                    .append(edit.replacement());
            copied = Math.max(copied, edit.span().end());
        }
        return text.append(file.text(), copied, file.text().length()).toString();
    }
}
