package dev.manifestlint.feature.migrate;

import static dev.manifestlint.feature.migrate.CmlDraft.quote;

import dev.manifestlint.dialect.Dialect;
import dev.manifestlint.engine.platform.Retired;
import dev.manifestlint.engine.platform.Row;
import dev.manifestlint.engine.platform.Table;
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
    private final CmlDraft draft;
    private final Set<String> protocols = new TreeSet<>();
    private final Map<String, String> suppliedBy = new HashMap<>();

    SandboxMigration(CmlDraft draft) {
        this.draft = draft;
    }

    static boolean isName(String text) {
        return text.matches("\\w[\\w.-]{0,99}");
    }

    /** Carries out a row of the table of migrations. {@code origin} starts the comment on what it writes. */
    void follow(Row recipe, String origin) {
        recipe.lines("like").forEach(other -> follow(Table.MIGRATIONS.required(other), ""));
        String comment = (origin + " " + recipe.text("comment")).strip();
        for (String shard : recipe.lines("include")) {
            draft.add("include", quote(shard), comment);
            recipe.words("supplies").forEach(protocol -> suppliedBy.put(protocol, shard));
        }
        recipe.lines("use").forEach(entry -> draft.add("use", entry, comment));
        recipe.lines("program").forEach(member -> draft.add("program", member, comment));
        protocols.addAll(recipe.words("protocols"));
        recipe.lines("needs").forEach(draft::needsOffer);
        recipe.lines("remark").forEach(draft::remark);
        recipe.lines("todo").forEach(todo -> draft.block(recipe.text("blocker"), todo));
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
        Row recipe = Table.MIGRATIONS.row("service " + name);
        if (recipe != null) {
            follow(recipe, "");
        } else if (!isName(name)) {
            draft.block("service name", "The service " + quote(name) + " does not have a valid protocol name.");
            return;
        } else if (Retired.isProtocol(name, Dialect.CURRENT)) {
            draft.block(name, name + " has been retired. " + Retired.advice("protocol", name));
        }
        protocols.add(name);
    }

    private void addFeature(SandboxRequest request) {
        Feature feature = request.feature();
        boolean renamed = feature != null && feature.status() == Feature.Status.RENAMED;
        String origin = "Was the feature " + request.value() + (renamed ? ", which was shared; this is private." : ".");
        Row recipe = Table.MIGRATIONS.row("feature " + (renamed ? request.successor() : request.value()));
        if (recipe != null) {
            follow(recipe, origin);
        } else {
            draft.block(
                    feature == null ? "unknown feature" : feature.name(),
                    "The feature " + quote(request.value()) + " has no equivalent."
                            + (feature == null ? "" : " " + feature.advice()));
        }
    }

    private void addDevice(String path) {
        String deviceClass = path.startsWith("class/") ? path.substring("class/".length()) : "";
        Row recipe = Table.MIGRATIONS.row("dev " + path);
        if (recipe != null) {
            follow(recipe, "");
        } else if (isName(deviceClass) && isName("dev-" + deviceClass)) {
            String name = "dev-" + deviceClass;
            draft.add(
                    "use",
                    "{ directory: " + quote(name) + ", rights: [ \"r*\" ], path: " + quote("/dev/" + path) + " }",
                    "");
            draft.needsOffer("directory " + name + ", which is dev with subdir " + quote(path));
        } else {
            draft.block(
                    "sandbox.dev",
                    "sandbox.dev " + quote(path)
                            + " is not a device class. Have the parent route that part of dev, and use it.");
        }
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
