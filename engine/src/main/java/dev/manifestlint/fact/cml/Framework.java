package dev.manifestlint.fact.cml;

import dev.manifestlint.dialect.Dialect;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the component framework provides, and what has replaced the capabilities that are gone. */
public final class Framework {
    private static final List<String> PROTOCOLS_2021 = List.of("fuchsia.sys2.Realm", "fuchsia.sys2.WorkScheduler");

    private static final List<String> PROTOCOLS_TODAY = List.of(
            "fuchsia.component.Binder",
            "fuchsia.component.Realm",
            "fuchsia.component.Introspector",
            "fuchsia.component.Namespace",
            "fuchsia.component.runtime.Capabilities",
            "fuchsia.component.sandbox.CapabilityStore",
            "fuchsia.component.internal.ComponentSandboxRetriever",
            "fuchsia.sys2.ConfigOverride",
            "fuchsia.sys2.LifecycleController",
            "fuchsia.sys2.RealmQuery",
            "fuchsia.sys2.RouteValidator");

    private static final List<String> EVENTS = List.of(
            "capability_ready",
            "capability_requested",
            "capability_routed",
            "destroyed",
            "discovered",
            "marked_for_destruction",
            "resolved",
            "running",
            "started",
            "stopped");

    private static final String V1_SUCCESSOR = "children, collections and `fuchsia.component.Realm`";

    private static final Map<String, String> SUCCESSORS = Map.of(
            "fuchsia.sys2.Realm",
            "`fuchsia.component.Realm`",
            "fuchsia.sys2.EventSource",
            "`fuchsia.component.EventStream`",
            "fuchsia.sys2.ComponentResolver",
            "`fuchsia.component.resolution.Resolver`",
            "fuchsia.sys.Launcher",
            V1_SUCCESSOR,
            "fuchsia.sys.Loader",
            V1_SUCCESSOR,
            "fuchsia.sys.Environment",
            V1_SUCCESSOR);

    private Framework() {}

    /** The names of a type that the framework provides in a dialect. */
    public static List<String> provided(CapabilityType type, Dialect dialect) {
        List<String> names = new ArrayList<>();
        if (dialect != Dialect.V2021) {
            names.addAll(
                    type == CapabilityType.PROTOCOL
                            ? PROTOCOLS_TODAY
                            : type == CapabilityType.DIRECTORY ? List.of("pkg") : List.of());
        }
        if (dialect != Dialect.CURRENT) {
            names.addAll(
                    switch (type) {
                        case PROTOCOL -> PROTOCOLS_2021;
                        case DIRECTORY -> List.of("hub");
                        case EVENT -> EVENTS;
                        default -> List.of();
                    });
        }
        return names;
    }

    /** The rights that the framework grants to one of its directories. */
    public static Rights rightsOf(String directory) {
        return directory.equals("pkg") ? Rights.READ.plus(Rights.EXECUTE) : Rights.READ;
    }

    /** Whether the framework provides what a route asks of it. */
    public static boolean provides(Routed routed) {
        return provided(routed.type(), routed.manifest().dialect()).contains(routed.name());
    }

    /** Whether a route asks the framework for something that it provided in 2021 but no longer does. */
    public static boolean providedOnlyIn2021(Routed routed) {
        return routed.type() != CapabilityType.EVENT
                && provided(routed.type(), Dialect.V2021).contains(routed.name());
    }

    /** What replaces a retired protocol, as a phrase; null if the protocol is not retired or nothing does. */
    public static @Nullable String successorOf(String protocol) {
        return SUCCESSORS.get(protocol);
    }

    /** What to do about a route of something retired, as a sentence. */
    public static String adviceFor(Routed routed) {
        String successor = routed.name().equals("hub")
                ? "`fuchsia.sys2.RealmQuery`, `fuchsia.sys2.LifecycleController` or event streams"
                : successorOf(routed.name());
        return successor == null ? "Nothing replaces it; remove it." : "Use " + successor + " instead.";
    }
}
