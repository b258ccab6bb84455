package dev.manifestlint.engine.input.zzup;

import dev.manifestlint.engine.base.Limits;
import dev.manifestlint.engine.project.Inventory;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.project.Unit;
import dev.manifestlint.engine.schema.Field;
import dev.manifestlint.engine.schema.ObjectShape;
import dev.manifestlint.engine.schema.Shape;
import dev.manifestlint.engine.schema.ShapeCheck;
import dev.manifestlint.engine.schema.Shapes;
import dev.manifestlint.engine.syntax.Document;
import dev.manifestlint.engine.syntax.Member;
import dev.manifestlint.engine.syntax.Node;
import dev.manifestlint.engine.syntax.NullNode;
import dev.manifestlint.engine.syntax.ObjectNode;
import dev.manifestlint.engine.syntax.StringNode;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.PathText;
import dev.manifestlint.fact.schema.RepeatedKey;
import dev.manifestlint.fact.schema.UnknownKey;
import dev.manifestlint.fact.zzup.ConfiguredImage;
import dev.manifestlint.fact.zzup.Image;
import dev.manifestlint.fact.zzup.InstallFolder;
import dev.manifestlint.fact.zzup.ZzupField;
import dev.manifestlint.finding.Spelling;
import dev.manifestlint.source.Format;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Reads {@code zzup.yaml}. Only {@code images} is documented by example, so other keys are let be. */
public final class ZzupConfig {
    private static final Shape OVERRIDES =
            ObjectShape.open("an image's settings", Shapes.ANY, Field.optional("targetDir", Shapes.STRING));
    private static final Shape TABLE =
            ObjectShape.open("`zzup.yaml`", Shapes.ANY, Field.optional("images", Shapes.ANY_OBJECT));

    private final Project project;
    private final Manifest manifest;
    private final ShapeCheck check;
    private final List<Object> facts = new ArrayList<>();

    private ZzupConfig(Project project, Document document) {
        this.project = project;
        this.manifest = new Manifest(
                document.opening(), Format.ZZUP_CONFIG, project.settings().dialect(), false);
        this.check = new ShapeCheck(manifest.dialect(), ShapeCheck.Convention.CML);
    }

    /** The configurations, other than the named ones, that govern some named manifests. */
    public static Set<Path> governing(List<Path> manifests, List<Path> named, Project project) {
        Set<Path> found = new TreeSet<>(Inventory.of(project, Format.ZZUP_CONFIG));
        found.removeIf(config ->
                named.contains(config) || manifests.stream().noneMatch(path -> path.startsWith(config.getParent())));
        return found;
    }

    /** Whether there is a configuration in a file's folder, or in one above it within the source root. */
    static boolean isAbove(Path file, Project project) {
        Path root = project.settings().sourceRoot();
        for (Path folder = file.getParent(); folder != null; folder = folder.equals(root) ? null : folder.getParent()) {
            for (String name : Format.ZZUP_CONFIG.globs()) {
                if (project.isFile(folder.resolve(name))) {
                    return true;
                }
            }
        }
        return false;
    }

    public static List<Unit> read(Path path, Project project) {
        Document document = Yaml.parse(project.load(path, Limits.MANIFEST_BYTES));
        ZzupConfig config = new ZzupConfig(project, document);
        config.facts.add(config.manifest);
        Node parsed = document.root();
        if (parsed != null
                && !(parsed instanceof NullNode)
                && TABLE.check(parsed, "`zzup.yaml`", config.check) instanceof ObjectNode root) {
            config.readImages(root, Objects.requireNonNull(path.getParent()));
        }
        List<Object> problems = new ArrayList<>(document.problems());
        for (Object departure : config.check.departuresIn(document)) {
            // Removal knows JSON's commas and comments, and would damage YAML.
            problems.add(departure instanceof RepeatedKey repeat ? repeat.withoutFix() : departure);
        }
        return Unit.withProblems(ZzupKind.RULES, config.manifest, config.facts, problems);
    }

    private void readImages(ObjectNode root, Path folder) {
        if (root.get("images") instanceof ObjectNode images) {
            List<ZzupManifest> installed = Inventory.of(project, Format.ZZUP_MANIFEST).stream()
                    .filter(path -> path.startsWith(folder))
                    .map(path -> ZzupManifest.read(project.document(path), manifest.dialect()))
                    .toList();
            images.members().forEach(image -> readImage(image, manifestOf(image.key(), images, installed)));
        } else if (!root.has("images")) {
            for (Member member : root.members()) {
                if (Spelling.nearest(member.key(), List.of("images")) != null) {
                    check.add(new UnknownKey(
                            member.keySpan(), member.key(), "`zzup.yaml`", "images", List.of("images"), true));
                }
            }
        }
    }

    private void readImage(Member image, @Nullable ZzupManifest installed) {
        facts.add(new ConfiguredImage(
                manifest, image.key(), image.keySpan(), image.value().kind()));
        Node settings = image.value() instanceof ObjectNode ? OVERRIDES.check(image.value(), "", check) : null;
        StringNode override = settings instanceof ObjectNode object ? object.string("targetDir") : null;
        StringNode target = override != null || installed == null ? override : installed.string("targetDir");
        if (override != null) {
            facts.add(new ZzupField(manifest, "targetDir", override.value(), override.span(), true));
        }
        if (target != null) {
            facts.add(new InstallFolder(
                    manifest,
                    image.key(),
                    PathText.normalise(target.value()),
                    image.keySpan(),
                    target.span(),
                    true,
                    true));
        } else if (!(settings instanceof ObjectNode object && object.has("targetDir"))) {
            // The documentation does not say whether an image's name includes its owner.
            String bare = image.key().substring(image.key().lastIndexOf('/') + 1);
            for (String name : new TreeSet<>(List.of(image.key(), bare))) {
                boolean certain = installed != null && name.equals(image.key());
                facts.add(new InstallFolder(
                        manifest, image.key(), name, image.keySpan(), image.keySpan(), certain, installed != null));
            }
        }
    }

    /** The installed manifest that is named for this image and for no other. */
    private static @Nullable ZzupManifest manifestOf(String image, ObjectNode images, List<ZzupManifest> installed) {
        ZzupManifest loosely = null;
        for (ZzupManifest candidate : installed) {
            StringNode name = candidate.string("name");
            if (name != null && name.value().equals(image)) {
                return candidate;
            } else if (name != null
                    && loosely == null
                    && Image.namesMatch(name.value(), image)
                    && images.members().stream()
                                    .filter(other -> Image.namesMatch(name.value(), other.key()))
                                    .count()
                            == 1) {
                loosely = candidate;
            }
        }
        return loosely;
    }
}
