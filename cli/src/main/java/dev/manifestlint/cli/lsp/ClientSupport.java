package dev.manifestlint.cli.lsp;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;

/** The capabilities that a client declared. They stay raw JSON, so that an unknown field cannot fail initialization. */
record ClientSupport(JsonElement capabilities) {
    /** The value at a path of keys with dots between them; JSON's null if there is none. */
    static JsonElement at(JsonElement from, String path) {
        JsonElement value = from;
        for (String key : path.split("\\.", -1)) {
            value = value instanceof JsonObject object && object.has(key) ? object.get(key) : JsonNull.INSTANCE;
        }
        return value;
    }

    boolean has(String path) {
        return at(capabilities, path).isJsonObject() || at(capabilities, path).equals(new JsonPrimitive(true));
    }

    /**
     * True unless the client sets the capability to false. Use it for optional fields, which clients must ignore if
     * unknown.
     */
    boolean tolerates(String path) {
        return !at(capabilities, path).equals(new JsonPrimitive(false));
    }

    boolean lists(String path, String item) {
        return at(capabilities, path) instanceof JsonArray items && items.contains(new JsonPrimitive(item));
    }
}
