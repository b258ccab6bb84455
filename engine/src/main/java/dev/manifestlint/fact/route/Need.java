package dev.manifestlint.fact.route;

import dev.manifestlint.engine.platform.DiagnosticsCapabilities;
import dev.manifestlint.engine.platform.PlatformRealm;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.cml.Availability;
import dev.manifestlint.fact.cml.Backing;
import dev.manifestlint.fact.cml.CapabilityType;
import dev.manifestlint.fact.cml.Expose;
import dev.manifestlint.fact.cml.Offer;
import dev.manifestlint.fact.cml.Reference;
import dev.manifestlint.fact.cml.Registration;
import dev.manifestlint.fact.cml.Rights;
import dev.manifestlint.fact.cml.Routed;
import dev.manifestlint.fact.cml.Section;
import dev.manifestlint.fact.cml.Use;
import dev.manifestlint.finding.Place;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A node at a use, offer, expose or registration, with what the route must find at that entry's source. */
public final class Need implements RouteNode {
    /** How many dictionaries within dictionaries are followed. A dictionary taken from itself would nest without end. */
    public static final int DEEPEST = 16;

    /** A capability to be found. */
    public record Sought(CapabilityType type, String name) {
        @Override
        public String toString() {
            return type + " `" + name + "`";
        }
    }

    private final Routed hop;
    private final Demand demand;
    /** What to find at the source, then what to find inside that, and so on. */
    private final List<Sought> sought;

    /** For each of {@link #sought}, the availability that it is asked for with. A dictionary's own route does not change that of its content. */
    private final List<Availability> asked = new ArrayList<>();

    private final LinkStack descent;

    private final @Nullable Rights rights;
    private final boolean aggregated;
    private final String key;

    private Need(Routed hop, Demand demand, @Nullable Rights rights, Availability availability) {
        this(hop, demand, List.of(), List.of(), LinkStack.NONE, rights, availability, false);
    }

    private Need(
            Routed hop,
            Demand demand,
            List<Sought> inside,
            List<Availability> askedInside,
            LinkStack descent,
            @Nullable Rights rights,
            Availability availability,
            boolean aggregated) {
        this.hop = hop;
        this.demand = demand;
        this.sought = new ArrayList<>();
        hop.source().dictionaries().forEach(name -> sought.add(new Sought(CapabilityType.DICTIONARY, name)));
        sought.add(new Sought(hop.type(), hop.name()));
        asked.addAll(Collections.nCopies(sought.size(), availability));
        sought.addAll(inside);
        asked.addAll(askedInside);
        this.descent = sought.size() == 1
                        && hop.section() == Section.EXPOSE
                        && !descent.links().isEmpty()
                ? LinkStack.FORGOTTEN
                : descent;
        this.rights = rights;
        this.aggregated = aggregated;
        StringBuilder state =
                new StringBuilder(hop.manifest().path() + " " + hop.order() + " " + demand.key() + " " + asked + " ");
        state.append(rights == null ? -1 : rights.bits());
        inside.forEach(each -> state.append(' ').append(each));
        this.key = state + this.descent.key();
    }

    /** The start of a route. */
    public static Need at(Routed hop, boolean consumed) {
        Availability own = statedBy(hop);
        Availability asked = own == Availability.SAME_AS_TARGET ? Availability.OPTIONAL : own;
        boolean unknown = own == Availability.SAME_AS_TARGET && hop.section() != Section.USE;
        String lost = DiagnosticsCapabilities.lostWithout(hop.type().key(), hop.name());
        return new Need(
                hop,
                new Demand(
                        consumed,
                        unknown ? Availability.REQUIRED : asked,
                        null,
                        lost.isEmpty() ? "" : "That costs only " + lost + ".",
                        consumed && hop.type() == CapabilityType.CONFIG),
                hop.rights(),
                unknown ? Availability.TRANSITIONAL : asked);
    }

    /** The start of a route for a runner, which until February 2021 a use took from the environment. */
    public static Need ofRunner(Use use, boolean inSomeEnvironment) {
        Demand demand = Demand.REQUIRED
                .tolerating(inSomeEnvironment ? Availability.OPTIONAL : Availability.REQUIRED)
                .excused("Until February 2021 a used runner came from the environment, and needed no offer.");
        return new Need(use, demand, null, Availability.REQUIRED);
    }

    /** The start of a supporting route: from an environment's registration, or to storage's backing directory. It is always asked for as required. */
    public static Need serving(Demand demand, Routed hop) {
        return new Need(hop, demand, hop.rights(), Availability.REQUIRED);
    }

    /** Runners and resolvers have no availability of their own. */
    private static Availability statedBy(Routed hop) {
        if (hop.type() == CapabilityType.RUNNER || hop.type() == CapabilityType.RESOLVER) {
            return Availability.REQUIRED;
        }
        return hop.availability();
    }

    public Need upTo(Offer offer, Link link) {
        return next(offer, demand.through(link), 1, descent.up());
    }

    public Need downTo(Expose expose, Link link) {
        return next(expose, demand.through(link), 1, descent.down(link));
    }

    /** From a dictionary of this component to the offer that puts {@link #content} into it. */
    public Need into(Offer offer) {
        return next(offer, demand, 2, descent);
    }

    private Need next(Routed next, Demand arriving, int found, LinkStack onwardDescent) {
        Availability stated = statedBy(next);
        Demand onward = stated.isWeakerThan(arriving.tolerance()) ? arriving.tolerating(stated) : arriving;
        // The rights on an entry from the framework were not consulted in 2021, so a rule of its own compares them.
        boolean restates = next.type() == CapabilityType.DIRECTORY
                && next.entry().has("rights")
                && next.source().kind() != Reference.Kind.FRAMEWORK;
        return new Need(
                next,
                onward,
                sought.subList(found, sought.size()),
                asked.subList(found, asked.size()),
                onwardDescent,
                restates ? next.rights() : rights,
                stated == Availability.SAME_AS_TARGET ? asked.get(found - 1) : stated,
                false);
    }

