package dev.manifestlint.engine.input.routes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.manifestlint.dialect.Dialect;
import dev.manifestlint.engine.syntax.ObjectNode;
import dev.manifestlint.engine.vfs.SourceLoader;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.cml.Availability;
import dev.manifestlint.fact.cml.CapabilityType;
import dev.manifestlint.fact.cml.Entry;
import dev.manifestlint.fact.cml.Reference;
import dev.manifestlint.fact.cml.Use;
import dev.manifestlint.fact.route.Need;
import dev.manifestlint.fact.route.PlatformOffer;
import dev.manifestlint.fact.route.UnverifiedReason;
import dev.manifestlint.fact.route.UseVerdict;
import dev.manifestlint.finding.Place;
import dev.manifestlint.source.Format;
import dev.manifestlint.source.Span;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class UseVerdictsTest {
    @Test
    void anOfferOfThePlatformVerifiesAUseThatHasNoParent() {
        Span span = SourceLoader.withoutText(Path.of("app.cml"), "app.cml").start();
        Manifest manifest = new Manifest(span, Format.CML, Dialect.CURRENT, false);
        Use use = new Use(
                manifest,
                CapabilityType.PROTOCOL,
                "x.Log",
                span,
                Reference.parse("parent", span),
                new Entry(new ObjectNode(span, List.of()), "protocol"),
                0,
                null,
                Availability.REQUIRED,
                "x.Log",
                "/svc/x.Log",
                -1);
        PlatformOffer offer = new PlatformOffer(Need.at(use, true), new Place(span, "runs in a test realm"));

        assertThat(UseVerdicts.of(List.of(use), Set.of(manifest)))
                .singleElement()
                .extracting("stop.reason")
                .isEqualTo(UnverifiedReason.NO_PARENT);
        assertThat(UseVerdicts.of(List.of(use, offer), Set.of(manifest))).containsExactly(new UseVerdict(use, null));
    }
}
