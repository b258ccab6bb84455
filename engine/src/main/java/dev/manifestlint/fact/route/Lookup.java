package dev.manifestlint.fact.route;

import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.cml.Availability;
import dev.manifestlint.fact.cml.Child;
import dev.manifestlint.fact.cml.ChildUrl;
import dev.manifestlint.fact.cml.Environment;
import dev.manifestlint.fact.cml.Instance;
import dev.manifestlint.fact.cml.Section;
import dev.manifestlint.fact.cml.Setting;
import dev.manifestlint.finding.Place;

/**
 * A search of the environments for a runner, resolver or debug protocol.
 *
 * @param environment one that the manifest declares; empty for the one that the manifest itself runs in
 * @param name a runner's or protocol's name, or a URL scheme
 */
public record Lookup(Manifest manifest, String environment, Section section, String name, Demand demand, Place place)
        implements RouteNode {

    public static Lookup ofRunner(Setting runner) {
        return new Lookup(
                runner.manifest(),
                "",
                Section.RUNNERS,
                runner.text(),
                Demand.REQUIRED,
                new Place(runner.span(), "runs with runner `" + runner.text() + "`"));
    }

    /** {@code scheme} is that of the URL or, if it has none, of the parent's URL. */
    public static Lookup ofResolver(Child child, ChildUrl url, String scheme) {
        Place place = new Place(url.span(), "needs a resolver of `" + scheme + "` for `#" + child.name() + "`");
        return new Lookup(child.manifest(), child.environmentName(), Section.RESOLVERS, scheme, Demand.REQUIRED, place);
    }

    public static Lookup ofDebug(Need need) {
        return new Lookup(
                need.manifest(),
                "",
                Section.DEBUG,
                need.wanted().name(),
                need.demand(),
                new Place(need.hop().source().span(), "looks in its environment"));
    }

    /** The search that a child, or a member of a collection, would make if it used a protocol from {@code debug}. */
    public static Lookup ofDebug(Instance instance, String protocol) {
        return new Lookup(
                instance.manifest(),
                instance.environmentName(),
                Section.DEBUG,
                protocol,
                new Demand(false, Availability.REQUIRED, null, "", false),
                runs(instance));
    }

    private static Place runs(Instance instance) {
        String given = instance.environmentName();
        return new Place(
                instance.span(),
                "runs `#" + instance.name() + "` in "
                        + (given.isEmpty() ? "its own environment" : "the environment `" + given + "`"));
    }

    /** The search goes on in the environment that the parent gives this child. */
    public Lookup in(Link link) {
        Instance child = link.declaration();
        return new Lookup(link.parent(), child.environmentName(), section, name, demand.through(link), runs(child));
    }

    /** The search goes on in the environment that this one extends. */
    public Lookup beyond(Environment searched) {
        return new Lookup(
                manifest,
                "",
                section,
                name,
                demand,
                new Place(searched.span(), "the environment `" + searched.name() + "` extends the realm's"));
    }

    /** Such as "runner `elf`". */
    public String describe() {
        return (section == Section.RUNNERS ? "runner" : section == Section.RESOLVERS ? "resolver of" : "debug protocol")
                + " `" + name + "`";
    }

    @Override
    public String key() {
        return manifest.path() + " " + place.span().file() + place.span().start() + " " + environment + " " + section
                + " " + name + " " + demand.key();
    }
}
