package dev.manifestlint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Data files in the editor. */
class LspPolicyTest extends LspCase {
    @BeforeEach
    void start() {
        client.files.write(PolicyTest.ROOT, PolicyTest.ROOT_WITH.formatted("dog"));
        client.files.write("meta/dog.cml", PolicyTest.CRITICAL);
        client.files.write(PolicyTest.POLICY, PolicyTest.ALLOWING.formatted("'/dog'"));
        client.start(LspClient.MODERN);
    }

    @Test
    void anUnsavedPolicyRefusesAComponent() {
        client.type(PolicyTest.POLICY, PolicyTest.ALLOWING.formatted("'/cat'"));
        client.awaitFindings("rights/job-policy meta/dog.cml:1");
        client.type(PolicyTest.POLICY, PolicyTest.ALLOWING.formatted("'/*'"));
        client.awaitFindings();
    }

    @Test
    void aMistakeInAPolicyCanBeSuppressedWithAComment() {
        client.type(PolicyTest.POLICY, PolicyTest.ALLOWING.formatted("'dog'"));
        client.awaitFindings("schema/invalid-moniker " + PolicyTest.POLICY + ":1");
        assertThat(client.askAt("completion", PolicyTest.POLICY, "'d|og", "").has("error"))
                .isFalse();
        Map<String, JsonNode> actions = client.actions(PolicyTest.POLICY, "'d|og");
        client.apply(Objects.requireNonNull(actions.get("Suppress schema/invalid-moniker here, with a reason"))
                .get("edit"));
        assertThat(client.text(PolicyTest.POLICY)).contains("// manifest-lint: ignore schema/invalid-moniker");
        client.awaitFindings();
    }
}
