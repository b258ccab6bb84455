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

/** JSON-RPC over a pair of streams. Parameters stay raw JSON, and malformed input gets an error response. */
final class Connection {
    /** Turned off, because lsp4j warns of every late cancellation. The field keeps the logger from being collected. */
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

    /** Rejects a request that lacks a field. A client can omit fields that lsp4j's classes declare as non-null. */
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

    /** Sends a request to the client, and ignores the response. */
    @SuppressWarnings("FutureReturnValueIgnored")
    void ask(String method, Object parameters) {
        remote.request(method, parameters);
    }

    /** Returns when the stream ends. */
    void listen(InputStream stream) {
        new StreamMessageProducer(new BufferedInputStream(stream), json) {
            @Override
            protected void parseHeader(String line, Headers headers) {
                // Header names are case-insensitive. Matching at the end of the line skips any bytes that are left over
                // from a message whose Content-Length was too small.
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
