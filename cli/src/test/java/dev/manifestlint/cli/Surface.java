package dev.manifestlint.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Locale;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** What a script, hook or workflow can depend on, as one line for each name. */
final class Surface {
    private static final Pattern COMMAND = Pattern.compile("(?m)^  ([a-z]+)  ");
    private static final Pattern OPTIONS = Pattern.compile("(?m)^ {2,6}(-[-\\w]+(?:, -[-\\w]+)*)");

    /** Fields whose values are keywords that scripts compare with. */
    private static final Set<String> KEYWORDS = Set.of("version", "silencedBy", "format", "category");

    private final SortedSet<String> lines = new TreeSet<>();

    private Surface() {}

    static SortedSet<String> of(Cli project) throws Exception {
        Surface surface = new Surface();
        surface.addCommands(project);
        surface.addIntegrations();
        JsonNode rules = project.run("rules --format json").json();
        rules.forEach(rule -> surface.lines.add("rule " + rule.get("id").asText()));
        surface.addFields("json rules ", rules);
        surface.addFields("json check ", project.run("check --format json").json());
        surface.addFields(
                "json audit ",
                project.run("audit --format json --allowlist lists --compare earlier-audit.json")
                        .json());
        surface.addFields("sarif ", project.run("check --format sarif").json());
        String[] columns =
                project.run("audit --format csv").out().split("\\R", 2)[0].split(",", -1);
        for (int i = 0; i < columns.length; i++) {
            surface.lines.add("csv audit column " + (i + 1) + " " + columns[i]);
        }
        surface.addAccessReports(project);
        return surface.lines;
    }

    /** A realm of its own, so that each field of {@code who} and {@code impact} has a reason to appear. */
    private void addAccessReports(Cli project) throws Exception {
        String realm = """
                { children: [ { name: "a", url: "#meta/surface_a.cm" }, { name: "b", url: "#meta/surface_b.cm" } ],
                  collections: [ { name: "pool", durability: "transient" } ],
                  capabilities: [ { directory: "surface", path: "/s", rights: [ "rw*" ] } ],
                  offer: [ { directory: "surface", from: "self", to: [ %s ], rights: [ "%s" ] } ] }
                """;
        String user = "{ use: [ { directory: 'surface', path: '/s', rights: [ '%s' ] } ] }";
        project.write("surface_a.cml", user.formatted("r*"));
        project.write("surface_b.cml", user.formatted("r*"));
        project.write("surface_realm.cml", realm.formatted("'#a', '#b'", "r*"));
        Git.start(project.root);
        project.write("surface_a.cml", user.formatted("rw*"));
        project.write("surface_realm.cml", realm.formatted("'#a', '#pool'", "rw*"));
        project.write("surface_broken.cml", "{ use: [");
        addFields("json who ", project.run("who --format json surface").json());
        addFields("json impact ", project.run("impact --format json HEAD").json());
        addFields("json check ", project.run("check --format json --since HEAD").json());
    }

    private void addCommands(Cli cli) {
        COMMAND.matcher(cli.run("--help").out()).results().forEach(match -> {
            String command = match.group(1);
            lines.add("command " + command);
            OPTIONS.matcher(cli.run(command + " --help").out())
                    .results()
                    .flatMap(names -> Pattern.compile(", ").splitAsStream(names.group(1)))
                    .forEach(name -> lines.add("option " + command + " " + name));
        });
    }

    private void addIntegrations() throws IOException {
        yaml(".pre-commit-hooks.yaml")
                .forEach(hook -> lines.add("hook " + hook.get("id").asText()));
        JsonNode action = yaml("action.yml");
        action.get("inputs")
                .properties()
                .forEach(input -> lines.add("action input " + input.getKey() + " = "
                        + input.getValue().get("default")));
        action.get("outputs").properties().forEach(output -> lines.add("action output " + output.getKey()));
    }

    private static JsonNode yaml(String path) throws IOException {
        String text = Files.readString(Cli.PROJECT_ROOT.resolve(path));
        return new ObjectMapper().valueToTree(new Load(LoadSettings.builder().build()).loadFromString(text));
    }

    private void addFields(String path, JsonNode node) {
        if (node.isArray()) {
            node.forEach(item -> addFields(path + "[]", item));
        } else if (node.isObject()) {
            node.properties().forEach(field -> {
                addFields(path + "." + field.getKey(), field.getValue());
                if (path.startsWith("json") && KEYWORDS.contains(field.getKey())) {
                    lines.add(path + "." + field.getKey() + " = " + field.getValue());
                }
            });
        }
        if (!node.isObject()) {
            lines.add(path + " " + node.getNodeType().name().toLowerCase(Locale.ROOT));
        }
    }
}
