package dev.manifestlint.fact.zzup;

import dev.manifestlint.finding.Finding;
import dev.manifestlint.source.SourceFile;
import java.util.List;

/** A file that was read out of an image, and the file on disk that its findings are shown at. {@code platforms} is as in {@link Image}. */
public record Embedded(SourceFile file, SourceFile container, String platforms) {
    public Finding onDisk(Finding finding) {
        String message = "In the image's `" + file + "`" + platforms + ": " + finding.message();
        String help = finding.help() + " It is on line " + finding.span().line() + " of that file.";
        return new Finding(
                finding.ruleId(), finding.level(), container.start(), message, help, List.of(), List.of(), null);
    }
}
