package dev.manifestlint.report.sarif;

import de.jcup.sarif_2_1_0.model.ArtifactLocation;
import de.jcup.sarif_2_1_0.model.Location;
import de.jcup.sarif_2_1_0.model.Message;
import de.jcup.sarif_2_1_0.model.PhysicalLocation;
import de.jcup.sarif_2_1_0.model.Region;
import dev.manifestlint.finding.Place;
import dev.manifestlint.report.TerminalEscaping;
import dev.manifestlint.source.SourceFile;
import dev.manifestlint.source.Span;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/** The small objects that results are made of. */
final class SarifParts {
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    private SarifParts() {}

    /** SARIF reads braces as placeholders, and {@code [text](target)} as a link. */
    static String literal(String text) {
        String safe = withoutPlaceholders(text);
        return safe.contains("](") ? withoutLinks(safe) : safe;
    }

    static String linkText(String text) {
        return withoutLinks(withoutPlaceholders(text));
    }

    private static String withoutPlaceholders(String text) {
        return TerminalEscaping.text(text).replace("{", "{{").replace("}", "}}");
    }

    private static String withoutLinks(String text) {
        return text.replace("\\", "\\\\").replace("[", "\\[").replace("]", "\\]");
    }

    static Message message(String sarifText) {
        Message message = new Message();
        message.setText(sarifText);
        return message;
    }

    static Location location(Span span) {
        PhysicalLocation physical = new PhysicalLocation();
        physical.setArtifactLocation(artifact(span.file()));
        physical.setRegion(region(span));
        Location location = new Location();
        location.setPhysicalLocation(physical);
        return location;
    }

    static Location location(Place place) {
        Location location = location(place.span());
        location.setMessage(message(literal(place.label())));
        return location;
    }

    static Region region(Span span) {
        Region region = new Region();
        region.setStartLine(span.line());
        region.setStartColumn(span.column());
        region.setEndLine(span.endLine());
        region.setEndColumn(span.endColumn());
        return region;
    }

    static ArtifactLocation artifact(SourceFile file) {
        ArtifactLocation artifact = new ArtifactLocation();
        artifact.setUri(uriOf(file.path()));
        return artifact;
    }

    /** Percent-encodes all but the characters that are safe anywhere in a relative reference. */
    static String uriOf(String path) {
        StringBuilder uri = new StringBuilder();
        for (byte b : path.getBytes(StandardCharsets.UTF_8)) {
            if (b > 0 && (Character.isLetterOrDigit(b) || "/-._~".indexOf(b) >= 0)) {
                uri.append((char) b);
            } else {
                uri.append('%').append(HEX.toHexDigits(b));
            }
        }
        return uri.toString();
    }
}
