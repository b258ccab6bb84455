package dev.manifestlint.engine.input.build;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The built-in functions and methods of GN and Starlark that are followed. Any other gives an unknown value. */
final class BuildFunctions {
    private static final Pattern BRACES = Pattern.compile("\\{([^{}]*+)}|[{}]");
    private static final Pattern PERCENT = Pattern.compile("%([sd])?");

    /** What a call is given. {@code named} is a dictionary, which is not whole if there may be more arguments. */
    record Arguments(List<Value> positional, Value named) {
        Value at(int index) {
            return index < positional.size() ? positional.get(index) : Value.UNKNOWN;
        }
    }

    private BuildFunctions() {}

    static Value call(String function, Arguments arguments) {
        int count = arguments.positional().size();
        return switch (function) {
            case "rebase_path" -> count == 1 ? arguments.at(0) : Value.UNKNOWN;
            case "string_replace" ->
                count == 3 ? replace(arguments.at(0), arguments.at(1), arguments.at(2)) : Value.UNKNOWN;
            case "dict", "struct" -> count == 0 ? arguments.named() : Value.UNKNOWN;
            case "select" -> anyBranchOf(arguments.at(0));
            default -> Value.UNKNOWN;
        };
    }

    static Value callMethod(Value receiver, String method, Arguments arguments) {
        boolean dictionary = receiver.type() == Value.Type.DICTIONARY;
        return switch (method) {
            case "format" -> fill(receiver, BRACES, arguments);
            case "replace" ->
                arguments.positional().size() == 2
                        ? replace(receiver, arguments.at(0), arguments.at(1))
                        : Value.UNKNOWN;
            case "keys" -> dictionary ? iterated(receiver) : Value.UNKNOWN;
            case "values" -> dictionary ? entriesOf(receiver, (key, value) -> value) : Value.UNKNOWN;
            case "items" ->
                dictionary ? entriesOf(receiver, (key, value) -> Value.list(List.of(key, value), true)) : Value.UNKNOWN;
            default -> Value.UNKNOWN;
        };
    }

    /** What a list or dictionary is after a statement has called one of its methods. */
    static Value afterMethod(Value receiver, String method, Arguments arguments) {
        return switch (method) {
            case "append" -> receiver.plus(Value.list(List.of(arguments.at(0)), true));
            case "insert" -> receiver.plus(Value.list(List.of(arguments.at(1)), true));
            case "extend" -> receiver.plus(arguments.at(0));
            default -> receiver.or(Value.UNKNOWN);
        };
    }

    /** Starlark's {@code "%s" % value}. */
    static Value percent(Value pattern, Value values) {
        boolean known = values.whole() && values.type() != Value.Type.DICTIONARY;
        return known ? fill(pattern, PERCENT, new Arguments(values.each(), Value.UNKNOWN)) : Value.UNKNOWN;
    }

    /** The list that a loop over a value goes through. */
    static Value iterated(Value value) {
        return switch (value.type()) {
            case LIST -> value;
            case DICTIONARY -> entriesOf(value, (key, unused) -> key);
            default -> Value.list(List.of(), false);
        };
    }

    private static Value entriesOf(Value dictionary, BinaryOperator<Value> item) {
        List<Value> items = new ArrayList<>();
        dictionary.fields().forEach((key, value) -> items.add(item.apply(Value.string(key, -1), value)));
        return Value.list(items, dictionary.whole());
    }

    private static Value anyBranchOf(Value conditions) {
        Value any = conditions.whole() && conditions.type() == Value.Type.DICTIONARY ? Value.EMPTY : Value.UNKNOWN;
        for (Value branch : conditions.fields().values()) {
            any = any.or(branch);
        }
        return any;
    }

    private static Value replace(Value subject, Value old, Value replacement) {
        String text = subject.text();
        String from = old.text();
        String to = replacement.text();
        return text == null || from == null || to == null || (long) text.length() * to.length() > Value.LARGEST * 16
                ? Value.UNKNOWN
                : Value.string(text.replace(from, to), -1);
    }

    /** The placeholder's first group is empty or a conversion for the next argument, or else an argument's name. */
    private static Value fill(Value pattern, Pattern placeholder, Arguments arguments) {
        String text = pattern.text();
        if (text == null) {
            return Value.UNKNOWN;
        }
        StringBuilder result = new StringBuilder();
        Matcher found = placeholder.matcher(text);
        for (int next = 0; found.find(); ) {
            String key = found.group(1);
            Value argument = key == null
                    ? Value.UNKNOWN
                    : key.isEmpty() || found.group().startsWith("%")
                            ? arguments.at(next++)
                            : key.matches("\\d")
                                    ? arguments.at(Integer.parseInt(key))
                                    : arguments.named().get(key);
            String part = argument.text();
            if (part == null || argument.type() == Value.Type.BOOLEAN || result.length() > Value.LARGEST) {
                return Value.UNKNOWN;
            }
            found.appendReplacement(result, Matcher.quoteReplacement(part));
        }
        return Value.string(found.appendTail(result).toString(), -1);
    }
}
