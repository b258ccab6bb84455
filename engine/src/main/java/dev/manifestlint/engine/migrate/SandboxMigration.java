package dev.manifestlint.engine.migrate;

import static dev.manifestlint.engine.migrate.CmlDraft.quote;

import dev.manifestlint.fact.cml.Framework;
import dev.manifestlint.fact.cmx.Feature;
import dev.manifestlint.fact.cmx.SandboxRequest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Turns sandbox requests into uses. */
final class SandboxMigration {
    static final String SYSLOG_SHARD = "syslog/client.shard.cml";
    private static final String VULKAN_SHARD = "vulkan/client.shard.cml";
    private static final String LOG_SINK = "fuchsia.logger.LogSink";
    private static final List<String> FROM_VULKAN_SHARD =
            List.of("fuchsia.sysmem.Allocator", "fuchsia.tracing.provider.Registry", "fuchsia.vulkan.loader.Loader");

    private final CmlDraft draft;
    private final Set<String> protocols = new TreeSet<>();
    private final Map<String, String> suppliedBy = new HashMap<>();

    SandboxMigration(CmlDraft draft) {
        this.draft = draft;
    }

    static boolean isName(String text) {
        return text.matches("\\w[\\w.-]{0,99}");
    }

    void includeSyslog() {
        draft.add("include", quote(SYSLOG_SHARD), "From the SDK, which must be on the include path.");
        suppliedBy.put(LOG_SINK, SYSLOG_SHARD);
        draft.needsOffer("dictionary diagnostics, which holds " + LOG_SINK);
    }

    void add(SandboxRequest request) {
        String value = request.value();
        switch (request.kind()) {
            case SERVICES -> addService(value);
            case FEATURES -> addFeature(request);
            case DEV -> addDevice(value);
            default ->
                draft.block(
                        "sandbox." + request.kind(),
                        "sandbox." + request.kind() + " " + quote(value)
                                + " has no equivalent. Package the files, or have a parent route a directory.");
        }
    }

    void addService(String name) {
        String successor = Framework.successorOf(name);
        if (name.equals(LOG_SINK)) {
            includeSyslog();
        } else if (!isName(name)) {
            draft.block("service name", "The service " + quote(name) + " does not have a valid protocol name.");
            return;
        } else if (successor != null) {
            draft.block(name, name + " has been retired. Use " + successor + " instead.");
        }
        protocols.add(name);
    }

    private void addFeature(SandboxRequest request) {
        Feature feature = request.feature();
        boolean renamed = feature != null && feature.status() == Feature.Status.RENAMED;
        String origin = "Was the feature " + request.value() + (renamed ? ", which was shared; this is private." : ".");
        switch (renamed ? request.successor() : request.value()) {
            case "isolated-persistent-storage" ->
                useStorage("data", origin + " Keep its instance ID in the component ID index.");
            case "isolated-cache-storage" -> useStorage("cache", origin);
            case "isolated-temp" -> useStorage("tmp", origin);
            case "config-data" ->
                useDirectory("config-data", "r*", "/config/data", origin, ", with the package's name as subdir");
            case "root-ssl-certificates" -> useDirectory("root-ssl-certificates", "r*", "/config/ssl", origin, "");
            case "shell-commands" -> useDirectory("bin", "rx*", "/bin", origin, "");
            case "factory-data" -> useDirectory("factory", "r*", "/factory", origin, "");
            case "durable-data" -> useDirectory("durable", "rw*", "/durable", origin, "");
            case "build-info" -> {
                protocols.add("fuchsia.buildinfo.Provider");
                draft.remark(
                        "The feature build-info became fuchsia.buildinfo.Provider, so the code must ask that and not read /config/build-info.");
            }
            case "vulkan" -> {
                includeSyslog();
                draft.add("include", quote(VULKAN_SHARD), origin);
                FROM_VULKAN_SHARD.forEach(name -> suppliedBy.put(name, VULKAN_SHARD));
                FROM_VULKAN_SHARD.forEach(name -> draft.needsOffer("protocol " + name));
            }
            case "deprecated-ambient-replace-as-executable" ->
                draft.add(
                        "program",
                        "job_policy_ambient_mark_vmo_exec: \"true\"",
                        origin + " It needs an entry in the security policy.");
            case "hub" ->
                draft.block(
                        "hub",
                        "The feature hub has no equivalent. Use event streams, or fuchsia.diagnostics.ArchiveAccessor for Inspect.");
            default ->
                draft.block(
                        feature == null ? "unknown feature" : feature.name(),
                        "The feature " + quote(request.value()) + " has no equivalent."
                                + (feature == null ? "" : " " + feature.advice()));
        }
    }

    private void addDevice(String path) {
        String deviceClass = path.startsWith("class/") ? path.substring("class/".length()) : "";
        if (isName(deviceClass) && isName("dev-" + deviceClass)) {
            useDirectory("dev-" + deviceClass, "r*", "/dev/" + path, "", ", which is dev with subdir " + quote(path));
        } else if (path.equals("null") || path.equals("zero")) {
            draft.block(
                    "sandbox.dev",
                    "sandbox.dev " + quote(path) + " is not routed in CML; the code must do without it.");
        } else {
            draft.block(
                    "sandbox.dev",
                    "sandbox.dev " + quote(path)
                            + " is not a device class. Have the parent route that part of dev, and use it.");
        }
    }

    private void useStorage(String name, String comment) {
        draft.add("use", "{ storage: " + quote(name) + ", path: " + quote("/" + name) + " }", comment);
        draft.needsOffer("storage " + name);
    }

    private void useDirectory(String name, String rights, String path, String comment, String howOffered) {
        draft.add(
                "use",
                "{ directory: " + quote(name) + ", rights: [ " + quote(rights) + " ], path: " + quote(path) + " }",
                comment);
        draft.needsOffer("directory " + name + howOffered);
    }

    /** Writes the uses of protocols. {@code injected} maps some to the child that provides them. */
    void finish(Map<String, String> injected) {
        Map<String, List<String>> bySource = new TreeMap<>();
        for (String protocol : protocols) {
            String shard = suppliedBy.get(protocol);
            if (shard != null) {
                draft.remark(protocol + " is used by " + shard
                        + (injected.containsKey(protocol) ? ", from the parent and not the injected provider." : "."));
            } else {
                bySource.computeIfAbsent(injected.getOrDefault(protocol, ""), unused -> new ArrayList<>())
                        .add(protocol);
            }
        }
        bySource.getOrDefault("", List.of()).forEach(protocol -> draft.needsOffer("protocol " + protocol));
        bySource.forEach((child, names) -> {
            String members =
                    "protocol: " + CmlDraft.list(names) + (child.isEmpty() ? "" : ",\nfrom: " + quote("#" + child));
            draft.add(
                    "use",
                    members.contains("\n") ? CmlDraft.indented("{\n" + members + ",") + "\n}" : "{ " + members + " }",
                    "");
        });
    }
}