    /** The same node, routed by its own availability, and with other sources beside it. */
    Need asMemberOfAggregate() {
        Demand spared = demand.unlessExcused("It is one source of an aggregate, whose other sources still serve.");
        int own = hop.source().dictionaries().size() + 1;
        return new Need(
                hop,
                spared,
                sought.subList(own, sought.size()),
                asked.subList(own, asked.size()),
                descent,
                rights,
                availability(),
                true);
    }

    /** Whether the entry is a member of an aggregate, which does not pass on the availability that is asked of it. */
    public boolean aggregated() {
        return aggregated;
    }

    /** Whether a test realm or driver collection is known to give all that is sought, as firmly as it is asked for. */
    public boolean isServedBy(PlatformRealm realm) {
        return realm.offered(type().key()).contains(name())
                && (content() == null
                        || (sought.size() == 2 && realm.contentsOf(name()).contains(contentName())))
                && !(availability() == Availability.REQUIRED && realm.offersOnlyAsOptional(name()));
    }

    /** Whether the route can be followed further; if not, the rest of it is unknown. */
    public boolean followable() {
        return hop.sourceAllowed() && !isTooDeep() && !descent.loops();
    }

    public boolean isTooDeep() {
        return sought.size() - 1 > DEEPEST;
    }

    /** What the test manager or driver manager supplies itself is not sought in the collection's offers. */
    public boolean mayClimb(Link link) {
        PlatformRealm platform = link.platform();
        return descent.leadsUp(link) && (platform == null || !platform.mayOffer(type().key(), name()));
    }

    public Routed hop() {
        return hop;
    }

    /** Identifies the entry within its manifest. */
    public int order() {
        return hop.order();
    }

    public Reference.Kind source() {
        return followable() ? hop.source().kind() : Reference.Kind.UNKNOWN;
    }

    /** What is sought at the source: the capability itself, or the dictionary that it is in. */
    public Sought wanted() {
        return sought.get(0);
    }

    /** The capability that the route is for, under its name here, even if it is sought inside a dictionary. */
    public Sought innermost() {
        return sought.get(sought.size() - 1);
    }

    public String name() {
        return wanted().name();
    }

    public CapabilityType type() {
        return wanted().type();
    }

    public String sourceName() {
        return hop.sourceName();
    }

    /** The type of {@link #content}, where there is one. */
    public CapabilityType contentType() {
        return sought.get(Math.min(1, sought.size() - 1)).type();
    }

    /** What is to be found in the dictionary that is sought; null if no dictionary has to be opened. */
    public @Nullable Sought content() {
        return sought.size() > 1 ? sought.get(1) : null;
    }

    /** Empty if no dictionary has to be opened. */
    public String contentName() {
        return sought.size() > 1 ? sought.get(1).name() : "";
    }

    /** The target of the offers that fill the dictionary that is sought. */
    public String dictionaryTarget() {
        return "self/" + wanted().name();
    }

    /** Such as "dictionary `d` (for protocol `p`)". */
    public String describeWanted() {
        return sought.size() == 1 ? wanted().toString() : wanted() + " (for " + innermost() + ")";
    }

    /** The rights that the source must grant; null if none is asked for. */
    public @Nullable Rights rights() {
        return rights;
    }

    /** The least availability that the next hop may have. */
    public Availability availability() {
        return asked.get(0);
    }

    /** The least availability that an entry which supplies this one may have. That may be an offer into the dictionary that is sought. */
    Availability availabilityAskedOf(Routed next) {
        return asked.get(next instanceof Offer offer && offer.intoDictionary() ? 1 : 0);
    }

    /** The availability with which {@link #innermost} is asked for. */
    public Availability innermostAvailability() {
        return asked.get(asked.size() - 1);
    }

    /** Whether it is a route for logs, Inspect data or traces, which nobody should be advised to give up. */
    public boolean carriesDiagnostics() {
        return !DiagnosticsCapabilities.lostWithout(hop.type().key(), hop.name())
                .isEmpty();
    }

    public boolean consumed() {
        return demand.consumed();
    }

    @Override
    public Manifest manifest() {
        return hop.manifest();
    }

    @Override
    public String key() {
        return key;
    }

    @Override
    public Demand demand() {
        return demand;
    }

    @Override
    public Place place() {
        String what = hop.type() + " `" + hop.name() + "` from `" + hop.source() + "`";
        String rightsStated = hop.rights() == null ? "" : " with " + hop.rights();
        String label;
        if (hop instanceof Offer offer) {
            label = "offers " + what + " to `" + offer.to() + "`" + renaming(offer.targetName());
        } else if (hop instanceof Expose expose) {
            label = "exposes " + what + renaming(expose.targetName());
        } else if (hop instanceof Registration registration) {
            label = "registers " + what + " in the environment `" + registration.environment() + "`";
        } else {
            label = hop instanceof Backing backing
                    ? "backs storage `" + backing.storage() + "` by " + what
                    : "uses " + what;
        }
        return new Place(
                hop.span(),
                label
                        + rightsStated
                        + (hop.availability() == Availability.REQUIRED ? "" : " (" + hop.availability() + ")"));
    }

    private String renaming(String targetName) {
        return targetName.equals(hop.name()) ? "" : " as `" + targetName + "`";
    }
}
