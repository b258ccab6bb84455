package dev.manifestlint.feature.migrate;

import dev.manifestlint.dialect.Dialect;
import dev.manifestlint.engine.platform.Retired;
import dev.manifestlint.engine.platform.Row;
import dev.manifestlint.engine.platform.Table;
import dev.manifestlint.fact.cmx.Feature;

/**
 * What keeps a component from being migrated mechanically, in plain words.
 *
 * @param obstacle completes "The component ..."
 * @param remedy what to do, in sentences
 */
public record Blocker(String obstacle, String remedy) {
    /** Takes one of {@link Migration#blockers}, which stored audits hold and which therefore stay as they are. */
    public static Blocker named(String id) {
        Feature feature = Feature.named(id);
        if (feature != null) {
            Row recipe = Table.MIGRATIONS.row("feature " + id);
            return new Blocker(
                    "needs `" + id + "`, which CML lacks", recipe == null ? feature.advice() : recipe.text("todo"));
        } else if (Retired.isProtocol(id, Dialect.CURRENT)) {
            return new Blocker("uses the retired `" + id + "`", Retired.advice("protocol", id));
        }
        return switch (id) {
            case "injected-services" ->
                new Blocker(
                        "is a test that starts other components to serve it",
                        "Migrate those too, and make them its children.");
            case "runner" ->
                new Blocker(
                        "is not a plain ELF program",
                        "Find the CML runner for it, and have that registered in its environment.");
            case "program" ->
                new Blocker("does not say which program it runs", "Name the binary, or what its runner needs.");
            case "program key" ->
                new Blocker("has a setting in `program` that CML lacks", "Do without it, or pass it as an argument.");
            case "binary outside the package" ->
                new Blocker("runs a binary from outside its package", "Move the binary into the package.");
            case "sandbox.dev" ->
                new Blocker(
                        "opens a device that is not a device class",
                        "Have its parent route that part of `dev`, or do without it.");
            case "sandbox.system", "sandbox.pkgfs", "sandbox.boot" ->
                new Blocker(
                        "reads `/" + id.substring("sandbox.".length()) + "` directly",
                        "Package the files, or have a parent route a directory.");
            case "service name" ->
                new Blocker("names a service in a way that CML refuses", "Give it a valid protocol name.");
            case "unknown feature" ->
                new Blocker("asks for a sandbox feature that is not known", "Correct it or remove it.");
            case "unread include" ->
                new Blocker("includes a file that could not be read", "Give its folder with `--include-path`.");
            case "unreadable" -> new Blocker("cannot be read or parsed", "`manifest-lint check` says why.");
            case "mistakes in the manifest" ->
                new Blocker("has errors in its manifest", "Mend what `manifest-lint check` reports.");
            default ->
                new Blocker("has a `" + id + "` that cannot be carried over", "`manifest-lint migrate` says why.");
        };
    }
}
