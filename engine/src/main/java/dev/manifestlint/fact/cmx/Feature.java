package dev.manifestlint.fact.cmx;

import dev.manifestlint.finding.Fix;
import dev.manifestlint.source.Span;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A sandbox feature of any era.
 *
 * @param grants what it gives the component, as a phrase
 * @param advice what to use instead, as a sentence; empty for a feature in good standing
 * @param successor the feature that stands in its place, or null
 */
public record Feature(
        String name,
        Status status,
        Risk risk,
        String grants,
        String advice,
        @Nullable String successor) {
    /** A feature's standing with the 2021 compiler. */
    public enum Status {
        OPEN,
        ALLOW_LISTED,
        /** Still compiles, for listed components. */
        DEPRECATED,
        /** No longer compiles. */
        RETIRED,
        /** No longer compiles, but its successor does the same job. */
        RENAMED
    }

    /** How much harm a compromised holder can do. The rating is this project's. */
    public enum Risk {
        LOW,
        MEDIUM,
        HIGH,
        CRITICAL
    }

    private static final String STORAGE = "isolated-persistent-storage";
    private static final String NOT_THE_SHELL =
            "Ask for the specific features, devices and paths that the component needs.";
    private static final String SHELL_GRANTS =
            "nearly the whole file system: /bin, /blob, /boot, /dev, /pkgfs, /system, shared /data and /tmp, and both hubs";

    private static final Map<String, Feature> BY_NAME = index(
            open("config-data", "the package's configuration at /config/data"),
            open(STORAGE, "a private /data"),
            open("isolated-cache-storage", "a private /cache"),
            open("isolated-temp", "a private /tmp"),
            open("root-ssl-certificates", "the root certificates at /config/ssl"),
            open("shell-commands", "the shell's programs at /bin"),
            open("vulkan", "the GPU devices and Vulkan's configuration"),
            listed("hub", Risk.MEDIUM, "the hub, a view into other components"),
            listed("build-info", Risk.LOW, "/config/build-info"),
            listed("factory-data", Risk.MEDIUM, "the factory partition at /factory"),
            listed("durable-data", Risk.MEDIUM, "/durable, which survives a factory reset"),
            new Feature("deprecated-shell", Status.DEPRECATED, Risk.CRITICAL, SHELL_GRANTS, NOT_THE_SHELL, null),
            new Feature(
                    "deprecated-misc-storage",
                    Status.DEPRECATED,
                    Risk.MEDIUM,
                    "/misc, which is shared with other components",
                    "Use `" + STORAGE + "` if nothing has to be shared.",
                    STORAGE),
            new Feature(
                    "deprecated-ambient-replace-as-executable",
                    Status.DEPRECATED,
                    Risk.HIGH,
                    "the right to make any memory executable",
                    "Use the service `fuchsia.kernel.VmexResource`, or `job_policy_ambient_mark_vmo_exec` in CML.",
                    null),
            replaced("persistent-storage", Status.RENAMED, Risk.MEDIUM, "the device's persistent /data", STORAGE),
            replaced(
                    "deprecated-global-persistent-storage",
                    Status.RETIRED,
                    Risk.HIGH,
                    "every component's persistent data",
                    STORAGE),
            replaced("global-data", Status.RETIRED, Risk.HIGH, "every component's persistent data", STORAGE),
            replaced("system-temp", Status.RENAMED, Risk.MEDIUM, "the /tmp that all components share", "isolated-temp"),
            new Feature(
                    "shell",
                    Status.RETIRED,
                    Risk.CRITICAL,
                    SHELL_GRANTS,
                    "It became `deprecated-shell`. " + NOT_THE_SHELL,
                    null),
            new Feature(
                    "deprecated-all-services",
                    Status.RETIRED,
                    Risk.HIGH,
                    "every service in its environment",
                    "List the services that the component needs under `services`.",
                    null),
            new Feature(
                    "introspection",
                    Status.RETIRED,
                    Risk.MEDIUM,
                    "a view of the system at /info_experimental",
                    "Nothing replaces it; remove it.",
                    null));

    private static Feature open(String name, String grants) {
        return new Feature(name, Status.OPEN, Risk.LOW, grants, "", null);
    }

    private static Feature listed(String name, Risk risk, String grants) {
        return new Feature(name, Status.ALLOW_LISTED, risk, grants, "", null);
    }

    private static Feature replaced(String name, Status status, Risk risk, String grants, String successor) {
        return new Feature(name, status, risk, grants, "Use `" + successor + "`.", successor);
    }

    private static Map<String, Feature> index(Feature... features) {
        Map<String, Feature> byName = new TreeMap<>();
        for (Feature feature : features) {
            byName.put(feature.name, feature);
        }
        return byName;
    }

    public static @Nullable Feature named(String name) {
        return BY_NAME.get(name);
    }

    /** The names that still compile. */
    public static List<String> accepted() {
        return BY_NAME.values().stream()
                .filter(feature -> !feature.retired())
                .map(Feature::name)
                .toList();
    }

    /** Every name of every era. */
    public static Set<String> names() {
        return Collections.unmodifiableSet(BY_NAME.keySet());
    }

    public boolean retired() {
        return status == Status.RETIRED || status == Status.RENAMED;
    }

    public boolean allowListed() {
        return status == Status.ALLOW_LISTED || status == Status.DEPRECATED;
    }

    /** Turns a request for this feature into one for its successor; safe only for a plain renaming. */
    public @Nullable Fix replacement(Span request, boolean successorPresent) {
        if (successor == null) {
            return null;
        }
        Fix fix = successorPresent ? Fix.remove(request, "Remove `" + name + "`") : Fix.respell(request, successor);
        return status == Status.RENAMED ? fix : fix.suggestedOnly();
    }
}
