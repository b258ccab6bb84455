package dev.manifestlint.engine.analysis;

import dev.manifestlint.engine.input.include.IncludeTree;
import dev.manifestlint.finding.Finding;
import dev.manifestlint.source.SourceFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Findings, for looking up those of one manifest. */
public final class FindingsByFile {
    private final Map<SourceFile, List<Finding>> byFile = new HashMap<>();

    public FindingsByFile(List<Finding> findings) {
        findings.forEach(finding -> byFile.computeIfAbsent(finding.span().file(), unused -> new ArrayList<>())
                .add(finding));
    }

    public List<Finding> in(SourceFile file) {
        return byFile.getOrDefault(file, List.of());
    }

    public List<Finding> in(IncludeTree tree) {
        return tree.files().stream()
                .flatMap(included -> in(included.file()).stream())
                .toList();
    }
}
