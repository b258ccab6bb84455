package dev.manifestlint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The security policy and the component ID index, in the commands and hooks. */
class PolicyTest extends CliTest {
    static final String POLICY = "src/security/policy/component_manager_policy_base.json5";
    static final String ROOT = "src/sys/root/root.cml";
    static final String ROOT_WITH = "{ children: [ { name: '%s', url: '#meta/dog.cm' } ] }";
    static final String CRITICAL = "{ program: { runner: 'elf', binary: 'bin/dog', main_process_critical: 'true' } }";
    static final String ALLOWING = "{ security_policy: { job_policy: { main_process_critical: [ %s ] } } }";
    private static final String INDEX = "src/sys/core/core_component_id_index.json5";

    @BeforeEach
    void writeAnAllowedComponent() {
        cli.write(ROOT, ROOT_WITH.formatted("dog"));
        cli.write("meta/dog.cml", CRITICAL);
        cli.write(POLICY, ALLOWING.formatted("'/dog', '/gone'"));
    }

    private void commit() throws Exception {
        Git.shell(cli.root, "rm -rf .git; git init -q -b main; git add -A; git commit -qm start");
    }

    private String newFindings() {
        return cli.run("check --since HEAD --format concise").out();
    }

    @Test
    void aNamedPolicyIsCheckedAndCounted() {
        Cli.Result result = cli.run("check " + POLICY);
        assertThat(result.out()).startsWith("Checked 1 file");
        assertThat(result.err()).isEmpty();
        assertThat(cli.run("format " + POLICY).err()).contains("only CML and CMX are formatted");
    }

    @Test
    void aWalkSkipsAnIndexThatGitIgnores() {
        cli.write("generated_component_id_index.json5", "{");
        assertThat(cli.findings("")).containsExactly("error schema/syntax generated_component_id_index.json5:1");
        cli.write(".gitignore", "generated_*");
        assertThat(cli.findings("")).isEmpty();
    }

    @Test
    void followingTheAdviceRemovesTheFinding() {
        cli.write(POLICY, ALLOWING.formatted(""));
        Matcher line =
                Pattern.compile("add `(.*?)` to").matcher(cli.run("check").out());
        assertThat(line.find()).isTrue();
        cli.write(POLICY, ALLOWING.formatted(line.group(1)));
        assertThat(cli.findings("")).isEmpty();
    }

    @Test
    void sinceSeesARemovedLineAndARenamedChild() throws Exception {
        commit();
        cli.write(POLICY, ALLOWING.formatted(""));
        assertThat(newFindings()).contains("meta/dog.cml:1", "rights/job-policy");
        cli.write(POLICY, ALLOWING.formatted("'/dog', '/gone'"));
        assertThat(newFindings()).isEmpty();
        cli.write(ROOT, ROOT_WITH.formatted("hound"));
        assertThat(newFindings()).contains("meta/dog.cml:1", "`/hound`");
    }

    @Test
    void sinceStaysNarrowForAManifestWithoutAMoniker() throws Exception {
        cli.write("tests/other.cml", "{}");
        commit();
        cli.write("tests/other.cml", "{ facets: {} }");
        assertThat(cli.run("check --since HEAD").out()).startsWith("Checked 1 file");
    }

    @Test
    void sinceFollowsARenamedIndex() throws Exception {
        cli.write("a/component_id_index.json5", "{ instances: [ { moniker: '/dog', instance_id: 'short' } ] }");
        commit();
        Git.shell(cli.root, "git mv a b");
        assertThat(cli.findings("")).containsExactly("error schema/invalid-instance-id b/component_id_index.json5:1");
        assertThat(newFindings()).isEmpty();
    }

    @Test
    void oneRefusedInstanceIsFoundAmongTwoToTheForty() {
        String fork = "{ children: [ { name: 'l', url: '#meta/%1$s.cm' }, { name: 'r', url: '#meta/%1$s.cm' } ] }";
        cli.write(ROOT, fork.formatted("n1"));
        List<String> allButRightmost = new ArrayList<>();
        for (int depth = 1; depth < 40; depth++) {
            cli.write("meta/n" + depth + ".cml", fork.formatted(depth == 39 ? "dog" : "n" + (depth + 1)));
            allButRightmost.add("'" + "/r".repeat(depth - 1) + "/l/**'");
        }
        allButRightmost.add("'" + "/r".repeat(39) + "/l'");
        cli.write(POLICY, ALLOWING.formatted(String.join(", ", allButRightmost)));
        assertThat(cli.run("check --format concise").out().lines())
                .singleElement()
                .asString()
                .contains("`" + "/r".repeat(40) + "`");
        cli.write(POLICY, ALLOWING.formatted(""));
        assertThat(cli.findings("")).hasSize(8);
    }

    @Test
    void whoShowsWhatIsAllowedBesideWhoReachesIt() {
        cli.write(
                ROOT, "{ children: [ { name: 'dog', url: '#meta/dog.cm' }, { name: 'stray', url: '#meta/dog.cm' } ] }");
        assertThat(cli.run("who main_process_critical").out())
                .contains(POLICY + ":1: `/dog` in eng, userdebug and user builds; reached by `/dog`")
                .contains("`/gone` in eng, userdebug and user builds; reached by no known component")
                .contains("Refused by the security policy\n  meta/dog.cml:1: `/stray` sets");
        JsonNode json = cli.run("who main_process_critical --format json").json();
        assertThat(json.get("allowedByPolicy").findValuesAsText("pattern")).containsExactly("/dog", "/gone");
        assertThat(json.at("/allowedByPolicy/0/reachedBy/0").asText()).isEqualTo("/dog");
        assertThat(json.get("refusedByPolicy").findValuesAsText("moniker")).containsExactly("/stray");
        assertThat(cli.run("who example.Other").out()).doesNotContain("security policy");
    }

    @Test
    void whoSaysThatThePolicyDoesNotParse() {
        cli.write(POLICY, "{ security_policy: ");
        assertThat(cli.run("who main_process_critical").out())
                .contains("Not read\n  " + POLICY)
                .doesNotContain("Refused");
    }

    @Test
    void theAuditCountsWhatThisPolicyGuardsAsPrivileged() {
        cli.write(
                ROOT,
                "{ children: [ { name: 'dog', url: '#meta/dog.cm' } ], offer: [ { protocol: 'example.Bone', from: 'parent', to: '#dog' } ] }");
        cli.write("meta/dog.cml", "{ use: [ { protocol: 'example.Bone' } ] }");
        cli.write(POLICY, """
                { security_policy: { capability_policy: [ { source_moniker: "<component_manager>", source: "component",
                  source_name: "example.Bone", capability: "protocol", target_monikers: [ "/wolf", "/fox/**" ] } ] } }
                """);
        assertThat(cli.run("audit").out()).containsPattern("protocol +example.Bone +1 +2 +1");
        assertThat(cli.run("audit --format html").out())
                .contains("The policy allows", "wolf</code>", "which the security policy refuses");
    }

    @Test
    void theHooksPassTheseFiles() {
        Matcher files =
                Pattern.compile("&manifests (.*)").matcher(new Cli(Cli.PROJECT_ROOT).read(".pre-commit-hooks.yaml"));
        assertThat(files.find()).isTrue();
        Predicate<String> passed = Pattern.compile(files.group(1)).asPredicate();
        assertThat(List.of(POLICY, INDEX, "component_id_index.json5")).allMatch(passed);
        assertThat(List.of("a/values.json5", "component_id_index/values.json5")).noneMatch(passed);
    }
}
