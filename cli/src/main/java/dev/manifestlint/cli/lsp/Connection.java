package dev.manifestlint.cli.lsp;

import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.logging.Logger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageConsumer;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageProducer;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;
import org.jspecify.annotations.Nullable;

/** JSON-RPC on a pair of streams. Parameters are handed on as JSON, and what is no message is answered with an error. */
final class Connection {
    /** lsp4j warns of every cancellation that comes too late. The field keeps the setting from being collected. */
    private static final Logger LIBRARY_LOG = Logger.getLogger("org.eclipse.lsp4j");

    private static final Pattern LENGTH = Pattern.compile("(?i)content-length\\s*:\\s*(\\d{1,9})\\s*$");

    private final MessageJsonHandler json = new MessageJsonHandler(Map.of());
    private final MessageConsumer out;
    private final RemoteEndpoint remote;

    Connection(OutputStream stream, Endpoint local) {
        LIBRARY_LOG.setLevel(java.util.logging.Level.OFF);
        out = new StreamMessageConsumer(new BufferedOutputStream(stream), json);
        remote = new RemoteEndpoint(out, local);
    }

    static ResponseErrorException error(ResponseErrorCode code, String message) {
        return new ResponseErrorException(new ResponseError(code, message, null));
    }

    /** lsp4j's classes promise fields that a client can still leave out. */
    static <T> T required(@Nullable T value, String name) {
        if (value == null) {
            throw error(ResponseErrorCode.InvalidParams, "`" + name + "` is missing.");
        }
        return value;
    }

    <T> T parse(@Nullable Object parameters, Class<T> type) {
        try {
            return required(json.getGson().fromJson((JsonElement) parameters, type), "params");
        } catch (JsonParseException | IllegalArgumentException e) {
            throw error(
                    ResponseErrorCode.InvalidParams,
                    "The parameters do not have the form of " + type.getSimpleName() + ".");
        }
    }

    void tell(String method, Object parameters) {
        remote.notify(method, parameters);
    }

    /** For a request whose answer changes nothing. */
    @SuppressWarnings("FutureReturnValueIgnored")
    void ask(String method, Object parameters) {
        remote.request(method, parameters);
    }

    /** Returns when the stream ends. */
    void listen(InputStream stream) {
        new StreamMessageProducer(new BufferedInputStream(stream), json) {
            @Override
            protected void parseHeader(String line, Headers headers) {
                // Names have no case. The last match skips whatever an earlier, too short length left unread.
                Matcher length = LENGTH.matcher(line);
                if (length.find()) {
                    headers.contentLength = Integer.parseInt(length.group(1));
                }
            }

            @Override
            protected boolean handleMessage(InputStream input, Headers headers) {
                try {
                    byte[] body = input.readNBytes(headers.contentLength);
                    if (body.length == headers.contentLength) {
                        receive(new String(body, StandardCharsets.UTF_8));
                    }
                    return true;
                } catch (IOException closed) {
                    return false;
                }
            }
        }.listen(remote);
    }

    private void receive(String body) {
        Message message;
        try {
            message = json.parseMessage(body);
        } catch (RuntimeException | StackOverflowError unreadable) {
            message = null;
        }
        if (message != null) {
            remote.consume(message);
            return;
        }
        ResponseMessage refusal = new ResponseMessage();
        refusal.setError(
                isJson(body)
                        ? new ResponseError(ResponseErrorCode.InvalidRequest, "This is not a JSON-RPC message.", null)
                        : new ResponseError(ResponseErrorCode.ParseError, "This is not JSON.", null));
        out.consume(refusal);
    }

    private static boolean isJson(String text) {
        try (JsonReader reader = new JsonReader(new StringReader(text))) {
            reader.skipValue();
            return reader.peek() == JsonToken.END_DOCUMENT;
        } catch (IOException malformed) {
            return false;
        }
    }
}
