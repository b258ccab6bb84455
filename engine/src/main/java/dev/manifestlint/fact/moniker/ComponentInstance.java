package dev.manifestlint.fact.moniker;

import dev.manifestlint.engine.platform.Presence;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.route.Link;
import dev.manifestlint.finding.Place;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A component at one place below the root. Identity is equality. */
public final class ComponentInstance {
    private final Manifest manifest;
    private final String moniker;
    private final Presence presence;
    private final @Nullable ComponentInstance parent;
    private final @Nullable Link link;
    private final boolean certain;

    private ComponentInstance(
            Manifest manifest,
            String moniker,
            Presence presence,
            @Nullable ComponentInstance parent,
            @Nullable Link link) {
        this.manifest = manifest;
        this.moniker = moniker;
        this.presence = presence;
        this.parent = parent;
        this.link = link;
        this.certain = parent == null || link == null || (parent.certain && link.certain());
    }

    public static ComponentInstance root(Manifest manifest) {
        return new ComponentInstance(manifest, "/", Presence.ALWAYS, null, null);
    }

    /** {@code declared} is the presence of the child's declaration. */
    public ComponentInstance child(Link down, Presence declared) {
        return new ComponentInstance(down.child(), monikerOfChild(down.name()), presence.and(declared), this, down);
    }

    public String monikerOfChild(String name) {
        return (isRoot() ? "/" : moniker + "/") + name;
    }

    public Manifest manifest() {
        return manifest;
    }

    public String moniker() {
        return moniker;
    }

    public Presence presence() {
        return presence;
    }

    public boolean isRoot() {
        return parent == null;
    }

    /** False if its place rests on a guess at which manifest a child's URL means. */
    public boolean certain() {
        return certain;
    }

    /** Whether it, or one of its ancestors, is an instance of a manifest. */
    public boolean isWithin(Manifest ancestor) {
        for (ComponentInstance each = this; each != null; each = each.parent) {
            if (each.manifest == ancestor) {
                return true;
            }
        }
        return false;
    }

    /** The child declarations that make up its moniker, from the root down. */
    public List<Place> declarations() {
        Deque<Place> places = new ArrayDeque<>();
        for (ComponentInstance each = this; each != null && each.link != null; each = each.parent) {
            places.push(new Place(each.link.declaration().span(), "declares `" + each.moniker + "`"));
        }
        return List.copyOf(places);
    }
}
