package dev.manifestlint.engine.input.cml;

import dev.manifestlint.engine.syntax.ArrayNode;
import dev.manifestlint.engine.syntax.InvalidNode;
import dev.manifestlint.engine.syntax.Member;
import dev.manifestlint.engine.syntax.Node;
import dev.manifestlint.engine.syntax.NullNode;
import dev.manifestlint.engine.syntax.ObjectNode;
import dev.manifestlint.engine.syntax.StringNode;
import dev.manifestlint.fact.cml.Block;
import dev.manifestlint.fact.cml.Setting;
import dev.manifestlint.fact.cml.Unseen;

/** Reads {@code program} and {@code facets}, flattening nested objects into dotted keys. */
final class SettingFacts {
    private final Facts facts;
    private final Part part;
    private final String block;

    private SettingFacts(Facts facts, Part part, String block) {
        this.facts = facts;
        this.part = part;
        this.block = block;
    }

    static void read(Facts facts) {
        for (Part part : facts.parts) {
            new SettingFacts(facts, part, "program").readBlock();
            new SettingFacts(facts, part, "facets").readBlock();
        }
    }

    private void readBlock() {
        Member member = part.root().member(block);
        if (member != null && member.value() instanceof ObjectNode object) {
            facts.add(new Block(
                    facts.manifest,
                    block,
                    member.keySpan(),
                    part.included(),
                    object.members().isEmpty()));
            readMembers("", object);
        } else if (member != null && block.equals("program")) {
            facts.hide(Unseen.Part.RUNNER);
            facts.hide(Unseen.Part.PROGRAM);
        } else if (member != null) {
            facts.hideFacets();
        }
    }

    private void readMembers(String prefix, ObjectNode object) {
        for (Member member : object.members()) {
            Node value = member.value();
            if (value instanceof ObjectNode nested) {
                readMembers(prefix + member.key() + ".", nested);
                continue;
            }
            boolean appendable = value instanceof ArrayNode
                    && (block.equals("facets")
                            ? !prefix.isEmpty()
                            : member.key().equals("environ") || member.key().equals("features"));
            facts.add(new Setting(
                    facts.manifest,
                    block,
                    prefix + member.key(),
                    member.keySpan(),
                    value.span(),
                    facts.nextOrder(),
                    part.included(),
                    kindOf(value),
                    value instanceof StringNode text ? text.value() : "",
                    value.arrayTexts(),
                    value.canonical(),
                    appendable));
        }
    }

    private static Setting.Kind kindOf(Node value) {
        if (value instanceof StringNode) {
            return Setting.Kind.STRING;
        } else if (value instanceof ArrayNode) {
            return Setting.Kind.ARRAY;
        } else if (value instanceof NullNode) {
            return Setting.Kind.NULL;
        }
        return value instanceof InvalidNode ? Setting.Kind.INVALID : Setting.Kind.OTHER;
    }
}
