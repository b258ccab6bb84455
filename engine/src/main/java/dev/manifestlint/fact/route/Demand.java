package dev.manifestlint.fact.route;

import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.cml.Availability;
import dev.manifestlint.fact.cml.CapabilityType;
import dev.manifestlint.fact.cml.ChildUrl;
import dev.manifestlint.finding.Level;
import dev.manifestlint.finding.Report;
import org.jspecify.annotations.Nullable;

/**
 * What the consumer requires of a route at one node. It decides the level of a break there.
 *
 * @param consumed false if the route starts at an offer or expose that nothing is known to use
 * @param tolerance the consumer's availability, lowered by any weaker hop that already has a finding
 * @param guess the last link on the way that is a guess, if any is
 * @param excuse why a break is less than an error whatever the tolerance, as a sentence; empty if there is no reason
 * @param beforeStart whether it is routed before the component starts, as a config is, so that any break stops that
 */
public record Demand(
        boolean consumed, Availability tolerance, @Nullable Link guess, String excuse, boolean beforeStart) {
    static final Demand REQUIRED = new Demand(true, Availability.REQUIRED, null, "", false);

    /** False once the route has passed through a link that is a guess. */
    public boolean certain() {
        return guess == null;
    }

    public Demand through(Link link) {
        if (link.platform() != null) {
            return unlessExcused("The platform decides at run time which collection the component runs in.");
        }
        return link.certain() ? this : new Demand(consumed, tolerance, link, excuse, beforeStart);
    }

    /** The demand to judge a manifest by when it lacks the capability. An assembled realm gets only a warning. */
    public Demand unmetBy(Manifest manifest) {
        return manifest.assembled()
                ? unlessExcused(
                        "No assembly shard in the project supplies it, though a product may bring one that does.")
                : this;
    }

    /** The demand to judge a parent by when it offers a child nothing. */
    public Demand unmetAt(Link link) {
        Demand crossing = through(link);
        return link.takesDynamicOffers()
                ? crossing.unlessExcused("The collection allows dynamic offers, so its creator may supply it.")
                : crossing;
    }

    /** The same for a realm that may be a test's, which is free to leave out whatever a component can start without. */
    public Demand unmetBy(Purpose realm, Need need) {
        CapabilityType type = need.innermost().type();
        boolean neededToStart =
                type == CapabilityType.CONFIG || type == CapabilityType.RUNNER || type == CapabilityType.RESOLVER;
        Demand unmet = unmetBy(realm.manifest());
        return realm.forTests() && !neededToStart && tolerance == Availability.REQUIRED
                ? unmet.unlessExcused("A test may leave it out on purpose, and the component still starts.")
                : unmet;
    }

    Demand unlessExcused(String sentence) {
        return excuse.isEmpty() ? excused(sentence) : this;
    }

    Demand excused(String sentence) {
        return new Demand(consumed, tolerance, guess, sentence, beforeStart);
    }

    Demand tolerating(Availability availability) {
        return new Demand(consumed, availability, guess, excuse, beforeStart);
    }

    private boolean mustHold() {
        return tolerance == Availability.REQUIRED || (beforeStart && tolerance == Availability.OPTIONAL);
    }

    /** The level of a route that grants less than is asked. */
    public Level levelOfShortfall() {
        return certain() && excuse.isEmpty() && mustHold() ? Level.ERROR : Level.WARNING;
    }

    /** The level of a route that leads nowhere. */
    public Level levelOfAbsence() {
        return mustHold() ? levelOfShortfall() : Level.NOTE;
    }

    /** The sentences, each with a space before it, that say why a break has the level that it has; empty if there are none. */
    public String caveat() {
        String optional = beforeStart && tolerance == Availability.OPTIONAL
                ? " Even an optional config must be routed, if only from void, or the component does not start."
                : "";
        return optional + (excuse.isEmpty() ? "" : " " + excuse) + caveatOfGuess();
    }

    String caveatOfGuess() {
        return (certain()
                ? ""
                : " This rests on a guess at which manifest a child's URL means, which child_urls in the configuration can settle.");
    }

    /** Points a finding at the URL that was guessed at, if there is one. */
    public Report.Draft noteGuessedLink(Report.Draft finding) {
        ChildUrl url = guess == null ? null : guess.url();
        return guess == null || url == null ? finding : finding.related(url.span(), "{}", guess.describeGuess());
    }

    String key() {
        return consumed + " " + beforeStart + " " + tolerance + " " + excuse.hashCode()
                + (guess == null ? "" : " " + guess.parent().path() + guess.target());
    }
}
