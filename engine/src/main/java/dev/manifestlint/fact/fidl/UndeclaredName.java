package dev.manifestlint.fact.fidl;

import dev.manifestlint.engine.base.Messages;
import dev.manifestlint.finding.Fix;
import dev.manifestlint.finding.Place;
import dev.manifestlint.finding.Report;
import dev.manifestlint.source.Span;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A name that neither FIDL nor the platform table has, and that something is known about.
 *
 * @param provided whether the project serves something under that name, or renames something to it
 */
public record UndeclaredName(Mention mention, Absence absence, boolean provided) {
    private static final String TOPIC = "undeclared name";

    /**
     * Says that a broken route may be caused by an undeclared name: one written on the route, or the one that its finding
     * suggests, in any file that the route passes through.
     */
    public static void mayCause(Report.Draft finding, Span span, List<Place> flow, @Nullable String suggestion) {
        Stream.concat(Stream.of(span), flow.stream().map(Place::span)).forEach(place -> {
            finding.causedBy(TOPIC, place);
            if (suggestion != null) {
                finding.causedBy(TOPIC, place.file(), suggestion);
            }
        });
    }

    /** Adds to a finding its topics, and the near name with its declaration, or else what the library does have. */
    public void explain(Report.Draft finding) {
        finding.about(Mention.TOPIC, mention.span())
                .about(TOPIC, mention.span())
                .about(TOPIC, mention.span().file(), mention.name());
        NearName near = absence.near();
        Span declaration = near == null ? null : near.declaration();
        Span library = absence.libraryAt();
        if (near != null && declaration != null) {
            finding.related(declaration, "`{}` is declared here", near.name());
        } else if (library != null) {
            finding.related(library, "the library `{}`", absence.library());
        }
        if (near != null) {
            finding.suggest(near.name())
                    .help("Write `{}` for `{}`, if that is what the program connects to.", near.name(), mention.name())
                    .fix(Fix.respell(mention.span(), near.name()).suggestedOnly());
        } else {
            // It says which name, since a broken route's finding, in another place, may take this help over.
            finding.help(
                    "Replace `{}` with what the program connects to, or remove that name if it is left over.{}",
                    mention.name(),
                    absence.members().isEmpty() ? "" : " The library has " + Messages.allOf(absence.members()) + ".");
        }
    }
}
